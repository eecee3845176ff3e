import { palettes, type Palette } from "../core/color";
import {
  advance,
  arc,
  blend,
  cycle,
  headingAt,
  lerp,
  ORIGIN,
  point,
  shift,
  spread,
  type Curve,
  type Point,
} from "../core/geometry";
import { haze, place, polyline, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";
import type { Head } from "../flowers/petal";
import { drawVessel, rimOf, type Vessel } from "../goods/vessel";
import { leaf, stem, type LeafForm, type Sprig } from "../sprigs/leaf";
import { dome } from "./dome";

export interface Blooms {
  heads: readonly Head[];
  count: number;
  radius: number;
  leaf?: LeafForm;
  stemWidth?: number;
  stemPalette?: Palette;
  /** Heads seen from the side, which follow their stems instead of facing the viewer. */
  upright?: boolean;
  /** Scales the dome that the heads fill. */
  width?: number;
  height?: number;
}

export interface Fan {
  sprigs: readonly Sprig[];
  count: number;
  length: number;
  /** Heading of the outermost sprigs. */
  splay: number;
  /** Size of the leaves and florets. */
  scale?: number;
}

export interface Arrangement {
  vessel: Vessel;
  blooms?: Blooms;
  fan?: Fan;
  /** Low sprigs that spill over the rim, in front of the vessel and behind the blooms. */
  collar?: Fan;
}

function fanOut(sketch: Sketch, fan: Fan, mouth: Point, opening: number): string {
  const { scale = 1 } = fan;
  return spread(fan.count, (share, index) => {
    const side = share * 2 - 1;
    const tier = cycle(fan.count > 16 ? [1, 0.7, 0.9, 0.58, 0.8] : [1, 0.8], index);
    const length =
      fan.length * tier * sketch.between(0.88, 1.04) * (1 - side * side * Math.min(1, fan.splay) * 0.2);
    const heading = side * fan.splay + sketch.jitter(0.07);
    const base = shift(mouth, side * opening * 0.6, 14);
    const curve = arc(
      base,
      advance(base, heading * 0.4 + sketch.jitter(0.13), length * 0.62),
      advance(base, heading, length),
    );
    const markup = cycle(fan.sprigs, index)(sketch, (along) => blend(ORIGIN, curve(along), 1 / scale));
    return { length, markup: place(ORIGIN, 0, scale, markup) };
  })
    .sort((first, second) => second.length - first.length)
    .map(({ markup }) => markup)
    .join("");
}

function bouquet(
  sketch: Sketch,
  blooms: Blooms,
  mouth: Point,
  opening: number,
): { stems: string; crown: string } {
  const { radius, leaf: form, upright, stemWidth = 8, stemPalette = palettes.fresh } = blooms;
  const { count, width = 1, height = 1 } = blooms;
  const lowest = upright ? -240 * height : -Math.max(105, 150 - radius * 0.4);
  const curves = dome(sketch, count, (420 - radius) * width, radius - 595 * height, lowest).map(
    ({ x, y }): Curve => {
      const base = shift(mouth, (x / 400) * opening * 0.8, 14);
      return arc(base, shift(base, x * (upright ? 0.5 : 0.25), y * 0.55), shift(mouth, x, y));
    },
  );
  const foliage = curves.map((curve) => {
    if (!form) return "";
    if (upright)
      return leaf(
        sketch,
        form,
        curve(0),
        headingAt(curve, 0.5) * 1.1 + sketch.jitter(0.2),
        sketch.between(300, 440),
      );
    const size = Math.min(200, 50 + radius * 0.88);
    return repeat(count > 6 ? 3 : 4, (share, index) => {
      const along = lerp(0.35, 0.88, share);
      const heading = headingAt(curve, along) + (index % 2 ? 1 : -1) * sketch.between(0.5, 1.3);
      return leaf(
        sketch,
        form,
        advance(curve(along), heading, radius * 0.3 * share),
        heading,
        size * sketch.between(0.85, 1.15),
        share * 0.2 - 0.14,
      );
    });
  });
  const heads = curves.map((curve, index) => {
    const at = curve(1);
    const offset = point((at.x - mouth.x) / 330, (mouth.y - at.y) / 480);
    const size = radius * sketch.between(0.88, 1.08);
    // Outer heads turn further away; keeping to four tilts lets them share drawings.
    const outer = Math.hypot(offset.x, offset.y) + sketch.jitter(0.2) > 0.75;
    const tilt = (outer ? 0.76 : 0.5) - (index % 2) * 0.12;
    const head = cycle(blooms.heads, index);
    const heading = upright
      ? headingAt(curve, 0.9)
      : Math.atan2(offset.x, offset.y) * 0.8 + sketch.jitter(0.3);
    const shadow =
      upright || radius < 85
        ? ""
        : haze(sketch, shift(at, size * 0.08, size * 0.14), size * 1.08, size * 1.02, "#33190f", 0.42);
    return (
      shadow +
      place(
        at,
        heading,
        size / 100,
        sketch.stamp(head, `${tilt}`, () => head(sketch, tilt)),
      )
    );
  });
  const stems = curves
    .map((curve) => stem(upright ? (along) => curve(along * 0.9) : curve, stemPalette, stemWidth))
    .join("");
  const greenery = foliage.join("");
  // Strap leaves rise from inside the vase; the others hang over its rim.
  return upright
    ? { stems: greenery + stems, crown: heads.join("") }
    : { stems, crown: greenery + heads.join("") };
}

/** Stands on the origin and reaches about 880 up and 430 to each side. */
export function arrange(sketch: Sketch, { vessel, blooms, fan, collar }: Arrangement): string {
  const rim = rimOf(vessel);
  const mouth = point(0, rim.y);
  const opening = rim.x * 0.85;
  const { back, front } = drawVessel(sketch, vessel);
  const flowers = blooms && bouquet(sketch, blooms, mouth, opening);
  const count = vessel.glaze ? 0 : Math.min(14, (blooms?.count ?? 0) + (fan?.count ?? 0));
  const submerged = repeat(count, (share) => {
    const side = count > 1 ? share * 2 - 1 : 0;
    const line = polyline([
      shift(mouth, side * opening * 0.65, 12),
      point(-side * opening * 0.7 + sketch.jitter(24), -sketch.between(10, 20)),
    ]);
    return stroke(line, palettes.fresh[1], blooms?.stemWidth ?? 7) + stroke(line, palettes.fresh[2], 2, 0.8);
  });
  const behind = fan && fanOut(sketch, fan, mouth, opening);
  const spilling = collar && fanOut(sketch, collar, shift(mouth, 0, -24), opening);
  return [back, submerged, behind, flowers?.stems, front, spilling, flowers?.crown].join("");
}
