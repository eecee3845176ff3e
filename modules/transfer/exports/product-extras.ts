import type { CategoryTree } from "@/modules/goods/catalog/category-tree";
import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import { findProperties } from "@/modules/goods/catalog/properties/load";
import { isLink, valueOf } from "@/modules/goods/catalog/properties/types";
import { textsOf } from "@/modules/goods/catalog/properties/values";
import { listCell, NO_TAX } from "@/modules/transfer/imports/formats/product-cells";
import { propertyHeading } from "@/modules/transfer/imports/formats/property-columns";
import { db } from "@/platform/db/client";
import { at, byId, distinct, groupBy } from "@/platform/values/collections";

/** With the other columns, this stays within what an import reads. */
const MAX_PROPERTY_COLUMNS = 900;

export interface PropertyColumn {
  heading: string;
  cell(product: ProductDraft): string;
}

/** A column for each name that products' properties have. Links and variants' properties have none. */
export async function propertyColumns(tree: CategoryTree): Promise<PropertyColumn[]> {
  const byName = groupBy(await findProperties({ productId: null }), ({ name }) => name.toLowerCase());
  return [...byName.values()]
    .filter((namesakes) => !namesakes.every(isLink))
    .slice(0, MAX_PROPERTY_COLUMNS)
    .map((namesakes) => {
      const byOwner = new Map(namesakes.map((property) => [property.categoryId, property]));
      return {
        heading: propertyHeading(
          at(namesakes, 0).name,
          namesakes.every(({ isShown }) => isShown),
        ),
        cell({ categoryId, properties }) {
          const owners = [...tree.lineage(categoryId).map(({ id }) => id), null];
          const property = owners.map((owner) => byOwner.get(owner)).find(Boolean);
          if (!property || isLink(property)) return "";
          const texts = textsOf(property, valueOf(property, properties));
          return property.type === "tags" ? listCell(texts) : texts.join();
        },
      };
    });
}

/** Blank in a shop that has no taxes yet, so that its file does not take away those that it adds later. */
export async function taxCell(): Promise<(product: ProductDraft) => string> {
  const taxes = byId(await db().tax.findMany({ select: { id: true, name: true } }));
  return ({ taxIds }) =>
    listCell(distinct(taxIds.map((id) => taxes.get(id)?.name))) || (taxes.size > 0 ? NO_TAX : "");
}
