import { db, Prisma, type Row } from "@/platform/db/client";
import { changedSince } from "@/platform/lists/filtered-ids";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { matchingSearch } from "./search";
import { getProduct, updateProduct, createProduct, deleteProduct, listProducts } from "./products";
import { browseCategories, browseProducts } from "./browse";
import {
  categoryPatch,
  createCategory,
  deleteCategory,
  getCategory,
  listCategories,
  newCategory,
  updateCategory,
} from "./categories";
import { newProduct, productPatch } from "./product-input";

const ofVariant = (column: "sku" | "barcode") => (value: string) =>
  Prisma.sql`t.id IN (SELECT "productId" FROM "Variant" WHERE ${Prisma.raw(column)} = ${value})`;

export const productKind: RecordKind<"product"> = {
  name: "product",
  table: "Product",
  permission: "catalog",
  list: "/admin/products",
  get: getProduct,
  update: updateProduct,
  search: {
    async find({ search, ids, take }) {
      const where = { ...matchingSearch(search), id: ids && { in: ids } };
      const rows = await db().product.findMany({
        where,
        take,
        orderBy: { name: "asc" },
        select: { id: true, name: true, category: { select: { name: true } } },
      });
      return rows.map(({ id, name, category }) => ({ id, label: name, detail: category?.name ?? "" }));
    },
  },
  history: {
    partKind: "variant",
    async partNames(productId) {
      const variants = await db().variant.findMany({
        where: { productId },
        select: { id: true, optionValues: true },
      });
      return new Map(variants.map(({ id, optionValues }) => [id, optionValues.join(" / ")]));
    },
  },
  conversation: {
    select: { name: true },
    describe: (product: Row.Product) => ({ title: product.name }),
  },
  webhooks: true,
  automation: {
    fields: {
      name: "text",
      brand: "text",
      listPrice: "number",
      cost: "number",
      categoryId: "number",
      published: "flag",
      featured: "flag",
    },
    dates: ["createdAt", "updatedAt"],
    settable: ["published", "featured", "brand", "categoryId"],
  },
  exports: { products: browseProducts },
  api: {
    collection: "products",
    schemas: { create: newProduct, update: productPatch },
    list: listProducts,
    create: createProduct,
    remove: deleteProduct,
    search: ({ contains }) =>
      Prisma.sql`(t.name ILIKE ${`%${contains}%`} OR t.id IN (SELECT "productId" FROM "Variant" WHERE sku ILIKE ${`%${contains}%`}))`,
    fields: {
      categoryId: "id",
      siteId: "id",
      published: "flag",
      handle: "text",
      sku: ofVariant("sku"),
      barcode: ofVariant("barcode"),
      tag: (value) => Prisma.sql`lower(${value}) IN (SELECT lower(tag) FROM unnest(t.tags) tag)`,
      externalId: (value) => Prisma.sql`${value} = ANY(t."externalIds")`,
    },
    alsoUpdated: (since) =>
      Prisma.sql`EXISTS (SELECT FROM "Variant" v WHERE v."productId" = t.id AND ${changedSince("variant", "v.id", since)})`,
  },
};

export const categoryKind: RecordKind<"category"> = {
  name: "category",
  table: "Category",
  permission: "catalog",
  list: "/admin/categories",
  get: getCategory,
  update: updateCategory,
  search: {
    async find(query) {
      const rows = await db().category.findMany({
        ...matchArguments(query, (word) => [{ name: word }]),
        orderBy: { name: "asc" },
        include: { parent: true },
      });
      return rows.map(({ id, name, parent }) => ({ id, label: name, detail: parent?.name ?? "" }));
    },
  },
  history: true,
  webhooks: true,
  exports: { categories: browseCategories },
  api: {
    collection: "categories",
    search: ["name"],
    fields: { parentId: "id" },
    schemas: { create: newCategory, update: categoryPatch },
    list: listCategories,
    create: createCategory,
    remove: deleteCategory,
  },
};
