import { type CategoryTree, namesOf } from "@/modules/goods/catalog/category-tree";
import type { ProductDraft, VariantDraft } from "@/modules/goods/catalog/product-draft";
import { type Property, valueOf } from "@/modules/goods/catalog/properties/types";
import { textsOf } from "@/modules/goods/catalog/properties/values";
import type { PricelistRecord } from "@/modules/goods/pricing/pricelists";
import { resolveRule, ruleText } from "@/modules/goods/quantity/rule";
import type { PastOrderRecord } from "@/modules/selling/past-orders/types";
import { storableText } from "@/platform/input/fields";
import { changedFields } from "@/platform/records/changes";
import { plainText } from "@/platform/text/html";
import type { Applied } from "../types";
import { ownPrice } from "./product-findings";
import type { ReportedField } from "./types";

/** What stands behind the ids in a record. */
export interface Names {
  tree: CategoryTree;
  taxes: Map<number, string>;
  properties: Map<number, Property>;
}

type Values = Record<string, unknown>;

const MAX_TEXT_LENGTH = 80;
const LIMITS = ["min", "step", "max"] as const;

/** What buyers meet comes before the rest. */
const FIRST_FIELDS = ["listPrice", "price", "taxIds", "published", ...LIMITS, "stock"];

/** Rules are reported one by one, and an order's customer goes by its email. */
const UNREPORTED = ["rules", "importedRules", "customerId"];

function brief(value: unknown): string {
  if (Array.isArray(value))
    return value.every((part) => typeof part === "string") ? brief(value.join(", ")) : String(value.length);
  if (typeof value === "object" && value)
    return brief(
      Object.values(value)
        .flat()
        .filter((part) => part !== null && part !== ""),
    );
  return storableText(plainText(String(value ?? "")).slice(0, MAX_TEXT_LENGTH));
}

function textOf(names: Names, field: string, value: unknown): string {
  if (field === "categoryId") return brief(namesOf(names.tree, value as number | null).join(" > "));
  if (field === "taxIds") return brief((value as number[]).map((id) => names.taxes.get(id) ?? ""));
  return brief(value);
}

/** Each property that has changed, under its own name. Those of a new product have no earlier value. */
function propertyFields(names: Names, before: object | null, after: object): ReportedField[] {
  return changedFields(before ?? {}, after).flatMap((id) => {
    const property = names.properties.get(Number(id));
    if (!property) return [];
    const textIn = (values: object): string => brief(textsOf(property, valueOf(property, values)));
    return [{ name: `property ${property.name}`, from: before ? textIn(before) : "", to: textIn(after) }];
  });
}

function variantName({ options, sku }: VariantDraft): string {
  return Object.values(options).join(" / ") || sku || "";
}

/** A variant's price, and those of its limits that a buyer would notice, wherever they are inherited from. */
function termsOf({ tree }: Names, product: ProductDraft, variant: VariantDraft): ReportedField[] {
  const rule = ruleText(
    resolveRule(variant.quantityRule, product.quantityRule, ...tree.inheritedRules(product.categoryId)),
  );
  const limits = LIMITS.flatMap((name) => {
    const to = rule[name];
    return to && (name === "max" || to !== "1") ? [{ name, from: "", to }] : [];
  });
  return [
    { name: "listPrice", from: "", to: ownPrice(product, variant) },
    ...givenFields(variant, ["compareAtPrice"]),
    ...limits,
  ];
}

/** Variants that are all sold alike are reported once. */
function newProductFields(names: Names, product: ProductDraft): ReportedField[] {
  const terms = product.variants.map((variant) => termsOf(names, product, variant));
  const isAlike = new Set(terms.map((fields) => JSON.stringify(fields))).size === 1;
  const published = { name: "published", from: "", to: String(product.published) };
  const taxes = textOf(names, "taxIds", product.taxIds);
  const details = [
    ...(names.taxes.size > 0 ? [{ name: "taxIds", from: "", to: taxes }] : []),
    ...(product.tags.length > 0 ? givenFields(product, ["tags"]) : []),
    ...propertyFields(names, null, product.properties),
  ];
  if (isAlike) return [...(terms[0] ?? []), published, ...details];
  return [
    published,
    ...product.variants.flatMap((one, index) =>
      (terms[index] ?? []).map((field) => ({ ...field, variant: variantName(one) })),
    ),
    ...details,
  ];
}

function givenFields<Stored extends object>(
  record: Stored,
  fields: (keyof Stored & string)[],
): ReportedField[] {
  return fields
    .map((name) => ({ name, from: "", to: brief(record[name] || "") }))
    .filter(({ to }) => to !== "");
}

function variantDifferences(names: Names, before: ProductDraft, after: ProductDraft): ReportedField[] {
  const stored = new Map(before.variants.map((variant) => [variant.id, variant]));
  const priced = (product: ProductDraft, variant: VariantDraft): Values => ({
    ...variant,
    price: ownPrice(product, variant),
  });
  const hasSeveral = after.variants.length > 1;
  return after.variants.flatMap((one) => {
    const variant = variantName(one);
    const was = stored.get(one.id);
    if (!was)
      return [
        { name: "variants", from: "", to: variant },
        ...termsOf(names, after, one).map((field) => ({ ...field, variant })),
      ];
    const followsProduct = was.price === null && one.price === null;
    return differences(names, priced(before, was), priced(after, one))
      .filter(({ name }) => name !== "price" || !followsProduct)
      .map((field) => (hasSeveral ? { ...field, variant } : field));
  });
}

function differences(names: Names, before: Values, after: Values): ReportedField[] {
  return changedFields(before, after).flatMap((name) => {
    if (UNREPORTED.includes(name)) return [];
    if (name === "quantityRule") return differences(names, before[name] as Values, after[name] as Values);
    if (name === "properties") return propertyFields(names, before[name] as Values, after[name] as Values);
    if (name === "variants")
      return variantDifferences(names, before as unknown as ProductDraft, after as unknown as ProductDraft);
    return [{ name, from: textOf(names, name, before[name]), to: textOf(names, name, after[name]) }];
  });
}

/** What there is to check about a record that an import creates or changes. */
export function fieldsOf(names: Names, { model, before, after }: Applied): ReportedField[] {
  if (before) {
    const fields = differences(names, before as Values, after as Values);
    const isFirst = ({ name }: ReportedField): boolean => FIRST_FIELDS.includes(name);
    return [...fields.filter(isFirst), ...fields.filter((field) => !isFirst(field))];
  }
  if (model === "product") return newProductFields(names, after as ProductDraft);
  if (model === "pricelist")
    return givenFields(after as PricelistRecord, ["currency", "code", "selectable", "countries"]);
  return model === "pastOrder" ? givenFields(after as PastOrderRecord, ["placedAt", "email", "total"]) : [];
}
