import { installedProviders, providerText } from "@/modules/selling/payments/providers";
import { type Actor, authorize } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { decimalText } from "@/platform/numbers/decimal";
import { distinct } from "@/platform/values/collections";
import {
  accountsOfTax,
  isSameTax,
  type LedgerSettings,
  loadLedgerSettings,
  type ProviderAccount,
  type StoredLedgerSettings,
  type TaxAccounts,
} from "./ledger-settings";

/** The settings with a named row for every tax and every way to pay that the journal can meet. */
export interface LedgerForm extends StoredLedgerSettings {
  taxes: (TaxAccounts & { name: string })[];
  providers: (ProviderAccount & { name: string })[];
}

type NamedTax = Pick<TaxAccounts, "taxId" | "rate"> & { name: string };

/** Today's taxes, and those that are only on invoices because they have been changed or deleted since. */
async function taxesInUse(): Promise<NamedTax[]> {
  const rows = await db().tax.findMany({ orderBy: { id: "asc" } });
  const current = rows.map(({ id, name, kind, amount }) => ({
    taxId: id,
    rate: kind === "percent" ? decimalText(amount) : null,
    name,
  }));
  const invoiced = await db().$queryRaw<NamedTax[]>`
    SELECT t.id AS "taxId", t.rate, min(t.name) AS name
    FROM "Invoice", jsonb_to_recordset(document -> 'totals' -> 'taxes') AS t(id int, rate text, name text)
    GROUP BY 1, 2 ORDER BY 1, 2`;
  const former = invoiced.filter((tax) => !current.some((other) => isSameTax(tax, other)));
  // A tax of 0% books nothing. Its sales go on the account of their treatment.
  return [...current, ...former].filter(({ rate }) => rate === null || Number(rate) > 0);
}

async function providerRows(
  { providers }: LedgerSettings,
  language: string,
): Promise<LedgerForm["providers"]> {
  const online = (await installedProviders()).filter(
    ({ flow, isPretend }) => flow !== "offline" && !isPretend,
  );
  const names = new Map(online.map((provider) => [provider.code, providerText(provider, language).name]));
  const accounts = new Map(providers.map(({ provider, account }) => [provider, account]));
  return distinct([...names.keys(), ...accounts.keys()]).map((provider) => ({
    provider,
    name: names.get(provider) ?? provider,
    account: accounts.get(provider) ?? "",
  }));
}

export async function getLedgerForm(actor: Actor, language: string = DEFAULT_LANGUAGE): Promise<LedgerForm> {
  authorize(actor, "settings");
  const settings = await loadLedgerSettings();
  const taxes = await taxesInUse();
  return {
    ...settings,
    taxes: taxes.map(({ taxId, rate, name }) => ({ ...accountsOfTax(settings, taxId, rate), name })),
    providers: await providerRows(settings, language),
  };
}
