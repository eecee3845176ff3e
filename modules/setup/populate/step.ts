import type { Faker } from "@faker-js/faker";
import type { Actor } from "@/platform/access/access";

/** In dependency order. */
export const MODELS = ["categories", "products", "pricelists", "companies", "customers", "orders"] as const;
export type Model = (typeof MODELS)[number];

export const PRODUCTS_BY_SIZE = { small: 100, medium: 10_000, large: 100_000 } as const;

export interface Step {
  needs: Model[];
  /** How many go with this many products. */
  count(products: number): number;
  batch: number;
  /** Each item comes with a generator that is seeded for it alone, so the data never depends on what else was made. */
  make(
    run: { actor: Actor; seed: number; products: number },
    items: Iterable<[index: number, faker: Faker]>,
  ): Promise<void>;
}
