import fc from "fast-check";
import { validTotals } from "@/modules/goods/quantity/range";
import { resolveRule } from "@/modules/goods/quantity/rule";
import { decimal } from "@/platform/numbers/decimal";

/** Whole numbers, quarters and thousandths, so that bounds often fall on a step and often do not. */
export const quantity = (max: number) =>
  fc.tuple(fc.constantFrom(1, 4, 1000), fc.double({ min: 0, max: 1, noNaN: true })).map(([parts, share]) =>
    decimal(Math.max(1, Math.round(share * max * parts)))
      .div(parts)
      .toFixed(),
  );

const spread = (max: number) => fc.oneof(quantity(max), fc.integer({ min: 1, max }).map(String));

export const ownRule = fc
  .record({
    min: spread(30),
    step: fc.option(spread(12)),
    max: fc.option(spread(200), { freq: 2 }),
    countBy: fc.constantFrom("variant" as const, "product" as const),
  })
  .filter((rule) => validTotals(resolveRule(rule)) !== null);

export const anyQuantity = spread(260);

export const tierRules = fc.array(
  fc
    .tuple(fc.option(spread(120)), fc.option(spread(80), { freq: 2 }), fc.integer({ min: -10, max: 60 }))
    .map(([floor, width, percent]) => ({
      compute: "percentage" as const,
      percent: String(percent),
      minQuantity: floor ?? "0",
      maxQuantity: width
        ? decimal(width)
            .plus(floor ?? 0)
            .toFixed()
        : "0",
    })),
  { maxLength: 6 },
);
