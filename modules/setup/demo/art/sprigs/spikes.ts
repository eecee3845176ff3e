import { palettes, tone, type Palette } from "../core/color";
import { advance, headingAt, lerp, ORIGIN } from "../core/geometry";
import { ellipse, place, polyline, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";
import { whorl } from "../flowers/petal";
import { leaves } from "./foliage";
import { leaf, stem, type Sprig } from "./leaf";

/** A column of florets that open from the bottom and end in buds. */
function spike(palette: Palette, florets: number, girth: number, floret: (sketch: Sketch) => string): Sprig {
  return (sketch, curve) => {
    const buds = repeat(9, (share, index) => {
      const along = lerp(1, 0.86, share);
      const bud =
        stroke(polyline([ORIGIN, advance(ORIGIN, 0, 14)]), palettes.fresh[2], 2) +
        ellipse(
          advance(ORIGIN, 0, 19),
          6,
          9,
          tone(share > 0.4 ? palette : palettes.lime, sketch.between(0.4, 0.7)),
        );
      return place(
        curve(along),
        headingAt(curve, along) + (index % 2 ? share : -share),
        lerp(0.65, 1.3, share),
        bud,
      );
    });
    const shuffle = Math.floor(sketch.between(0, 7));
    const open = repeat(florets, (share, index) => {
      const along = lerp(0.86, 0.4, share);
      const offset = (((index * 2) % 3) - 1 + sketch.jitter(0.3)) * girth * lerp(0.45, 1, share);
      const at = advance(curve(along), headingAt(curve, along) + Math.PI / 2, offset);
      return place(
        at,
        sketch.jitter(2),
        lerp(1, 1.75, share ** 0.6),
        sketch.stamp(floret, `${(index * 3 + shuffle) % 7}`, () => floret(sketch)),
      );
    });
    const foliage = repeat(2, (share) =>
      leaf(
        sketch,
        leaves.strap,
        curve(0.04 + share * 0.14),
        headingAt(curve, 0.16) + (share - 0.5) * 0.8,
        190,
      ),
    );
    return stem(curve, palettes.fresh, 7) + foliage + buds + open;
  };
}

export function delphinium(palette: Palette): Sprig {
  return spike(
    palette,
    20,
    33,
    (sketch) =>
      whorl(
        sketch,
        palette,
        5,
        { length: 20, width: 17, taper: 0.35, glow: sketch.jitter(0.22) },
        sketch.between(0, 0.7),
      ) +
      repeat(3, (share) =>
        ellipse(advance(ORIGIN, share * 4.2, 2), 2.3, 2.3, tone(palettes.white, 0.5 + share / 2)),
      ),
  );
}

export function stock(palette: Palette): Sprig {
  return spike(palette, 16, 30, (sketch) => {
    const petal = { length: 22, width: 22, ruffle: 0.1, glow: sketch.jitter(0.1) };
    return (
      whorl(sketch, palette, 5, petal, 0.4) +
      whorl(sketch, palette, 3, { ...petal, length: 12, width: 15 }, 0.4) +
      ellipse(ORIGIN, 1.8, 1.8, palettes.lime[2])
    );
  });
}
