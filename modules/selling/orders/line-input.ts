import { z } from "zod";
import { MAX_LINES } from "@/modules/selling/cart/store";
import { UNITS } from "@/modules/goods/catalog/units";
import { askedQuantity } from "@/modules/goods/quantity/input";
import { decimalField, id, price, readOnly, text, textOrBlank } from "@/platform/input/fields";

const ANSWERED = readOnly(
  "variantName",
  "sku",
  "shipped",
  "cancelled",
  "returned",
  "replaced",
  "invoiced",
  "refunded",
  "toShip",
  "toInvoice",
  "shippedToInvoice",
  "withBuyer",
  "leastQuantity",
  "total",
  "net",
  "taxes",
  "terms",
  "isPriceSet",
  "isFreeText",
);

const staffLine = z.strictObject({
  ...ANSWERED,
  id: id
    .optional()
    .catch(undefined)
    .describe("The line that this amends. Without it, one of the same variant"),
  variantId: id.nullish().describe("Left out on a free-text line"),
  quantity: askedQuantity.optional().describe("By default, the smallest that can be ordered"),
  note: textOrBlank(500),
  unitPrice: price
    .nullish()
    .describe("As the buyer sees prices. Left out, it stays. Null prices the line afresh"),
  discountPercent: decimalField({ min: "0", max: "100", places: 4 })
    .optional()
    .describe("100 is a free sample"),
  name: text(500).optional().catch(undefined).describe("Read only on a free-text line"),
  unit: z.enum(UNITS).optional().catch(undefined).describe("Read only on a free-text line"),
  taxIds: z
    .array(id)
    .max(20)
    .optional()
    .describe("Read only on a free-text line. By default, the default taxes"),
});

export type StaffLine = z.output<typeof staffLine>;

export const draftLines = z.array(staffLine).max(MAX_LINES);

export const staffLines = draftLines.min(1);

export interface DraftOptions {
  /** For clients that make an order first and add its lines afterwards. It cannot be confirmed until they have. */
  mayBeEmpty?: boolean;
}
