import { loadCategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import { combinationKey } from "@/modules/goods/catalog/product-merge";
import { db, type Row } from "@/platform/db/client";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { odoo } from "../formats/odoo";
import { productTable } from "../formats/products";
import { withoutRepeats } from "../one-by-one";
import type { Applied, FileProduct } from "../types";
import { loadKnownGoods } from "./known-goods";
import { handOutErrors, type Linker, noteBrokenLink } from "./linking";
import { type Link, loadKnownIds } from "./links";
import { isLoneRow, matchLinkedProducts, type RowIds } from "./match-linked-products";
import {
  ensureColumn,
  findColumn,
  isRecognised,
  type SourceRow,
  type SourceRows,
  splitColumns,
} from "./source-rows";

const FORMATS = [productTable, odoo];

/** Rows with one id are one product's variants. So are rows with one `product/id`, one handle, or one name and options. */
function groupRows(source: SourceRows, sqlImportId: number): RowIds {
  const handleAt = findColumn(source, FORMATS, "handle");
  const hasOptions = findColumn(source, FORMATS, "size", "colour", "option1Value", "values") >= 0;
  const isSkuFirst = source.isIdRead && findColumn(source, FORMATS, "sku") === 0;
  const nameAt = isSkuFirst && hasOptions ? findColumn(source, FORMATS, "name") : -1;
  const keyOf = ({ id, links, cells }: SourceRow): string =>
    links.product || cells[handleAt] || cells[nameAt] || id;
  const rowsWithId = groupBy(source.rows, ({ id }) => id);
  const keyAt = ensureColumn(source, FORMATS, "External ID");
  for (const row of source.rows) row.cells[keyAt] = keyOf(row) || `#${row.number}`;
  source.isNumber[keyAt] = false;
  const isProductId = (row: SourceRow): boolean =>
    keyOf(row) === row.id || rowsWithId.get(row.id)?.length !== 1;
  const rowAt = (number: number): SourceRow => at(source.rows, number - 1);
  return {
    productIdOf: (row) => rowAt(row).links.product || (isProductId(rowAt(row)) ? rowAt(row).id : undefined),
    variantIdOf: (row) => (isProductId(rowAt(row)) ? undefined : rowAt(row).id),
    scopedIdOf: (row) => `sql.${sqlImportId}.${keyOf(rowAt(row))}`.slice(0, 300),
  };
}

/** By row, the category that its link stands for, or undefined to leave the product where it is. A name comes first. */
async function linkedCategories(
  source: SourceRows,
  sqlImport: Row.SqlImport,
): Promise<Map<number, string[] | undefined>> {
  const paths = new Map<number, string[] | undefined>();
  if (!source.linkHeadings.category) return paths;
  const known = await loadKnownIds(sqlImport, "category");
  const tree = await loadCategoryTree();
  const nameAt = ensureColumn(source, FORMATS, "Category");
  for (const row of source.rows) {
    if (!row.links.category || row.cells[nameAt]) continue;
    const found = known.find(row.links.category);
    paths.set(row.number, found.length === 1 ? namesOf(tree, at(found, 0)) : undefined);
    if (found.length !== 1)
      noteBrokenLink(source, row, "category", found, sqlImport.keepUnlinked && "SQL_LINK_LEFT_OUT");
  }
  return paths;
}

function goodsLinks(product: FileProduct, { id, after }: Applied, ids: RowIds): Link[] {
  const saved = (after as ProductDraft).variants;
  const isLine = isLoneRow(product, ids) && saved.length > 1 && Boolean(product.variants[0]?.fields.sku);
  const variantLinks = product.variants.flatMap(({ row, fields }): Link[] => {
    const externalId = isLine ? ids.productIdOf(row) : ids.variantIdOf(row);
    const variant =
      saved.find(({ sku }) => sku && sku === fields.sku) ??
      saved.find(({ options }) => combinationKey(options) === combinationKey(fields.options));
    return externalId && variant ? [{ model: "variant", externalId, recordId: Number(variant.id) }] : [];
  });
  const externalId = isLine ? undefined : ids.productIdOf(product.row);
  return externalId ? [{ model: "product", externalId, recordId: id }, ...variantLinks] : variantLinks;
}

export const linkProducts: Linker = async (result, sqlImport) => {
  // A first column called "Product ID" is the row's own id, and no link to a product above it.
  const columns = result.columns.map((column, index) =>
    index === 0 && /^product[ _]?id$/i.test(column.name) ? { ...column, name: "ID" } : column,
  );
  const source = splitColumns({ ...result, columns }, { formats: FORMATS, links: ["category", "product"] });
  const ids = groupRows(source, sqlImport.id);
  const categories = await linkedCategories(source, sqlImport);
  // A file with only ids and names is no table of products. Here the ids are known, and a blank column says so.
  const isSkuAdded = !isRecognised(source, FORMATS) && ensureColumn(source, FORMATS, "SKU") >= 0;
  const goods = await loadKnownGoods(sqlImport);
  const names = new Map(
    (await db().product.findMany({ select: { id: true, name: true } })).map(({ id, name }) => [id, name]),
  );
  let byRow = new Map<number, FileProduct>();
  let lines = new Map<unknown, FileProduct[]>();
  return {
    source,
    adjust(contents) {
      if (contents.kind !== "products") return;
      for (const product of contents.items) {
        if (categories.has(product.row)) product.category = categories.get(product.row);
        if (isSkuAdded) for (const { fields } of product.variants) fields.sku = undefined;
      }
      handOutErrors(contents.items, source.errors, ({ row, variants }) =>
        distinct([row, ...variants.map((one) => one.row)]),
      );
      withoutRepeats(contents.items, source.idHeading, ({ row }) => ids.productIdOf(row));
      byRow = new Map(contents.items.map((product) => [product.row, product]));
      const lone = contents.items.filter((product) => product.errors.length === 0 && isLoneRow(product, ids));
      lines = groupBy(lone, ({ variants }) => variants[0]?.fields.sku || undefined);
      contents.items = matchLinkedProducts(contents.items, {
        ...ids,
        goods,
        names,
        warnings: source.warnings,
      });
    },
    linksOf(applied) {
      const product = byRow.get(applied.row);
      if (applied.model !== "product" || !product) return [];
      const { variants, categoryId } = applied.after as ProductDraft;
      // The importer saves a product's lines together, under the first one's row.
      const joined = applied.lines > 1 ? variants.flatMap(({ sku }) => lines.get(sku) ?? []) : [];
      const links = distinct([product, ...joined]).flatMap((one) => goodsLinks(one, applied, ids));
      const externalId = source.rows[applied.row - 1]?.links.category;
      const isNamed = product.category && !categories.has(product.row) && applied.lines === 1;
      return externalId && categoryId && isNamed
        ? [...links, { model: "category", externalId, recordId: categoryId }]
        : links;
    },
  };
};
