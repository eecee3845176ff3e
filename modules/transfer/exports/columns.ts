import { type CategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import { at } from "@/platform/values/collections";
import { isRoundedCode, readCode } from "@/platform/tables/cells";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { zonedTime } from "@/platform/calendar/time-zones";

export type Columns<Field extends string, Item> = [
  field: Field,
  cell: (item: Item) => TableCell | boolean | null | undefined,
][];

export function numeric(value: string | number | null | undefined): TableCell {
  return value == null ? "" : { number: String(value) };
}

/**
 * Puts an apostrophe before a code that importing would mistake for one mangled by a spreadsheet, so that it is read
 * back unchanged.
 */
export function codeCell(code: string | null | undefined): string {
  if (!code) return "";
  return readCode(code) !== code || isRoundedCode(code) ? `'${code}` : code;
}

export function categoryCell(tree: CategoryTree, id: number | null): string {
  return namesOf(tree, id)
    .map((name) => name.replaceAll(">", "\\>"))
    .join(" > ");
}

export function headingRow<Field extends string>(
  columns: Columns<Field, never>,
  headings: Record<Field, string[]>,
): TableCell[] {
  return columns.map(([field]) => at(headings[field], 0));
}

export function cellsOf<Item>(columns: Columns<string, Item>, item: Item): TableCell[] {
  return columns
    .map(([, cell]) => cell(item))
    .map((value) => (typeof value === "boolean" ? String(value).toUpperCase() : (value ?? "")));
}

/** A moment by the shop's clock, so that its date is the one on screen. It names its offset, and so reads back. */
export function momentCell(moment: Date | string): string {
  return zonedTime(new Date(moment), shopTimeZone());
}
