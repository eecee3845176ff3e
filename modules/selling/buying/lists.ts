import { z } from "zod";
import { findOpenCart, MAX_LINES } from "@/modules/selling/cart/store";
import type { Unit } from "@/modules/goods/catalog/units";
import type { Picture } from "@/modules/base/media/picture";
import { fullName, loadSellables, type Sellable } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, customerIdOf, ownCustomerId } from "@/platform/access/access";
import { distinct, groupBy } from "@/platform/values/collections";
import { db, type Row, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { type Decimal, decimal, decimalOrNull, decimalText, sum } from "@/platform/numbers/decimal";
import { requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { answerRows, type RowsAnswer, type RowsTarget } from "./rows";

export const MAX_LISTS_SAVED = 100;

/** The wishlist is the list with no name. */
const WISHLIST = "";

export interface ListSummaryRow {
  id: number;
  name: string;
  lines: number;
}

export interface SavedListView {
  id: number;
  name: string;
  lines: {
    variantId: number;
    name: string;
    url: string | null;
    picture: Picture | null;
    unit: Unit;
    quantity: string | null;
  }[];
}

export async function ownLists(actor: Actor): Promise<ListSummaryRow[]> {
  const rows = await db().savedList.findMany({
    where: { customerId: ownCustomerId(actor) },
    orderBy: { name: "asc" },
    include: { lines: { select: { id: true } } },
  });
  return rows.map(({ id, name, lines }) => ({ id, name, lines: lines.length }));
}

async function loadList(
  visit: Visit,
  listId: number,
): Promise<(Row.SavedList & { rows: { item: Sellable; quantity: Decimal | null }[] }) | null> {
  const list = await db().savedList.findUnique({
    where: { id: listId, customerId: ownCustomerId(visit.actor) },
    include: { lines: { orderBy: { id: "asc" } } },
  });
  const items = await loadSellables(visit, list?.lines.map(({ variantId }) => variantId) ?? []);
  return (
    list && {
      ...list,
      rows: list.lines.flatMap(({ variantId, quantity }) =>
        distinct([items.get(variantId)]).map((item) => ({ item, quantity: decimalOrNull(quantity) })),
      ),
    }
  );
}

export async function findOwnList(visit: Visit, listId: number): Promise<SavedListView | null> {
  const list = await loadList(visit, listId);
  const lines = list?.rows.map(({ item, quantity }) => ({
    variantId: item.variantId,
    name: fullName(item),
    unit: item.unit,
    quantity: decimalText(quantity),
    url: item.isVisible ? `${item.url}?variant=${item.variantId}` : null,
    picture: item.isVisible ? item.picture : null,
  }));
  return list && { id: list.id, name: list.name, lines: lines ?? [] };
}

export async function addList(visit: Visit, to: RowsTarget, listId: number): Promise<RowsAnswer> {
  const { rows } = (await loadList(visit, listId)) ?? refuse("NOT_FOUND");
  return answerRows(
    visit,
    to,
    rows.map((wanted) => ({ key: wanted.item.variantId, label: "", wanted })),
  );
}

/** A variant that is on the list already gets its new quantity. */
function saveLines(
  actor: Actor,
  name: string,
  lines: { variantId: number; quantity: string | null }[],
): Promise<number> {
  const customerId = ownCustomerId(actor);
  return transaction(async () => {
    await lockRows("Customer", [customerId]);
    const { id: listId } = await db().savedList.upsert({
      where: { customerId_name: { customerId, name } },
      create: { customerId, name },
      update: {},
    });
    await db().savedLine.deleteMany({
      where: { listId, variantId: { in: lines.map(({ variantId }) => variantId) } },
    });
    await db().savedLine.createMany({ data: lines.map((line) => ({ ...line, listId })) });
    if ((await db().savedList.count({ where: { customerId } })) > MAX_LISTS_SAVED)
      refuse("TOO_MANY", undefined, { max: MAX_LISTS_SAVED });
    if ((await db().savedLine.count({ where: { listId } })) > MAX_LINES)
      refuse("TOO_MANY", undefined, { max: MAX_LINES });
    return listId;
  });
}

export async function saveCartAsList(visit: Visit, input: unknown): Promise<number> {
  ownCustomerId(visit.actor);
  const { name } = parseInput(z.object({ name: requiredText(100) }), input);
  const lines = (await findOpenCart(visit))?.lines ?? [];
  if (lines.length === 0) refuse("CART_EMPTY");
  const totals = [...groupBy(lines, ({ variantId }) => variantId)].map(([variantId, same]) => ({
    variantId,
    quantity: sum(same.map(({ quantity }) => decimal(quantity))).toFixed(),
  }));
  return saveLines(visit.actor, name, totals);
}

export async function isWished(actor: Actor, variantId: number): Promise<boolean> {
  const customerId = customerIdOf(actor);
  return (
    customerId !== null &&
    (await db().savedLine.count({ where: { variantId, list: { customerId, name: WISHLIST } } })) > 0
  );
}

export async function wishedVariants(
  customerId: number,
): Promise<{ variantId: number; productId: number }[]> {
  const variants = await db().variant.findMany({
    where: { savedLines: { some: { list: { customerId, name: WISHLIST } } } },
    select: { id: true, productId: true },
    orderBy: { id: "asc" },
  });
  return variants.map(({ id, productId }) => ({ variantId: id, productId }));
}

export async function setWished(visit: Visit, variantId: number, isWanted: boolean): Promise<void> {
  const list = { customerId: ownCustomerId(visit.actor), name: WISHLIST };
  if (!isWanted)
    return void (await transaction(() => db().savedLine.deleteMany({ where: { variantId, list } })));
  if (!(await loadSellables(visit, [variantId])).get(variantId)?.isVisible) refuse("UNKNOWN_PRODUCT");
  await saveLines(visit.actor, WISHLIST, [{ variantId, quantity: null }]);
}

/** Removes one variant from a list, or with none the whole list. */
export async function removeFromList(actor: Actor, listId: number, variantId: number | null): Promise<void> {
  const list = { id: listId, customerId: ownCustomerId(actor) };
  await transaction(() =>
    variantId
      ? db().savedLine.deleteMany({ where: { variantId, list } })
      : db().savedList.deleteMany({ where: list }),
  );
}
