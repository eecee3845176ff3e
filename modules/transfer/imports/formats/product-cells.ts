import { readBoolean } from "@/platform/tables/cells";
import { headingKey } from "@/platform/tables/csv";
import type { RowReader } from "../row-reader";
import type { FileSpecialPrice, FileTax } from "../types";
import { splitList } from "./headings";

/** What our export writes, since a blank cell changes nothing. */
export const NOT_TRACKED = "Not tracked";
export const NO_TAX = "No tax";

const UNTRACKED_WORDS = [NOT_TRACKED, "Untracked", "Unlimited"].map(headingKey);
const UNTAXED_WORDS = ["None", "Exempt", "Tax free"].map(headingKey);

export function saysNotTracked(text: string | undefined): boolean {
  return UNTRACKED_WORDS.includes(headingKey(text ?? ""));
}

/** The opposite of `splitList` with a comma. */
export function listCell(items: string[]): string {
  return items.map((item) => item.replaceAll(",", "\\,").replace(/\\$/, "\\ ")).join(", ");
}

export function readTags<Field>(row: RowReader<Field>, field: Field): string[] | undefined {
  const text = row.text(field);
  return text === undefined ? undefined : splitList(text, ",");
}

/** Taxes by name or by rate. The comma in "5,5%" is a decimal mark. */
export function taxesIn(text: string): FileTax[] {
  return splitList(text.replace(/(?<=\d),(?=\d)/g, "\\,"), ",").map((name) =>
    /^\d{1,3}([.,]\d{1,6})?$/.test(name) ? { name, percent: name.replace(",", ".") } : { name },
  );
}

/** A blank cell says nothing, and "yes" means the usual taxes. */
export function readTaxCell(text: string | undefined): FileTax[] | undefined {
  if (!text) return undefined;
  if (headingKey(text) === headingKey(NO_TAX)) return [];
  // The shop may have a tax of that name, for the sake of its e-invoices.
  if (UNTAXED_WORDS.includes(headingKey(text))) return [{ name: text, percent: "0" }];
  const isTaxed = /\d/.test(text) ? null : readBoolean(text);
  return taxedAsUsual(isTaxed ?? undefined) ?? taxesIn(text);
}

export function taxedAsUsual(isTaxed: boolean | undefined): FileTax[] | undefined {
  if (isTaxed === undefined) return undefined;
  return isTaxed ? [{}] : [];
}

/** A row's sale, from the columns that several formats have under these names. */
export function readSale<Field>(
  row: RowReader<Field | "salePrice" | "saleStartsAt" | "saleEndsAt">,
): FileSpecialPrice[] | undefined {
  const fixedPrice = row.number("salePrice");
  if (fixedPrice === undefined) return undefined;
  if (fixedPrice === null) return [];
  return [
    {
      row: row.row.number,
      fixedPrice,
      startsAt: row.instant("saleStartsAt") ?? undefined,
      endsAt: row.instant("saleEndsAt") ?? undefined,
    },
  ];
}
