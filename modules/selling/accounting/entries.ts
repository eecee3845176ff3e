import type { VatPlace } from "@/modules/base/tax/vat-area";
import type { DateRange } from "@/platform/calendar/date-range";
import type { Day } from "@/platform/calendar/days";
import { cashIn, type CashMove } from "./cash";
import type { Exchange } from "./exchange";
import { accountsOfTax, type LedgerSettings, type TaxAccounts } from "./ledger-settings";
import { type Amount, type Buyer, NO_AMOUNT, partsOf, plus, type Sale, salesIn, type SaleTax } from "./sales";
import { Tally } from "./tally";
import type { UntaxedTreatment } from "./treatment";

export type AccountRole = "debtors" | "bank" | "revenue" | "tax" | UntaxedTreatment;

export interface Account {
  /** Blank if the merchant has set none. */
  number: string;
  role: AccountRole;
  /** The tax, company or provider that it is for, if it is for one. */
  name: string;
}

/** Debits the entry's debtor and credits `account`. Below zero it does the reverse, so every booking balances. */
export interface Booking {
  account: Account;
  amount: Amount;
  /** On revenue, the VAT that was charged on it. */
  vat?: { account: Account; amount: Amount; settings: TaxAccounts };
}

/** One invoice, credit note or movement of money. */
export interface JournalEntry extends Pick<
  CashMove,
  "kind" | "day" | "number" | "reference" | "currency" | "hasRate"
> {
  buyerName: string;
  vatNumber: string;
  destination: VatPlace | null;
  dueDate: Day | null;
  debtor: Account;
  bookings: Booking[];
}

/** A debit on one account. Below zero it is a credit. */
export interface JournalLine {
  account: Account;
  debit: Amount;
}

function negated({ original, converted }: Amount): Amount {
  return { original: original.negated(), converted: converted.negated() };
}

function debtorAccount({ debtor, name }: Buyer, settings: LedgerSettings): Account {
  if (debtor?.kind !== "company" || !settings.companyDebtors)
    return { number: settings.debtors, role: "debtors", name: "" };
  return { number: String(Number(settings.companyDebtors) + debtor.id), role: "debtors", name };
}

function taxAccount({ id, rate, name }: SaleTax, settings: LedgerSettings): Account {
  return { number: accountsOfTax(settings, id, rate).tax, role: "tax", name };
}

function taxedRevenue(vat: SaleTax, settings: LedgerSettings): Booking {
  const accounts = accountsOfTax(settings, vat.id, vat.rate);
  return {
    account: { number: accounts.revenue, role: "revenue", name: vat.name },
    amount: NO_AMOUNT,
    vat: { account: taxAccount(vat, settings), amount: NO_AMOUNT, settings: accounts },
  };
}

/** A booking for the revenue under each VAT rate or treatment, and one for each further tax. */
function saleBookings(sale: Sale, settings: LedgerSettings): Booking[] {
  const tally = new Tally<Booking>();
  for (const { net, taxes, vat, treatment } of partsOf(sale)) {
    const role = treatment === "taxed" ? "untaxed" : treatment;
    const revenue = tally.under([treatment, vat?.id, vat?.rate], () =>
      vat
        ? taxedRevenue(vat, settings)
        : { account: { number: settings[role], role, name: "" }, amount: NO_AMOUNT },
    );
    revenue.amount = plus(revenue.amount, net);
    for (const tax of taxes) {
      const booking =
        (tax === vat && revenue.vat) ||
        tally.under(["tax", tax.id, tax.rate], () => ({
          account: taxAccount(tax, settings),
          amount: NO_AMOUNT,
        }));
      booking.amount = plus(booking.amount, tax.amount);
    }
  }
  return tally.all();
}

function saleEntry(sale: Sale, settings: LedgerSettings): JournalEntry {
  const { buyer, orderNumber, corrects, dueDate } = sale.document;
  return {
    kind: sale.kind,
    day: sale.day,
    number: sale.number,
    reference: corrects ?? orderNumber,
    currency: sale.currency,
    hasRate: sale.hasRate,
    buyerName: sale.buyer.name || (buyer.lines[0] ?? ""),
    vatNumber: buyer.vatNumber,
    destination: sale.destination,
    dueDate: dueDate ?? null,
    debtor: debtorAccount(sale.buyer, settings),
    bookings: saleBookings(sale, settings),
  };
}

function cashEntry({ provider, buyer, amount, ...move }: CashMove, settings: LedgerSettings): JournalEntry {
  const own = settings.providers.find((one) => one.provider === provider)?.account;
  const account: Account = { number: own || settings.bank, role: "bank", name: own ? provider : "" };
  return {
    ...move,
    buyerName: buyer.name,
    vatNumber: "",
    destination: null,
    dueDate: null,
    debtor: debtorAccount(buyer, settings),
    bookings: [{ account, amount: negated(amount) }],
  };
}

/** A period's invoices and credit notes by date, and then its money. */
export async function* journalEntries(
  period: DateRange,
  settings: LedgerSettings,
  exchange: Exchange,
): AsyncGenerator<JournalEntry[]> {
  for await (const sales of salesIn(period, exchange)) yield sales.map((sale) => saleEntry(sale, settings));
  for await (const moves of cashIn(period, exchange)) yield moves.map((move) => cashEntry(move, settings));
}

/** An entry as debits and credits that add up to nothing. Lines of nothing are left out. */
export function linesOf({ debtor, bookings }: JournalEntry): JournalLine[] {
  const credits = bookings.flatMap((booking) => (booking.vat ? [booking, booking.vat] : [booking]));
  const lines = [
    { account: debtor, debit: credits.map(({ amount }) => amount).reduce(plus, NO_AMOUNT) },
    ...credits.map(({ account, amount }) => ({ account, debit: negated(amount) })),
  ];
  return lines.filter(({ debit }) => !debit.original.isZero() || !debit.converted.isZero());
}
