import { z } from "zod";
import { applyTaxesToUntaxed } from "@/modules/goods/catalog/apply-tax";
import {
  createProperty,
  deleteProperty,
  getProperty,
  listProperties,
  propertyPatch,
  updateProperty,
} from "@/modules/goods/catalog/properties/define";
import { lowStock } from "@/modules/office/reports/low-stock";
import { taxIds } from "@/modules/base/tax/taxes";
import { parseInput } from "@/platform/input/parse";
import { pageRequest, readPageRequest } from "@/platform/lists/paging";
import { type Collection, collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const COLLECTIONS: Record<string, Collection> = {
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
