import { loadCategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import type { Row } from "@/platform/db/client";
import { at } from "@/platform/values/collections";
import { pricelistTable } from "../formats/pricelists";
import { type KnownGoods, type KnownVariant, loadKnownGoods } from "./known-goods";
import { noteBrokenLink } from "./linking";
import { loadKnownIds } from "./links";
import { ensureColumn, findColumn, type LinkName, type SourceRow, type SourceRows } from "./source-rows";

const FORMATS = [pricelistTable];

export interface RuleTargets {
  /** The rows with a link that leads nowhere. A rule without its target would apply to more, so none is kept. */
  broken: Set<SourceRow>;
  /** By row. The table can name a variant only by its SKU, which it may lack. */
  variants: Map<number, KnownVariant>;
}

interface TargetColumn {
  link: LinkName;
  heading: string;
  /** The fields that say the same in words, and are used if the link leads nowhere. */
  named: string[];
  /** A cell for each record that the link could stand for. */
  cellsOf(externalId: string, row: SourceRow): string[];
}

/** Whether a system keeps a price by product or by variant, its id is looked for as both. */
function goodsColumn(
  link: "product" | "variant",
  goods: KnownGoods,
  chosen: RuleTargets["variants"],
): TargetColumn {
  return {
    link,
    heading: "Product ID",
    named: ["sku", "productId"],
    cellsOf(externalId, row) {
      const products = goods.productIds.find(externalId);
      const variants = goods.variantIds.find(externalId).flatMap((id) => goods.variants.get(id) ?? []);
      if (variants.length === 0 || (link === "product" && products.length > 0))
        return products.map(goods.ownIdOf);
      chosen.set(row.number, at(variants, 0));
      return variants.map(({ productId }) => goods.ownIdOf(productId));
    },
  };
}

/** Writes what each link stands for into the column that the importer reads it from. */
export async function linkRuleTargets(
  source: SourceRows,
  sqlImport: Row.SqlImport,
  basesOf: (externalId: string) => string[],
): Promise<RuleTargets> {
  const targets: RuleTargets = { broken: new Set(), variants: new Map() };
  const goods = await loadKnownGoods(sqlImport);
  const categories = await loadKnownIds(sqlImport, "category");
  const tree = await loadCategoryTree();
  const pathOf = (id: number): string =>
    namesOf(tree, id)
      .map((name) => name.replaceAll(">", "\\>"))
      .join(" > ");
  const columns: TargetColumn[] = [
    {
      link: "category",
      heading: "Category",
      named: ["categoryId"],
      cellsOf: (id) => categories.find(id).map(pathOf),
    },
    goodsColumn("product", goods, targets.variants),
    goodsColumn("variant", goods, targets.variants),
    { link: "basePricelist", heading: "Base pricelist", named: ["basePricelistId"], cellsOf: basesOf },
  ];
  for (const { link, heading, named, cellsOf } of columns.filter((one) => source.linkHeadings[one.link])) {
    const namedAt = named.map((field) => findColumn(source, FORMATS, field));
    const cellAt = ensureColumn(source, FORMATS, heading);
    for (const row of source.rows) {
      const externalId = row.links[link];
      // A variant's link says all that its product's would.
      if (!externalId || (link === "product" && row.links.variant)) continue;
      const cells = cellsOf(externalId, row);
      if (cells.length === 1) row.cells[cellAt] = at(cells, 0);
      if (cells.length === 1 || (cells.length === 0 && namedAt.some((index) => row.cells[index]))) continue;
      noteBrokenLink(source, row, link, cells, sqlImport.keepUnlinked && "SQL_RULE_LEFT_OUT");
      targets.broken.add(row);
    }
  }
  return targets;
}
