import { z } from "zod";
import { type Actor, authorize } from "@/platform/access/access";
import { transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { checkVersion } from "@/platform/errors/refusal";
import { id, readOnly, text } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { announce } from "@/platform/records/changes";
import { readSetting, writeSetting } from "@/platform/records/settings";
import { patched } from "@/platform/values/collections";
import type { UntaxedTreatment } from "./treatment";

/**
 * How a DATEV file carries a tax: within the gross amount, for DATEV to work out; the same, with the EU country
 * and its rate for the One-Stop Shop; or as a booking of its own beside the net.
 */
export const DATEV_MODES = ["gross", "oss", "net"] as const;

/** The accounts of one tax at one rate, since a changed rate needs other accounts. */
export interface TaxAccounts {
  taxId: number;
  /** Null for a fixed tax. */
  rate: string | null;
  revenue: string;
  tax: string;
  datevMode: (typeof DATEV_MODES)[number];
  /** DATEV's "BU-Schlüssel", for a revenue account that works out no tax by itself. */
  datevKey: string;
}

export interface ProviderAccount {
  provider: string;
  account: string;
}

/** The merchant's account numbers. The four treatments are revenue accounts. Blank is not set. */
export interface LedgerSettings extends Record<UntaxedTreatment, string> {
  debtors: string;
  /** A company's own debtor account is this number plus its id. Blank books companies on `debtors`. */
  companyDebtors: string;
  bank: string;
  taxes: TaxAccounts[];
  /** A way to pay that has no account here uses `bank`. */
  providers: ProviderAccount[];
  datevConsultant: string;
  datevClient: string;
  /** The month in which the financial year begins, from 1. */
  firstMonth: number;
  /** The digits of a general ledger account. A debtor's has one more. */
  accountLength: number;
}

export type StoredLedgerSettings = LedgerSettings & { version: number };

const SETTING = "accounting";
const MAX_ROWS = 2000;

const DEFAULTS: LedgerSettings = {
  debtors: "",
  companyDebtors: "",
  bank: "",
  intraEu: "",
  reverseCharge: "",
  export: "",
  untaxed: "",
  taxes: [],
  providers: [],
  datevConsultant: "",
  datevClient: "",
  firstMonth: 1,
  accountLength: 4,
};

const account = text(20).transform((typed, context) =>
  /^([\p{Letter}\d][\p{Letter}\d./-]*)?$/u.test(typed) ? typed : reject(context, "INVALID_ACCOUNT"),
);

function digitsOrBlank(min: number, max: number): z.ZodType<string, string> {
  return text(20).transform((typed, context) => {
    const isInRange = /^\d+$/.test(typed) && Number(typed) >= min && Number(typed) <= max;
    return typed === "" || isInRange
      ? typed
      : reject(context, "NUMBER_OUT_OF_RANGE", { min: String(min), max: String(max) });
  });
}

const taxAccounts = z
  .strictObject({
    taxId: id,
    rate: text(30).nullable(),
    ...readOnly("name"),
    revenue: account.default(""),
    tax: account.default(""),
    datevMode: z.enum(DATEV_MODES).default("gross"),
    datevKey: digitsOrBlank(1, 9999).default(""),
  })
  .transform(({ name, ...accounts }): TaxAccounts => accounts);

const providerAccount = z
  .strictObject({ provider: text(100), ...readOnly("name"), account })
  .transform(({ name, ...own }): ProviderAccount => own);

export const ledgerSettingsPatch = z
  .strictObject({
    version: z.number().int(),
    debtors: account,
    companyDebtors: digitsOrBlank(1, 899_999_999),
    bank: account,
    intraEu: account,
    reverseCharge: account,
    export: account,
    untaxed: account,
    taxes: z.array(taxAccounts).max(MAX_ROWS),
    providers: z.array(providerAccount).max(MAX_ROWS),
    datevConsultant: digitsOrBlank(1001, 9_999_999),
    datevClient: digitsOrBlank(1, 99_999),
    firstMonth: z.number().int().min(1).max(12),
    accountLength: z.number().int().min(4).max(8),
  })
  .partial();

export async function loadLedgerSettings(): Promise<StoredLedgerSettings> {
  return { ...DEFAULTS, version: 1, ...(await readSetting<StoredLedgerSettings>(SETTING)) };
}

export function isSameTax(a: Pick<TaxAccounts, "taxId" | "rate">, b: typeof a): boolean {
  const isSameRate =
    a.rate === null || b.rate === null ? a.rate === b.rate : Number(a.rate) === Number(b.rate);
  return a.taxId === b.taxId && isSameRate;
}

export function accountsOfTax({ taxes }: LedgerSettings, taxId: number, rate: string | null): TaxAccounts {
  const stored = taxes.find((accounts) => isSameTax(accounts, { taxId, rate }));
  return stored ?? { taxId, rate, revenue: "", tax: "", datevMode: "gross", datevKey: "" };
}

/** Rows that are given replace their stored ones. The others stay. */
function withRows<Item>(stored: Item[], given: Item[] = [], isSame: (a: Item, b: Item) => boolean): Item[] {
  return [...given, ...stored.filter((row) => !given.some((other) => isSame(row, other)))];
}

export async function updateLedgerSettings(actor: Actor, input: unknown): Promise<StoredLedgerSettings> {
  authorize(actor, "settings");
  const patch = parseInput(ledgerSettingsPatch, input);
  return transaction(async () => {
    await lockName(`setting ${SETTING}`);
    const before = await loadLedgerSettings();
    checkVersion(before, patch.version);
    const after = {
      ...patched<LedgerSettings>(before, patch),
      taxes: withRows(before.taxes, patch.taxes, isSameTax),
      providers: withRows(before.providers, patch.providers, (a, b) => a.provider === b.provider),
      version: before.version + 1,
    };
    await writeSetting(SETTING, after);
    await announce(actor, { model: SETTING, id: 1, before, after });
    return after;
  });
}
