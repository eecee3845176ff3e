import type { Entries } from "@/components/ui/use-entries";
import type { Receipt } from "@/modules/selling/orders/receipt";
import { plainNumber } from "@/platform/language/format";

export function quantityField(lineId: number): string {
  return `line${lineId}`;
}

/** The quantities that the buyer typed. Every line is there, so that a refusal's index is the line's own. */
export function withdrawnLines(
  order: Receipt,
  entries: Entries,
  language: string,
): { lineId: number; quantity: string }[] {
  return order.lines.map(({ id }) => ({
    lineId: id,
    quantity: plainNumber(entries[quantityField(id)]?.trim() || "0", language),
  }));
}
