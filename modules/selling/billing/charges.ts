import { at, groupBy } from "@/platform/values/collections";
import { type Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { type Currency, moneyText } from "@/platform/numbers/money";
import type { Charge, ChargedDelivery, ShownCharge, Totals } from "./types";

export function chargeTotal({ net, taxes }: Charge): Decimal {
  return sum([net, ...taxes.map(({ amount }) => amount)].map(decimal));
}

/** The charge as the buyer's prices show it. */
export function chargeShown({ net, taxes }: Charge): Decimal {
  return chargeTotal({ net, taxes: taxes.filter((tax) => tax.isInPrices) });
}

export function isSplit({ taxes }: Charge): boolean {
  return taxes.some(({ part }) => part);
}

/**
 * A charge in parts that each have one set of taxes on their whole net. Only a delivery that is taxed as its goods
 * are has several. The net that none of its taxes is on comes last, as a part with no taxes.
 */
export function chargeParts(charge: Charge): Charge[] {
  if (!isSplit(charge)) return [charge];
  const taxed = [...groupBy(charge.taxes, ({ part }) => part?.index).values()].map((taxes) => ({
    net: at(taxes, 0).part?.net ?? charge.net,
    taxes: taxes.map(({ part, ...tax }) => tax),
  }));
  const untaxed = decimal(charge.net).minus(sum(taxed.map(({ net }) => decimal(net))));
  const decimals = charge.net.split(".")[1]?.length ?? 0;
  return untaxed.isZero() ? taxed : [...taxed, { net: moneyText(untaxed, { decimals }), taxes: [] }];
}

/** Equal for parts that are taxed alike. */
export function taxKeyOf({ taxes }: Pick<Charge, "taxes">): string {
  return taxes.map(({ id, rate }) => `${id} ${rate}`).join();
}

/** The reverse of `chargeParts`. Parts that are taxed alike become one. */
export function joinParts(parts: Charge[], currency: Pick<Currency, "decimals">): Charge {
  const add = (amounts: string[]): string => moneyText(sum(amounts.map(decimal)), currency);
  const groups = [...groupBy(parts, taxKeyOf).values()];
  return {
    net: add(parts.map(({ net }) => net)),
    taxes: groups.flatMap((alike, index) =>
      at(alike, 0).taxes.map((tax, place) => ({
        ...tax,
        amount: add(alike.map(({ taxes }) => at(taxes, place).amount)),
        ...(groups.length > 1 && { part: { index, net: add(alike.map(({ net }) => net)) } }),
      })),
    ),
  };
}

export function sumCharges(
  charges: Charge[],
  currency: Pick<Currency, "decimals">,
): Pick<Totals, "taxes" | "untaxed" | "tax" | "total"> {
  const add = (amounts: string[]): string => moneyText(sum(amounts.map(decimal)), currency);
  const all = charges
    .flatMap(chargeParts)
    .flatMap(({ net, taxes }) => taxes.map((tax) => ({ ...tax, base: net })));
  // Lines agreed at different times can have one tax at two rates.
  const groups = groupBy(all, ({ id, rate, isInPrices }) => `${id} ${rate} ${isInPrices}`);
  const taxes = [...groups.values()].map((group) => ({
    ...at(group, 0),
    amount: add(group.map(({ amount }) => amount)),
    base: add(group.map(({ base }) => base)),
  }));
  const untaxed = add(charges.map(({ net }) => net));
  const tax = add(all.map(({ amount }) => amount));
  return { taxes: taxes.sort((a, b) => a.id - b.id), untaxed, tax, total: add([untaxed, tax]) };
}

/** The figures under a set of lines. The discount is whatever their charges fall short of their totals. */
export function sumShownCharges(
  lines: ShownCharge[],
  delivery: ChargedDelivery | null,
  currency: Currency,
): Omit<Totals, "promotions" | "needsDelivery"> {
  const subtotal = sum(lines.map(({ total }) => decimal(total)));
  // Rounding over the whole order can move a cent of the discount onto the delivery.
  const offDelivery = delivery ? decimal(delivery.price).minus(chargeShown(delivery)) : 0;
  return {
    currency: currency.code,
    subtotal: moneyText(subtotal, currency),
    discount: moneyText(subtotal.minus(sum(lines.map(chargeShown))).plus(offDelivery), currency),
    delivery,
    ...sumCharges(delivery ? [...lines, delivery] : lines, currency),
  };
}
