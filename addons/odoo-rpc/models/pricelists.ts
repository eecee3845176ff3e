import {
  type Actor,
  at,
  createPricelist,
  db,
  deletePricelist,
  getPricelist,
  lockName,
  parseId,
  updatePricelist,
} from "@/kit";
import { applyCommands } from "../commands";
import { fail, shown } from "../fault";
import {
  ALWAYS,
  commonFields,
  dates,
  field,
  type Input,
  lines,
  link,
  type OdooField,
  type OdooModel,
} from "../model";
import { toInput } from "../values";

function selection(label: string, column: string, choices: Record<string, [string, string]>): OdooField {
  const cases = Object.entries(choices).map(([value, [, own]]) => `WHEN '${own}' THEN '${value}'`);
  return field("selection", label, `CASE $."${column}" ${cases.join(" ")} END`, column, { choices });
}

const amount = (label: string, column: string): OdooField => field("float", label, `$."${column}"`, column);

/** Odoo's own defaults, which the shop would not assume. */
function withDefaults({ pricelistId, ...rule }: Input): Input {
  return rule.id ? rule : { compute: "fixed", fixedPrice: 0, percent: 0, discount: 0, ...rule };
}

async function changeRules(
  actor: Actor,
  pricelistId: unknown,
  change: (rules: Input[]) => Input[],
): ReturnType<typeof updatePricelist> {
  const id = parseId(pricelistId) ?? fail("pricelist_id is required.");
  await lockName("pricelists");
  const { rules } = await getPricelist(actor, id);
  return updatePricelist(actor, id, {
    rules: change(rules.map((rule) => ({ id: rule.id }))).map(withDefaults),
  });
}

async function listOf(id: number): Promise<number> {
  return (await db().priceRule.findUniqueOrThrow({ where: { id } })).pricelistId;
}

export const pricelistItem: OdooModel = {
  table: '"PriceRule"',
  permission: "pricing",
  order: "applied_on, min_quantity desc, id desc",
  fields: {
    ...commonFields(
      `coalesce((SELECT name FROM "Product" WHERE id = coalesce($."productId", (SELECT "productId" FROM "Variant" WHERE id = $."variantId"))), (SELECT 'Category: ' || name FROM "Category" WHERE id = $."categoryId"), 'All Products')`,
    ),
    pricelist_id: link("product.pricelist", "Pricelist", '$."pricelistId"', "pricelistId"),
    applied_on: selection("Apply On", "appliesTo", {
      "3_global": ["All Products", "all"],
      "2_product_category": ["Product Category", "category"],
      "1_product": ["Product", "product"],
      "0_product_variant": ["Product Variant", "variant"],
    }),
    categ_id: link("product.category", "Product Category", '$."categoryId"', "categoryId"),
    product_tmpl_id: link(
      "product.template",
      "Product",
      'coalesce($."productId", (SELECT "productId" FROM "Variant" WHERE id = $."variantId"))',
      "productId",
    ),
    product_id: link("product.product", "Product Variant", '$."variantId"', "variantId"),
    min_quantity: amount("Min. Quantity", "minQuantity"),
    max_quantity: amount("Max. Quantity", "maxQuantity"),
    date_start: field("datetime", "Start Date", '$."startsAt"', "startsAt"),
    date_end: field("datetime", "End Date", '$."endsAt"', "endsAt"),
    compute_price: selection("Compute Price", "compute", {
      fixed: ["Fixed Price", "fixed"],
      percentage: ["Discount", "percentage"],
      formula: ["Formula", "formula"],
    }),
    base: selection("Based on", "base", {
      list_price: ["Sales Price", "listPrice"],
      standard_price: ["Cost", "cost"],
      pricelist: ["Other Pricelist", "pricelist"],
    }),
    base_pricelist_id: link("product.pricelist", "Other Pricelist", '$."basePricelistId"', "basePricelistId"),
    fixed_price: amount("Fixed Price", "fixedPrice"),
    percent_price: amount("Percentage Price", "percent"),
    price_discount: amount("Price Discount", "discount"),
    price_round: amount("Price Rounding", "round"),
    price_surcharge: amount("Price Surcharge", "surcharge"),
    price_min_margin: amount("Min. Price Margin", "minMargin"),
    price_max_margin: amount("Max. Price Margin", "maxMargin"),
  },
  create: async (actor, input) =>
    at((await changeRules(actor, input.pricelistId, (rules) => [...rules, input])).rules, -1).id,
  async write(actor, id, input) {
    const pricelistId = await listOf(id);
    if ((input.pricelistId ?? pricelistId) !== pricelistId) fail("A rule cannot move to another pricelist.");
    return changeRules(actor, pricelistId, (rules) =>
      rules.map((rule) => (rule.id === id ? { ...input, id } : rule)),
    );
  },
  unlink: async (actor, id) =>
    changeRules(actor, await listOf(id), (rules) => rules.filter((rule) => rule.id !== id)),
};

const ruleInput = (values: unknown): Input => toInput(pricelistItem, values);

async function listInput({ currencyId, rules, ...fields }: Input): Promise<Input> {
  if (!currencyId) return fields;
  const found = await db().currency.findUnique({ where: { id: parseId(currencyId) ?? 0 } });
  return { ...fields, currency: found?.code ?? fail(`There is no currency ${shown(currencyId)}.`) };
}

export const pricelist: OdooModel = {
  table: '"Pricelist"',
  permission: "pricing",
  order: "id",
  fields: {
    ...commonFields(`$.name || ' (' || $."currencyCode" || ')'`),
    ...dates(null, '$."updatedAt"'),
    name: field("char", "Pricelist Name", "$.name", "name"),
    active: field("boolean", "Active", "true", "active", ALWAYS),
    code: field("char", "E-commerce Promotional Code", "$.code", "code"),
    selectable: field("boolean", "Selectable", "$.selectable", "selectable"),
    currency_id: link(
      "res.currency",
      "Currency",
      '(SELECT id FROM "Currency" WHERE code = $."currencyCode")',
      "currencyId",
    ),
    item_ids: lines("product.pricelist.item", "Pricelist Rules", "pricelist_id", "rules"),
  },
  create: async (actor, input) =>
    (
      await createPricelist(actor, {
        ...(await listInput(input)),
        rules: applyCommands([], input.rules ?? [], ruleInput).map(withDefaults),
      })
    ).id,
  async write(actor, id, input) {
    await updatePricelist(actor, id, await listInput(input));
    if (input.rules) await changeRules(actor, id, (rules) => applyCommands(rules, input.rules, ruleInput));
  },
  unlink: deletePricelist,
};

export const currency: OdooModel = {
  table: '"Currency"',
  permission: "staff",
  order: "name",
  fields: {
    ...commonFields("$.code"),
    name: field("char", "Currency", "$.code"),
    decimal_places: field("integer", "Decimal Places", "$.decimals"),
  },
};
