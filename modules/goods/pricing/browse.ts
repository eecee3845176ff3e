import type { CurrencyRecord } from "@/modules/base/sites/currencies";
import { authorize, type Actor } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, Prisma } from "@/platform/db/client";
import { decimalText } from "@/platform/numbers/decimal";
import { byText } from "@/platform/lists/groupings";
import type { PricelistFields } from "./pricelists";

export interface PricelistListRow extends PricelistFields {
  id: number;
  isDefault: boolean;
  rules: number;
  customers: number;
}

export function browsePricelists(actor: Actor, query: ListQuery): Promise<Listed<PricelistListRow>> {
  authorize(actor, "pricing");
  return browse<Prisma.PricelistWhereInput, PricelistListRow>(query, {
    sorts: { name: "name", currency: "currencyCode" },
    defaultSort: "name",
    search: (word) => ({ OR: [{ name: word }, { code: word }] }),
    filters: {
      reach: {
        code: { code: { not: null } },
        switcher: { selectable: true },
        countries: { countries: { isEmpty: false } },
      },
    },
    date: "updatedAt",
    grouping: {
      table: "Pricelist",
      by: { currency: byText("currencyCode") },
      sums: { rules: Prisma.sql`(SELECT count(*) FROM "PriceRule" WHERE "pricelistId" = t.id)` },
    },
    count: (where) => db().pricelist.count({ where }),
    async find(args) {
      const include = { _count: { select: { rules: true, customers: true, defaultFor: true } } };
      return (await db().pricelist.findMany({ ...args, include })).map(
        ({ id, name, code, siteId, selectable, countries, currencyCode, _count }) => ({
          id,
          name,
          code,
          siteId,
          selectable,
          countries,
          currency: currencyCode,
          isDefault: _count.defaultFor > 0,
          rules: _count.rules,
          customers: _count.customers,
        }),
      );
    },
  });
}

export function browseCurrencies(actor: Actor, query: ListQuery): Promise<Listed<CurrencyRecord>> {
  authorize(actor, "pricing");
  return browse<Prisma.CurrencyWhereInput, CurrencyRecord>(query, {
    sorts: { code: "code", rate: "rate" },
    defaultSort: "code",
    search: (word) => ({ code: word }),
    count: (where) => db().currency.count({ where }),
    find: async (args) =>
      (await db().currency.findMany(args)).map((row) => ({ ...row, rate: decimalText(row.rate) })),
  });
}

export async function pricelistChoices(
  actor: Actor,
): Promise<{ id: number; name: string; code: string | null }[]> {
  authorize(actor, "pricing");
  return db().pricelist.findMany({ select: { id: true, name: true, code: true }, orderBy: { name: "asc" } });
}
