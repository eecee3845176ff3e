import { expect, test } from "vitest";
import { decimal } from "@/platform/numbers/decimal";
import { carries, deliveryPrice, type Tariff } from "./rate";

const post: Tariff = {
  kind: "weight",
  places: ["US"],
  postcodes: [],
  price: "4",
  pricePerKg: "1.5",
  maxKg: "10",
  freeAbove: "50",
};
const parcel = (kilograms: number, value = 0, country = "US") => ({
  destination: { country },
  kilograms: decimal(kilograms),
  value: decimal(value),
});

test("each kilogram that is started is charged, unless the rate is flat", () => {
  expect([0, 0.001, 1, 1.001].map((kg) => Number(deliveryPrice(post, parcel(kg), decimal)))).toEqual([
    4, 5.5, 5.5, 7,
  ]);
  expect(Number(deliveryPrice({ ...post, kind: "flat" }, parcel(9), decimal))).toBe(4);
});

test("delivery is free from the threshold on, in the buyer's currency", () => {
  const priceAt = (value: number) =>
    Number(deliveryPrice(post, parcel(0, value), (amount) => decimal(amount).times(2)));
  expect([99.99, 100].map(priceAt)).toEqual([8, 0]);
});

test("a method carries only within its zone and its weight", () => {
  expect([parcel(10), parcel(10.001), parcel(1, 0, "CA")].map((one) => carries(post, one))).toEqual([
    true,
    false,
    false,
  ]);
  expect(carries({ ...post, places: [], maxKg: null }, parcel(999, 0, "CA"))).toBe(true);
});
