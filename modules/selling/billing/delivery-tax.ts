import { includeSameTaxes, restatePrice, splitGross, type TaxRate } from "@/modules/base/tax/compute";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { type Currency, roundMoney, spread } from "@/platform/numbers/money";
import { at, groupBy } from "@/platform/values/collections";
import { askedFor, discountOn, type GoodsLine, ratesOf } from "./basis";
import type { AgreedRate, TaxedPrice } from "./types";

/** Goods that are taxed alike. Fixed taxes are left out: they are on units of goods, not on carrying them. */
interface TaxGroup {
  /** The catalogue's taxes, which say what a price that a merchant types includes. */
  ownRates: TaxRate[];
  /** What this buyer pays in their place. */
  rates: AgreedRate[];
  lines: GoodsLine[];
}

function taxGroupsOf({ taxBook }: Visit, goods: GoodsLine[]): TaxGroup[] {
  const percentTaxes = taxBook.taxes.filter(({ kind }) => kind === "percent");
  const taxed = goods.map((line) => ({
    line,
    ownRates: percentTaxes
      .filter(({ id }) => line.basis.taxIds.includes(id))
      .map(({ id, kind, amount, included }) => ({ id, kind, included, amount: decimal(amount) })),
    // A price that staff set includes whatever taxes the buyer is shown, but the delivery price is the catalogue's.
    rates: line.basis.rates
      .filter(({ kind }) => kind === "percent")
      .map((rate) => ({
        ...rate,
        included: percentTaxes.find(({ id }) => id === rate.id)?.included ?? rate.included,
      })),
  }));
  const groups = groupBy(taxed, ({ ownRates, rates }) =>
    JSON.stringify([ownRates.map(({ id }) => id), rates.map(({ id, amount }) => [id, amount])]),
  );
  // Sorted, so that the odd cent does not depend on the order of the lines.
  return [...groups]
    .sort(([a], [b]) => a.localeCompare(b, "en"))
    .map(([, group]) => ({
      ownRates: at(group, 0).ownRates,
      rates: at(group, 0).rates,
      lines: group.map(({ line }) => line),
    }));
}

/** The goods' value in the same terms as the delivery price, so that the parts' nets are in the ratio of the goods' nets. */
function valueOf({ ownRates, lines }: TaxGroup, amountOf: (line: GoodsLine) => Decimal): Decimal {
  const nets = lines.map((line) => splitGross(amountOf(line), line.quantity, ratesOf(line.basis)).net);
  return restatePrice(sum(nets), [], ownRates);
}

/** By value after discounts. Goods that are all free count by their value before discounts, or else by quantity. */
function weightsOf(groups: TaxGroup[], currency: Currency): Decimal[] {
  const asked = (line: GoodsLine): Decimal => askedFor(line, currency);
  const paid = (line: GoodsLine): Decimal => asked(line).minus(discountOn(line, currency));
  const byValue = [paid, asked].map((amountOf) => groups.map((group) => valueOf(group, amountOf)));
  return (
    byValue.find((weights) => sum(weights).gt(0)) ??
    groups.map(({ lines }) => sum(lines.map(({ quantity }) => quantity)))
  );
}

function partBasis({ ownRates, rates }: TaxGroup, share: Decimal, currency: Currency): TaxedPrice {
  const buyersRates = ratesOf({ rates });
  const price = includeSameTaxes(ownRates, buyersRates)
    ? share
    : roundMoney(restatePrice(share, ownRates, buyersRates), currency.decimals);
  return { unitPrice: price.toFixed(), rates, promotionShare: "0" };
}

/** Shares a delivery price among the tax rates of the goods that are carried. */
export function splitByGoodsTax(
  visit: Visit,
  price: Decimal,
  goods: GoodsLine[],
  currency: Currency,
): TaxedPrice[] {
  const groups = taxGroupsOf(visit, goods);
  const shares = spread(price, weightsOf(groups, currency), currency.decimals);
  return groups.flatMap((group, index) =>
    at(shares, index).isZero() ? [] : [partBasis(group, at(shares, index), currency)],
  );
}
