import { authorize, type Actor } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { db, transaction, type Prisma } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { storableText } from "@/platform/input/fields";
import { pageById, type Page, type PageRequest } from "@/platform/lists/paging";
import { refuse } from "@/platform/errors/refusal";
import { toPriceRule, toRuleRecord, type RuleRecord } from "./rule-record";

export interface PricelistFields {
  name: string;
  code: string | null;
  currency: string;
  /** Null if the list applies on every site. */
  siteId: number | null;
  /** Offered to every visitor in the storefront's switcher. */
  selectable: boolean;
  countries: string[];
}

export interface PricelistRecord extends PricelistFields {
  id: number;
  version: number;
  /** Oldest first. */
  rules: RuleRecord[];
}

const WITH_RULES = { rules: { orderBy: { id: "asc" } } } as const;

export function codeKey(code: string): string {
  return storableText(code).trim().toLowerCase();
}

export function toPricelistRecord(
  row: Prisma.PricelistGetPayload<{ include: typeof WITH_RULES }>,
): PricelistRecord {
  const { id, version, name, code, siteId, selectable, countries } = row;
  const rules = row.rules.map((rule) => toRuleRecord(toPriceRule(rule)));
  return { id, version, name, code, currency: row.currencyCode, siteId, selectable, countries, rules };
}

export async function getPricelist(actor: Actor, id: number): Promise<PricelistRecord> {
  authorize(actor, "pricing");
  return toPricelistRecord(
    (await db().pricelist.findUnique({ where: { id }, include: WITH_RULES })) ?? refuse("NOT_FOUND"),
  );
}

export function listPricelists(actor: Actor, request: PageRequest): Promise<Page<PricelistRecord>> {
  authorize(actor, "pricing");
  return pageById(
    request,
    async (window) =>
      (await db().pricelist.findMany({ ...window, include: WITH_RULES })).map(toPricelistRecord),
    () => db().pricelist.count(),
  );
}

export function deletePricelist(actor: Actor, id: number): Promise<PricelistRecord> {
  return transaction(async () => {
    await lockName("pricelists");
    const before = await getPricelist(actor, id);
    const dependent = await db().pricelist.findFirst({ where: { rules: { some: { basePricelistId: id } } } });
    if (dependent) refuse("PRICELIST_IN_USE", undefined, { name: before.name, dependent: dependent.name });
    await db().pricelist.delete({ where: { id } });
    await announce(actor, { model: "pricelist", id, before, after: null });
    return before;
  });
}
