import { groupBy } from "@/platform/collections";
import { type Decimal, decimal, sum } from "@/platform/decimal";
import { type Currency, moneyText } from "@/platform/money";
import type { Charge, Totals } from "./types";

export function chargeTotal({ net, taxes }: Charge): Decimal {
  return sum([net, ...taxes.map(({ amount }) => amount)].map(decimal));
}

/** The charge as the buyer's prices show it. */
export function chargeShown({ net, taxes }: Charge): Decimal {
  return chargeTotal({ net, taxes: taxes.filter((tax) => tax.isInPrices) });
}

export function sumCharges(
  charges: Charge[],
  currency: Pick<Currency, "decimals">,
): Pick<Totals, "taxes" | "untaxed" | "tax" | "total"> {
  const add = (amounts: string[]): string => moneyText(sum(amounts.map(decimal)), currency);
  const all = charges.flatMap(({ net, taxes }) => taxes.map((tax) => ({ ...tax, base: net })));
  const taxes = [...groupBy(all, ({ id }) => id).values()].flatMap((group) =>
    group.slice(0, 1).map((first) => ({
      ...first,
      amount: add(group.map(({ amount }) => amount)),
      base: add(group.map(({ base }) => base)),
    })),
  );
  const [untaxed, tax] = [add(charges.map(({ net }) => net)), add(all.map(({ amount }) => amount))];
  return { taxes: taxes.sort((a, b) => a.id - b.id), untaxed, tax, total: add([untaxed, tax]) };
}
