import { z } from "zod";
import { lineInput } from "@/modules/cart/change";
import { MAX_LINES } from "@/modules/cart/store";
import { assessLines, holdingsOfLines, type Assessment, type WantedLine } from "@/modules/offers/assess";
import { loadSellables } from "@/modules/offers/sellable";
import { openVisit, type Visit } from "@/modules/offers/visit";
import { checkQuantity } from "@/modules/quantity/check";
import { QUANTITY_DECIMALS } from "@/modules/quantity/rule";
import type { Actor } from "@/platform/access";
import { db } from "@/platform/db/client";
import { decimal } from "@/platform/decimal";
import { readOnly } from "@/platform/input/fields";
import { refuse } from "@/platform/refusal";

export const staffLines = z
  .array(lineInput.extend(readOnly("id", "name", "variantName", "sku", "unit", "terms")))
  .min(1)
  .max(MAX_LINES);

export type StaffLine = z.output<typeof lineInput>;

/** Staff price an order by any list they name, and by the site's own if they name none. */
export async function staffVisit(actor: Actor, pricelistId: number | null | undefined): Promise<Visit> {
  const visit = await openVisit(actor);
  if (!pricelistId) return visit;
  const pricelist = await db().pricelist.findUnique({ where: { id: pricelistId } });
  return { ...visit, pricelist: pricelist ?? refuse("UNKNOWN_REFERENCE", "pricelistId") };
}

/** A total within the tolerance of a valid one becomes that one; the variant's last line takes the difference. */
function settle(lines: WantedLine[]): void {
  const holdings = holdingsOfLines(lines);
  for (const line of new Map(lines.map((one) => [one.item.variantId, one])).values()) {
    const total = holdings.of(line.item);
    const verdict = checkQuantity(line.item.rule, total, { mayWait: true });
    if (verdict.valid) line.quantity = line.quantity.plus(verdict.quantity.minus(total));
  }
}

export async function assessStaffLines(visit: Visit, given: StaffLine[]): Promise<Assessment> {
  const items = await loadSellables(
    visit,
    given.map((line) => line.variantId),
  );
  const lines = given.map(({ variantId, quantity, note }, index) => ({
    item: items.get(variantId) ?? refuse("UNKNOWN_PRODUCT", `lines.${index}.variantId`),
    quantity: decimal(quantity),
    note,
  }));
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
