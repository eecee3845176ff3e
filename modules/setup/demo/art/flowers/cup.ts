import { tone, type Palette } from "../core/color";
import { blend, cycle, point, shift, spread, type Point } from "../core/geometry";
import { bow, fill, loop, repeat, stroke } from "../core/shapes";
import type { Sketch } from "../core/sketch";

export interface Cup {
  radius: number;
  /** Angle from the flower's axis down to the petals' rims. */
  opening: number;
  petals: number;
  ruffle: number;
}

/** Petals that curve up around the heart of a flower, seen from outside as parts of a globe. */
export function cup(sketch: Sketch, palette: Palette, form: Cup, tilt: number): string {
  const onGlobe = (heading: number, latitude: number): Point => {
    const ring = Math.sin(latitude);
    const height = Math.cos(latitude);
    const x = ring * Math.sin(heading);
    const y = -ring * Math.cos(heading) * Math.cos(tilt) - height * Math.sin(tilt);
    const hidden = height * Math.cos(tilt) - ring * Math.cos(heading) * Math.sin(tilt) < 0;
    const reach = form.radius / (hidden ? Math.hypot(x, y) : 1);
    return point(x * reach, y * reach);
  };
  const turned = sketch.jitter(0.35);
  return spread(form.petals, (share) => turned + (share - 0.5) * 2.7)
    .sort((first, second) => Math.abs(second) - Math.abs(first))
    .map((offset) => {
      const heading = Math.PI + offset;
      const span = 3.7 / form.petals;
      const edge = sketch.wave(5);
      const top = form.opening + sketch.jitter(0.07);
      const rim = spread(15, (share) => {
        const turn = share * 2 - 1;
        return onGlobe(
          heading + turn * span,
          top + turn * turn * 0.2 + turn ** 6 * 0.75 + edge(turn) * form.ruffle,
        );
      });
      const base = spread(7, (share) => onGlobe(heading + (1 - share * 2) * span, 2.3));
      const outline = [...rim, ...base];
      const crest = cycle(rim, 7);
      const foot = cycle(base, 3);
      const light = offset * 0.07 + sketch.jitter(0.04);
      const paint = sketch.linear(crest, blend(crest, foot, 1.05), [
        [0, tone(palette, 0.95 + light)],
        [0.3, tone(palette, 0.76 + light)],
        [1, tone(palette, 0.42 + light)],
      ]);
      const veins = repeat(3, (share) => {
        const meridian = heading + (share - 0.5) * span;
        return bow(onGlobe(meridian, top + 0.22), onGlobe(meridian, top + 0.6), onGlobe(meridian, 2));
      });
      const shadow = loop(outline.map((corner) => shift(blend(foot, corner, 1.03), 0, -0.9)));
      return (
        fill(shadow, palette[0], 0.14) + fill(loop(outline), paint) + stroke(veins, palette[1], 0.5, 0.18)
      );
    })
    .join("");
}
