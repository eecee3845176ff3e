import { loadShop } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { at } from "@/platform/values/collections";
import { moneyText } from "@/platform/numbers/money";
import type { Page, PageRequest } from "@/platform/lists/paging";
import type { Stored } from "@/platform/records/records";
import { companies, type CompanyFields } from "./companies";
import { creditUsedBy } from "./credit-limit";

export type CompanyRecord = Stored<CompanyFields> & { creditUsed: string };

async function withCreditUsed(records: Stored<CompanyFields>[]): Promise<CompanyRecord[]> {
  const { currency } = await loadShop();
  const used = await creditUsedBy(records.map(({ id }) => id));
  return records.map((record) => ({ ...record, creditUsed: moneyText(used.get(record.id) ?? 0, currency) }));
}

async function oneWithCreditUsed(record: Promise<Stored<CompanyFields>>): Promise<CompanyRecord> {
  return at(await withCreditUsed([await record]), 0);
}

/** Companies as the API answers with them. */
export const companiesWithCreditUsed = {
  ...companies,
  get: (actor: Actor, id: number): Promise<CompanyRecord> => oneWithCreditUsed(companies.get(actor, id)),
  create: (actor: Actor, input: unknown): Promise<CompanyRecord> =>
    oneWithCreditUsed(companies.create(actor, input)),
  update: (actor: Actor, id: number, input: unknown): Promise<CompanyRecord> =>
    oneWithCreditUsed(companies.update(actor, id, input)),
  async list(actor: Actor, request: PageRequest): Promise<Page<CompanyRecord>> {
    const page = await companies.list(actor, request);
    return { ...page, items: await withCreditUsed(page.items) };
  },
};
