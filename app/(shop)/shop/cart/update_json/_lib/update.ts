import { z } from "zod";
import type { LineEdit, LineOutcome, LineTarget } from "@/modules/selling/cart/change";
import { askedQuantity } from "@/modules/goods/quantity/input";
import { MAX_QUANTITY } from "@/modules/goods/quantity/rule";
import { db } from "@/platform/db/client";
import { decimal, parseDecimal, sum } from "@/platform/numbers/decimal";
import { id, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { minorUnits } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";

/** Odoo's clients write "nothing" as false or null. */
const absent = <Schema extends z.ZodType>(schema: Schema) =>
  z.preprocess((value) => (value === false || value === null ? undefined : value), schema.optional());

const looseId = z.coerce.number().pipe(id);

const customValues = z.array(z.object({ custom_value: text(500) })).max(10);

const updateParams = z.object({
  product_id: looseId,
  line_id: z.union([z.literal(false), looseId]).nullish(),
  set_qty: absent(askedQuantity),
  add_qty: absent(z.unknown()),
  display: z.boolean().nullish(),
  product_custom_attribute_values: absent(z.string()),
});

export type UpdateParams = z.output<typeof updateParams>;

function noteOf(json: string | undefined): string {
  let values: unknown;
  try {
    values = JSON.parse(json || "[]");
  } catch {
    refuse("INVALID_VALUE", "product_custom_attribute_values");
  }
  return parseInput(customValues, values)
    .map((value) => value.custom_value)
    .join(", ");
}

/** `set_qty` wins unless it is zero, and no quantity at all removes the line. */
function editOf({ set_qty = "0", add_qty }: UpdateParams): LineEdit {
  if (set_qty !== "0" || add_qty === undefined) return { set: decimal(set_qty) };
  const add = parseDecimal(add_qty);
  return add?.abs().lte(MAX_QUANTITY)
    ? { add }
    : refuse("INVALID_QUANTITY", "add_qty", { max: Number(MAX_QUANTITY) });
}

export function readUpdate(input: unknown): { target: LineTarget; edit: LineEdit; display: boolean } {
  const params = parseInput(updateParams, input);
  const { product_id: variantId, line_id: lineId } = params;
  return {
    target: lineId
      ? { lineId, variantId }
      : { variantId, note: noteOf(params.product_custom_attribute_values), separate: lineId === false },
    edit: editOf(params),
    display: params.display ?? true,
  };
}

/** Odoo's result keys. Its clients expect numbers here, not the strings of our own API. */
export async function updateResult(
  { cart, lineId, quantity }: LineOutcome,
  warning: string,
  display: boolean,
): Promise<object> {
  const line = cart.lines.find((candidate) => candidate.id === lineId);
  const notified = line && {
    currency_id: (await db().currency.findUniqueOrThrow({ where: { code: cart.currency } })).id,
    lines: [
      {
        id: line.id,
        image_url: `/website/image/product.product/${line.variantId}/image_128`,
        quantity: Number(line.quantity),
        name: line.name,
        description: [line.variantName, line.note].filter(Boolean).join("\n"),
        line_price_total: Number(line.total),
      },
    ],
  };
  const totals = cart.lines.length > 0 && {
    cart_quantity: sum(cart.lines.map((one) => decimal(one.quantity))).toNumber(),
    amount: Number(cart.total),
    minor_amount: minorUnits(decimal(cart.total), { code: cart.currency, decimals: cart.currencyDecimals }),
    ...(display && { cart_ready: cart.canOrder }),
  };
  return {
    line_id: lineId ?? false,
    quantity: Number(quantity),
    option_ids: [],
    notification_info: { warning, ...notified },
    ...totals,
  };
}
