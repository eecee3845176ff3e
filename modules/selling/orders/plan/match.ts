import { leastQuantity } from "@/modules/selling/books/goods";
import type { Books } from "@/modules/selling/books/types";
import { fullName, loadSellables, type Sellable } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { ruleBounds } from "@/modules/goods/quantity/field";
import { ruleText } from "@/modules/goods/quantity/rule";
import { at, distinct } from "@/platform/values/collections";
import { type Decimal, decimal } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import type { StaffLine } from "../line-input";
import type { OrderRow } from "../row";
import type { MatchedLine, StoredLine } from "./types";

type Likeness = (given: StaffLine, stored: StoredLine) => boolean;

const sameVariant: Likeness = (given, { row }) => row.variantId !== null && row.variantId === given.variantId;
const sameNote: Likeness = (given, stored) => sameVariant(given, stored) && given.note === stored.row.note;
const sameQuantity: Likeness = (given, stored) =>
  sameVariant(given, stored) && decimal(stored.row.quantity).eq(given.quantity ?? -1);

/** Clients need not send ids, so a line without one amends the stored line that is most like it. */
const LIKENESSES: Likeness[] = [
  (given, { row }) => given.id === row.id,
  (given, stored) => sameNote(given, stored) && sameQuantity(given, stored),
  sameNote,
  sameQuantity,
  sameVariant,
];

export function storedLinesOf(row: OrderRow, books: Books): StoredLine[] {
  return row.lines.map((line, index) => ({ row: line, books: at(books.goods, index) }));
}

function pairUp(given: StaffLine[], stored: StoredLine[]): (StoredLine | null)[] {
  const free = new Set(stored);
  const pairs: (StoredLine | null)[] = given.map(() => null);
  for (const isLike of LIKENESSES) {
    given.forEach((line, index) => {
      const match = pairs[index] ? undefined : [...free].find((one) => isLike(line, one));
      if (!match) return;
      free.delete(match);
      pairs[index] = match;
    });
  }
  return pairs;
}

function quantityOf(given: StaffLine, stored: StoredLine | null, item: Sellable | null): Decimal {
  const smallest = item ? ruleBounds(ruleText(item.rule)).first : 1;
  return decimal(given.quantity ?? stored?.row.quantity ?? smallest);
}

/** Whether the line is now for other goods than it was. */
export function isOtherGoods({ given, stored }: Pick<MatchedLine, "given" | "stored">): boolean {
  return Boolean(stored && given.variantId && given.variantId !== stored.row.variantId);
}

function refuseEditedAway({ row, books }: StoredLine, quantity: Decimal, field: string): void {
  const least = leastQuantity(books);
  if (quantity.lt(least)) {
    refuse("ORDER_LOCKED", field, { reason: "quantity", product: fullName(row), least: least.toFixed() });
  }
}

/** Refuses to lose units that have shipped, been cancelled or been invoiced. */
export function checkKeptUnits(lines: MatchedLine[], stored: StoredLine[]): void {
  const kept = new Map(lines.filter((line) => !isOtherGoods(line)).map((line) => [line.stored, line]));
  for (const one of stored) {
    const line = kept.get(one);
    refuseEditedAway(one, line?.quantity ?? decimal(0), line ? `lines.${line.index}.quantity` : "lines");
  }
}

export async function matchLines(
  visit: Visit,
  given: StaffLine[],
  stored: StoredLine[],
): Promise<MatchedLine[]> {
  const pairs = pairUp(given, stored);
  const variantIds = given.map((line, index) => line.variantId ?? pairs[index]?.row.variantId ?? null);
  const items = await loadSellables(visit, distinct(variantIds));
  return given.map((line, index) => {
    const match = pairs[index] ?? null;
    const variantId = variantIds[index];
    const item = variantId
      ? (items.get(variantId) ?? refuse("UNKNOWN_PRODUCT", `lines.${index}.variantId`))
      : null;
    if (!item && !match && !line.name) refuse("REQUIRED", `lines.${index}.variantId`);
    return { index, given: line, stored: match, item, quantity: quantityOf(line, match, item) };
  });
}
