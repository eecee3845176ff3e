import { refuse } from "@/platform/errors/refusal";
import { MAX_ROWS } from "@/platform/tables/csv";
import { escapeXml } from "@/platform/text/html";
import { groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { FileProduct } from "../../types";
import { oldSlug } from "../headings";
import { draftIfBlank } from "./availability";
import { places, shopFormat, warnIfSet } from "./shop-format";
import { joinDescriptions, labelOf, listIn } from "./texts";
import { WEIGHT_FIELDS } from "./weight";
import { WIX_HEADINGS, WIX_SETS, type WixField, type WixRow } from "./wix-headings";
import { readVariants } from "./wix-variants";

/** Exports name a picture by its file on Wix's own server. */
const MEDIA_FOLDER = "https://static.wixstatic.com/media/";

const kindOf = (row: WixRow): string => row.text("fieldType")?.toLowerCase() ?? "";

function readImages(row: WixRow): FileProduct["images"] {
  const addresses = (listIn(row.text("images"), ";") ?? []).map((entry) =>
    /^https?:/i.test(entry) ? entry : MEDIA_FOLDER + entry.replace(/^wix:image:\/\/v1\/([^/]*).*/, "$1"),
  );
  return row.urls("images", addresses).map((url) => ({ url, alt: row.text("imageAlt") ?? "" }));
}

/** The sections of additional information follow the description, each under its title. */
function readDescription(main: WixRow): string | undefined {
  const sections = places(WIX_SETS).flatMap((place) => {
    const text = main.text(`info ${place}`);
    const title = main.text(`infoTitle ${place}`);
    return text ? [(title ? `<h3>${escapeXml(title)}</h3>` : "") + (joinDescriptions(text) ?? "")] : [];
  });
  return joinDescriptions(main.text("description"), ...sections);
}

function readCollections(main: WixRow): string[] | undefined {
  const slugs = listIn(main.text("categorySlugs"), ";");
  const names =
    listIn(main.text("collections"), ";") ??
    (slugs && listIn([main.text("mainCategorySlug") ?? "", ...slugs].map(labelOf).join(";"), ";"));
  return names?.filter((name) => !/^all products$/i.test(name));
}

/** Wix's template numbers its handles, so two unrelated files can both have a "Product_1". Those are weak ids. */
function externalIdFor(handle: string): string {
  const number = /^(?:product_)?(\d+)$/i.exec(handle)?.[1];
  return number ? `wix:${number}` : `wix-handle:${handle}`;
}

function readProduct(main: WixRow, rows: WixRow[]): FileProduct {
  warnIfSet(main, "modifier");
  const name = main.text("name") || undefined;
  const collections = readCollections(main);
  const ribbons = listIn(main.text("ribbon"), "\n");
  const product = {
    row: main.row.number,
    externalIds: [externalIdFor(main.text("handle") ?? "")],
    oldPaths: name ? [`/product-page/${oldSlug(name)}`] : [],
    fields: {
      name,
      description: readDescription(main),
      brand: main.text("brand"),
      published: main.boolean("published"),
    },
    defaults: draftIfBlank(main, "published"),
    category: collections?.slice(0, 1),
    tags: (collections ?? ribbons) && [...(collections?.slice(1) ?? []), ...(ribbons ?? [])],
    variants: readVariants(
      main,
      rows.filter((row) => kindOf(row) === "variant"),
    ),
    images: rows.filter((row) => kindOf(row) !== "variant").flatMap(readImages),
  };
  return { ...product, errors: rows.flatMap((row) => row.errors) };
}

function checkKinds(main: WixRow, rows: WixRow[]): void {
  for (const row of rows.filter((other) => other !== main)) {
    if (kindOf(row) === "product")
      row.errors.push({
        code: "ROW_REPEATS",
        row: row.row.number,
        field: "handle",
        params: { first: main.row.number },
      });
    else if (!["variant", "media"].includes(kindOf(row)))
      row.errors.push(row.problem("fieldType", "CELL_NOT_UNDERSTOOD"));
  }
}

export const wixProducts: FileFormat<WixField> = shopFormat<WixField>({
  name: "wix",
  source: "Wix",
  kind: "products",
  headings: WIX_HEADINGS,
  recognises: (has) => has("handle") && has("fieldType"),
  ignores: /CharLimit|^baseUnit/i,
  numbers: ["price", "surcharge", "compareAtPrice", "cost", "discount", "stock", "content", ...WEIGHT_FIELDS],
  read(rows) {
    const items: FileProduct[] = [];
    const strays: WixRow[][] = [];
    let variants = 0;
    for (const [handle, group] of groupBy(rows, (row) => row.text("handle"))) {
      const main = group.find((row) => kindOf(row) === "product");
      if (handle && main) {
        checkKinds(main, group);
        const product = readProduct(main, group);
        items.push(product);
        // One row of options can stand for two thousand variants.
        variants += product.variants.length;
        if (variants > MAX_ROWS) refuse("TOO_MANY_ROWS", undefined, { max: MAX_ROWS });
      } else strays.push(group);
    }
    const errors = strays
      .flat()
      .map((row) => row.problem("handle", row.text("handle") ? "ROW_WITHOUT_PRODUCT" : "REQUIRED"));
    return { kind: "products", items, errors };
  },
});
