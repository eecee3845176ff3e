import { palettes, tone } from "../core/color";
import {
  advance,
  arc,
  headingAt,
  lerp,
  point,
  shift,
  spiral,
  spline,
  spread,
  type Curve,
  type Point,
} from "../core/geometry";
import { ellipse, fill, haze, place, polyline, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";
import { roll, spool } from "./ribbon";

/** Florist's snips, points up, with the pivot on the origin. */
export function snips(sketch: Sketch): string {
  const { iron, zinc, brass } = palettes;
  const blade = "M-26 40C-40-40-26-150 4-250L16-20L22 40Z";
  const handle =
    "M0 20C10 80 30 110 22 190C14 270 20 360 84 366C160 372 186 270 150 190C126 136 70 110 30 96";
  const steel = sketch.linear(point(-34, 0), point(18, 0), [
    [0, zinc[0]],
    [0.55, zinc[2]],
    [0.6, zinc[3]],
    [1, zinc[2]],
  ]);
  const half = (side: number): string => {
    const shadow = repeat(3, (share) =>
      place(
        point(side * (4 + share * 8), 6 + share * 10),
        0,
        1,
        stroke(handle, "#3a2c22", 26, 0.06) + fill(blade, "#3a2c22", 0.06),
      ),
    );
    const grip =
      stroke(handle, iron[1], 24) +
      place(point(-3 * side, -3), 0, 1, stroke(handle, iron[2], 11) + stroke(handle, iron[3], 3, 0.6));
    return `<g transform="scale(${side} 1) rotate(-11)">${shadow}${fill(blade, steel)}${grip}</g>`;
  };
  const rivet = sketch.fitted(
    [
      [0, brass[3]],
      [0.6, brass[2]],
      [1, brass[0]],
    ],
    point(0.35, 0.3),
  );
  return half(-1) + half(1) + ellipse(point(0, 10), 19, 19, rivet);
}

function cord(curve: Curve, twists: number, light: number): string {
  const line = polyline(spread(Math.ceil(twists / 2), curve));
  const plies = repeat(twists, (along) => {
    const heading = headingAt(curve, along) + 0.8;
    return polyline([advance(curve(along), heading, -4), advance(curve(along), heading, 4)]);
  });
  return (
    stroke(line, palettes.kraft[0], 12, 0.4) +
    stroke(line, tone(palettes.kraft, light - 0.22), 9) +
    stroke(plies, tone(palettes.kraft, light + 0.15), 3.6)
  );
}

export function looseTwine(route: readonly Point[]): string {
  return cord(spline(route), route.length * 28, 0.72);
}

export function twineSpool(sketch: Sketch): string {
  const winding = repeat(3, (layer, index) =>
    repeat(index < 2 ? 26 : 9, (share) => {
      const x = lerp(-140, 140, share) * (index < 2 ? 1 : 0.7) + sketch.jitter(3);
      const slant = (index % 2 ? -1 : 1) * (14 + layer * 26) * (1 - Math.abs(x) / 190);
      return cord(
        arc(point(x - slant, -136), point(x * 1.06, 0), point(x + slant, 136)),
        30,
        0.5 + layer * 0.3,
      );
    }),
  );
  const shade = sketch.linear(point(0, -142), point(0, 142), [
    [0, "#3a2410", 0.3],
    [0.3, "#fff3dc", 0.12],
    [0.55, "#3a2410", 0],
    [1, "#3a2410", 0.5],
  ]);
  return spool(
    sketch,
    290,
    140,
    roll(sketch, palettes.kraft, -146, 146, 134) + winding + fill("M-146-140H146V140H-146Z", shade),
  );
}

/** A brass pin holder of radius 100, standing on the origin. */
export function pinFrog(sketch: Sketch): string {
  const { brass } = palettes;
  const side = sketch.linear(point(-100, 0), point(100, 0), [
    [0, brass[1]],
    [0.25, brass[3]],
    [0.5, brass[2]],
    [0.85, brass[0]],
    [1, brass[1]],
  ]);
  const pins = spread(150, (_, index) => spiral(index, 150, 90))
    .sort((first, second) => first.y - second.y)
    .map(({ x, y }) => {
      const foot = point(x, y * 0.42 - 28);
      const pin = (width: number): string =>
        polyline([shift(foot, -1.5, 0), shift(foot, 0, -36), shift(foot, width, 0)]);
      return fill(pin(1.7), brass[0]) + fill(pin(0.3), brass[3]);
    });
  return (
    haze(sketch, point(18, 8), 145, 58, "#2a241b", 0.45) +
    fill("M-100-28V0A100 42 0 0 0 100 0V-28Z", side) +
    ellipse(point(0, -28), 100, 42, tone(brass, 0.85)) +
    ellipse(point(0, -28), 95, 39, tone(brass, 0.42)) +
    pins.join("")
  );
}
