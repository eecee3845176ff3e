import { singleVariantPatch } from "@/modules/goods/catalog/product-input";
import { getVariant, updateVariant } from "@/modules/goods/catalog/variants";
import { newMovement } from "@/modules/goods/stock/input";
import { createMovement, getMovement, listMovements } from "@/modules/goods/stock/movements";
import { Prisma } from "@/platform/db/client";
import { movementAnswer, variantAnswer } from "./answers";
import { collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const catalog = operationsFor("catalog");

export const STOCK: Operation[] = [
  ...collectionOperations("stockMovements", {
    table: "StockMovement",
    access: "catalog",
    answer: movementAnswer,
    schemas: { create: newMovement },
    fields: { variantId: "id", orderId: "id", kind: "text" },
    alsoUpdated: (since) => Prisma.sql`t."createdAt" >= ${since}::timestamptz`,
    list: listMovements,
    get: getMovement,
    create: createMovement,
  }),
  catalog("GET /variants/:id", "Read one variant", (call) => getVariant(call.actor, call.id()), {
    answer: variantAnswer,
  }),
  catalog(
    "PATCH /variants/:id",
    "Change one variant, and leave the others as they are",
    (call) => updateVariant(call.actor, call.id(), call.body),
    { body: singleVariantPatch, answer: variantAnswer },
  ),
];
