import { z } from "zod";
import { applyTaxesToUntaxed } from "@/modules/goods/catalog/apply-tax";
import {
  categoryPatch,
  createCategory,
  deleteCategory,
  getCategory,
  listCategories,
  newCategory,
  updateCategory,
} from "@/modules/goods/catalog/categories";
import { newProduct, productPatch } from "@/modules/goods/catalog/product-input";
import {
  createProduct,
  deleteProduct,
  getProduct,
  listProducts,
  updateProduct,
} from "@/modules/goods/catalog/products";
import {
  createProperty,
  deleteProperty,
  getProperty,
  listProperties,
  propertyPatch,
  updateProperty,
} from "@/modules/goods/catalog/properties/define";
import { lowStock } from "@/modules/office/reports/low-stock";
import { getReview, reviewVerdict, updateReview } from "@/modules/storefront/reviews/reviews";
import { taxIds } from "@/modules/base/tax/taxes";
import { Prisma } from "@/platform/db/client";
import { changedSince } from "@/platform/lists/filtered-ids";
import { parseInput } from "@/platform/input/parse";
import { pageRequest, readPageRequest } from "@/platform/lists/paging";
import { productAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const ofVariant = (column: "sku" | "barcode") => (value: string) =>
  Prisma.sql`t.id IN (SELECT "productId" FROM "Variant" WHERE ${Prisma.raw(column)} = ${value})`;

const COLLECTIONS: Record<string, Collection> = {
  products: {
    table: "Product",
    access: "catalog",
    answer: productAnswer,
    schemas: { create: newProduct, update: productPatch },
    list: listProducts,
    get: getProduct,
    create: createProduct,
    update: updateProduct,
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
      externalId: (value) => Prisma.sql`${value} = ANY(t."externalIds")`,
    },
    alsoUpdated: (since) =>
      Prisma.sql`EXISTS (SELECT FROM "Variant" v WHERE v."productId" = t.id AND ${changedSince("variant", "v.id", since)})`,
  },
  categories: {
    table: "Category",
    access: "catalog",
    search: ["name"],
    fields: { parentId: "id" },
    schemas: { create: newCategory, update: categoryPatch },
    list: listCategories,
    get: getCategory,
    create: createCategory,
    update: updateCategory,
    remove: deleteCategory,
  },
  properties: {
    table: "Property",
    access: "catalog",
    search: ["name"],
    fields: { categoryId: "id", productId: "id" },
    schemas: { create: propertyPatch.required({ name: true }), update: propertyPatch },
    list: listProperties,
    get: getProperty,
    create: createProperty,
    update: updateProperty,
    remove: deleteProperty,
  },
  reviews: {
    table: "Review",
    access: "catalog",
    fields: { productId: "id", state: "text" },
    schemas: { update: reviewVerdict },
    get: getReview,
    update: updateReview,
  },
};

const catalog = operationsFor("catalog");
const applying = z.strictObject({ taxIds });

export const CATALOG: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  catalog(
    "POST /taxes/apply",
    "Give these taxes to every product that has none",
    async (call) => ({
      products: await applyTaxesToUntaxed(call.actor, parseInput(applying, call.body).taxIds),
    }),
    { body: applying },
  ),
  catalog(
    "GET /reports/low-stock",
    "Variants that are running out",
    async (call) => ({ items: await lowStock(call.actor, readPageRequest(call.query).limit) }),
    { query: pageRequest.pick({ limit: true }) },
  ),
];
