import { z } from "zod";
import { QUANTITY_DECIMALS } from "@/modules/goods/quantity/rule";
import type { Decimal } from "@/platform/numbers/decimal";
import {
  type DecimalField,
  decimalField,
  type DecimalLimits,
  id,
  requiredText,
  text,
  textOrBlank,
} from "@/platform/input/fields";
import type { Problem } from "@/platform/errors/refusal";

const MAX_STOCK = 1_000_000_000;
const MAX_SHEET_LINES = 1000;

export const STOCK_LIMITS: DecimalLimits = {
  min: String(-MAX_STOCK),
  max: String(MAX_STOCK),
  places: QUANTITY_DECIMALS,
};

export const stockChange: DecimalField = decimalField(STOCK_LIMITS);

const reason = textOrBlank(500);

export const newMovement = z.strictObject({
  variantId: id.optional(),
  sku: requiredText(255).optional().describe("A SKU or a barcode, in place of variantId"),
  change: stockChange.optional(),
  count: decimalField({ ...STOCK_LIMITS, min: "0", keepsPlus: true }).optional(),
  reason,
});

export const sheetInput = z.strictObject({
  kind: z.enum(["delivery", "count"]),
  reason,
  lines: z
    .array(z.strictObject({ variantId: id.optional(), code: text(2000), quantity: text(2000) }))
    .min(1)
    .max(MAX_SHEET_LINES),
});

export type Sheet = z.output<typeof sheetInput>;

export function rangeProblem(stock: Decimal): Problem | null {
  if (stock.gt(MAX_STOCK)) return { code: "TOO_LARGE", params: { max: MAX_STOCK } };
  if (stock.lt(-MAX_STOCK)) return { code: "TOO_SMALL", params: { min: -MAX_STOCK } };
  if (stock.decimalPlaces() > QUANTITY_DECIMALS)
    return { code: "TOO_MANY_DECIMALS", params: { places: QUANTITY_DECIMALS } };
  return null;
}
