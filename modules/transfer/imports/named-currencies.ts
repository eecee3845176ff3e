import { signFits } from "@/platform/tables/currency-signs";
import type { BatchResult, FileProblem, NamedCurrency } from "./types";

export function wrongCurrency({ sign, row, column }: NamedCurrency, currency: string): FileProblem[] {
  return signFits(sign, currency)
    ? []
    : [{ code: "OTHER_CURRENCY", row, column, params: { value: sign, currency } }];
}

/** For a record with a currency of its own. A cell in another one is an error, and a heading only a warning. */
export function checkCurrencies(named: NamedCurrency[], currency: string): Omit<BatchResult, "applied"> {
  const wrong = named.flatMap((one) => wrongCurrency(one, currency));
  return {
    errors: wrong.filter(({ row }) => row),
    warnings: wrong.filter(({ row }) => !row).map((problem) => ({ ...problem, code: "HEADING_CURRENCY" })),
  };
}
