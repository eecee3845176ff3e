import { decimal } from "@/platform/numbers/decimal";
import type { RowReader } from "../../row-reader";
import type { FileProduct, FileVariant } from "../../types";
import { withSharedStock } from "../shared-stock";

/** A blank status leaves a stored product as it is, and makes a new one a draft. */
export function draftIfBlank<Field>(
  row: RowReader<Field>,
  ...fields: NoInfer<Field>[]
): FileProduct["defaults"] {
  return fields.some((field) => row.text(field) === "") ? { published: false } : undefined;
}

/** Published only if every switch that the file has is on. */
export function allOn(...switches: (boolean | undefined)[]): boolean | undefined {
  return switches.includes(false) ? false : switches[0];
}

/** A variant cannot be switched off here, so one that the old shop did not sell is sold out. */
export function soldOut<Field>(row: RowReader<Field>, variant: FileVariant): FileVariant {
  const { stock } = variant.fields;
  if (stock && decimal(stock).gt(0))
    row.warnings.push({ code: "STOCK_WITHHELD", row: variant.row, params: { value: stock } });
  return { ...variant, fields: { ...variant.fields, stock: "0", backorder: false } };
}

/** In a shop that counts the stock, a blank is none. It leaves a stored figure alone. */
export function noneIfBlank<Field>(row: RowReader<Field | "stock">): string | undefined {
  return row.text("stock") === "" ? "0" : undefined;
}

/** Divides the stock on a product's own row among all its variants. */
export function shareStock<Field>(
  main: RowReader<Field>,
  total: string,
  variants: FileVariant[],
): FileVariant[] {
  return withSharedStock(variants, variants, { row: main.row.number, total }, main.warnings);
}
