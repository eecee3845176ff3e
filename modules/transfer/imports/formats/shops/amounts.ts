import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../../row-reader";
import type { FileSpecialPrice } from "../../types";

/** These shops write a zero for a cost, a sale price or a limit that is not set. Null for such a zero. */
export function unlessZero(amount: string | null | undefined): string | null | undefined {
  return amount && decimal(amount).isZero() ? null : amount;
}

/** A blank price is an error, so that nothing goes on sale for free. Undefined where the file has no prices. */
export function requiredPrice<Field>(row: RowReader<Field>, field: NoInfer<Field>): string | undefined {
  if (row.text(field) === "") row.errors.push(row.problem(field, "REQUIRED"));
  return row.number(field) ?? undefined;
}

/** A sale for everyone, with no dates. Undefined where the file does not say. */
export function saleAt(row: number, fixedPrice: string | null | undefined): FileSpecialPrice[] | undefined {
  if (fixedPrice === undefined) return undefined;
  return fixedPrice === null ? [] : [{ row, fixedPrice }];
}

/** The price less an amount. If that leaves nothing to pay, it is more likely a mistake than a gift, and is an error. */
export function reducedBy<Field>(
  row: RowReader<Field>,
  field: NoInfer<Field>,
  price: string,
  amount: string,
): string {
  const reduced = decimal(price).minus(amount);
  if (reduced.lte(0)) row.errors.push(row.problem(field, "DISCOUNT_ABOVE_PRICE"));
  return reduced.toFixed();
}
