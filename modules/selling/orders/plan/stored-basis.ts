import { atShownPrice, basisOf, ratesOf } from "@/modules/selling/billing/basis";
import { chargeShown } from "@/modules/selling/billing/charges";
import type { Charge, ChargeBasis, ChargedDelivery, DeliveryBasis } from "@/modules/selling/billing/types";
import type { Sellable } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { restatePrice } from "@/modules/base/tax/compute";
import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import { type Currency, lineTotal, moneyText, roundMoney } from "@/platform/numbers/money";
import { chargeOfLine } from "../row";

interface Shown {
  unitPrice: Decimal;
  quantity: Decimal;
  total: Decimal;
}

/** Orders from Caselot's first version stored no basis, so it is worked back from the prices that their buyers saw. */
function basisFromShown(
  { unitPrice, quantity, total }: Shown,
  charge: Charge,
  taxIds: number[],
  currency: Currency,
): ChargeBasis {
  // A price that was shown with its tax added had been rounded, and the line's total is the more exact.
  const exact = lineTotal(unitPrice, quantity, currency).eq(total) ? unitPrice : total.div(quantity);
  return {
    taxIds,
    enteredPrice: null,
    unitPrice: exact.toDecimalPlaces(12).toFixed(),
    shownPrice: moneyText(unitPrice, currency),
    rates: charge.taxes.map(({ id, name, rate, amount, isInPrices }) => ({
      id,
      name,
      kind: rate === null ? "fixed" : "percent",
      amount: rate ?? decimal(amount).div(quantity).toDecimalPlaces(12).toFixed(),
      included: isInPrices,
      isInPrices,
    })),
    promotionShare: total.minus(chargeShown(charge)).toFixed(),
  };
}

export function basisOfStoredLine(
  line: Row.OrderLine,
  item: Sellable | null,
  currency: Currency,
): ChargeBasis {
  if (line.basis) return line.basis as ChargeBasis;
  const charge = chargeOfLine(line, currency);
  const shown = {
    unitPrice: decimal(line.unitPrice),
    quantity: decimal(line.quantity),
    total: decimal(line.total),
  };
  return basisFromShown(shown, charge, item?.taxIds ?? charge.taxes.map(({ id }) => id), currency);
}

export function basisOfStoredDelivery(
  row: Row.Order,
  delivery: ChargedDelivery,
  method: Row.DeliveryMethod | null,
  currency: Currency,
): DeliveryBasis {
  if (row.deliveryBasis) return row.deliveryBasis as DeliveryBasis;
  const price = decimal(delivery.price);
  const taxIds = price.isZero() ? [] : (method?.taxIds ?? delivery.taxes.map(({ id }) => id));
  return basisFromShown({ unitPrice: price, quantity: decimal(1), total: price }, delivery, taxIds, currency);
}

/** The agreed price under the taxes of a changed address. If those are the same taxes, their agreed rates stay too. */
export function withTaxesOf(visit: Visit, agreed: ChargeBasis, currency: Currency): ChargeBasis {
  const { taxIds, enteredPrice, promotionShare } = agreed;
  const today = basisOf(visit, currency, taxIds, enteredPrice ? decimal(enteredPrice) : ZERO);
  const idsOf = ({ rates }: ChargeBasis): string => rates.map(({ id }) => id).join();
  if (idsOf(today) === idsOf(agreed)) return agreed;
  if (enteredPrice) return { ...today, promotionShare };
  const shownRates = ratesOf(atShownPrice(today, "0", currency));
  const restated = restatePrice(decimal(agreed.unitPrice), ratesOf(agreed), shownRates);
  const places = Math.max(
    currency.decimals,
    visit.shop.priceDecimals,
    decimal(agreed.shownPrice).decimalPlaces(),
  );
  return { ...atShownPrice(today, roundMoney(restated, places).toFixed(), currency), promotionShare };
}
