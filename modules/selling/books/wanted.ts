import { type Decimal, decimal, ZERO } from "@/platform/numbers/decimal";
import { refuse } from "@/platform/errors/refusal";
import type { LineBooks } from "./types";

export type LineQuantity = {
  lineId: number;
  quantity: string;
};

/** Some units of one line, for a step to work on. */
export interface Portion {
  line: LineBooks;
  quantity: Decimal;
}

/** The units that a step was asked for, each line once and none at zero. With no lines named, all that is open. */
export function portionsOf(
  lines: LineBooks[],
  asked: LineQuantity[] | undefined,
  openOn: (line: LineBooks) => Decimal,
): Portion[] {
  const portions = new Map(
    lines.map((line) => [line.lineId, { line, quantity: asked ? ZERO : openOn(line) }]),
  );
  asked?.forEach(({ lineId, quantity }, index) => {
    const portion = portions.get(lineId) ?? refuse("UNKNOWN_REFERENCE", `lines.${index}.lineId`);
    const left = openOn(portion.line).minus(portion.quantity);
    if (decimal(quantity).gt(left)) refuse("TOO_LARGE", `lines.${index}.quantity`, { max: left.toNumber() });
    portion.quantity = portion.quantity.plus(quantity);
  });
  return [...portions.values()].filter(({ quantity }) => quantity.gt(0));
}

export function lineQuantities(portions: Portion[]): LineQuantity[] {
  return portions.map(({ line, quantity }) => ({ lineId: line.lineId, quantity: quantity.toFixed() }));
}
