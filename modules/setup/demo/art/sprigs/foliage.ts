import { palettes, type Palette } from "../core/color";
import { advance, headingAt, lerp, point, spread, type Point } from "../core/geometry";
import { ellipse, fill, loop, place, polyline, repeat, stroke } from "../core/shapes";
import { leaf, stem, type LeafForm, type Sprig } from "./leaf";

export const leaves: Record<"rose" | "broad" | "lance" | "strap", LeafForm> = {
  rose: { palette: palettes.leaf, width: 0.58, taper: 0.9, veins: 5, teeth: 0.1 },
  broad: { palette: palettes.leaf, width: 0.66, taper: 0.85, veins: 6, teeth: 0.05 },
  lance: { palette: palettes.leaf, width: 0.32, taper: 1, veins: 3 },
  strap: { palette: ["#24452f", "#48744f", "#79a274", "#b9d2a8"], width: 0.2, taper: 0.9 },
};

function branch(form: LeafForm, wood: Palette, spacing: number, length: number, splay: number): Sprig {
  return (sketch, curve) => {
    const glow = sketch.jitter(0.14);
    const count = Math.round(Math.hypot(curve(1).x - curve(0).x, curve(1).y - curve(0).y) / spacing);
    const foliage = repeat(count, (share, index) => {
      const along = lerp(0.16, 1, share);
      const turn = share === 1 ? 0 : (index % 2 ? splay : -splay) + sketch.jitter(0.3);
      const heading = headingAt(curve, along) + turn;
      const base = advance(curve(along), heading, length * 0.1);
      const size = length * lerp(1.1, 0.62, share ** 2) * sketch.between(0.85, 1.1);
      return (
        stroke(polyline([curve(along), base]), wood[1], 2) +
        leaf(sketch, form, base, heading, size, glow + share * 0.1)
      );
    });
    return stem(curve, wood, 4) + foliage;
  };
}

export const eucalyptus: Sprig = branch(
  { palette: palettes.silver, width: 0.95, taper: 0.52, veins: 3 },
  palettes.wood,
  46,
  90,
  1,
);
export const ruscus: Sprig = branch(
  { palette: palettes.leaf, width: 0.33, taper: 1 },
  palettes.fresh,
  28,
  104,
  0.6,
);

const oliveLeaves = branch({ palette: palettes.olive, width: 0.2, taper: 0.8 }, palettes.wood, 27, 118, 0.6);

export const olive: Sprig = (sketch, curve) => {
  const skin = sketch.fitted(
    [
      [0, "#8d7f93"],
      [0.4, "#43344a"],
      [1, "#1e1722"],
    ],
    point(0.35, 0.3),
  );
  const fruit = repeat(2, () =>
    place(
      curve(sketch.between(0.45, 0.85)),
      sketch.jitter(0.6),
      1,
      stroke("M0 0V14", palettes.olive[1], 2) + ellipse(point(0, 28), 11, 15, skin),
    ),
  );
  return oliveLeaves(sketch, curve) + fruit;
};

export const fern: Sprig = (sketch, curve) => {
  const palette = sketch.jitter(1) > 0 ? palettes.fresh : palettes.leaf;
  const paint = sketch.linear(point(0, 0), point(0, -100), [
    [0, palette[1]],
    [0.7, palette[2]],
    [1, palette[3]],
  ]);
  const margin = (side: number): Point[] =>
    spread(19, (share, index) => point(side * (index % 2 ? 15 : 6) * (1 - share ** 2.2), -share * 100));
  const pinna = sketch.stamp(
    palette,
    "pinna",
    () => fill(loop([...margin(-1), ...margin(1).reverse()]), paint) + stroke("M0 0V-90", palette[3], 1, 0.5),
  );
  const pinnae = repeat(44, (share, index) => {
    const along = lerp(0.16, 1, share ** 0.85);
    const heading =
      headingAt(curve, along) + (index % 2 ? 1 : -1) * lerp(1.35, 0.8, share) + sketch.jitter(0.07);
    return place(curve(along), heading, 0.1 + 0.8 * Math.sin(lerp(0.9, Math.PI, share)), pinna);
  });
  return pinnae + stem(curve, palette, 3.5);
};
