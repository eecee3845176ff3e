import { MAX_TAXES_PER_LINE, type TaxFields, taxes } from "@/modules/base/tax/taxes";
import { type Actor, can } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { unlessRefused } from "@/platform/errors/refusal";
import { decimal } from "@/platform/numbers/decimal";
import type { Stored } from "@/platform/records/records";
import { headingKey } from "@/platform/tables/csv";
import { distinct } from "@/platform/values/collections";
import { atDefaultRates } from "./default-rates";
import type { Applied, FileProblem, FileProduct, FileTax } from "./types";

type Tax = Stored<TaxFields>;

export interface TaxMatcher {
  /** Undefined leaves the product's taxes as they are, which for a new product are the shop's defaults. */
  idsFor(product: FileProduct, currentIds: number[] | undefined): number[] | undefined;
  made: Applied[];
  warnings: FileProblem[];
}

/** The stated rate, or else the only percentage in the name, as in Odoo's "VAT 19%". */
function rateOf({ name = "", percent }: FileTax): string | undefined {
  const inName = [...name.matchAll(/(?<![\d.,])-?\d{1,3}(?:[.,]\d{1,6})?(?=\s?%)/g)];
  return percent ?? (inName.length === 1 ? inName[0]?.[0].replace(",", ".") : undefined);
}

/** What a name such as "20% incl." says about its tax. */
function inclusionIn(name = ""): boolean | undefined {
  if (/\b(exc|excl|excluded|exkl|zzgl|ht)\b/i.test(name)) return false;
  return /\b(inc|incl|included|inkl|ttc)\b/i.test(name) ? true : undefined;
}

function labelOf({ name, percent }: FileTax): string {
  return (name || `${percent}%`).slice(0, 100);
}

function hasRate(tax: Tax, percent: string): boolean {
  return tax.kind === "percent" && decimal(tax.amount).eq(percent);
}

/** The shop's taxes that fit: by name, or else by rate. None may contradict what the file states. */
function candidatesFor(given: FileTax, known: Tax[]): Tax[] {
  const { name, percent, included } = given;
  const possible = known.filter(
    (tax) =>
      (percent === undefined || hasRate(tax, percent)) &&
      (included === undefined || tax.included === included || hasRate(tax, "0")),
  );
  const rate = rateOf(given);
  const ways = [
    (tax: Tax) => tax.name === name,
    (tax: Tax) => name && !/\d/.test(name) && headingKey(tax.name) === headingKey(name),
    (tax: Tax) => tax.name.toLowerCase() === name?.toLowerCase(),
    (tax: Tax) =>
      rate !== undefined && hasRate(tax, rate) && tax.included === (inclusionIn(name) ?? tax.included),
  ];
  return ways.map((fits) => possible.filter(fits)).find((found) => found.length > 0) ?? [];
}

/** Of several that fit, the one that the product has, or the default one if all of them charge the same. */
function choose(candidates: Tax[], currentIds: number[]): Tax | undefined {
  if (candidates.length === 1) return candidates[0];
  const areAlike =
    distinct(candidates.map(({ kind, amount, included }) => kind + amount + included)).length === 1;
  return (
    candidates.find(({ id }) => currentIds.includes(id)) ??
    candidates.find(({ isDefault }) => isDefault && areAlike)
  );
}

function isZeroRate(given: FileTax): boolean {
  return decimal(rateOf(given) ?? 1).isZero();
}

/** Only a tax whose rate and inclusion the file states can be made without a guess. */
async function makeTax(actor: Actor, given: FileTax, known: Tax[]): Promise<Tax | null> {
  const { percent, included } = given;
  if (percent === undefined || included === undefined || isZeroRate(given) || !can(actor, "pricing"))
    return null;
  const label = labelOf(given);
  const isTaken = known.some(({ name }) => name.toLowerCase() === label.toLowerCase());
  const name = isTaken ? `${label.slice(0, 70)} (${percent}% ${included ? "included" : "added"})` : label;
  // Saving a product takes this lock and then the one on taxes, so the reverse order could deadlock.
  await lockName("categories");
  return unlessRefused(taxes.create(actor, { name, amount: percent, included }));
}

/** Matches a batch's taxes to the shop's, and makes those that it can. Call it before locking the products. */
export async function matchTaxes(actor: Actor, products: FileProduct[]): Promise<TaxMatcher> {
  const rows = products.some((product) => product.taxes)
    ? await db().tax.findMany({ orderBy: { id: "asc" } })
    : [];
  const known = rows.map(taxes.fromRow);
  const made: Applied[] = [];
  const warnings: FileProblem[] = [];
  const candidates = new Map<string, Tax[]>();
  for (const { row, taxes: stated = [] } of products) {
    for (const given of atDefaultRates(stated, known).slice(0, MAX_TAXES_PER_LINE)) {
      if (candidates.has(JSON.stringify(given))) continue;
      const found = candidatesFor(given, known);
      const tax = found.length === 0 && (await makeTax(actor, given, known));
      candidates.set(JSON.stringify(given), tax ? [tax] : found);
      if (!tax) continue;
      known.push(tax);
      made.push({ model: "tax", id: tax.id, row, name: tax.name, before: null, after: tax, lines: 0 });
      const params = { name: tax.name, percent: tax.amount, included: String(tax.included) };
      warnings.push({ code: "TAX_MADE", row, field: "taxes", params });
    }
  }

  /** The file says only that the product is taxed. One that has taxes keeps them. */
  function usualIds(row: number, currentIds: number[] | undefined): number[] | undefined {
    if (currentIds?.length) return undefined;
    const defaults = known.filter(({ isDefault }) => isDefault).slice(0, MAX_TAXES_PER_LINE);
    if (defaults.length === 0 && known.length > 0)
      warnings.push({ code: "NO_DEFAULT_TAX", row, field: "taxes" });
    return defaults.map(({ id }) => id);
  }

  return {
    made,
    warnings,
    idsFor({ row, taxes: inFile }, currentIds) {
      if (!inFile) return undefined;
      const stated = currentIds?.length ? inFile : atDefaultRates(inFile, known);
      if (stated.some(({ name, percent }) => !name && percent === undefined))
        return usualIds(row, currentIds);
      const ids: number[] = [];
      for (const given of stated) {
        const found = candidates.get(JSON.stringify(given)) ?? [];
        const tax = choose(found, currentIds ?? []);
        if (tax) ids.push(tax.id);
        if (tax || (found.length === 0 && isZeroRate(given))) continue;
        const code = found.length > 0 ? "TAX_UNCLEAR" : "TAX_NOT_FOUND";
        warnings.push({ code, row, field: "taxes", params: { name: labelOf(given) } });
        return undefined;
      }
      return ids;
    },
  };
}
