import { type Decimal, decimal, sum } from "@/platform/numbers/decimal";
import { distinct } from "@/platform/values/collections";
import type { FileVariant } from "../types";

/** One of a product's attributes, with the extra price of each value that has one. */
export interface AttributeLine {
  row: number;
  name: string;
  values: string[];
  extras: Map<string, string>;
}

/** A variant's own price and extra, as its row gives them. */
export interface OdooVariant extends FileVariant {
  extra?: string;
}

/** Whether a column of variants' prices has the extras in it already. Undefined where its heading does not say. */
export function includesExtras(heading = ""): boolean | undefined {
  if (/(^|\/)list_price$/.test(heading)) return false;
  return /(^|\/)(lst_price|public price)$/i.test(heading) ? true : undefined;
}

/** Odoo leaves an attribute with one value out of a variant's values, and still charges its extra. */
function extraFromLines(lines: AttributeLine[], options: Record<string, string> = {}): Decimal {
  const chosen = new Map(Object.entries(options));
  return sum(
    lines.map(({ name, values, extras }) =>
      decimal(extras.get((values.length === 1 ? values[0] : chosen.get(name)) ?? "") ?? 0),
    ),
  );
}

/**
 * Odoo calls two fields "Sales Price": the template's, and the variant's with its extras. Extras that differ show
 * which one a file has, since the template's price is the same on every row.
 */
function seemsIncluded(priced: { price: string; extra: Decimal }[], listPrice?: string): boolean | undefined {
  const charged = priced.find(({ extra }) => !extra.isZero());
  if (!charged) return true;
  if (listPrice !== undefined) return !decimal(charged.price).eq(listPrice);
  if (distinct(priced.map(({ extra }) => extra.toFixed())).length === 1) return undefined;
  return distinct(priced.map(({ price }) => price)).length > 1;
}

/** The variants with their extras in their prices, or null if the file does not show what those come to. */
export function withExtraPrices(
  variants: OdooVariant[],
  lines: AttributeLine[],
  listPrice: string | undefined,
  areIncluded: boolean | undefined,
): FileVariant[] | null {
  const hasExtras = lines.some(({ extras }) => extras.size > 0) || variants.some(({ extra }) => extra);
  const rows = variants.map(({ extra, ...variant }) => ({
    variant,
    price: variant.fields.price ?? undefined,
    extra: extra === undefined ? extraFromLines(lines, variant.fields.options) : decimal(extra),
  }));
  if (!hasExtras) return rows.map(({ variant }) => variant);
  const priced = rows.flatMap(({ price, extra }) => (price === undefined ? [] : [{ price, extra }]));
  const isIncluded = areIncluded ?? seemsIncluded(priced, listPrice);
  const isBaseless = listPrice === undefined && rows.some(({ price, extra }) => !price && !extra.isZero());
  if (isIncluded === undefined || isBaseless) return null;
  return rows.map(({ variant, price, extra }) => {
    const base = price ?? listPrice;
    if (base === undefined || (price !== undefined && isIncluded)) return variant;
    return { ...variant, fields: { ...variant.fields, price: extra.plus(base).toFixed() } };
  });
}
