import { tone, type Palette } from "../core/color";
import { point, spread, type Curve, type Point } from "../core/geometry";
import { bow, fill, loop, place, polyline, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";

/** Draws a whole stem along a curve that runs from the vase to its tip. */
export type Sprig = (sketch: Sketch, curve: Curve) => string;

export interface LeafForm {
  palette: Palette;
  /** Width as a share of length. */
  width: number;
  /** 0.5 is a round leaf, 1 a pointed one. */
  taper: number;
  veins?: number;
  teeth?: number;
}

function blade(sketch: Sketch, form: LeafForm, light: number): string {
  const { palette, veins = 0, teeth = 0 } = form;
  const bend = sketch.jitter(form.taper * (form.width < 0.25 ? 30 : 20));
  const width = form.width * sketch.between(38, 54);
  const surface = (along: number, across: number): Point =>
    point(
      bend * along * along + across * width * Math.abs(Math.sin(Math.PI * along ** 0.88)) ** form.taper,
      -along * 100,
    );
  const margin = (side: number): Point[] =>
    spread(teeth ? 23 : 7, (share, index) =>
      surface((1 - Math.cos(share * Math.PI)) / 2, side * (1 + (index % 2) * teeth)),
    );
  const midrib = spread(6, (share) => surface(share, 0));
  const paint = sketch.linear(point(14, 0), point(-14, -100), [
    [0, tone(palette, 0.36 + light)],
    [1, tone(palette, 0.8 + light)],
  ]);
  const outline = loop([...margin(-1), ...margin(1).reverse()]);
  const sideVeins = repeat(veins * 2, (_, index) => {
    const along = 0.08 + (Math.floor(index / 2) / veins) * 0.72;
    const side = index % 2 ? 1 : -1;
    return bow(surface(along, 0), surface(along + 0.07, side * 0.55), surface(along + 0.19, side * 0.86));
  });
  return (
    fill(outline, paint) +
    fill(loop([...midrib, ...margin(1).reverse()]), palette[0], form.taper > 0.6 ? 0.24 : 0.1) +
    stroke(polyline(midrib) + sideVeins, palette[3], form.width < 0.25 ? 0.4 : 0.7, 0.4)
  );
}

export function leaf(
  sketch: Sketch,
  form: LeafForm,
  at: Point,
  heading: number,
  length: number,
  glow = 0,
): string {
  // Steps of brightness let leaves share a drawing.
  const light = Math.round((glow + sketch.jitter(0.16)) * 12) / 12;
  const variation = `${light} ${sketch.jitter(1) > 0}`;
  return place(
    at,
    heading,
    length / 100,
    sketch.stamp(form, variation, () => blade(sketch, form, light)),
  );
}

export function stem(curve: Curve, palette: Palette, width: number): string {
  const points = spread(11, curve);
  const highlight = polyline(points.map(({ x, y }) => point(x - width * 0.18, y)));
  return (
    stroke(polyline(points), tone(palette, 0.35), width) +
    (width > 3 ? stroke(highlight, tone(palette, 0.75), width * 0.4, 0.8) : "")
  );
}
