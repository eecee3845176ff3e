import { isDeepStrictEqual } from "node:util";
import type { CategoryTree } from "@/modules/goods/catalog/category-tree";
import {
  addProperties,
  BLANK_PROPERTY,
  MAX_PROPERTIES,
  MAX_PROPERTY_OPTIONS,
  updateProperty,
} from "@/modules/goods/catalog/properties/define";
import { findProperties } from "@/modules/goods/catalog/properties/load";
import {
  hasOptions,
  isLink,
  type Property,
  type PropertyFields,
  type PropertyValue,
  type PropertyValues,
  valueOf,
} from "@/modules/goods/catalog/properties/types";
import { MAX_PROPERTY_ITEMS, parseValue, textsOf } from "@/modules/goods/catalog/properties/values";
import type { Actor } from "@/platform/access/access";
import { isRefusal } from "@/platform/errors/refusal";
import { requiredText } from "@/platform/input/fields";
import { readBoolean } from "@/platform/tables/cells";
import { distinct, distinctWords, groupBy } from "@/platform/values/collections";
import { splitList } from "./formats/headings";
import type { Applied, FileProblem, FileProduct } from "./types";

const propertyName = requiredText(100);
const optionLabel = requiredText(500);

/** A file's product, with the category that it will be in. */
export interface Placed {
  product: FileProduct;
  categoryId: number | null;
}

export interface PropertyMatcher {
  /** The values that differ from the stored ones, by property id. Undefined if none does. */
  valuesFor(placed: Placed, stored: PropertyValues): PropertyValues | undefined;
  made: Applied[];
  warnings: FileProblem[];
}

function nameKey(name: string): string {
  return name.trim().toLowerCase();
}

function attributesOf({ attributes = {} }: FileProduct): [name: string, values: string[]][] {
  return Object.entries(attributes).map(([name, values]) => [name, values.filter((value) => value.trim())]);
}

/** The attributes that have several values on some product, and few enough in all to be a property's options. */
export function listAttributes(products: FileProduct[]): Set<string> {
  const byName = groupBy(products.flatMap(attributesOf), ([name]) => nameKey(name));
  const isList = (lists: string[][]): boolean =>
    lists.some((values) => values.length > 1) &&
    lists.every((values) => values.length <= MAX_PROPERTY_ITEMS) &&
    distinctWords(lists.flat()).length <= MAX_PROPERTY_OPTIONS;
  return new Set(
    [...byName].filter(([, all]) => isList(all.map(([, values]) => values))).map(([key]) => key),
  );
}

/** A table holds a list in one cell, with commas between its items. */
function itemsFor(property: PropertyFields, values: string[]): string[] {
  if (property.type !== "tags") return [values.join(", ")];
  const [only = ""] = values;
  const isOneCell =
    values.length === 1 && !property.options.some(({ label }) => nameKey(label) === nameKey(only));
  return isOneCell ? splitList(only, ",") : values;
}

/** Undefined for what does not fit the property. */
function storedForm(property: Property, values: string[]): PropertyValue | undefined {
  if (values.length === 0) return null;
  if (isLink(property)) return undefined;
  const items = itemsFor(property, values);
  const [text = ""] = items;
  if (property.type === "checkbox") return readBoolean(text) ?? undefined;
  // A label may be another option's key, and the file means the label.
  const keyOf = (item: string): string =>
    property.options.find(({ label }) => nameKey(label) === nameKey(item))?.key ?? item;
  try {
    return parseValue(property, property.type === "tags" ? items.map(keyOf) : keyOf(text), "properties");
  } catch (error) {
    if (isRefusal(error)) return undefined;
    throw error;
  }
}

function withOptions(property: PropertyFields, items: string[]): string[] {
  const labels = property.options.map(({ label }) => label);
  const fresh = distinct(items.map((item) => optionLabel.safeParse(item).data));
  return distinctWords([...labels, ...fresh]).slice(0, MAX_PROPERTY_OPTIONS);
}

function appliedProperty(before: Property | null, after: Property): Applied {
  return { model: "property", id: after.id, row: 0, name: after.name, before, after, lines: 0 };
}

