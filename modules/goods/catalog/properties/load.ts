import { byId, distinct, groupBy } from "@/platform/values/collections";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { CategoryTree } from "../category-tree";
import {
  isLink,
  itemsOf,
  type LinkTarget,
  type Property,
  type PropertyShape,
  type PropertyValue,
} from "./types";

export function toProperty({ usual, options, linkTo, ...row }: Row.Property): Property {
  return {
    ...row,
    options: options as Property["options"],
    linkTo: linkTo as LinkTarget,
    default: (usual as { value: PropertyValue }).value,
  };
}

export async function findProperties(where: Prisma.PropertyWhereInput = {}): Promise<Property[]> {
  return (await db().property.findMany({ where, orderBy: { id: "asc" } })).map(toProperty);
}

export interface PropertyBook {
  /** The properties of the whole shop, of the product's category and of that category's ancestors. */
  ofProduct(product: { categoryId: number | null }): Property[];
  ofVariants(productId: number | null): Property[];
}

export async function loadPropertyBook(
  tree: CategoryTree,
  products: { id: number | null; categoryId: number | null }[],
): Promise<PropertyBook> {
  const lineageOf = ({ categoryId }: { categoryId: number | null }): number[] =>
    tree
      .lineage(categoryId)
      .map(({ id }) => id)
      .reverse();
  const all = await findProperties({
    OR: [
      { categoryId: null, productId: null },
      { categoryId: { in: distinct(products.flatMap(lineageOf)) } },
      { productId: { in: distinct(products.map(({ id }) => id)) } },
    ],
  });
  const byCategory = groupBy(all, (one) => one.categoryId);
  const byProduct = groupBy(all, (one) => one.productId ?? 0);
  const ofShop = all.filter(({ categoryId, productId }) => !categoryId && !productId);
  return {
    ofProduct: (product) => [
      ...ofShop,
      ...lineageOf(product).flatMap((categoryId) => byCategory.get(categoryId) ?? []),
    ],
    ofVariants: (productId) => (productId ? (byProduct.get(productId) ?? []) : []),
  };
}

export interface Linked {
  id: number;
  name: string;
  translations: unknown;
  /** Whether shoppers may know of it. */
  isPublic: boolean;
  siteId: number | null;
}

/** The records that these values link to. One that has been deleted is simply missing. */
export async function loadLinked(
  values: [PropertyShape, PropertyValue][],
): Promise<(shape: PropertyShape, value: PropertyValue) => Linked[]> {
  const idsOf = (target: LinkTarget): number[] =>
    distinct(
      values.flatMap(([shape, value]) =>
        isLink(shape) && shape.linkTo === target ? (itemsOf(value) as number[]) : [],
      ),
    );
  const load = async (
    target: LinkTarget,
    find: (where: { id: { in: number[] } }) => Promise<Linked[]>,
  ): Promise<Map<number, Linked>> =>
    byId(idsOf(target).length > 0 ? await find({ id: { in: idsOf(target) } }) : []);
  const select = { id: true, name: true, translations: true, siteId: true } as const;
  const found = {
    product: await load("product", async (where) =>
      (await db().product.findMany({ where, select: { ...select, published: true } })).map((row) => ({
        ...row,
        isPublic: row.published,
      })),
    ),
    category: await load("category", async (where) =>
      (await db().category.findMany({ where, select })).map((row) => ({ ...row, isPublic: true })),
    ),
    customer: await load("customer", async (where) =>
      (await db().customer.findMany({ where })).map(({ id, name }) => ({
        id,
        name,
        translations: {},
        siteId: null,
        isPublic: false,
      })),
    ),
  };
  return (shape, value) => distinct(itemsOf(value).map((id) => found[shape.linkTo].get(Number(id))));
}

export async function refuseBrokenLinks(
  shape: PropertyShape,
  value: PropertyValue,
  path: string,
): Promise<void> {
  if (isLink(shape) && (await loadLinked([[shape, value]]))(shape, value).length < itemsOf(value).length)
    refuse("UNKNOWN_REFERENCE", path);
}
