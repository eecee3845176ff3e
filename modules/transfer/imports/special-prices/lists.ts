import { allSites, writeSite } from "@/modules/base/sites/sites";
import { loadShop } from "@/modules/base/sites/shop";
import { createPricelist } from "@/modules/goods/pricing/pricelist-save";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { requiredText } from "@/platform/input/fields";
import { at, byId, distinct } from "@/platform/values/collections";
import { MAX_LISTS_PER_FILE } from "../apply-pricelists";
import type { Applied, FileProblem, FileSpecialPrice } from "../types";

const PUBLIC_LIST_NAME = "Public prices";

interface KnownList {
  id: number;
  name: string;
  currencyCode: string;
}

/** The pricelists that special prices go on. */
export interface SpecialPriceLists {
  /** The lists that the public buys from on one site, or on all. The main site's comes first. */
  publicIds(siteId: number | null): number[];
  /** Empty if the price has no list in the shop's currency. */
  idsFor(price: FileSpecialPrice, siteId: number | null): number[];
  nameOf(id: number): string;
  made: Applied[];
  warnings: FileProblem[];
}

function groupKey(name: string): string {
  return name.trim().toLowerCase();
}

async function buildsOn(id: number, baseIds: number[]): Promise<boolean> {
  const where = { pricelistId: id, basePricelistId: { in: baseIds } };
  return baseIds.includes(id) || (await db().priceRule.findFirst({ where, select: { id: true } })) !== null;
}

/** Finds the lists that these prices need, and makes the missing ones if `mayMake`. */
export async function findOrMakeLists(
  actor: Actor,
  prices: FileSpecialPrice[],
  mayMake: boolean,
): Promise<SpecialPriceLists> {
  const currency = (await loadShop()).currency.code;
  const known: KnownList[] = await db().pricelist.findMany({
    select: { id: true, name: true, currencyCode: true },
    orderBy: { id: "asc" },
  });
  const sites = await allSites();
  const made: Applied[] = [];
  const warnings: FileProblem[] = [];

  async function make(row: number, name: string, rules: object[]): Promise<number> {
    const after = await createPricelist(actor, { name, rules });
    known.push({ id: after.id, name: after.name, currencyCode: currency });
    made.push({ model: "specialPriceList", id: after.id, row, name, before: null, after, lines: 0 });
    return after.id;
  }

  const [first] = prices;
  const listless = sites.filter(({ pricelistId }) => pricelistId === null);
  if (first && mayMake && listless.length > 0) {
    const pricelistId = await make(first.row, PUBLIC_LIST_NAME, []);
    for (const site of listless) {
      await writeSite(actor, site.id, undefined, () => ({ pricelist: { connect: { id: pricelistId } } }));
      site.pricelistId = pricelistId;
    }
  }
  const defaultIds = distinct(sites.map(({ pricelistId }) => pricelistId));

  const groups = new Map<string, number | undefined>();
  for (const { row, pricelist: name } of prices) {
    if (!name || groups.has(groupKey(name))) continue;
    let id = known.find((list) => groupKey(list.name) === groupKey(name))?.id;
    if (id && !(await buildsOn(id, defaultIds)))
      warnings.push({ code: "GROUP_LIST_STANDS_ALONE", row, params: { name } });
    if (!id && mayMake && known.length < MAX_LISTS_PER_FILE && requiredText(200).safeParse(name).success) {
      id = await make(row, name, [{ compute: "percentage", percent: 0, basePricelistId: at(defaultIds, 0) }]);
      warnings.push({ code: "GROUP_LIST_MADE", row, params: { name } });
    }
    if (!id && mayMake)
      warnings.push({ code: "GROUP_LIST_NOT_MADE", row, params: { name: name.slice(0, 80) } });
    groups.set(groupKey(name), id);
  }

  const lists = byId(known);
  const publicIds = (siteId: number | null): number[] =>
    distinct(sites.filter(({ id }) => siteId === null || id === siteId).map((site) => site.pricelistId));
  return {
    made,
    warnings,
    publicIds,
    nameOf: (id) => lists.get(id)?.name ?? "",
    idsFor({ row, pricelist, fixedPrice }, siteId) {
      const ids = pricelist ? distinct([groups.get(groupKey(pricelist))]) : publicIds(siteId);
      return ids.filter((id) => {
        const { name = "", currencyCode = currency } = lists.get(id) ?? {};
        if (fixedPrice === undefined || currencyCode === currency) return true;
        warnings.push({ code: "SPECIAL_PRICE_CURRENCY", row, params: { name, currency: currencyCode } });
        return false;
      });
    },
  };
}
