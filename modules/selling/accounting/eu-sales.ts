import { loadShop } from "@/modules/base/sites/shop";
import { parsePeriod } from "@/modules/selling/receivables/period";
import { type Actor, authorize } from "@/platform/access/access";
import { type Decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import { openExchange, type RateNotes } from "./exchange";
import { partsOf, type Sale, salesIn } from "./sales";
import { Tally } from "./tally";
import { isToEuBusiness, type Treatment } from "./treatment";

/** Net amounts in the shop's currency. */
export interface EuSalesFigures {
  /** Supplied within the EU without VAT. */
  goods: string;
  /** Under the reverse charge. */
  services: string;
  /** Goods and services, which is what a recapitulative statement lists. */
  net: string;
  /** Sold to the same buyer in any other way, such as with VAT. */
  other: string;
}

export interface EuSalesRow extends EuSalesFigures {
  /** Blank where an invoice claims the exemption and names no number. */
  vatNumber: string;
  name: string;
}

export interface EuSalesReport extends EuSalesFigures, RateNotes {
  currency: string;
  rows: EuSalesRow[];
}

type Sums = Record<"goods" | "services" | "other", Decimal>;

type BuyerTotal = Sums & Pick<EuSalesRow, "vatNumber" | "name">;

const COLUMNS: Partial<Record<Treatment, keyof Sums>> = { intraEu: "goods", reverseCharge: "services" };

function addSale(tally: Tally<BuyerTotal>, sale: Sale): void {
  const { buyer } = sale.document;
  const { vatNumber } = buyer;
  const name = buyer.name || sale.buyer.name || (buyer.lines[0] ?? "");
  const isEuBusiness = isToEuBusiness(sale.document);
  for (const { treatment, net } of partsOf(sale)) {
    const lacksNumber = treatment === "intraEu" && vatNumber === "";
    if (!isEuBusiness && !lacksNumber) continue;
    const start = (): BuyerTotal => ({ vatNumber, name, goods: ZERO, services: ZERO, other: ZERO });
    const total = tally.under([vatNumber, lacksNumber && name], start);
    // A later invoice may have put the name right.
    total.name = name;
    const column = COLUMNS[treatment] ?? "other";
    total[column] = total[column].plus(net.converted);
  }
}

function figuresOf(totals: Sums[], currency: Currency): EuSalesFigures {
  const add = (...columns: (keyof Sums)[]): string =>
    moneyText(sum(totals.flatMap((total) => columns.map((column) => total[column]))), currency);
  return {
    goods: add("goods"),
    services: add("services"),
    net: add("goods", "services"),
    other: add("other"),
  };
}

/** Invoices less credit notes to businesses in other EU states, by the VAT number on each document. */
export async function euSalesReport(actor: Actor, query: unknown = {}): Promise<EuSalesReport> {
  authorize(actor, "orders");
  const period = parsePeriod(query);
  const exchange = openExchange(await loadShop());
  const { currency } = exchange.shop;
  const tally = new Tally<BuyerTotal>();
  for await (const sales of salesIn(period, exchange)) {
    for (const sale of sales) if (sale.hasRate) addSale(tally, sale);
  }
  const totals = tally.all().sort((a, b) => a.vatNumber.localeCompare(b.vatNumber));
  return {
    currency: currency.code,
    ...figuresOf(totals, currency),
    rows: totals.map((total) => ({
      vatNumber: total.vatNumber,
      name: total.name,
      ...figuresOf([total], currency),
    })),
    ...exchange.notes(),
  };
}
