import { loadCategoryTree } from "@/modules/goods/catalog/category-tree";
import {
  PRICELIST_HEADINGS,
  type PricelistField,
} from "@/modules/transfer/imports/formats/pricelist-headings";
import { ownIdPrefix } from "@/modules/transfer/imports/own-ids";
import { getPricelist, type PricelistRecord } from "@/modules/goods/pricing/pricelists";
import type { RuleRecord } from "@/modules/goods/pricing/rule-record";
import { RULE_NUMBERS } from "@/modules/goods/pricing/types";
import type { Actor } from "@/platform/access/access";
import { byId } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { categoryCell, cellsOf, codeCell, type Columns, headingRow, momentCell, numeric } from "./columns";

interface Line {
  list: PricelistRecord;
  /** A list with no rules still has its row. */
  rule?: RuleRecord;
  product?: { id: number; name: string };
  variant?: { sku: string | null; optionValues: string[] };
}

/** A row for each rule, oldest first, as `import` reads it. */
export async function* pricelistRows(
  actor: Actor,
  batches: AsyncIterable<number[]>,
): AsyncGenerator<TableCell[][]> {
  const tree = await loadCategoryTree();
  const listPrefix = await ownIdPrefix("pricelist");
  const productPrefix = await ownIdPrefix("product");
  const select = { id: true, name: true } as const;
  const lists = byId(await db().pricelist.findMany({ select }));
  const columns: Columns<PricelistField, Line> = [
    ["externalId", ({ list }) => listPrefix + list.id],
    ["name", ({ list }) => list.name],
    ["code", ({ list }) => list.code],
    ["currency", ({ list }) => list.currency],
    ["selectable", ({ list }) => list.selectable],
    ["countries", ({ list }) => list.countries.join(" ")],
    ["appliesTo", ({ rule }) => rule?.appliesTo],
    ["categoryId", ({ rule }) => categoryCell(tree, rule?.categoryId ?? null)],
    ["productExternalId", ({ product }) => product && productPrefix + product.id],
    ["productId", ({ product }) => product?.name],
    ["sku", ({ variant }) => codeCell(variant?.sku ?? null)],
    ["variantId", ({ variant }) => variant?.optionValues.join(" / ")],
    ["startsAt", ({ rule }) => rule?.startsAt && momentCell(rule.startsAt)],
    ["endsAt", ({ rule }) => rule?.endsAt && momentCell(rule.endsAt)],
    ...(["compute", "base"] as const).map((field): Columns<PricelistField, Line>[number] => [
      field,
      ({ rule }) => rule?.[field],
    ]),
    ["basePricelistId", ({ rule }) => lists.get(rule?.basePricelistId ?? 0)?.name],
    ...RULE_NUMBERS.map((field): Columns<PricelistField, Line>[number] => [
      field,
      ({ rule }) => numeric(rule?.[field]),
    ]),
  ];
  yield [headingRow(columns, PRICELIST_HEADINGS)];
  for await (const ids of batches) {
    for (const id of ids) {
      const list = await getPricelist(actor, id);
      const where = { priceRules: { some: { pricelistId: id } } };
      const products = byId(await db().product.findMany({ where, select }));
      const variants = byId(
        await db().variant.findMany({
          where,
          select: { id: true, sku: true, optionValues: true, product: { select } },
        }),
      );
      yield (list.rules.length > 0 ? list.rules : [undefined]).map((rule) => {
        const variant = variants.get(rule?.variantId ?? 0);
        return cellsOf(columns, {
          list,
          rule,
          variant,
          product: variant?.product ?? products.get(rule?.productId ?? 0),
        });
      });
    }
  }
}
