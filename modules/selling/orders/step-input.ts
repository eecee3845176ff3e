import { z } from "zod";
import { MAX_LINES } from "@/modules/selling/cart/store";
import { quantityBound } from "@/modules/goods/quantity/input";
import { decimal } from "@/platform/numbers/decimal";
import { type DecimalField, decimalField, id } from "@/platform/input/fields";
import type { Currency } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";

export const lineQuantitiesInput = z
  .array(z.strictObject({ lineId: id, quantity: quantityBound }))
  .max(MAX_LINES);

/** What every step takes. */
export const stepFields = {
  version: z.number().optional(),
  notify: z.boolean().default(true),
};

export const moneyAmount: DecimalField = decimalField({ min: "0", max: "1e18" });

/** Refuses an amount that cannot be paid in this currency. */
export function checkAmount(
  amount: string,
  { decimals }: Pick<Currency, "decimals">,
  field = "amount",
): void {
  if (decimal(amount).isZero()) refuse("AMOUNT_REQUIRED", field);
  if (decimal(amount).decimalPlaces() > decimals) refuse("TOO_MANY_DECIMALS", field, { places: decimals });
}
