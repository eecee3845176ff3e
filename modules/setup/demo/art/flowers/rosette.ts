import { palettes, tone, type Palette } from "../core/color";
import {
  advance,
  blend,
  GOLDEN_ANGLE,
  lerp,
  ORIGIN,
  point,
  shift,
  spread,
  type Point,
} from "../core/geometry";
import { ellipse, fill, loop, place, repeat } from "../core/shapes";
import type { Sketch } from "../core/sketch";
import { stamens } from "./centers";
import { cup } from "./cup";
import type { Head } from "./petal";

interface Rosette {
  petals: number;
  /** Radius of the outermost and the innermost petal. */
  radius: readonly [outer: number, inner: number];
  /** Half the angle that each of those two wraps around. */
  wrap: readonly [outer: number, inner: number];
  /** How far up the picture each of those two sits. */
  rise: readonly [outer: number, inner: number];
  ruffle: number;
  frequency?: number;
  /** How far the rolled-back edges draw a petal to a point. */
  peak?: number;
  /** Where the shade between petals begins, as a share of their radius. */
  crevice: number;
}

/** Petals that wrap around one another in a spiral, drawn from the outside in. */
function rosette(sketch: Sketch, palette: Palette, form: Rosette, tilt: number): string {
  const { frequency = 3.4, peak = 0, crevice } = form;
  const start = sketch.between(0, 7);
  const petals = repeat(form.petals, (share, index) => {
    const inward = 1 - (1 - Math.max(0, share - 0.1) / 0.9) ** 1.15;
    const radius = lerp(...form.radius, inward) * sketch.between(0.95, 1.05);
    const center = point(0, -lerp(...form.rise, inward) / Math.cos(tilt));
    const heading = start + index * GOLDEN_ANGLE + sketch.jitter(0.14);
    const wrap = lerp(...form.wrap, inward);
    const edge = sketch.wave(frequency);
    const apex = sketch.jitter(0.25);
    const steps = frequency > 5 ? 23 : 11;
    const rim = spread(steps, (across) => {
      const turn = across * 2 - 1;
      const reach = 1 - 0.3 * turn ** 4 - peak * Math.abs(turn - apex) + form.ruffle * edge(turn);
      return advance(center, heading + turn * wrap, radius * reach);
    });
    const root = spread(3, (across) => advance(center, heading + (1 - across * 2) * wrap, radius * 0.4));
    const light = 0.09 * Math.cos(heading + 0.7) + sketch.jitter(0.05) - (1 - radius / 100) * 0.1;
    const paint = sketch.radial(center, radius, [
      [crevice, tone(palette, 0.1 + light)],
      [lerp(crevice, 1, 0.45), tone(palette, 0.52 + light)],
      [0.97, tone(palette, 0.88 + light)],
    ]);
    const sliver = (depth: number, drop: number): string => {
      const swell = (step: number): number => Math.sqrt(Math.abs(Math.sin((step / (steps - 1)) * Math.PI)));
      const other = rim.map((corner, step): Point =>
        shift(blend(corner, center, (swell(step) * depth) / radius), 0, drop),
      );
      return loop([...rim, ...other.reverse()]);
    };
    return (
      (index > 4 ? fill(sliver(-3.4, 1.4), palette[0], 0.2) : "") +
      fill(loop([...rim, ...root]), paint) +
      (form.petals < 20 ? fill(sliver(1.8, 0), tone(palette, 1.08 + light), 0.6) : "")
    );
  });
  const heart = ellipse(point(0, -form.rise[1] / Math.cos(tilt)), 12, 12, tone(palette, 0.1));
  return `<g transform="scale(1 ${Math.cos(tilt).toFixed(2)})">${heart}${petals}</g>`;
}

/** Rolled-back outer petals around a high, tightly furled center. */
export function rose(palette: Palette): Head {
  return (sketch, tilt) => {
    const skirt = {
      petals: 11,
      radius: [114, 72],
      wrap: [0.92, 1.05],
      rise: [-4, tilt * 8],
      ruffle: 0.04,
      peak: 0.17,
      crevice: 0.45,
    } as const;
    const furl = {
      petals: 13,
      radius: [56, 9],
      wrap: [1.3, 1.9],
      rise: [tilt * 20, tilt * 40],
      ruffle: 0.04,
      peak: 0.06,
      crevice: 0.5,
    } as const;
    const bud =
      rosette(sketch, palette, furl, tilt) +
      cup(sketch, palette, { radius: 54, opening: 0.86, petals: 3, ruffle: 0.04 }, tilt);
    return rosette(sketch, palette, skirt, tilt * 0.75) + place(point(0, -tilt * 14), 0, 1, bud);
  };
}

export function gardenRose(palette: Palette): Head {
  return (sketch, tilt) => {
    const skirt = {
      petals: 8,
      radius: [106, 88],
      wrap: [0.8, 0.9],
      rise: [-4, 0],
      ruffle: 0.04,
      crevice: 0.55,
    } as const;
    const folds = {
      petals: 34,
      radius: [80, 10],
      wrap: [0.8, 0.95],
      rise: [tilt * 22, tilt * 42],
      ruffle: 0.1,
      crevice: 0.6,
    } as const;
    return (
      rosette(sketch, palette, skirt, tilt * 0.6) +
      rosette(sketch, palette, folds, tilt) +
      cup(sketch, palette, { radius: 80, opening: 0.98, petals: 4, ruffle: 0.04 }, tilt)
    );
  };
}

export function ranunculus(palette: Palette): Head {
  return (sketch, tilt) => {
    const rise = tilt * 52;
    const layers = {
      petals: 48,
      radius: [100, 14],
      wrap: [0.8, 1.35],
      rise: [0, rise],
      ruffle: 0.025,
      crevice: 0.6,
    } as const;
    const eye = {
      petals: 5,
      radius: [13, 6],
      wrap: [1.4, 1.6],
      rise: [rise, rise],
      ruffle: 0,
      crevice: 0.6,
    } as const;
    return rosette(sketch, palette, layers, tilt * 0.6) + rosette(sketch, palettes.lime, eye, tilt * 0.6);
  };
}

export function lisianthus(palette: Palette): Head {
  return (sketch, tilt) => {
    const frills = {
      petals: 13,
      radius: [104, 40],
      wrap: [1, 1.3],
      rise: [0, tilt * 26],
      ruffle: 0.075,
      frequency: 6,
      crevice: 0.35,
    } as const;
    const heart = shift(ORIGIN, 0, -tilt * 26);
    return (
      rosette(sketch, palette, frills, tilt * 0.8) +
      ellipse(heart, 9, 8, palettes.lime[1]) +
      stamens(sketch, heart, 13, 9, palettes.gold)
    );
  };
}
