import type { TaxFields } from "@/modules/base/tax/taxes";
import type { FileTax } from "./types";

/**
 * A file may say whether its prices include tax, and give no rate. Where the shop's default taxes work the other way,
 * their rates are applied in the file's way, or buyers would pay the tax twice or not at all.
 */
export function atDefaultRates(stated: FileTax[], known: TaxFields[]): FileTax[] {
  const { name, percent, included } = stated[0] ?? {};
  if (name || percent !== undefined || included === undefined) return stated;
  const defaults = known.filter(({ isDefault, kind }) => isDefault && kind === "percent");
  return defaults.some((tax) => tax.included !== included)
    ? defaults.map(({ amount }) => ({ percent: amount, included }))
    : stated;
}
