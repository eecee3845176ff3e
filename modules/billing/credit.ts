import { at } from "@/platform/collections";
import { Decimal, decimal, sum } from "@/platform/decimal";
import { type Currency, moneyText, roundMoney, spread } from "@/platform/money";
import { chargeTotal } from "./charges";
import type { Charge } from "./types";

/** What is still owed back on one line of an invoice, if all of it were refunded. */
export interface Open extends Charge {
  quantity: Decimal;
}

export function lessCharges(
  charge: Charge,
  credited: Charge[],
  currency: Pick<Currency, "decimals">,
): Charge {
  const less = (amount: string, taken: string[]): string =>
    moneyText(decimal(amount).minus(sum(taken.map(decimal))), currency);
  const taxes = credited.flatMap((one) => one.taxes);
  return {
    net: less(
      charge.net,
      credited.map(({ net }) => net),
    ),
    taxes: charge.taxes.map((tax) => ({
      ...tax,
      amount: less(
        tax.amount,
        taxes.filter(({ id }) => id === tax.id).map(({ amount }) => amount),
      ),
    })),
  };
}

/** A part of a charge, taxed in proportion. The whole of it is itself, so the last refund settles every cent. */
export function partOfCharge(charge: Charge, amount: Decimal, currency: Pick<Currency, "decimals">): Charge {
  const whole = chargeTotal(charge);
  if (amount.eq(whole)) return { net: charge.net, taxes: charge.taxes };
  const taxes = charge.taxes.map((tax) => ({
    ...tax,
    amount: moneyText(roundMoney(decimal(tax.amount).times(amount).div(whole), currency.decimals), currency),
  }));
  return { net: moneyText(amount.minus(chargeTotal({ net: "0", taxes })), currency), taxes };
}

export function creditQuantity(open: Open, quantity: Decimal, currency: Pick<Currency, "decimals">): Charge {
  return partOfCharge(
    open,
    roundMoney(chargeTotal(open).times(quantity).div(open.quantity), currency.decimals),
    currency,
  );
}

/** An amount with no goods behind it comes off every line in proportion, and so off every tax. */
export function creditAmount(
  open: Charge[],
  amount: Decimal,
  currency: Pick<Currency, "decimals">,
): Charge[] {
  const shares = spread(
    amount,
    open.map((charge) => Decimal.max(0, chargeTotal(charge))),
    currency.decimals,
  );
  return open.map((charge, index) => partOfCharge(charge, at(shares, index), currency));
}
