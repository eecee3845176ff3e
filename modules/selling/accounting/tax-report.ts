import { loadShop } from "@/modules/base/sites/shop";
import { parsePeriod } from "@/modules/selling/receivables/period";
import { type Actor, authorize } from "@/platform/access/access";
import { sum, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { openExchange, type RateNotes } from "./exchange";
import {
  type Amount,
  NO_AMOUNT,
  partsOf,
  plus,
  type Sale,
  type SalePart,
  salesIn,
  type SaleTax,
} from "./sales";
import { Tally } from "./tally";
import type { Treatment } from "./treatment";

export interface TaxRow {
  /** Blank for sales that name no tax. */
  name: string;
  /** Null for a fixed tax. */
  rate: string | null;
  treatment: Treatment;
  /** Where the goods went. Blank if the invoice has no address. */
  country: string;
  currency: string;
  /** What the tax was charged on. */
  net: string;
  tax: string;
  /** In the shop's currency. Null if any of the row's invoices has no rate. */
  converted: { net: string; tax: string } | null;
}

export interface TaxReport extends RateNotes {
  currency: string;
  net: string;
  tax: string;
  /** Each in the currency of its invoices. */
  rows: TaxRow[];
}

interface TaxTotal extends Pick<TaxRow, "name" | "rate" | "treatment" | "country"> {
  currency: Currency;
  hasRate: boolean;
  net: Amount;
  tax: Amount;
}

type Levy = Omit<SaleTax, "id">;

const NO_TAX: Levy = { name: "", rate: "0", amount: NO_AMOUNT };

/** A part that has no tax with a rate is an untaxed sale, whatever fixed taxes it carries. */
function leviesOf({ taxes }: SalePart): Levy[] {
  return taxes.some(({ rate }) => rate !== null) ? taxes : [...taxes, NO_TAX];
}

function addPart(tally: Tally<TaxTotal>, sale: Sale, part: SalePart): void {
  const { currency, hasRate } = sale;
  const country = sale.destination?.country ?? "";
  for (const { name, rate, amount } of leviesOf(part)) {
    const treatment = rate === null ? "taxed" : part.treatment;
    const total = tally.under([name, rate, treatment, country, currency.code, hasRate], () => ({
      name,
      rate,
      treatment,
      country,
      currency,
      hasRate,
      net: NO_AMOUNT,
      tax: NO_AMOUNT,
    }));
    total.net = plus(total.net, part.net);
    total.tax = plus(total.tax, amount);
  }
}

function toRow({ currency, hasRate, net, tax, ...row }: TaxTotal, shopCurrency: Currency): TaxRow {
  return {
    ...row,
    currency: currency.code,
    net: moneyText(net.original, currency),
    tax: moneyText(tax.original, currency),
    converted: hasRate
      ? { net: moneyText(net.converted, shopCurrency), tax: moneyText(tax.converted, shopCurrency) }
      : null,
  };
}

function byCountryAndRate(a: TaxRow, b: TaxRow): number {
  return (
    a.country.localeCompare(b.country) ||
    Number(b.rate ?? -1) - Number(a.rate ?? -1) ||
    `${a.name} ${a.treatment} ${a.currency}`.localeCompare(`${b.name} ${b.treatment} ${b.currency}`)
  );
}

/** Invoices less credit notes, by the day on which each was issued. */
export async function taxReport(actor: Actor, query: unknown = {}): Promise<TaxReport> {
  authorize(actor, "orders");
  const period = parsePeriod(query);
  const exchange = openExchange(await loadShop());
  const { currency } = exchange.shop;
  const tally = new Tally<TaxTotal>();
  let net = ZERO;
  for await (const sales of salesIn(period, exchange)) {
    for (const sale of sales) {
      for (const part of partsOf(sale)) {
        addPart(tally, sale, part);
        net = net.plus(part.net.converted);
      }
    }
  }
  const totals = tally.all();
  const tax = sum(totals.map((total) => total.tax.converted));
  return {
    currency: currency.code,
    net: moneyText(net, currency),
    tax: moneyText(tax, currency),
    rows: totals.map((total) => toRow(total, currency)).sort(byCountryAndRate),
    ...exchange.notes(),
  };
}
