import { type Actor, authorize } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { withIdempotencyKey } from "@/platform/http/idempotency";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { isRefusal, type Problem, refuse, refuseIfAny } from "@/platform/errors/refusal";
import { bookMovements, lockItems } from "./book";
import { isStockChange } from "./figures";
import { type Sheet, sheetInput } from "./input";
import { findVariantIds, loadItems, type StockItem } from "./items";
import { changeEntry, isProblem, planEntries, type PlannedMovement, type StockEntry } from "./plan";
import { readStockQuantity } from "./read-quantity";

/** What one line of a delivery or a count would do. */
export interface LinePreview {
  /** Null if its code names no variant. */
  name: string | null;
  /** On hand. */
  before: string | null;
  after: string | null;
  available: string | null;
  problem: Problem | null;
}

interface PlannedLine {
  item: StockItem | undefined;
  planned: PlannedMovement | Problem;
}

function entryOf(
  kind: Sheet["kind"],
  variantId: number,
  typed: string,
  language: string,
): StockEntry | Problem {
  const quantity = readStockQuantity(typed, language);
  if (isProblem(quantity)) return quantity;
  const isCount = kind === "count" && !isStockChange(typed) && quantity.gte(0);
  return isCount ? { variantId, kind: "counted", quantity } : changeEntry(variantId, quantity);
}

async function planSheet(
  { kind, lines }: Sheet,
  language: string,
  load: typeof loadItems,
): Promise<PlannedLine[]> {
  const ids = await findVariantIds(lines);
  const items = await load(ids.filter((id) => typeof id === "number"));
  const entries = ids.map((id, index) =>
    typeof id === "number" ? entryOf(kind, id, at(lines, index).quantity, language) : id,
  );
  return planEntries(entries, items).map((planned, index) => {
    const id = ids[index];
    return { item: typeof id === "number" ? items.get(id) : undefined, planned };
  });
}

export async function previewSheet(actor: Actor, input: unknown, language: string): Promise<LinePreview[]> {
  authorize(actor, "catalog");
  const lines = await planSheet(parseInput(sheetInput, input), language, loadItems);
  return lines.map(({ item, planned }) => {
    const name = item?.name ?? null;
    if (isProblem(planned))
      return { name, before: item?.onHand ?? null, after: null, available: null, problem: planned };
    return {
      name,
      before: planned.before?.toFixed() ?? null,
      after: planned.after.toFixed(),
      available: planned.available.toFixed(),
      problem: null,
    };
  });
}

async function bookAll(actor: Actor, sheet: Sheet, language: string): Promise<number> {
  const lines = (await planSheet(sheet, language, lockItems)).map(({ planned }) => planned);
  refuseIfAny(lines.flatMap((line, index) => (isProblem(line) ? { ...line, field: `lines.${index}` } : [])));
  const planned = lines.flatMap((line) => (isProblem(line) ? [] : line));
  return (await bookMovements(actor, planned, sheet.reason)).length;
}

/**
 * Books all of a goods receipt or a stock count, or none of it. The same key is never booked twice. Returns
 * the number of lines.
 */
export async function bookSheet(
  actor: Actor,
  key: unknown,
  input: unknown,
  language: string,
): Promise<number> {
  authorize(actor, "catalog");
  const sheet = parseInput(sheetInput, input);
  const scopedKey = `stock sheet ${parseInput(requiredText(100), key, "key")}`;
  try {
    return await withIdempotencyKey(scopedKey, JSON.stringify(sheet), () => bookAll(actor, sheet, language));
  } catch (error) {
    if (isRefusal(error) && error.problems[0].code === "IDEMPOTENCY_KEY_REUSED") refuse("STOCK_SHEET_BOOKED");
    throw error;
  }
}
