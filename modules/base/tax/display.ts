import { type Decimal, sum } from "@/platform/numbers/decimal";
import type { TaxedLine } from "./compute";

export const TAX_DISPLAYS = ["entered", "included", "excluded"] as const;

/** Whether prices show as they were typed, with all their taxes, or with none. */
export type TaxDisplay = (typeof TAX_DISPLAYS)[number];

export function isInPrices({ included }: { included: boolean }, display: TaxDisplay): boolean {
  return display === "entered" ? included : display === "included";
}

export function shownAmount({ net, taxes }: TaxedLine, display: TaxDisplay): Decimal {
  return net.plus(sum(taxes.filter(({ tax }) => isInPrices(tax, display)).map(({ amount }) => amount)));
}
