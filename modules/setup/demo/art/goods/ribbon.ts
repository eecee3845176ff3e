import { palettes, tone, type Palette } from "../core/color";
import { advance, blend, cycle, headingAt, point, shift, spline, spread, type Point } from "../core/geometry";
import { fill, haze, polyline, repeat, stroke } from "../core/shapes";
import type { Sketch, Stop } from "../core/sketch";

export interface Fabric {
  palette: Palette;
  width: number;
  /** 1 is the shine of silk, 0 is matte. */
  sheen: number;
}

const SLICES = 460;

/** A loose length that ripples and turns over, shaded slice by slice. */
export function trail(
  sketch: Sketch,
  { palette, width, sheen }: Fabric,
  route: readonly Point[],
  turns: number,
): string {
  const curve = spline(route);
  const ripple = sketch.wave(24);
  const slices = spread(SLICES, (along) => {
    const twist = along ** 1.3 * turns * Math.PI;
    const face = Math.cos(twist - Math.sin(twist * 2) * 0.4);
    const heading = headingAt(curve, along, 0.04);
    const half = (width / 2) * (1 + ripple(along) * 0.04 * sheen * Math.min(1, along * 8));
    const edge = (side: number): Point =>
      advance(
        advance(curve(along), heading + Math.PI / 2, side * half * face),
        heading,
        side * half * Math.sqrt(1 - face * face) * 0.7,
      );
    const light =
      0.32 +
      Math.abs(face) * 0.34 +
      (ripple(along) * 0.28 + Math.sin(twist * 2) * 0.14) * (0.4 + sheen * 0.6);
    return { left: edge(-1), right: edge(1), light };
  });
  const thread = (share: number): Point[] =>
    slices.filter((_, index) => index % 3 === 0).map(({ left, right }) => blend(left, right, share));
  const silhouette = [...thread(0), ...thread(1).reverse()];
  const shadow = repeat(6, (share) =>
    fill(polyline(silhouette.map((corner) => shift(corner, 2 + share * 8, 3 + share * 13))), "#3a2c22", 0.03),
  );
  const cloth = repeat(SLICES - 2, (_, index) => {
    const near = cycle(slices, index);
    const far = cycle(slices, Math.min(SLICES - 1, index + 5));
    return fill(polyline([near.left, near.right, far.right, far.left]), tone(palette, near.light));
  });
  const weave = repeat(5, (share, index) =>
    stroke(
      polyline(thread(0.1 + share * 0.8 + sketch.jitter(0.05))),
      palette[index % 2 ? 0 : 3],
      sketch.between(1, 3),
      0.06,
    ),
  );
  return shadow + cloth + weave + stroke(polyline(thread(0)) + polyline(thread(1)), palette[2], 1.4, 0.5);
}

/** A cylinder lying on its side, centered on the origin. */
export function roll(sketch: Sketch, palette: Palette, left: number, right: number, radius: number): string {
  const stops = [0.42, 0.74, 0.92, 0.72, 0.56, 0.38, 0.2].map((light, index): Stop => [
    index / 6,
    tone(palette, light),
  ]);
  const paint = sketch.linear(point(0, -radius), point(0, radius), stops);
  return `<rect x="${left}" y="${-radius}" width="${right - left}" height="${radius * 2}" rx="7" fill="${paint}"/>`;
}

/** A wooden spool lying on its side with `wound` between its ends. */
export function spool(sketch: Sketch, width: number, radius: number, wound: string): string {
  const end = (side: number): string => {
    const middle = side * (width / 2 + 13);
    return (
      roll(sketch, palettes.wood, middle + side * 18 - 12, middle + side * 18 + 12, radius * 0.4) +
      roll(sketch, palettes.wood, middle - 13, middle + 13, radius + 20)
    );
  };
  return (
    haze(sketch, point(16, 30), width * 0.75 + 50, radius * 1.55, "#3a2c22", 0.34) + wound + end(-1) + end(1)
  );
}

export function ribbonSpool(sketch: Sketch, { palette, width }: Fabric, radius: number): string {
  const half = width * 0.64;
  const layers = repeat(
    4,
    (share) =>
      roll(sketch, palette, -half + share * 18, half - share * 14, radius - 9 + share * 9) +
      stroke(
        `M${-half + share * 18} ${9 - radius}V${radius - 9}M${half - share * 14} ${9 - radius}V${radius - 9}`,
        palette[0],
        1.5,
        0.3,
      ),
  );
  return spool(sketch, half * 2, radius, layers);
}
