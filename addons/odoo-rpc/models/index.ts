import { fail, shown } from "../fault";
import type { OdooModel } from "../model";
import { order, orderLine } from "./orders";
import { country, partner } from "./partners";
import { currency, pricelist, pricelistItem } from "./pricelists";
import { productCategory, productTemplate, productVariant } from "./products";

const MODELS = new Map<unknown, OdooModel>([
  ["product.template", productTemplate],
  ["product.product", productVariant],
  ["product.category", productCategory],
  ["product.pricelist", pricelist],
  ["product.pricelist.item", pricelistItem],
  ["res.partner", partner],
  ["res.country", country],
  ["res.currency", currency],
  ["sale.order", order],
  ["sale.order.line", orderLine],
]);

export function modelNamed(name: unknown): OdooModel {
  return (
    MODELS.get(name) ??
    fail(
      `Object ${shown(name)} doesn't exist. This shop offers: ${[...MODELS.keys()].join(", ")}.`,
      "missing",
    )
  );
}
