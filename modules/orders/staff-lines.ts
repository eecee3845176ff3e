import { z } from "zod";
import { lineInput } from "@/modules/cart/change";
import { MAX_LINES } from "@/modules/cart/store";
import { assessLines, holdingsOfLines, type Assessment, type WantedLine } from "@/modules/offers/assess";
import { loadSellables } from "@/modules/offers/sellable";
import type { Visit } from "@/modules/offers/visit";
import { checkQuantity } from "@/modules/quantity/check";
import { ruleBounds } from "@/modules/quantity/field";
import { QUANTITY_DECIMALS, ruleText } from "@/modules/quantity/rule";

import { decimal } from "@/platform/decimal";
import { readOnly } from "@/platform/input/fields";
import { refuse } from "@/platform/refusal";
import type { OrderRow } from "./record";

/** With no quantity, a line is for the smallest that can be ordered. */
const staffLine = lineInput.partial({ quantity: true });

export const draftLines = z
  .array(
    staffLine.extend(
      readOnly("id", "name", "variantName", "sku", "unit", "shipped", "refunded", "net", "taxes", "terms"),
    ),
  )
  .max(MAX_LINES);

export const staffLines = draftLines.min(1);

export interface DraftOptions {
  /** For clients that make an order first and add its lines afterwards. It cannot be confirmed until they have. */
  mayBeEmpty?: boolean;
}

export type StaffLine = z.output<typeof staffLine>;

/** A total within the tolerance of a valid one becomes that one; the variant's last line takes the difference. */
function settle(lines: WantedLine[]): void {
  const holdings = holdingsOfLines(lines);
  for (const line of new Map(lines.map((one) => [one.item.variantId, one])).values()) {
    const total = holdings.of(line.item);
    const verdict = checkQuantity(line.item.rule, total, { mayWait: true });
    if (verdict.valid) line.quantity = line.quantity.plus(verdict.quantity.minus(total));
  }
}

/** `replacing` are lines that still hold their stock, and would give it back. */
export async function assessStaffLines(
  visit: Visit,
  given: StaffLine[],
  replacing: OrderRow["lines"] = [],
): Promise<Assessment> {
  const items = await loadSellables(
    visit,
    given.map((line) => line.variantId),
  );
  for (const { variantId, tookStock, quantity } of replacing) {
    const item = items.get(variantId ?? 0);
    if (item?.stock && tookStock) item.stock = item.stock.plus(decimal(quantity));
  }
  const lines = given.map(({ variantId, quantity, note }, index) => {
    const item = items.get(variantId) ?? refuse("UNKNOWN_PRODUCT", `lines.${index}.variantId`);
    return { item, quantity: decimal(quantity ?? ruleBounds(ruleText(item.rule)).first), note };
  });
  settle(lines);
  const assessment = await assessLines(visit, lines);
  assessment.lines.forEach(({ quantity, problem }, index) => {
    if (problem) return;
    if (quantity.lte(0)) refuse("NOTHING_TO_ADD", `lines.${index}.quantity`);
    if (quantity.decimalPlaces() > QUANTITY_DECIMALS) {
      refuse("TOO_MANY_DECIMALS", `lines.${index}.quantity`, { places: QUANTITY_DECIMALS });
    }
  });
  return assessment;
}
