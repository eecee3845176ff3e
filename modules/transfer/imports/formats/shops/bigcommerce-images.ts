import type { FileProduct } from "../../types";
import { type BigCommerceRow, MAX_IMAGE_COLUMNS } from "./bigcommerce-headings";
import { places } from "./shop-format";
import { pictureUrls, withoutAltTexts } from "./texts";

/** The older export has a set of columns for each picture, or one cell that lists them all. */
export function imagesInRow(row: BigCommerceRow): FileProduct["images"] {
  const listed = [...(row.text("images") ?? "").matchAll(/Product Image URL: ([^\s|]+?),?(?=[\s|]|$)/g)];
  return [
    ...places(MAX_IMAGE_COLUMNS).flatMap((place) => {
      const field = row.text(`imageUrl ${place}`)
        ? (`imageUrl ${place}` as const)
        : (`imageFile ${place}` as const);
      const text = row.text(field);
      if (!text) return [];
      return pictureUrls(row, field, [text]).map((url) => ({
        url,
        alt: row.text(`imageAlt ${place}`) ?? "",
      }));
    }),
    ...withoutAltTexts(
      row.urls(
        "images",
        listed.map(([, url = ""]) => url),
      ),
    ),
  ];
}

/** The modern export has a row for each picture. The thumbnail is the main one. */
export function imagesOfRows(rows: BigCommerceRow[]): FileProduct["images"] {
  const rankOf = (row: BigCommerceRow): number =>
    row.boolean("isThumbnail") ? -Infinity : Number(row.whole("imagePosition")) || 0;
  return rows
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .flatMap((row) => {
      const url = row.url("exportedImage") ?? row.url("importedImage");
      return url ? [{ url, alt: row.text("imageAlt") ?? "" }] : [];
    });
}
