import { palettes, tone, type Palette } from "../core/color";
import { lerp, point, spline, spread, type Curve, type Point } from "../core/geometry";
import { dots, ellipse, fill, haze, polyline, repeat, stroke } from "../core/shapes";
import type { Sketch, Stop } from "../core/sketch";

export interface Vessel {
  /** Radius and height above the table, from rim to foot. */
  profile: readonly (readonly [radius: number, height: number])[];
  /** Clear glass when left out. */
  glaze?: Palette;
  flutes?: number;
  /** Heights of raised rings, as shares of the way from rim to foot. */
  rings?: readonly number[];
  speckled?: boolean;
}

type Shape = "jug" | "urn" | "jar" | "bottle" | "cylinder" | "bucket" | "bud";

export const profiles: Record<Shape, Vessel["profile"]> = {
  jug: [
    [88, 290],
    [70, 250],
    [84, 205],
    [132, 140],
    [128, 55],
    [88, 8],
    [84, 0],
  ],
  urn: [
    [92, 270],
    [80, 250],
    [128, 205],
    [142, 130],
    [112, 45],
    [76, 8],
    [76, 0],
  ],
  jar: [
    [90, 280],
    [86, 250],
    [114, 222],
    [114, 120],
    [114, 18],
    [100, 0],
  ],
  bottle: [
    [52, 300],
    [42, 270],
    [46, 215],
    [118, 165],
    [122, 60],
    [92, 6],
    [84, 0],
  ],
  cylinder: [
    [98, 300],
    [98, 150],
    [98, 8],
    [94, 0],
  ],
  bucket: [
    [122, 300],
    [104, 150],
    [87, 8],
    [90, 0],
  ],
  bud: [
    [34, 300],
    [22, 276],
    [24, 190],
    [92, 130],
    [96, 44],
    [62, 4],
    [56, 0],
  ],
};

export const bucket: Vessel = { profile: profiles.bucket, glaze: palettes.zinc, rings: [0.3, 0.34, 0.68] };

/** How round a horizontal circle looks from the camera's height. */
const PERSPECTIVE = 0.15;

const outlineOf = (vessel: Vessel): Curve =>
  spline(vessel.profile.map(([radius, height]) => point(radius, -height)));

export const rimOf = (vessel: Vessel): Point => outlineOf(vessel)(0);

/** `turn` runs from -1 at the left edge to 1 at the right. */
function onSurface(outline: Curve, down: number, turn: number): Point {
  const { x, y } = outline(down);
  return point(x * Math.sin((turn * Math.PI) / 2), y + x * PERSPECTIVE * Math.cos((turn * Math.PI) / 2));
}

function band(outline: Curve, left: number, right: number, top = 0, bottom = 1): string {
  // Only the silhouette shows its corners, so only it gets fine steps.
  const meridian = (turn: number): Point[] =>
    spread(Math.abs(turn) > 0.85 ? 48 : 18, (share) => onSurface(outline, lerp(top, bottom, share), turn));
  const parallel = (down: number): Point[] =>
    spread(right - left > 0.5 ? 20 : 0, (share) => onSurface(outline, down, lerp(left, right, share)));
  return polyline([
    ...meridian(left),
    ...parallel(bottom),
    ...meridian(right).reverse(),
    ...parallel(top).reverse(),
  ]);
}

const ring = (outline: Curve, down: number): string =>
  polyline(spread(24, (share) => onSurface(outline, down, share * 2 - 1)));

