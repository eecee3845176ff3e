import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { text } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import type { ProductDraft } from "../product-draft";
import { type PropertyBook, refuseBrokenLinks } from "./load";
import type { Property, PropertyValue, PropertyValues } from "./types";
import { parseValue } from "./values";

/** Values by a property's id or its name. They are checked once it is known which properties apply. */
export const propertyInput: z.ZodType<PropertyValues> = z
  .record(text(100), z.custom<PropertyValue>())
  .refine((values) => Object.keys(values).length <= 2000);

async function settle(
  properties: Property[],
  stored: PropertyValues,
  given: PropertyValues,
  path: string,
): Promise<PropertyValues> {
  const values = { ...stored };
  for (const [key, value] of Object.entries(given)) {
    // A product that changes category keeps the old category's values, hidden, in case it moves back.
    if (isDeepStrictEqual(value, stored[key])) continue;
    // Undoing an import puts a property back to its default, which null would not.
    if (value === undefined) {
      Reflect.deleteProperty(values, key);
      continue;
    }
    const field = `${path}.${key}`;
    const property =
      properties.find(({ id }) => String(id) === key) ??
      properties.find(({ name }) => name.toLowerCase() === key.toLowerCase()) ??
      refuse("UNKNOWN_FIELD", field);
    values[property.id] = parseValue(property, value, field);
    await refuseBrokenLinks(property, values[property.id] ?? null, field);
  }
  return values;
}

/** Validates the property values in a merged draft, which are still raw input, and lays them over the stored values. */
export async function withCheckedProperties(
  productId: number | null,
  before: ProductDraft,
  after: ProductDraft,
  loadBook: () => Promise<PropertyBook>,
): Promise<ProductDraft> {
  const stored = new Map(before.variants.map(({ id, properties }) => [id, properties]));
  const isUntouched =
    after.properties === before.properties &&
    after.variants.every(({ id, properties }) => isDeepStrictEqual(properties, stored.get(id) ?? {}));
  if (isUntouched) return after;
  const book = await loadBook();
  const variants = [];
  for (const [index, variant] of after.variants.entries()) {
    variants.push({
      ...variant,
      properties: await settle(
        book.ofVariants(productId),
        stored.get(variant.id) ?? {},
        variant.properties,
        `variants.${index}.properties`,
      ),
    });
  }
  return {
    ...after,
    variants,
    properties: await settle(book.ofProduct(after), before.properties, after.properties, "properties"),
  };
}
