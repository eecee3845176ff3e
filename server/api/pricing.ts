import { auditPricelist } from "@/modules/storefront/explanations/audit";
import { explainPrice, priceQuestion } from "@/modules/storefront/explanations/explain";
import { promotions } from "@/modules/selling/promotions/promotions";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import {
  createCurrency,
  currencyPatch,
  deleteCurrency,
  getCurrency,
  listCurrencies,
  newCurrency,
  updateCurrency,
} from "@/modules/base/sites/currencies";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { explanationAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type Operation, operationsFor } from "./operation";

const COLLECTIONS: Record<string, Collection> = {
  currencies: {
    table: "Currency",
    access: "pricing",
    fields: { code: "text" },
    schemas: { create: newCurrency, update: currencyPatch },
    list: listCurrencies,
    get: getCurrency,
    create: createCurrency,
    update: updateCurrency,
    remove: deleteCurrency,
  },
  taxes: { table: "Tax", access: "pricing", search: ["name"], ...taxes },
  taxRegions: { table: "TaxRegion", access: "pricing", search: ["name"], ...taxRegions },
  deliveryMethods: {
    table: "DeliveryMethod",
    access: "pricing",
    search: ["name"],
    fields: { active: "flag" },
    ...deliveryMethods,
  },
  promotions: {
    table: "Promotion",
    access: "pricing",
    search: ["name"],
    fields: { active: "flag", code: "text" },
    ...promotions,
  },
};

const pricing = operationsFor("pricing");

export const PRICING: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  pricing(
    "POST /prices/explain",
    "Say why a price is what it is",
    (call) => explainPrice(call.actor, call.body),
    { body: priceQuestion, answer: explanationAnswer },
  ),
  pricing("GET /pricelists/:id/audit", "Find the rules that never win, and other doubtful ones", (call) =>
    auditPricelist(call.actor, call.id()),
  ),
];
