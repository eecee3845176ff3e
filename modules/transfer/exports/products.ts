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
import { type ImportedRule, loadImportedRules, plainSaleOf } from "@/modules/goods/pricing/imported-rules";
import { listCell, NOT_TRACKED } from "@/modules/transfer/imports/formats/product-cells";
import { type Actor, can } from "@/platform/access/access";
import { byId, chunks, distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { categoryCell, cellsOf, codeCell, type Columns, headingRow, momentCell, numeric } from "./columns";
import { propertyColumns, taxCell } from "./product-extras";

interface Line {
  id: number;
  product: ProductDraft;
  variant: VariantDraft;
  sale: ImportedRule | undefined;
  urlOf(mediaId: number | null): string;
}

function plainCell(value: string | number | boolean | null): TableCell | boolean | null {
  return typeof value === "number" ? numeric(value) : value;
}

const SALE_COLUMNS: Columns<ProductField, Line> = [
  ["salePrice", ({ sale }) => numeric(sale?.fixedPrice)],
  ["saleStartsAt", ({ sale }) => sale?.startsAt && momentCell(sale.startsAt)],
  ["saleEndsAt", ({ sale }) => sale?.endsAt && momentCell(sale.endsAt)],
];

async function productColumns(
  actor: Actor,
  tree: CategoryTree,
  options: number,
): Promise<Columns<ProductField, Line>> {
  const prefix = await ownIdPrefix("product");
  const taxesOf = await taxCell();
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
    ["stock", ({ variant }) => numeric(variant.stock) || NOT_TRACKED],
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
    ["tags", ({ product }) => listCell(product.tags)],
    ["taxes", ({ product }) => taxesOf(product)],
    ["compareAtPrice", ({ variant }) => numeric(variant.compareAtPrice)],
    ...(can(actor, "pricing") ? SALE_COLUMNS : []),
  ];
}

/** A row for each variant, as `import` reads it. */
export async function* productRows(
  actor: Actor,
  batches: AsyncIterable<number[]>,
): AsyncGenerator<TableCell[][]> {
  const tree = await loadCategoryTree();
  const [{ options = 0 } = {}] = await db().$queryRaw<
    { options: number }[]
  >`SELECT coalesce(max(cardinality("optionNames")), 0) AS options FROM "Product"`;
  const columns = await productColumns(actor, tree, options);
  const properties = await propertyColumns(tree);
  yield [[...headingRow(columns, PRODUCT_HEADINGS), ...properties.map(({ heading }) => heading)]];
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
      const rules = await loadImportedRules(ids);
      const urlOf = (id: number | null): string => (id ? (media.get(id)?.sourceUrl ?? ownImageUrl(id)) : "");
      yield distinct(ids.map((id) => rows.get(id))).flatMap((row) => {
        const product = toDraft(row);
        const values = properties.map(({ cell }) => cell(product));
        return product.variants.map((variant) => {
          const sale = plainSaleOf(rules.get(row.id) ?? [], variant.id);
          return [...cellsOf(columns, { id: row.id, product, variant, sale, urlOf }), ...values];
        });
      });
    }
  }
}
