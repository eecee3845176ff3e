import { mix, palettes, tone, type Palette } from "../core/color";
import { point } from "../core/geometry";
import { bow, fill, haze, place, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";
import type { Head } from "./petal";

const TULIP_PETAL = "M0 0C-40 0-58-44-54-92C-51-136-26-170 2-180C30-168 52-132 54-90C56-44 40 0 0 0Z";

function tulipPetal(sketch: Sketch, palette: Palette, light: number): string {
  const body = sketch.linear(point(0, 0), point(0, -180), [
    [0, mix(tone(palette, 0.7), palettes.lime[2], 0.75)],
    [0.24, tone(palette, 0.55 + light)],
    [0.65, tone(palette, 0.66 + light)],
    [1, tone(palette, 0.88 + light)],
  ]);
  const roundness = sketch.linear(point(-55, 0), point(55, 0), [
    [0, palette[3], 0.45],
    [0.3, palette[3], 0.15],
    [0.55, palette[1], 0.1],
    [1, palette[0], 0.4],
  ]);
  const veins = repeat(8, (share) =>
    bow(point(share * 30 - 15, -8), point(share * 160 - 80, -84), point(share * 36 - 17, -166)),
  );
  return (
    stroke(TULIP_PETAL, palette[0], 3, 0.14) +
    fill(TULIP_PETAL, body) +
    fill(TULIP_PETAL, roundness) +
    stroke(veins, palette[3], 0.8, 0.22) +
    haze(sketch, point(-16, -96), 20, 58, palette[3], 0.45)
  );
}

/** Seen from the side, as tulips stand in a vase. */
export function tulip(palette: Palette): Head {
  return (sketch) => {
    const open = sketch.between(0.07, 0.24);
    const side = sketch.jitter(1) > 0 ? 1 : -1;
    const petal = (x: number, heading: number, scale: number, light: number): string =>
      place(point(x, 84), heading, scale, tulipPetal(sketch, palette, light));
    return (
      petal(0, -open * 0.8 * side, 1.03, -0.35) +
      petal(0, open * 0.9 * side, 1.02, -0.25) +
      petal(-4 * side, -(open + 0.08) * side, 0.98, -0.06) +
      petal(4 * side, (open + 0.07) * side, 0.97, -0.04) +
      petal(0, sketch.jitter(0.12), 0.92, 0.05)
    );
  };
}

export function calla(palette: Palette): Head {
  const spathe =
    "M0 46C-44 36-74 4-68-34C-62-74-14-84 14-106C22-112 28-120 32-130C34-100 70-74 70-30C70 6 40 34 0 46Z";
  const underFold = "M70-30C68 16 22 60 9 138L-9 138C-10 90-18 60-14 32C20 24 58 8 70-30Z";
  const overFold = "M-68-34C-64 2-18 8 24 38C18 70 11 104 9 138L-9 138C-18 66-72 20-68-34Z";
  return (sketch) => {
    const throat = sketch.radial(point(0, 30), 150, [
      [0, tone(palette, 0.12)],
      [0.4, tone(palette, 0.62)],
      [0.8, tone(palette, 0.95)],
    ]);
    const tube = (light: number): string =>
      sketch.linear(point(-22, -10), point(8, 138), [
        [0, tone(palette, light)],
        [0.55, tone(palette, light - 0.28)],
        [1, palettes.fresh[2]],
      ]);
    const veins = repeat(11, (share) =>
      bow(
        point(0, 36),
        point(share * 110 - 55, -10),
        point(share * 112 - 54, -44 - Math.sin(share * Math.PI) * 40),
      ),
    );
    return (
      fill(spathe, throat) +
      stroke(veins, palette[1], 0.8, 0.3) +
      stroke(spathe, palette[3], 1.6, 0.8) +
      stroke("M0 34Q-3 0 3-34", palettes.gold[1], 12) +
      stroke("M-2 34Q-5 0 1-35", palettes.gold[3], 6, 0.8) +
      fill(underFold, tube(0.8)) +
      stroke("M70-30C58 8 20 24-14 32", palette[3], 2, 0.9) +
      fill(overFold, tube(0.95)) +
      stroke("M-68-34C-64 2-18 8 24 38", palette[3], 2.4, 0.9)
    );
  };
}
