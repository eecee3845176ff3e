import type { RowReader } from "../../row-reader";
import type { FileSpecialPrice, FileTax } from "../../types";
import { reducedBy, requiredPrice, unlessZero } from "./amounts";

export type PriceField =
  | "netPrice"
  | "grossPrice"
  | "price"
  | "taxRule"
  | "discount"
  | "discountPercent"
  | "discountStart"
  | "discountEnd";

/** "Unit price" is not among them: it is the price of a litre or a kilogram. */
export const PRICE_HEADINGS: Record<PriceField, string[]> = {
  netPrice: [
    "Price tax excluded",
    "Price (tax excl.)",
    "Base price",
    "Montant HT",
    "Prix HT",
    "Precio (imp. excl.)",
  ],
  grossPrice: [
    "Price tax included",
    "Price (tax incl.)",
    "Final price",
    "Montant TTC",
    "Prix TTC",
    "Precio (imp. incl.)",
  ],
  price: ["Price tax excluded or Price tax included", "Price tax excl. or Price tax incl.", "Price"],
  taxRule: ["Tax rules ID", "Tax rule ID"],
  discount: ["Discount amount"],
  discountPercent: ["Discount percent"],
  discountStart: ["Discount from (yyyy-mm-dd)", "Discount from"],
  discountEnd: ["Discount to (yyyy-mm-dd)", "Discount to"],
};

type Row<Field> = RowReader<Field | PriceField>;

interface Prices {
  price?: string;
  taxes?: FileTax[];
  specialPrices?: FileSpecialPrice[];
}

const BASES = {
  grossPrice: { included: true, warning: "GROSS_PRICES_USED" },
  netPrice: { included: false, warning: "NET_PRICES_USED" },
  price: { included: undefined, warning: "TAX_IN_PRICES_UNKNOWN" },
} as const;

type Basis = keyof typeof BASES;

/** The gross price is what buyers paid, and the file has no rate to work it out from. Some lists leave it at zero. */
export function priceBasis<Field>(rows: Row<Field>[]): Basis {
  const bases = ["grossPrice", "netPrice", "price"] as const;
  return (
    bases.find((basis) => rows.some((row) => /[1-9]/.test(row.text(basis) ?? ""))) ??
    bases.find((basis) => rows[0]?.text(basis) !== undefined) ??
    "price"
  );
}

function readMoment<Field>(row: Row<Field>, field: PriceField): string | undefined {
  return row.text(field)?.startsWith("0000-00-00") ? undefined : (row.instant(field) ?? undefined);
}

/** As in PrestaShop, an amount comes before a percentage. */
function readReduction<Field>(
  row: Row<Field>,
  price: string | undefined,
  isGross: boolean,
): FileSpecialPrice[] | undefined {
  const amount = unlessZero(row.number("discount"));
  const percent = unlessZero(row.percent("discountPercent"));
  if (amount === undefined && percent === undefined) return undefined;
  if (!amount && !percent) return [];
  const period = {
    row: row.row.number,
    startsAt: readMoment(row, "discountStart"),
    endsAt: readMoment(row, "discountEnd"),
  };
  if (!amount) return [{ ...period, percent: percent ?? undefined }];
  if (!price) {
    row.warnings.push(row.problem("discount", "PRICE_RULE_SKIPPED"));
    return undefined;
  }
  if (!isGross) row.warnings.push(row.problem("discount", "DISCOUNT_TAX_ASSUMED"));
  return [{ ...period, fixedPrice: reducedBy(row, "discount", price, amount) }];
}

export function readPrices<Field>(row: Row<Field>, basis: Basis): Prices {
  const price = requiredPrice(row, basis);
  const { included, warning } = BASES[basis];
  const isUntaxed = row.whole("taxRule") === "0";
  if (price && !isUntaxed) row.warnings.push(row.problem(basis, warning));
  const taxes = price && included !== undefined ? [{ included }] : undefined;
  return {
    price,
    taxes: isUntaxed ? [] : taxes,
    specialPrices: readReduction(row, price, isUntaxed || basis === "grossPrice"),
  };
}
