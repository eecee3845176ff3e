import { palettes, tone, type Palette } from "../core/color";
import { GOLDEN_ANGLE, lerp, point, spiral } from "../core/geometry";
import { haze, place, repeat, ellipse } from "../core/shapes";
import { stamens } from "./centers";
import { cup } from "./cup";
import { drawPetal, whorl, type Head } from "./petal";

export function dahlia(palette: Palette): Head {
  return (sketch, tilt) =>
    ellipse(point(0, -tilt * 14), 40, 40, palette[1]) +
    repeat(96, (inward, index) => {
      const length = lerp(80, 14, inward ** 1.15) * sketch.between(0.94, 1.05);
      const petal = {
        length,
        width: length * lerp(0.43, 0.48, inward),
        root: lerp(30, -2, inward),
        rise: inward * 30,
        lift: lerp(0.15, 0.75, inward),
        curl: lerp(-0.5, 0.7, inward) + sketch.jitter(0.3),
        taper: 0.9,
        groove: 0.6,
        glow: 0.03 - inward ** 3 * 0.22,
      };
      return drawPetal(sketch, palette, petal, index * GOLDEN_ANGLE + sketch.jitter(0.08), tilt * 0.75);
    });
}

/** Broad guard petals around a mound of crumpled inner ones. */
export function peony(palette: Palette): Head {
  return (sketch, tilt) => {
    const guard = { length: 104, width: 88, lift: -0.05, curl: 0.45, ruffle: 0.04, veins: 6, glow: -0.05 };
    const mound = repeat(50, (inward, index) => {
      const length = lerp(54, 24, inward) * sketch.between(0.85, 1.15);
      const petal = {
        length,
        width: length * sketch.between(0.8, 1.1),
        root: lerp(38, -4, inward),
        rise: lerp(20, 50, inward),
        lift: lerp(0.3, 0.55, inward),
        curl: 0.6,
        ruffle: 0.085,
        glow: 0.05 - inward * 0.08,
      };
      const heading = index * GOLDEN_ANGLE + sketch.jitter(0.3);
      return place(
        point(sketch.jitter(5), sketch.jitter(5)),
        sketch.jitter(0.15),
        1,
        drawPetal(sketch, palette, petal, heading, tilt),
      );
    });
    return (
      whorl(sketch, palette, 7, guard, tilt * 0.8) +
      mound +
      cup(sketch, palette, { radius: 74, opening: 0.84, petals: 5, ruffle: 0.09 }, tilt) +
      cup(sketch, palette, { radius: 84, opening: 1.14, petals: 4, ruffle: 0.07 }, tilt)
    );
  };
}

/** The semi-double form, an open bowl that shows its golden stamens. */
export function bowlPeony(palette: Palette): Head {
  return (sketch, tilt) => {
    const bowl = repeat(3, (inward) => {
      const petal = {
        length: lerp(106, 68, inward),
        width: lerp(78, 46, inward),
        lift: lerp(0.05, 0.4, inward),
        curl: 0.6,
        ruffle: 0.06,
        veins: 4,
        glow: -inward * 0.08,
      };
      return whorl(sketch, palette, 8, petal, tilt);
    });
    const heart = point(0, -tilt * 12);
    return (
      bowl +
      haze(sketch, heart, 32, 30, palettes.gold[1], 0.95) +
      stamens(sketch, heart, 27, 110, palettes.gold) +
      place(heart, 0, 1, whorl(sketch, palettes.lime, 4, { length: 9, width: 8, taper: 0.6 }, 0)) +
      cup(sketch, palette, { radius: 80, opening: 1.05, petals: 4, ruffle: 0.06 }, tilt)
    );
  };
}

export function hydrangea(palette: Palette): Head {
  const florets = 42;
  return (sketch) =>
    ellipse(point(0, 0), 80, 76, tone(palette, 0.15)) +
    repeat(florets, (inward, index) => {
      const { x, y } = spiral(florets - 1 - index, florets, 1);
      const seat = (88 / Math.hypot(x, y)) * Math.sin(Math.hypot(x, y) * 1.3);
      const glow = Math.round((0.05 - x * 0.14 - y * 0.22 + sketch.jitter(0.08)) * 10) / 10;
      const sepal = { length: 21, width: 20, taper: 0.4, glow };
      const floret = sketch.stamp(
        palette,
        `floret ${glow}`,
        () => whorl(sketch, palette, 4, sepal, 0.3) + ellipse(point(0, 0), 1.6, 1.6, palettes.lime[3]),
      );
      const at = point(x * seat + sketch.jitter(3), y * seat * 0.94 + sketch.jitter(3));
      return place(at, sketch.jitter(3), lerp(0.85, 1.12, inward), floret);
    });
}
