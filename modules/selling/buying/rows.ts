import {
  type Addition,
  type AdditionOutcome,
  type Additions,
  addMany,
  previewMany,
} from "@/modules/selling/cart/bulk";
import type { Cart } from "@/modules/selling/cart/store";
import { notForSale } from "@/modules/storefront/offers/assess";
import { fullName, loadSellables, type Sellable } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { Receipt } from "@/modules/selling/orders/receipt";
import { MAX_QUANTITY } from "@/modules/goods/quantity/rule";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import { plainNumber } from "@/platform/language/format";
import { parseId } from "@/platform/input/fields";
import { type Problem, refuse } from "@/platform/errors/refusal";
import { variantsByCode } from "./codes";
import { MAX_ORDER_ROWS, readQuantity, type TypedRow } from "./read-order";

/** A product that is sold by one of these is counted in bundles already. */
const BUNDLED_UNITS: Sellable["unit"][] = ["bunch", "pack", "box", "roll"];

/** One row of a quick order, a grid, a list or an earlier order, and what became of it. */
export interface RowAnswer {
  /** Its row, or its variant in a grid. */
  key: number;
  /** What was typed or ordered. */
  label: string;
  outcome: AdditionOutcome | null;
  problem: Problem | null;
  /** What it cost last time, if that was different. */
  was?: string;
}

export interface RowsAnswer extends Omit<Additions, "rows"> {
  rows: RowAnswer[];
}

export type WantedRow = Pick<RowAnswer, "key" | "label"> & { wanted: Addition | Problem };

/** Adds to the cart with this token, or only looks at what adding to this cart would do. */
export type RowsTarget = { token: string } | { preview: Cart | null };

/** A row with a problem does not stop the others from being added. */
export async function answerRows(visit: Visit, to: RowsTarget, rows: WantedRow[]): Promise<RowsAnswer> {
  const additions = rows.flatMap(({ wanted }) => ("item" in wanted ? [wanted] : []));
  const result = await ("token" in to
    ? addMany(visit, to.token, additions)
    : previewMany(visit, to.preview, additions));
  const outcomes = new Map<object, AdditionOutcome>(
    additions.map((addition, index) => [addition, at(result.rows, index)]),
  );
  return {
    ...result,
    rows: rows.map(({ wanted, ...row }) => {
      const outcome = outcomes.get(wanted) ?? null;
      return { ...row, outcome, problem: "item" in wanted ? (outcome?.problem ?? null) : wanted };
    }),
  };
}

export function additionOf(
  item: Sellable,
  typed: Pick<TypedRow, "quantity" | "isNumber" | "bundle">,
): Addition | Problem {
  const quantity = readQuantity(typed);
  if (typed.quantity === "") return { item, quantity: null };
  const isInBundles = quantity
    ? typed.bundle && !BUNDLED_UNITS.includes(item.unit)
    : /^\d+ ?\p{Letter}{2,}/u.test(typed.quantity);
  if (isInBundles) {
    const value = [typed.quantity, typed.bundle].join(" ").trim().slice(0, 40);
    return { code: "QUANTITY_IN_OTHER_UNIT", params: { value } };
  }
  if (quantity === "ambiguous") return { code: "AMBIGUOUS_QUANTITY", params: { value: typed.quantity } };
  return quantity ? { item, quantity } : { code: "INVALID_QUANTITY", params: { max: Number(MAX_QUANTITY) } };
}

function isZero({ wanted }: WantedRow): boolean {
  return "item" in wanted && (wanted.quantity?.isZero() ?? false);
}

export async function quickOrder(visit: Visit, to: RowsTarget, typed: TypedRow[]): Promise<RowsAnswer> {
  const found = await variantsByCode(visit, distinct(typed.flatMap(({ code, whole }) => [code, whole])));
  const items = await loadSellables(visit, distinct(found.map(({ id }) => id)));
  const byCode = groupBy(found, ({ code }) => code);
  const rows = typed.map((given): WantedRow => {
    const row = given.whole && byCode.has(given.whole) ? { code: given.whole, quantity: "" } : given;
    const [item, ...others] = distinct((byCode.get(row.code) ?? []).map(({ id }) => items.get(id)));
    const wanted: WantedRow["wanted"] = !item
      ? { code: "UNKNOWN_SKU" }
      : others.length > 0 && (item.sku !== row.code || others.some(({ sku }) => sku === row.code))
        ? { code: "AMBIGUOUS_SKU", params: { products: [item, ...others].map(fullName) } }
        : additionOf(item, row);
    return { key: given.row, label: row.code.slice(0, 100), wanted };
  });
  return answerRows(
    visit,
    to,
    rows.filter((row) => !isZero(row)),
  );
}

/** The quantities that were typed into a product's grid, by variant. */
export async function gridOrder(
  visit: Visit,
  to: RowsTarget,
  entries: Record<string, string>,
): Promise<RowsAnswer> {
  const filled = Object.entries(entries).filter(([, quantity]) => quantity.trim());
  if (filled.length > MAX_ORDER_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ORDER_ROWS });
  const items = await loadSellables(visit, distinct(filled.map(([key]) => parseId(key))));
  // The visitor's language says what "1.125" is, unless it is one that writes decimals with a comma.
  const writesPoints = plainNumber("0,5", visit.language) !== "0.5";
  const rows = filled.map(([key, quantity]): WantedRow => {
    const item = items.get(Number(key));
    const plain = plainNumber(quantity, visit.language);
    const typed = { quantity: plain, isNumber: writesPoints || plain !== quantity };
    return {
      key: Number(key),
      label: "",
      wanted: item?.isVisible ? additionOf(item, typed) : { code: "UNKNOWN_PRODUCT" },
    };
  });
  return answerRows(
    visit,
    to,
    rows.filter((row) => !isZero(row)),
  );
}

/** Puts an order's lines into the cart under today's rules and prices. */
export async function orderAgain(visit: Visit, to: RowsTarget, order: Receipt): Promise<RowsAnswer> {
  const items = await loadSellables(visit, distinct(order.lines.map(({ variantId }) => variantId)));
  const answer = await answerRows(
    visit,
    to,
    order.lines.map((line, key) => {
      const item = items.get(line.variantId ?? 0);
      return {
        key,
        label: fullName(line),
        wanted: item?.isVisible
          ? { item, quantity: decimal(line.quantity), note: line.note }
          : notForSale(line),
      };
    }),
  );
  const rows = answer.rows.map((row) => {
    const { unitPrice: was } = at(order.lines, row.key);
    const now = row.outcome?.unitPrice;
    return now && answer.currency === order.currency && !decimal(now).eq(was) ? { ...row, was } : row;
  });
  return { ...answer, rows };
}
