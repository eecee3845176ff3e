import type { Row } from "@/platform/db/client";
import { type Decimal, decimal, type DecimalSource, ZERO } from "@/platform/numbers/decimal";
import { postalZoneRank, type Destination } from "@/platform/places/places";

export interface Parcel {
  destination: Destination;
  kilograms: Decimal;
  /** What the goods come to, after discounts. */
  value: Decimal;
}

export type Tariff = Pick<Row.DeliveryMethod, "kind" | "places" | "postcodes"> &
  Record<"price" | "pricePerKg", DecimalSource> &
  Record<"maxKg" | "freeAbove", DecimalSource | null>;

export function carries({ places, postcodes, maxKg }: Tariff, { destination, kilograms }: Parcel): boolean {
  return (
    postalZoneRank({ places, postcodes }, destination) > 0 &&
    (maxKg === null || kilograms.lte(decimal(maxKg)))
  );
}

/** `toMoney` turns an amount of the shop's currency into a rounded one of the buyer's. */
export function deliveryPrice(
  tariff: Tariff,
  parcel: Parcel,
  toMoney: (amount: DecimalSource) => Decimal,
): Decimal {
  if (tariff.freeAbove !== null && parcel.value.gte(toMoney(tariff.freeAbove))) return ZERO;
  const byWeight =
    tariff.kind === "weight" ? parcel.kilograms.ceil().times(decimal(tariff.pricePerKg)) : ZERO;
  return toMoney(byWeight.plus(decimal(tariff.price)));
}
