import { loadShop } from "@/modules/base/sites/shop";
import { parsePeriod } from "@/modules/selling/receivables/period";
import { type Actor, authorize } from "@/platform/access/access";
import type { DateRange } from "@/platform/calendar/date-range";
import { type Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { datevBookingsOf } from "./datev-bookings";
import { type Account, type AccountRole, journalEntries, type JournalEntry, linesOf } from "./entries";
import { openExchange, type RateNotes } from "./exchange";
import { loadLedgerSettings } from "./ledger-settings";
import { numberCell, TREATMENT_NAMES } from "./report-tables";
import { Tally } from "./tally";

export interface AccountRow extends Account {
  debit: string;
  credit: string;
}

/** What a period's journal puts on each account, in the shop's currency. */
export interface JournalSummary extends RateNotes {
  currency: string;
  /** How many invoices and credit notes, and how many movements of money. */
  documents: number;
  payments: number;
  /** How many rows a DATEV batch of it has. */
  datevBookings: number;
  debit: string;
  credit: string;
  rows: AccountRow[];
}

interface AccountTotal {
  account: Account;
  debit: Decimal;
  credit: Decimal;
}

const ROLE_NAMES: Record<AccountRole, string> = {
  ...TREATMENT_NAMES,
  debtors: "Debtors",
  bank: "Bank",
  revenue: "Revenue",
  tax: "Tax",
};

const KIND_NAMES: Record<JournalEntry["kind"], string> = {
  invoice: "Invoice",
  creditNote: "Credit note",
  payment: "Payment",
  payback: "Refund",
  reversal: "Reversal",
};

function addEntry(tally: Tally<AccountTotal>, entry: JournalEntry): void {
  for (const { account, debit } of linesOf(entry)) {
    const total = tally.under([account], () => ({ account, debit: ZERO, credit: ZERO }));
    const side = debit.converted.isNegative() ? "credit" : "debit";
    total[side] = total[side].plus(debit.converted.abs());
  }
}

export async function journalSummary(actor: Actor, query: unknown = {}): Promise<JournalSummary> {
  authorize(actor, "orders");
  const period = parsePeriod(query);
  const exchange = openExchange(await loadShop());
  const { currency } = exchange.shop;
  const tally = new Tally<AccountTotal>();
  const counts = { documents: 0, payments: 0, datevBookings: 0 };
  for await (const entries of journalEntries(period, await loadLedgerSettings(), exchange)) {
    for (const entry of entries) {
      counts[entry.kind === "invoice" || entry.kind === "creditNote" ? "documents" : "payments"]++;
      counts.datevBookings += datevBookingsOf(entry, currency).length;
      addEntry(tally, entry);
    }
  }
  const totals = tally.all();
  const rows = totals.map(({ account, debit, credit }) => ({
    ...account,
    debit: moneyText(debit, currency),
    credit: moneyText(credit, currency),
  }));
  return {
    currency: currency.code,
    ...counts,
    debit: moneyText(sum(totals.map(({ debit }) => debit)), currency),
    credit: moneyText(sum(totals.map(({ credit }) => credit)), currency),
    rows: rows.sort((a, b) => a.number.localeCompare(b.number, "en", { numeric: true })),
    ...exchange.notes(),
  };
}

function sideCells(debit: Decimal, currency: Currency): TableCell[] {
  const cell = numberCell(moneyText(debit.abs(), currency));
  return debit.isNegative() ? ["", cell] : [cell, ""];
}

function entryRows(entry: JournalEntry, serial: number, shopCurrency: Currency): TableCell[][] {
  return linesOf(entry).map(({ account, debit }) => [
    numberCell(String(serial)),
    entry.day,
    KIND_NAMES[entry.kind],
    entry.number,
    account.number,
    [ROLE_NAMES[account.role], account.name].filter(Boolean).join(": "),
    ...(entry.hasRate ? sideCells(debit.converted, shopCurrency) : ["", ""]),
    entry.currency.code,
    numberCell(moneyText(debit.original, entry.currency)),
    entry.buyerName,
    entry.vatNumber,
    entry.destination?.country ?? "",
    entry.reference,
  ]);
}

/** A row for each debit and credit. The rows of one entry share its serial number. */
export async function* journalTable(period: DateRange): AsyncGenerator<TableCell[][]> {
  const exchange = openExchange(await loadShop());
  const { currency } = exchange.shop;
  yield [
    [
      "Entry",
      "Date",
      "Kind",
      "Document",
      "Account",
      "Account name",
      `Debit (${currency.code})`,
      `Credit (${currency.code})`,
      "Currency",
      "Amount",
      "Buyer",
      "VAT number",
      "Country",
      "Reference",
    ],
  ];
  let serial = 0;
  for await (const entries of journalEntries(period, await loadLedgerSettings(), exchange))
    yield entries.flatMap((entry) => entryRows(entry, ++serial, currency));
}
