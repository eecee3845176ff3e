import {
  assessLines,
  type Assessment,
  holdingsOfLines,
  type WantedLine,
} from "@/modules/storefront/offers/assess";
import { type Holdings, situationOf } from "@/modules/storefront/offers/holdings";
import type { Sellable } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { priceOf } from "@/modules/goods/pricing/engine";
import { checkQuantity } from "@/modules/goods/quantity/check";
import { pooledWith } from "@/modules/goods/quantity/range";
import { QUANTITY_DECIMALS } from "@/modules/goods/quantity/rule";
import { Decimal, decimal } from "@/platform/numbers/decimal";
import { type Problem, refuse } from "@/platform/errors/refusal";
import { isOtherGoods } from "./match";
import type { MatchedLine, StoredLine } from "./types";

type CatalogueLine = WantedLine & { matched: MatchedLine };

/** What today's catalogue and rules say about one line. */
export interface Judged {
  today: Assessment<CatalogueLine>["lines"][number];
  /** Its new quantity falls in another of today's price tiers than its old one. */
  isInOtherTier: boolean;
  problem: Problem | null;
}

export interface Judgement {
  lines: Map<MatchedLine, Judged>;
  assessed: Assessment["lines"];
}

/** The quantity that price tiers and limits count. */
function countedQuantity(item: Sellable, holdings: Holdings): Decimal {
  return holdings.of(item).plus(pooledWith(item.rule, situationOf(item, holdings, false)));
}

function catalogueLines(lines: MatchedLine[]): CatalogueLine[] {
  return lines.flatMap((matched) => {
    const { item, quantity, given } = matched;
    if (!item) return [];
    // A line that is already on the order stays valid, even if its product has been unpublished since.
    const isKept = matched.stored !== null && !isOtherGoods(matched);
    return [{ item: { ...item, isVisible: item.isVisible || isKept }, quantity, note: given.note, matched }];
  });
}

/** Counts the units that the order already holds as available to it. */
function countOwnStock(lines: CatalogueLine[], before: Holdings): void {
  for (const { item } of lines) item.stock &&= Decimal.max(0, item.stock).plus(before.of(item));
}

function holdingsBefore(lines: CatalogueLine[], stored: StoredLine[]): Holdings {
  const items = new Map(lines.map(({ item }) => [item.variantId, item]));
  return holdingsOfLines(
    stored.flatMap(({ row }) => {
      const item = items.get(row.variantId ?? 0);
      return item ? [{ item, quantity: decimal(row.quantity), note: "" }] : [];
    }),
  );
}

/** A total within the tolerance of a valid one becomes that one; the variant's last line takes the difference. */
function snapToValid(lines: CatalogueLine[], before: Holdings): void {
  const holdings = holdingsOfLines(lines);
  for (const line of new Map(lines.map((one) => [one.item.variantId, one])).values()) {
    const total = holdings.of(line.item);
    const verdict = checkQuantity(line.item.rule, total, { mayWait: true });
    if (!verdict.valid || total.eq(before.of(line.item))) continue;
    line.quantity = line.quantity.plus(verdict.quantity.minus(total));
    line.matched.quantity = line.quantity;
  }
}

export function checkPlainQuantity({ quantity, index }: MatchedLine): void {
  const field = `lines.${index}.quantity`;
  if (quantity.lte(0)) refuse("NOTHING_TO_ADD", field);
  if (quantity.decimalPlaces() > QUANTITY_DECIMALS)
    refuse("TOO_MANY_DECIMALS", field, { places: QUANTITY_DECIMALS });
}

/** Prices and judges the lines by today's rules. A rule that has changed since does not hold up goods left as they were. */
export async function judgeLines(
  visit: Visit,
  matched: MatchedLine[],
  stored: StoredLine[],
): Promise<Judgement> {
  const wanted = catalogueLines(matched);
  const before = holdingsBefore(wanted, stored);
  countOwnStock(wanted, before);
  snapToValid(wanted, before);
  const { lines, holdings, book } = await assessLines(visit, wanted);
  const hasLostVariant = stored.some(
    ({ row }) => !wanted.some(({ item }) => item.variantId === row.variantId),
  );
  const judged = lines.map((today): [MatchedLine, Judged] => {
    const { item, price, problem, verdict } = today;
    const isChanged =
      !holdings.of(item).eq(before.of(item)) ||
      !countedQuantity(item, holdings).eq(countedQuantity(item, before)) ||
      (hasLostVariant && item.rule.countBy === "product");
    const oldRung = today.matched.stored && priceOf(book, item, countedQuantity(item, before), visit.now);
    const field = `lines.${today.matched.index}.${problem?.field}`;
    const code = verdict?.breach === "aboveStock" ? "OUT_OF_STOCK" : problem?.code;
    return [
      today.matched,
      {
        today,
        isInOtherTier: Boolean(price && oldRung && !oldRung.unitPrice.eq(price.unitPrice)),
        problem: problem && code && (isChanged || !today.matched.stored) ? { ...problem, code, field } : null,
      },
    ];
  });
  return { lines: new Map(judged), assessed: lines };
}