/** Shades the pot in narrow upright strips, each lit by the way it faces. */
function pottery(sketch: Sketch, vessel: Vessel, glaze: Palette): string {
  const outline = outlineOf(vessel);
  const strips = vessel.flutes ? vessel.flutes * 5 : 44;
  const wall = repeat(strips, (_, index) => {
    const turn = (index / strips) * 2 - 1;
    const facing = (turn * Math.PI) / 2 + (vessel.flutes ? ((index % 5) - 2) * 0.16 : 0);
    const top = onSurface(outline, 0, turn);
    const foot = onSurface(outline, 1, turn);
    const stops = spread(9, (down): Stop => {
      const above = outline(down - 0.07);
      const below = outline(down + 0.07);
      const slope = Math.atan2(below.x - above.x, below.y - above.y);
      const lit = Math.cos(facing + 0.6) * Math.cos(slope) * 0.88 + Math.sin(slope) * 0.42;
      const bounce = Math.max(0, turn - 0.7) * 0.5;
      return [
        (onSurface(outline, down, turn).y - top.y) / (foot.y - top.y),
        tone(glaze, 0.36 + lit * 0.44 + Math.max(0, lit) ** 12 * 0.2 + bounce),
      ];
    });
    return fill(
      band(outline, turn, Math.min(1, turn + 3 / strips)),
      sketch.linear(point(0, top.y), point(0, foot.y), stops),
    );
  });
  const flecks = spread(vessel.speckled ? 170 : 0, () =>
    onSurface(outline, sketch.between(0.1, 0.85), sketch.jitter(0.9)),
  );
  const rings = (vessel.rings ?? []).map(
    (down) =>
      stroke(ring(outline, down + 0.008), glaze[0], 3, 0.35) +
      stroke(ring(outline, down), glaze[3], 2.4, 0.6),
  );
  return (
    wall +
    fill(dots(flecks, 0.8), glaze[0], 0.45) +
    rings.join("") +
    stroke(ring(outline, 0), tone(glaze, 0.85), 4)
  );
}

function glass(sketch: Sketch, vessel: Vessel): string {
  const outline = outlineOf(vessel);
  const edge = palettes.silver[1];
  const water = outline(0.45);
  const gleam = sketch.linear(outline(0), point(outline(0).x, 0), [
    [0, "#ffffff", 0.2],
    [0.4, "#ffffff", 0.75],
    [1, "#ffffff", 0.15],
  ]);
  return [
    fill(band(outline, -1, 1), "#e6f1ec", 0.22),
    fill(band(outline, -1, 1, 0.45), palettes.silver[2], 0.2),
    ellipse(point(0, water.y), water.x, water.x * PERSPECTIVE, "#ffffff45"),
    stroke(ring(outline, 0.45), "#ffffff", 1.6, 0.7),
    repeat(4, (share) =>
      fill(band(outline, -1, -0.85 + share * 0.27) + band(outline, 0.8 - share * 0.3, 1), edge, 0.07),
    ),
    fill(
      band(outline, -0.54, -0.42, 0.12, 0.8) +
        band(outline, -0.37, -0.35, 0.14, 0.78) +
        band(outline, 0.6, 0.65, 0.2, 0.8),
      gleam,
    ),
    fill(band(outline, -1, 1, 0.8), edge, 0.16),
    stroke(band(outline, -1, 1), edge, 1.6, 0.55),
    stroke(ring(outline, 0.8) + ring(outline, 0.01), "#ffffff", 2.4, 0.75),
  ].join("");
}

/** Two layers, standing on the origin, so that stems can go between them. */
export function drawVessel(sketch: Sketch, vessel: Vessel): { back: string; front: string } {
  const rim = rimOf(vessel);
  const foot = outlineOf(vessel)(1).x;
  const { glaze } = vessel;
  const shadow =
    haze(sketch, point(foot * 0.95, 0), foot * 2.7, foot * 0.44, "#3a3226", glaze ? 0.24 : 0.12) +
    haze(sketch, point(6, 5), foot * 1.35, foot * 0.3, "#2a241b", glaze ? 0.7 : 0.25);
  const inside = glaze
    ? sketch.linear(point(-rim.x, 0), point(rim.x, 0), [
        [0, glaze[0]],
        [1, tone(glaze, 0.5)],
      ])
    : "#ffffff30";
  const mouth = `<g stroke="${glaze ? tone(glaze, 0.8) : "#7d998f90"}" stroke-width="${glaze ? 4 : 1.6}">${ellipse(point(0, rim.y), rim.x, rim.x * PERSPECTIVE, inside)}</g>`;
  return { back: shadow + mouth, front: glaze ? pottery(sketch, vessel, glaze) : glass(sketch, vessel) };
}
