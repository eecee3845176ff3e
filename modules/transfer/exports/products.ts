import { type CategoryTree, loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import {
  type ProductDraft,
  toDraft,
  type VariantDraft,
  WITH_PARTS,
} from "@/modules/goods/catalog/product-draft";
import { PRODUCT_HEADINGS, type ProductField } from "@/modules/transfer/imports/formats/products";
import { ownImageUrl } from "@/modules/transfer/imports/images";
import { ownIdPrefix } from "@/modules/transfer/imports/own-ids";
import { PLAIN_FIELD_NAMES } from "@/modules/goods/catalog/product-fields";
import { byId, chunks, distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { categoryCell, cellsOf, codeCell, type Columns, headingRow, numeric } from "./columns";

interface Line {
  id: number;
  product: ProductDraft;
  variant: VariantDraft;
  urlOf(mediaId: number | null): string;
}

function plainCell(value: string | number | boolean | null): TableCell | boolean | null {
  return typeof value === "number" ? numeric(value) : value;
}

function productColumns(tree: CategoryTree, prefix: string, options: number): Columns<ProductField, Line> {
  return [
    ["externalId", ({ id }) => prefix + id],
    ["handle", ({ product }) => product.handle],
    ["name", ({ product }) => product.name],
    ...Array.from({ length: options }, (_, index): Columns<ProductField, Line> => [
      [`option${index + 1}Name`, ({ variant }) => Object.keys(variant.options)[index]],
      [`option${index + 1}Value`, ({ variant }) => Object.values(variant.options)[index]],
    ]).flat(),
    ["sku", ({ variant }) => codeCell(variant.sku)],
    ["barcode", ({ variant }) => codeCell(variant.barcode)],
    ["listPrice", ({ product }) => numeric(product.listPrice)],
    ["price", ({ variant }) => numeric(variant.price)],
    ["cost", ({ product }) => numeric(product.cost)],
    ["variantCost", ({ variant }) => numeric(variant.cost)],
    ["stock", ({ variant }) => numeric(variant.stock)],
    ["backorder", ({ variant }) => variant.backorder],
    ["weightGrams", ({ variant }) => numeric(variant.weightGrams)],
    ["variantContent", ({ variant }) => variant.content],
    ["min", ({ product }) => numeric(product.quantityRule.min)],
    ["step", ({ product }) => numeric(product.quantityRule.step)],
    ["max", ({ product }) => numeric(product.quantityRule.max)],
    ["countBy", ({ product }) => product.quantityRule.countBy],
    ["variantMin", ({ variant }) => numeric(variant.quantityRule.min)],
    ["variantStep", ({ variant }) => numeric(variant.quantityRule.step)],
    ["variantMax", ({ variant }) => numeric(variant.quantityRule.max)],
    ["categoryId", ({ product }) => categoryCell(tree, product.categoryId)],
    ...([...PLAIN_FIELD_NAMES, "description", "seoTitle", "seoDescription"] as const).map(
      (field): Columns<ProductField, Line>[number] => [field, ({ product }) => plainCell(product[field])],
    ),
    ["images", ({ product, urlOf }) => product.imageIds.map(urlOf).join(" ")],
    ["variantImage", ({ variant, urlOf }) => urlOf(variant.imageId)],
    ["exportedStock", ({ variant }) => numeric(variant.stock)],
  ];
}

/** A row for each variant, as `import` reads it. */
export async function* productRows(batches: AsyncIterable<number[]>): AsyncGenerator<TableCell[][]> {
  const tree = await loadCategoryTree();
  const prefix = await ownIdPrefix("product");
  const [{ options = 0 } = {}] = await db().$queryRaw<
    { options: number }[]
  >`SELECT coalesce(max(cardinality("optionNames")), 0) AS options FROM "Product"`;
  const columns = productColumns(tree, prefix, options);
  yield [headingRow(columns, PRODUCT_HEADINGS)];
  for await (const all of batches) {
    for (const ids of chunks(all, 250)) {
      const rows = byId(await db().product.findMany({ where: { id: { in: ids } }, include: WITH_PARTS }));
      const where = {
        OR: [
          { productImages: { some: { productId: { in: ids } } } },
          { variants: { some: { productId: { in: ids } } } },
        ],
      };
      const media = byId(await db().media.findMany({ where, select: { id: true, sourceUrl: true } }));
      const urlOf = (id: number | null): string => (id ? (media.get(id)?.sourceUrl ?? ownImageUrl(id)) : "");
      yield distinct(ids.map((id) => rows.get(id))).flatMap((row) => {
        const product = toDraft(row);
        return product.variants.map((variant) => cellsOf(columns, { id: row.id, product, variant, urlOf }));
      });
    }
  }
}
