import { point } from "../core/geometry";
import { place } from "../core/shapes";
import type { Picture } from "../core/sketch";
import { arrange, type Arrangement } from "./arrangement";
import { stillLife } from "./backdrop";

export function bouquetPicture(seed: string, tint: string, arrangement: Arrangement): Picture {
  return stillLife(seed, tint, (sketch) => place(point(500, 935), 0, 1, arrange(sketch, arrangement)));
}

export interface Standing extends Arrangement {
  x: number;
  y: number;
  scale: number;
}

/** Several vessels on one table, listed from back to front. */
export function groupPicture(seed: string, tint: string, group: readonly Standing[]): Picture {
  return stillLife(
    seed,
    tint,
    (sketch) => group.map((item) => place(item, 0, item.scale, arrange(sketch, item))).join(""),
    740,
  );
}
