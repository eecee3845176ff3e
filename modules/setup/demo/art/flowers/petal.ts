import { tone, type Palette } from "../core/color";
import { blend, point, shift, spread, type Point } from "../core/geometry";
import { bow, fill, loop, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";

/** Draws a flower of radius 100 around the origin, tipped back from the viewer by `tilt` radians. */
export type Head = (sketch: Sketch, tilt: number) => string;

export interface Petal {
  length: number;
  width: number;
  /** Distance from the flower's center at which the petal starts. */
  root?: number;
  /** Height of that start above the flower's base. */
  rise?: number;
  /** Angle toward the viewer at the start, and how much more it turns by the tip. */
  lift?: number;
  curl?: number;
  /** 0 is a round tip, 1 a sharp one. */
  taper?: number;
  ruffle?: number;
  veins?: number;
  /** Depth of the groove along the middle, 0 to 1. */
  groove?: number;
  /** Added to the brightness. */
  glow?: number;
}

/** Bends the flat petal in space and projects it, so that one description serves every viewpoint. */
function project(
  petal: Petal,
  heading: number,
  tilt: number,
  sway: number,
): (along: number, across: number) => Point {
  const { length, width, root = 0, rise = 0, lift = 0.2, curl = 0 } = petal;
  return (along, across) => {
    const pitch = lift + (curl * along) / 2;
    const side = across * width + sway * along * along * length;
    const cup = across * across * width * 0.5;
    const outward = root + Math.cos(pitch) * along * length - Math.sin(lift + curl * along) * cup;
    const height = rise + Math.sin(pitch) * along * length + Math.cos(lift + curl * along) * cup;
    const y = side * Math.sin(heading) - outward * Math.cos(heading);
    return point(
      outward * Math.sin(heading) + side * Math.cos(heading),
      y * Math.cos(tilt) - height * Math.sin(tilt),
    );
  };
}

export function drawPetal(
  sketch: Sketch,
  palette: Palette,
  petal: Petal,
  heading: number,
  tilt: number,
): string {
  const { taper = 0, ruffle = 0.02, veins = 0, groove = 0, glow = 0 } = petal;
  const surface = project(petal, heading, tilt, sketch.jitter(0.09));
  const edge = sketch.wave(7);
  const breadth = (along: number): number =>
    Math.sqrt(along * (1 - along)) * (0.45 + along) * (1.02 + taper * (0.75 - along * 1.5));
  const outline = spread(ruffle > 0.03 ? (petal.length > 30 ? 27 : 15) : 11, (share) => {
    const turn = share * 2 - 1;
    const along = Math.cos((turn * Math.PI) / 2) ** 1.5;
    const frill = 1 + ruffle * edge(turn * 2.4) * along;
    return surface(along * frill, Math.sign(turn) * breadth(along) * frill);
  });
  const base = surface(0, 0);
  const tip = surface(1, 0);
  const path = loop(outline);
  // Light falls from the upper left.
  const light = glow + sketch.jitter(0.06) + 0.06 * Math.cos(heading + 0.7);
  const paint = sketch.linear(base, tip, [
    [0.05, tone(palette, 0.22 + light)],
    [0.55, tone(palette, 0.62 + light)],
    [1, tone(palette, 0.93 + light)],
  ]);
  const middle = surface(0.4, 0);
  const shadow = loop(outline.map((corner) => shift(blend(middle, corner, 1 + 3 / petal.length), 0.5, 1.4)));
  const rib = (across: number, reach: number): string =>
    bow(
      surface(0.08, 0),
      surface(0.55, across * breadth(0.55) * 1.35),
      surface(reach, across * breadth(reach)),
    );
  return [
    petal.length > 15 ? fill(shadow, palette[0], 0.14) : "",
    fill(path, paint),
    groove ? fill(rib(-0.6, 0.96) + "Z" + rib(0.3, 0.96), tone(palette, 0.2 + light), groove * 0.4) : "",
    veins
      ? stroke(
          repeat(veins, (share) => rib(share * 1.5 - 0.75, sketch.between(0.78, 0.95))),
          palette[1],
          0.6,
          0.3,
        )
      : "",
  ].join("");
}

/** A ring of like petals, the far ones first so that the near ones overlap them. */
export function whorl(sketch: Sketch, palette: Palette, count: number, petal: Petal, tilt: number): string {
  const start = sketch.between(0, 7);
  return spread(count, (_, index) => {
    const heading = start + ((index + sketch.jitter(0.2)) / count) * Math.PI * 2;
    return { heading, depth: Math.cos(heading) + sketch.jitter(0.6) };
  })
    .sort((first, second) => second.depth - first.depth)
    .map(({ heading }) => {
      const varied = {
        ...petal,
        length: petal.length * sketch.between(0.92, 1.06),
        lift: (petal.lift ?? 0.2) + sketch.jitter(0.12),
      };
      return drawPetal(sketch, palette, varied, heading, tilt);
    })
    .join("");
}
