import { mix } from "../core/color";
import { point } from "../core/geometry";
import { fill } from "../core/shapes";
import { Sketch, type Picture } from "../core/sketch";

type Tint = "linen" | "blush" | "sage" | "mist" | "sand" | "mauve" | "stone" | "moss" | "clay";

export const tints: Record<Tint, string> = {
  linen: "#ece3d5",
  blush: "#eddad4",
  sage: "#d3dccb",
  mist: "#d3dde0",
  sand: "#ead9bf",
  mauve: "#ddd3dc",
  stone: "#d6d1c7",
  moss: "#b3c1ae",
  clay: "#d9bba7",
};

const SIDE = 1000;

/** A wall lit from the left, with a table below `horizon`. */
function backdrop(sketch: Sketch, tint: string, horizon: number): string {
  const lit = mix(tint, "#fffdf8", 0.36);
  // The two bright bands read as daylight through a window.
  const wall = sketch.linear(point(0, 750), point(SIDE, 100), [
    [0, tint],
    [0.14, mix(tint, lit, 0.3)],
    [0.24, lit],
    [0.44, lit],
    [0.5, mix(tint, lit, 0.35)],
    [0.56, mix(tint, lit, 0.85)],
    [0.7, mix(tint, lit, 0.7)],
    [0.82, tint],
    [1, mix(tint, "#5a5040", 0.07)],
  ]);
  const table = sketch.linear(point(0, horizon), point(0, SIDE), [
    [0, mix(tint, "#d8cfbf", 0.35)],
    [1, mix(tint, "#fffdf8", 0.7)],
  ]);
  return (
    fill(`M0 0H${SIDE}V${horizon}H0Z`, wall) +
    (horizon < SIDE ? fill(`M0 ${horizon}H${SIDE}V${SIDE}H0Z`, table) : "")
  );
}

/** A square picture of things standing on a table. */
export function stillLife(
  seed: string,
  tint: string,
  draw: (sketch: Sketch) => string,
  horizon = 850,
): Picture {
  return () => {
    const sketch = new Sketch(seed);
    return sketch.toSvg(backdrop(sketch, tint, horizon) + draw(sketch));
  };
}

/** A square picture of things seen from above. */
export function flatLay(seed: string, tint: string, draw: (sketch: Sketch) => string): Picture {
  return stillLife(seed, tint, draw, SIDE);
}
