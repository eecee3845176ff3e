import type { OwnLimits } from "@/modules/goods/quantity/input";
import { decimal } from "@/platform/numbers/decimal";
import { unlessZero } from "./amounts";

export type Limits = Partial<OwnLimits>;

const unlessOne = (limit: string | null | undefined): string | null | undefined =>
  limit === "1" ? null : unlessZero(limit);

/** Here a minimum with no multiple is also the multiple. In other shops it is not, so the multiple becomes one. */
export function quantityLimits({ min, step, max }: Limits): Limits {
  const minimum = unlessOne(min);
  const isAboveOne = Boolean(minimum && decimal(minimum).gt(1));
  return {
    min: minimum,
    step: unlessOne(step) ?? (isAboveOne ? "1" : undefined),
    max: unlessZero(max),
  };
}

/** Limits that all variants share become the product's, so that staff change them in one place. */
export function shareLimits(ofVariants: Limits[]): { product: Limits; variants: Limits[] } {
  const [first = {}] = ofVariants;
  const cleared = (limits: Limits): Limits =>
    Object.fromEntries(Object.entries(limits).map(([name, limit]) => [name, limit ? null : limit]));
  return ofVariants.every(
    ({ min, step, max }) => min === first.min && step === first.step && max === first.max,
  )
    ? { product: first, variants: ofVariants.map(cleared) }
    : { product: cleared(first), variants: ofVariants };
}