/**
 * Finds the properties that a batch's attributes name, adds the options that they lack, and makes the missing ones. A
 * new one belongs to the product's top category, or to the whole shop if it has none. Call it before locking the products.
 */
export async function matchProperties(
  actor: Actor,
  tree: CategoryTree,
  batch: Placed[],
  listNames: Set<string>,
): Promise<PropertyMatcher> {
  const isNeeded = batch.some(({ product }) => attributesOf(product).length > 0);
  const stored = isNeeded ? await findProperties({ productId: null }) : [];
  const slotOf = (categoryId: number | null, name: string): string => `${categoryId} ${nameKey(name)}`;
  const slots = new Map<string, PropertyFields>(stored.map((one) => [slotOf(one.categoryId, one.name), one]));
  const counts = new Map([...groupBy(stored, (one) => one.categoryId)].map(([id, own]) => [id, own.length]));
  const warnings: FileProblem[] = [];

  function find(categoryId: number | null, name: string): PropertyFields | undefined {
    const owners = [...tree.lineage(categoryId).map(({ id }) => id), null];
    return owners.map((owner) => slots.get(slotOf(owner, name))).find(Boolean);
  }

  function draft({ product, categoryId }: Placed, given: string): PropertyFields | undefined {
    const owner = tree.lineage(categoryId).at(-1)?.id ?? null;
    const name = propertyName.safeParse(given).data;
    const count = counts.get(owner) ?? 0;
    if (!name || count >= MAX_PROPERTIES) {
      const params = { name: given.slice(0, 80), max: MAX_PROPERTIES };
      warnings.push({ code: "PROPERTY_NOT_MADE", row: product.row, params });
      return undefined;
    }
    const type = listNames.has(nameKey(given)) ? "tags" : "text";
    const isShown = !product.hiddenAttributes?.includes(given);
    const fields = { ...BLANK_PROPERTY, categoryId: owner, name, type, isShown } as const;
    counts.set(owner, count + 1);
    slots.set(slotOf(owner, given), fields);
    return fields;
  }

  const uses = batch.flatMap((placed) =>
    attributesOf(placed.product).flatMap(([name, values]) => {
      const property = values.length > 0 && (find(placed.categoryId, name) ?? draft(placed, name));
      return property ? [{ property, slot: slotOf(property.categoryId, name), values }] : [];
    }),
  );
  const made: Applied[] = [];
  const drafts = new Map<string, PropertyFields>();
  for (const [slot, group] of groupBy(uses, (use) => use.slot)) {
    const property = slots.get(slot) as PropertyFields | Property;
    const items = group.flatMap(({ values }) => ("id" in property ? itemsFor(property, values) : values));
    const labels = hasOptions(property) ? withOptions(property, items) : [];
    if (!("id" in property)) {
      drafts.set(slot, { ...property, options: labels.map((label) => ({ key: label, label })) });
    } else if (labels.length > property.options.length) {
      const options = [...property.options, ...labels.slice(property.options.length)];
      const after = await updateProperty(actor, property.id, { options });
      slots.set(slot, after);
      made.push(appliedProperty(property, after));
    }
  }
  const draftSlots = [...drafts.keys()];
  for (const [index, property] of (await addProperties(actor, [...drafts.values()])).entries()) {
    slots.set(draftSlots[index] ?? "", property);
    made.push(appliedProperty(null, property));
  }

  return {
    made,
    warnings,
    valuesFor({ product, categoryId }, current) {
      const changed: PropertyValues = {};
      for (const [name, values] of attributesOf(product)) {
        const property = find(categoryId, name) as Property | undefined;
        if (!property || (isLink(property) && values.length === 0)) continue;
        const old = valueOf(property, current);
        const value = storedForm(property, values);
        if (value === undefined) {
          const params = { name: property.name, value: values.join(", ").slice(0, 80) };
          warnings.push({ code: "PROPERTY_VALUE_SKIPPED", row: product.row, params });
        } else if (!isDeepStrictEqual(textsOf(property, value), textsOf(property, old))) {
          changed[property.id] = value;
        }
      }
      return Object.keys(changed).length > 0 ? changed : undefined;
    },
  };
}
