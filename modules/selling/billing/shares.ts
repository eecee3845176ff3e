import { at } from "@/platform/values/collections";
import { Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { type Currency, moneyText, roundMoney, spread } from "@/platform/numbers/money";
import { chargeParts, chargeShown, chargeTotal, isSplit, joinParts, taxKeyOf } from "./charges";
import type { Charge, ChargedTax } from "./types";

type Decimals = Pick<Currency, "decimals">;

/** Some units of a line, and what they come to together. */
export interface Units extends Charge {
  quantity: Decimal;
}

/** The result has the taxes of `charge`, and no others. */
function combine(charge: Charge, others: Charge[], sign: 1 | -1, currency: Decimals): Charge {
  const apply = (amount: string, changes: string[]): string =>
    moneyText(sum(changes.map(decimal)).times(sign).plus(amount), currency);
  const netsOf = (charges: Charge[]): string[] => charges.map(({ net }) => net);
  const otherParts = others.flatMap(chargeParts);

  function combineTax(tax: ChargedTax): ChargedTax {
    const { part } = tax;
    const siblings = charge.taxes.filter((one) => one.part?.index === part?.index);
    const alike = part
      ? otherParts.filter((other) => taxKeyOf(other) === taxKeyOf({ taxes: siblings }))
      : otherParts;
    const changes = alike.flatMap(({ taxes }) => taxes).filter(({ id }) => id === tax.id);
    return {
      ...tax,
      amount: apply(
        tax.amount,
        changes.map(({ amount }) => amount),
      ),
      ...(part && { part: { ...part, net: apply(part.net, netsOf(alike)) } }),
    };
  }

  return { net: apply(charge.net, netsOf(others)), taxes: charge.taxes.map(combineTax) };
}

export function lessCharges(charge: Charge, taken: Charge[], currency: Decimals): Charge {
  return combine(charge, taken, -1, currency);
}

export function plusCharges(charge: Charge, added: Charge[], currency: Decimals): Charge {
  return combine(charge, added, 1, currency);
}

export function isNothing(charge: Charge): boolean {
  return chargeParts(charge)
    .flatMap(({ net, taxes }) => [net, ...taxes.map(({ amount }) => amount)])
    .every((amount) => decimal(amount).isZero());
}

function scaledTaxes(charge: Charge, part: Decimal, whole: Decimal, currency: Decimals): Charge["taxes"] {
  return charge.taxes.map((tax) => ({
    ...tax,
    amount: moneyText(roundMoney(decimal(tax.amount).times(part).div(whole), currency.decimals), currency),
  }));
}

/** A part of a charge that comes to this amount, taxed in proportion. */
export function shareByAmount(charge: Charge, amount: Decimal, currency: Decimals): Charge {
  const whole = chargeTotal(charge);
  if (amount.eq(whole)) return { net: charge.net, taxes: charge.taxes };
  if (isSplit(charge)) return joinParts(spreadAmount(chargeParts(charge), amount, currency), currency);
  const taxes = scaledTaxes(charge, amount, whole, currency);
  return { net: moneyText(amount.minus(chargeTotal({ net: "0", taxes })), currency), taxes };
}

/**
 * What some of the units come to. The amount that the buyer's prices show is divided first, so that one unit costs
 * its unit price. All the units come to the whole charge, which is how the last part takes the odd cent.
 */
export function shareByQuantity(units: Units, quantity: Decimal, currency: Decimals): Charge {
  if (quantity.eq(units.quantity)) return { net: units.net, taxes: units.taxes };
  if (isSplit(units)) {
    const parts = chargeParts(units).map((part) => ({ ...part, quantity: units.quantity }));
    return joinParts(
      parts.map((part) => shareByQuantity(part, quantity, currency)),
      currency,
    );
  }
  const shown = roundMoney(chargeShown(units).times(quantity).div(units.quantity), currency.decimals);
  const taxes = scaledTaxes(units, quantity, units.quantity, currency);
  return { net: moneyText(shown.minus(chargeShown({ net: "0", taxes })), currency), taxes };
}

/** An amount with no goods behind it comes off every charge in proportion, and so off every tax. */
export function spreadAmount(charges: Charge[], amount: Decimal, currency: Decimals): Charge[] {
  const weights = charges.map((charge) => Decimal.max(0, chargeTotal(charge)));
  const shares = spread(amount, weights, currency.decimals);
  return charges.map((charge, index) => shareByAmount(charge, at(shares, index), currency));
}
