import { Decimal, decimal } from "@/platform/numbers/decimal";
import type { FileProblem, FileVariant } from "../types";

/** Whole and nearly equal shares that add up to the total. The first takes a fraction, or a shortfall. */
export function shareOut(total: string, count: number): string[] {
  const whole = Decimal.max(decimal(total).floor(), 0);
  const each = whole.divToInt(count);
  const spare = whole.minus(each.times(count)).toNumber();
  return Array.from({ length: count }, (_, index) =>
    each
      .plus(index < spare ? 1 : 0)
      .plus(index === 0 ? decimal(total).minus(whole) : 0)
      .toFixed(),
  );
}

/**
 * Other shops can count one stock for several variants, and here each has its own. Dividing it may refuse an order
 * that could have been filled, but never sells more than there is.
 */
export function withSharedStock(
  variants: FileVariant[],
  sharing: FileVariant[],
  { row, total }: { row: number; total: string },
  warnings: FileProblem[],
): FileVariant[] {
  if (sharing.length === 0) return variants;
  if (sharing.length > 1 && decimal(total).gt(0))
    warnings.push({
      code: "STOCK_SHARED_OUT",
      row,
      field: "stock",
      params: { total, count: sharing.length },
    });
  const shares = shareOut(total, sharing.length);
  const stocks = new Map(sharing.map((variant, index) => [variant, shares[index]]));
  return variants.map((variant) =>
    stocks.has(variant) ? { ...variant, fields: { ...variant.fields, stock: stocks.get(variant) } } : variant,
  );
}
