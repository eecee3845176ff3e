import { formatPoint, round, type Point } from "./geometry";

export type Stop = readonly [offset: number, color: string, opacity?: number];
export type Picture = () => string;

/** One picture in progress: its seeded randomness and the gradients it has asked for. */
export class Sketch {
  private state = 2166136261;
  private readonly gradientIds = new Map<string, string>();
  private readonly stampIds = new Map<object, Map<string, string>>();
  private definitions = "";

  constructor(seed: string) {
    for (const letter of seed) this.state = Math.imul(this.state ^ letter.charCodeAt(0), 16777619);
  }

  between(low: number, high: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return low + (this.state / 2 ** 32) * (high - low);
  }

  jitter(reach: number): number {
    return this.between(-reach, reach);
  }

  /** A smooth irregular wave within -1..1, for edges that should not look machined. */
  wave(frequency: number): (position: number) => number {
    const slow = this.between(0, 7);
    const fast = this.between(0, 7);
    return (position) =>
      0.62 * Math.sin(position * frequency + slow) + 0.38 * Math.sin(position * frequency * 2.3 + fast);
  }

  linear(from: Point, to: Point, stops: readonly Stop[]): string {
    const line = `x1="${round(from.x)}" y1="${round(from.y)}" x2="${round(to.x)}" y2="${round(to.y)}"`;
    return this.gradient("linearGradient", `gradientUnits="userSpaceOnUse" ${line}`, stops);
  }

  radial(center: Point, radius: number, stops: readonly Stop[]): string {
    const placement = `gradientTransform="translate(${formatPoint(center)})" cx="0" cy="0" r="${round(radius)}"`;
    return this.gradient("radialGradient", `gradientUnits="userSpaceOnUse" ${placement}`, stops);
  }

  /** A radial gradient that stretches to whatever shape it fills. */
  fitted(stops: readonly Stop[], focus: Point = { x: 0.5, y: 0.5 }): string {
    return this.gradient("radialGradient", `fx="${focus.x}" fy="${focus.y}"`, stops);
  }

  /** Draws each variation of a subject once and refers to it after that, which halves the time to parse. */
  stamp(subject: object, variation: string, draw: () => string): string {
    const ids = this.stampIds.get(subject) ?? new Map<string, string>();
    this.stampIds.set(subject, ids);
    let id = ids.get(variation);
    if (!id) {
      const body = draw();
      id = `s${this.definitions.length}`;
      ids.set(variation, id);
      this.definitions += `<g id="${id}">${body}</g>`;
    }
    return `<use href="#${id}"/>`;
  }

  toSvg(body: string, width = 1000, height = 1000): string {
    const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
    return `<svg xmlns="http://www.w3.org/2000/svg" ${size}><defs>${this.definitions}</defs>${body}</svg>`;
  }

  private gradient(tag: string, attributes: string, stops: readonly Stop[]): string {
    const markup = stops.map(([offset, color, opacity]) => {
      const fade = opacity === undefined ? "" : ` stop-opacity="${opacity.toFixed(3)}"`;
      return `<stop offset="${offset.toFixed(2)}" stop-color="${color}"${fade}/>`;
    });
    const content = `${attributes}>${markup.join("")}`;
    let id = this.gradientIds.get(content);
    if (!id) {
      id = `g${this.gradientIds.size}`;
      this.gradientIds.set(content, id);
      this.definitions += `<${tag} id="${id}" ${content}</${tag}>`;
    }
    return `url(#${id})`;
  }
}
