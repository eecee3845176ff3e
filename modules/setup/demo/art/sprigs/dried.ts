import { palettes, tone, type Palette } from "../core/color";
import { advance, headingAt, lerp, point, shift } from "../core/geometry";
import { bow, ellipse, fill, place, polyline, repeat, stroke } from "../core/shapes";
import { stem, type Sprig } from "./leaf";

export const lavender: Sprig = (sketch, curve) => {
  const glow = sketch.jitter(0.12);
  const buds = repeat(3, (layer) => {
    const path = repeat(18, (_, index) => {
      const tier = Math.floor(index / 2);
      const along = 1 - tier * 0.021 - (tier > 7 ? 0.03 : 0) + sketch.jitter(0.004);
      const heading =
        headingAt(curve, along) + (index % 2 ? 1 : -1) * lerp(1, 0.35, layer) + sketch.jitter(0.3);
      const reach = Math.min(17, 8 + tier * 2);
      return polyline([advance(curve(along), heading, reach * 0.45), advance(curve(along), heading, reach)]);
    });
    return stroke(path, tone(palettes.violet, lerp(0.35, 0.85, layer) + glow), lerp(7, 4.5, layer));
  });
  return stem(curve, palettes.sage, 2.8) + buds;
};

export const wheat: Sprig = (sketch, curve) => {
  const { straw } = palettes;
  const paint = sketch.linear(point(-8, 0), point(8, -14), [
    [0, tone(straw, 0.1)],
    [1, tone(straw, 0.8)],
  ]);
  const grain =
    stroke("M0-28L-5-96", straw[1], 0.8, 0.7) + fill("M0 0C-12-8-8-22 0-33C8-22 12-8 0 0Z", paint);
  const ear = repeat(18, (share, index) => {
    const along = lerp(1, 0.8, share);
    return place(
      curve(along),
      headingAt(curve, along) + (index % 2 ? 0.42 : -0.36) * lerp(0.5, 1.1, share),
      lerp(0.8, 1.1, Math.sin(share * 2.4)),
      grain,
    );
  });
  return stem(curve, straw, 3.6) + ear;
};

export function bunnyTail(palette: Palette): Sprig {
  return (sketch, curve) => {
    const core = sketch.fitted(
      [
        [0, palette[3]],
        [0.7, palette[2]],
        [1, tone(palette, 0.45)],
      ],
      point(0.35, 0.3),
    );
    const fur = repeat(3, (layer) => {
      const hairs = repeat(46, () => {
        const height = sketch.between(0.05, 0.92);
        const across = sketch.jitter(1);
        const root = point(across * 19 * Math.sin(height * 2.6 + 0.35), -height * 78);
        return polyline([root, advance(root, across * 0.75, sketch.between(12, 21))]);
      });
      return stroke(hairs, tone(palette, lerp(0.45, 1, layer)), 1.1, 0.65);
    });
    return (
      stem(curve, palettes.straw, 2.4) +
      place(
        curve(1),
        headingAt(curve, 1),
        sketch.between(0.9, 1.2),
        ellipse(point(0, -40), 21, 42, core) + fur,
      )
    );
  };
}

export const pampas: Sprig = (sketch, curve) => {
  const droop = Math.sign(curve(1).x - curve(0).x);
  const plume = repeat(4, (layer) => {
    const strands = repeat(100, (share) => {
      const along = lerp(0.22, 1, share);
      const root = curve(along);
      const length = lerp(180, 55, share ** 1.5) * sketch.between(0.55, 1) * lerp(1, 0.8, layer);
      const splay = sketch.jitter(0.62);
      const heading = headingAt(curve, along);
      return bow(
        root,
        advance(root, heading + splay * 0.6, length * 0.65),
        shift(advance(root, heading + splay * 1.3, length), droop * 10, length * 0.12),
      );
    });
    return stroke(strands, tone(palettes.oat, lerp(0.25, 1, layer)), lerp(3, 1.4, layer), 0.6);
  });
  return stem(curve, palettes.straw, 5) + plume;
};
