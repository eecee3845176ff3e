import { getProduct } from "@/modules/goods/catalog/products";
import { db } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import type { RecordKind } from "@/platform/records/kind";
import { matchArguments } from "@/platform/records/matches";
import { fullName } from "./sellable";

export const variantKind: RecordKind<"variant"> = {
  name: "variant",
  table: "Variant",
  permission: "catalog",
  search: {
    // The palette finds a variant through its product.
    isForPickersOnly: true,
    async find(query) {
      const rows = await db().variant.findMany({
        ...matchArguments(query, (word) => [{ sku: word }, { product: { name: word } }]),
        orderBy: [{ productId: "asc" }, { position: "asc" }],
        include: { product: { select: { name: true } } },
      });
      return rows.map(({ id, product, optionValues, sku }) => ({
        id,
        label: fullName({ ...product, variantName: optionValues.join(" / ") }),
        detail: sku ?? "",
      }));
    },
  },
  webhooks: true,
  automation: {
    fields: { sku: "text", stock: "number", price: "number", backorder: "flag" },
    dates: [],
    settable: [],
    conversationKind: "product",
    async load(actor, id) {
      const { productId } = (await db().variant.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
      const { name, variants } = await getProduct(actor, productId);
      const variant = variants.find((one) => one.id === id) ?? refuse("NOT_FOUND");
      return {
        values: { ...variant, productId },
        topic: { model: "product", id: productId },
        title: [name, ...Object.values(variant.options)].join(", "),
      };
    },
  },
};
