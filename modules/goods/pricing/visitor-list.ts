import { onSite, type Site } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { db, type Row } from "@/platform/db/client";
import { limitingFailures, type RateLimit } from "@/platform/access/rate-limit";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { codeKey } from "./pricelists";

/** What is known about a visitor that can lead to a pricelist. */
export interface ListClaims {
  code?: string | null;
  pickedId?: number | null;
  customerListId?: number | null;
  country?: string | null;
}

export type ListSummary = Pick<Row.Pricelist, "id" | "name" | "codeKey" | "selectable" | "countries">;

/** The limit is generous, since an attempt counts as wrong until it has succeeded. */
const WRONG_CODES: RateLimit = { name: "pricelist code", attempts: 60, minutes: 15 };

/**
 * Picks the first of: the list that was unlocked or picked, the customer's, their country's, the site's. A
 * list with a code is never a fallback.
 */
export function chooseList<List extends ListSummary>(
  lists: List[],
  claims: ListClaims,
  defaultId: number | null,
): List | null {
  const open = lists.filter((list) => list.codeKey === null);
  return (
    lists.find((list) => claims.code && list.codeKey === codeKey(claims.code)) ??
    lists.find((list) => list.selectable && list.id === claims.pickedId) ??
    lists.find((list) => list.id === claims.customerListId) ??
    open.find((list) => claims.country && list.countries.includes(claims.country)) ??
    open.find((list) => list.id === defaultId) ??
    null
  );
}

export async function findVisitorList(site: Site, claims: ListClaims): Promise<Row.Pricelist | null> {
  const ids = [claims.pickedId, claims.customerListId, site.pricelistId].filter((id) => id != null);
  const ways = [
    { id: { in: ids } },
    ...(claims.code ? [{ codeKey: codeKey(claims.code) }] : []),
    ...(claims.country ? [{ countries: { has: claims.country } }] : []),
  ];
  const lists = await remembered(`lists ${site.id} ${JSON.stringify(ways)}`, () =>
    db().pricelist.findMany({ where: { AND: [onSite(site), { OR: ways }] }, orderBy: { id: "asc" } }),
  );
  return chooseList(lists, claims, site.pricelistId);
}

export async function findListOnSite(site: Site, id: number | null): Promise<Row.Pricelist | null> {
  if (id === null) return null;
  return remembered(`list ${site.id} ${id}`, () =>
    db().pricelist.findFirst({ where: { id, ...onSite(site) } }),
  );
}

/** Checks a code that a visitor typed. Wrong guesses are limited for each address. */
export async function unlockList(site: Site, code: string): Promise<Row.Pricelist> {
  const where = { codeKey: codeKey(code.slice(0, 200)), ...onSite(site) };
  return limitingFailures(
    [[WRONG_CODES, clientAddress()]],
    async () =>
      (await db().pricelist.findFirst({ where })) ?? refuse("UNKNOWN_PRICELIST_CODE", "pricelistCode"),
  );
}

/** What the storefront's switcher offers. */
export function selectableLists(site: Site): Promise<Row.Pricelist[]> {
  return remembered(`selectable lists ${site.id}`, () =>
    db().pricelist.findMany({ where: { selectable: true, ...onSite(site) }, orderBy: { id: "asc" } }),
  );
}

/** Whether there is any point in asking a visitor for a code. */
export async function hasCodedLists(site: Site): Promise<boolean> {
  return (
    (await db().pricelist.findFirst({
      where: { codeKey: { not: null }, ...onSite(site) },
      select: { id: true },
    })) !== null
  );
}
