import { blend, cycle, formatPoint, round, spread, type Point } from "./geometry";
import type { Sketch } from "./sketch";

export const polyline = (points: readonly Point[]): string => `M${points.map(formatPoint).join(" ")}`;

export const bow = (from: Point, control: Point, to: Point): string =>
  `M${formatPoint(from)}Q${formatPoint(control)} ${formatPoint(to)}`;

/** A closed outline with rounded corners; repeat a point to keep its corner sharp. */
export function loop(points: readonly Point[]): string {
  const middle = (index: number): string =>
    formatPoint(blend(cycle(points, index), cycle(points, index + 1), 0.5));
  const curves = points.map((corner, index) => `${formatPoint(corner)} ${middle(index)}`);
  return `M${middle(points.length - 1)}Q${curves.join(" ")}Z`;
}

/** Many dots as one path, which renders far faster than an element each. */
export function dots(centers: readonly Point[], radius: number): string {
  const half = `a${radius} ${radius} 0 1 0`;
  return centers
    .map(({ x, y }) => `M${round(x - radius)} ${round(y)}${half} ${radius * 2} 0${half} ${-radius * 2} 0`)
    .join("");
}

export function fill(path: string, paint: string, opacity = 1): string {
  return `<path d="${path}" fill="${paint}"${opacity < 1 ? ` fill-opacity="${opacity}"` : ""}/>`;
}

export function stroke(path: string, paint: string, width: number, opacity = 1): string {
  // Round ends are slow to render and cannot be seen on a hairline.
  const ends = width > 3 ? ' stroke-linecap="round" stroke-linejoin="round"' : ' stroke-linejoin="bevel"';
  return `<path d="${path}" fill="none" stroke="${paint}" stroke-width="${round(width)}" stroke-opacity="${opacity}"${ends}/>`;
}

export function ellipse(center: Point, radiusX: number, radiusY: number, paint: string): string {
  return `<ellipse cx="${round(center.x)}" cy="${round(center.y)}" rx="${round(radiusX)}" ry="${round(radiusY)}" fill="${paint}"/>`;
}

export function place(at: Point, heading: number, scale: number, body: string): string {
  const transform = `translate(${formatPoint(at)}) rotate(${round((heading * 180) / Math.PI)}) scale(${scale.toFixed(3)})`;
  return `<g transform="${transform}">${body}</g>`;
}

export function repeat(count: number, draw: (share: number, index: number) => string): string {
  return spread(count, draw).join("");
}

/** A soft-edged patch of light or shade, without the cost of a blur filter. */
export function haze(
  sketch: Sketch,
  center: Point,
  radiusX: number,
  radiusY: number,
  color: string,
  opacity: number,
): string {
  const paint = sketch.fitted([
    [0.25, color, opacity],
    [0.55, color, opacity * 0.62],
    [0.8, color, opacity * 0.18],
    [1, color, 0],
  ]);
  return ellipse(center, radiusX, radiusY, paint);
}
