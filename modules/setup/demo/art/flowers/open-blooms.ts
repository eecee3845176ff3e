import { palettes, type Palette } from "../core/color";
import { advance, ORIGIN, point, shift, spread } from "../core/geometry";
import { bow, dots, ellipse, fill, haze, place, repeat, stroke } from "../core/shapes";
import { cushion, stamens } from "./centers";
import { drawPetal, whorl, type Head } from "./petal";

const INK: Palette = ["#07060f", "#15132b", "#2c2a4d", "#5b5a85"];
const SEED: Palette = ["#170c05", "#331b0b", "#5a3515", "#96662a"];

export function anemone(palette: Palette): Head {
  return (sketch, tilt) => {
    const petal = { length: 102, width: 82, lift: 0.1, curl: 0.5, ruffle: 0.035, veins: 7, glow: 0.02 };
    const heart = point(0, -tilt * 10);
    return (
      whorl(sketch, palette, 6, petal, tilt) +
      whorl(sketch, palette, 5, { ...petal, length: 84, width: 64, lift: 0.25 }, tilt) +
      stamens(sketch, heart, 35, 64, INK) +
      cushion(sketch, heart, 16, 24, INK)
    );
  };
}

export function cosmos(palette: Palette): Head {
  return (sketch, tilt) =>
    whorl(
      sketch,
      palette,
      8,
      { length: 100, width: 56, curl: 0.2, ruffle: 0.045, veins: 6, groove: 0.25 },
      tilt,
    ) + cushion(sketch, point(0, -tilt * 5), 16, 26, palettes.gold);
}

export const sunflower: Head = (sketch, tilt) => {
  const ray = { length: 68, width: 25, root: 34, taper: 0.95, groove: 0.45, lift: 0.15 };
  return (
    whorl(sketch, palettes.gold, 19, { ...ray, glow: -0.12 }, tilt) +
    whorl(sketch, palettes.gold, 19, { ...ray, length: 62, lift: 0.3, glow: 0.06 }, tilt) +
    `<g transform="scale(1 ${Math.cos(tilt).toFixed(2)})">${cushion(sketch, ORIGIN, 43, 150, SEED)}${haze(sketch, ORIGIN, 27, 27, SEED[0], 0.8)}</g>`
  );
};

/** Always drawn small, so its rays share one path. */
export const chamomile: Head = (sketch, tilt) => {
  const squash = Math.cos(tilt * 1.4).toFixed(2);
  const rays = repeat(14, (_, index) => {
    const heading = (index / 14) * Math.PI * 2 + sketch.jitter(0.08);
    const reach = sketch.between(118, 138);
    const left = advance(ORIGIN, heading - 0.34, reach);
    const right = advance(ORIGIN, heading + 0.34, reach);
    return `M0 0C${left.x | 0} ${left.y | 0} ${right.x | 0} ${right.y | 0} 0 0`;
  });
  const paint = sketch.radial(ORIGIN, 100, [
    [0.25, palettes.white[1]],
    [0.7, palettes.white[3]],
  ]);
  const eye = sketch.fitted(
    [
      [0, palettes.gold[3]],
      [1, palettes.gold[1]],
    ],
    point(0.35, 0.3),
  );
  const petals = place(point(3, 6), 0, 1, fill(rays, palettes.olive[1], 0.4)) + fill(rays, paint);
  return `<g transform="scale(1 ${squash})">${petals}</g>${ellipse(point(0, -tilt * 14), 31, 30, eye)}`;
};

export const craspedia: Head = (sketch) => cushion(sketch, ORIGIN, 92, 70, palettes.gold);

export function lily(palette: Palette): Head {
  return (sketch, tilt) => {
    const tepals = repeat(6, (_, index) => {
      const heading = (((index % 3) * 2 + Math.floor(index / 3)) * Math.PI) / 3 + 0.3;
      const tepal = {
        length: 110,
        width: index < 3 ? 42 : 54,
        lift: 0.75,
        curl: -1.2,
        taper: 1,
        ruffle: 0.035,
        groove: 1,
        veins: 5,
        glow: 0.1,
      };
      return drawPetal(sketch, palette, tepal, heading + sketch.jitter(0.08), tilt * 0.6);
    });
    const freckles = spread(60, () =>
      advance(point(0, -tilt * 12), sketch.between(0, 7), sketch.between(16, 42)),
    );
    const anthers = repeat(6, (share) => {
      const tip = shift(advance(ORIGIN, share * 5.2 + sketch.jitter(0.2), 32), 0, -tilt * 30);
      return (
        stroke(bow(ORIGIN, point(tip.x * 0.3, tip.y * 0.3 - 12), tip), palettes.lime[3], 1.5) +
        place(tip, sketch.jitter(1.5), 1, ellipse(ORIGIN, 2.3, 6.5, "#9a4416"))
      );
    });
    return (
      tepals +
      fill(dots(freckles, 0.7), palette[0], 0.7) +
      haze(sketch, ORIGIN, 19, 19, palettes.lime[2], 0.95) +
      anthers
    );
  };
}
