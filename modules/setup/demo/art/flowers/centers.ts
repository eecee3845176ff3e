import { tone, type Palette } from "../core/color";
import { advance, GOLDEN_ANGLE, point, shift, spiral, spread, type Point } from "../core/geometry";
import { dots, ellipse, fill, haze, polyline, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";

export function stamens(
  sketch: Sketch,
  center: Point,
  radius: number,
  count: number,
  palette: Palette,
): string {
  const tips = spread(count, (_, index) =>
    advance(center, index * GOLDEN_ANGLE, radius * sketch.between(0.62, 1)),
  );
  return (
    stroke(tips.map((tip) => polyline([center, tip])).join(""), palette[1], 0.8, 0.85) +
    fill(dots(tips, 1.8), palette[1]) +
    fill(
      dots(
        tips.map((tip) => shift(tip, -0.4, -0.5)),
        1.1,
      ),
      tone(palette, 0.8),
    )
  );
}

/** A domed cushion of florets in their natural spiral. */
export function cushion(
  sketch: Sketch,
  center: Point,
  radius: number,
  florets: number,
  palette: Palette,
): string {
  const dome = sketch.fitted(
    [
      [0, tone(palette, 0.7)],
      [0.65, tone(palette, 0.38)],
      [1, tone(palette, 0.15)],
    ],
    point(0.33, 0.28),
  );
  const seeds = spread(florets, (_, index) =>
    shift(spiral(index, florets, radius * 0.97), center.x, center.y),
  );
  const size = Math.round((radius / Math.sqrt(florets)) * 7) / 10;
  return (
    haze(sketch, shift(center, 1, 3), radius * 1.35, radius * 1.35, palette[0], 0.45) +
    ellipse(center, radius, radius, dome) +
    fill(
      dots(seeds, size),
      sketch.radial(shift(center, -radius * 0.35, -radius * 0.4), radius * 1.5, [
        [0, palette[3]],
        [1, palette[1]],
      ]),
    )
  );
}
