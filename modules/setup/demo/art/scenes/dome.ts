import { blend, lerp, point, spiral, spread, type Point } from "../core/geometry";
import type { Sketch } from "../core/sketch";

const SAMPLES = 500;

/** Evenly but not regularly spaced spots that fill the given box as a dome, top row first. */
export function dome(sketch: Sketch, count: number, reach: number, top: number, bottom: number): Point[] {
  const area = spread(SAMPLES, (_, index) => {
    const { x, y } = spiral(index, SAMPLES, 1);
    return point(x * 1.15, y > 0 ? y * 0.75 : y);
  });
  let spots = spread(count, (_, index) =>
    blend(spiral(index, count, 1), point(sketch.jitter(1), sketch.jitter(1)), 0.2),
  );
  // Lloyd's relaxation: each spot moves to the middle of the area nearest to it.
  for (let pass = 0; pass < 8; pass++) {
    const cells = spots.map((spot) => ({ spot, x: spot.x, y: spot.y, weight: 1 }));
    for (const { x, y } of area) {
      const distance = ({ spot }: { spot: Point }): number => (spot.x - x) ** 2 + (spot.y - y) ** 2;
      const nearest = cells.reduce((best, cell) => (distance(cell) < distance(best) ? cell : best));
      nearest.x += x;
      nearest.y += y;
      nearest.weight += 1;
    }
    spots = cells.map(({ x, y, weight }) =>
      point(x / weight + sketch.jitter(0.05), y / weight + sketch.jitter(0.05)),
    );
  }
  const shareOf = (axis: keyof Point, spot: Point): number => {
    const values = spots.map((other) => other[axis]);
    const low = Math.min(...values);
    return (spot[axis] - low) / (Math.max(...values) - low || 1);
  };
  return spots
    .map((spot) => point(lerp(-reach, reach, shareOf("x", spot)), lerp(top, bottom, shareOf("y", spot))))
    .sort((first, second) => first.y - second.y);
}
