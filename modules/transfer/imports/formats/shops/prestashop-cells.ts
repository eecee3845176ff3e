import type { RowReader } from "../../row-reader";
import { unlessZero } from "./amounts";
import { listIn, pictureUrls } from "./texts";

/** The columns that the files of products and of combinations share. PrestaShop has renamed several over the years. */
export const SHARED_HEADINGS: Record<SharedField, string[]> = {
  id: ["Product ID", "ID"],
  sku: ["Reference", "Référence", "Referencia", "Artikel-Nr.", "Riferimento"],
  ean: ["EAN13"],
  upc: ["UPC"],
  cost: ["Wholesale price", "Cost price"],
  ecotax: ["Ecotax"],
  stock: ["Quantity", "Quantité", "Cantidad", "Menge", "Quantità"],
  min: ["Minimal quantity"],
  images: ["Image URLs (x,y,z...)", "Image URL", "Image", "Imagen", "Bild", "Immagine"],
};

export type SharedField = "id" | "sku" | "ean" | "upc" | "cost" | "ecotax" | "stock" | "min" | "images";

interface SharedFields {
  sku?: string;
  barcode?: string;
  cost?: string;
  stock?: string;
}

export function readSharedFields<Field>(row: RowReader<Field | SharedField>): SharedFields {
  return {
    sku: row.code("sku"),
    barcode: row.code("ean") || row.code("upc") || undefined,
    cost: unlessZero(row.number("cost")) ?? undefined,
    stock: row.number("stock") ?? undefined,
  };
}

export function readImageUrls<Field>(row: RowReader<Field | SharedField>): string[] {
  return pictureUrls(row, "images", listIn(row.text("images"), /[,|]\s*(?=https?:)/i) ?? []);
}

/** How a file of combinations names a product that it has no id for. */
export function referenceId(reference: string): string {
  return `prestashop-reference:${reference}`;
}
