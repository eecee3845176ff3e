import { cycle } from "../art/core/geometry";
import type { DemoProduct } from "./types";

export function describeProduct(summary: string, ...facts: string[]): string {
  return `<p>${summary}</p><ul>${facts.map((fact) => `<li>${fact}</li>`).join("")}</ul>`;
}

export interface Colorway {
  color: string;
  stock: string;
  picture: () => string;
}

/** A variant per color; the first color's picture becomes the product's. */
export function inColors(
  skuPrefix: string,
  colorways: readonly Colorway[],
): Pick<DemoProduct, "picture" | "variants"> {
  return {
    picture: cycle(colorways, 0).picture,
    variants: colorways.map(({ color, stock, picture }, index) => ({
      sku: `${skuPrefix}-${color.toUpperCase().replaceAll(" ", "-")}`,
      options: { Color: color },
      stock,
      ...(index > 0 && { picture }),
    })),
  };
}
