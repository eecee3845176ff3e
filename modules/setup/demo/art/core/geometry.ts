export interface Point {
  x: number;
  y: number;
}

/** A position for every share of the way along, from 0 to 1. */
export type Curve = (along: number) => Point;

export const GOLDEN_ANGLE: number = Math.PI * (3 - Math.sqrt(5));
export const ORIGIN: Point = { x: 0, y: 0 };

export const point = (x: number, y: number): Point => ({ x, y });
export const round = (value: number): number => Math.round(value * 10) / 10;
export const formatPoint = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;
export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;
export const clamp = (value: number): number => Math.min(1, Math.max(0, value));
export const shift = (from: Point, x: number, y: number): Point => point(from.x + x, from.y + y);

export function blend(from: Point, to: Point, share: number): Point {
  return point(lerp(from.x, to.x, share), lerp(from.y, to.y, share));
}

/** Headings are radians clockwise from straight up, the way a stem grows. */
export function advance(from: Point, heading: number, distance: number): Point {
  return shift(from, Math.sin(heading) * distance, -Math.cos(heading) * distance);
}

export function headingAt(curve: Curve, along: number, reach = 0.002): number {
  const before = curve(along - reach);
  const after = curve(along + reach);
  return Math.atan2(after.x - before.x, before.y - after.y);
}

/** `count` results, each made from its share of the way from 0 to 1 inclusive. */
export function spread<T>(count: number, make: (share: number, index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(count > 1 ? index / (count - 1) : 0.5, index));
}

export function cycle<T>(items: readonly T[], index: number): T {
  const item = items[index % items.length];
  if (item === undefined) throw new RangeError(`No item at position ${index}`);
  return item;
}

export function arc(from: Point, control: Point, to: Point): Curve {
  return (along) => blend(blend(from, control, along), blend(control, to, along), along);
}

/** A smooth curve that starts and ends on its outer points and is pulled toward the rest. */
export function spline(points: readonly Point[]): Curve {
  const at = (index: number): Point => cycle(points, Math.min(points.length - 1, Math.max(0, index)));
  return (along) => {
    const position = clamp(along) * points.length - 0.5;
    const index = Math.round(position);
    const corner = at(index);
    return arc(
      blend(at(index - 1), corner, 0.5),
      corner,
      blend(corner, at(index + 1), 0.5),
    )(position - index + 0.5);
  };
}

/** The place of seed `index` in a sunflower spiral that fills a disc evenly. */
export function spiral(index: number, count: number, radius: number): Point {
  return advance(ORIGIN, index * GOLDEN_ANGLE, radius * Math.sqrt((index + 0.5) / count));
}
