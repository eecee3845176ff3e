import { z } from "zod";
import { at, distinct } from "@/platform/values/collections";
import { decimalField, id, requiredText } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { readBoolean } from "@/platform/tables/cells";
import { hasOptions, isLink, itemsOf, type PropertyShape, type PropertyValue } from "./types";

export const MAX_PROPERTY_ITEMS = 50;

const BOUNDS = { min: "-1e15", max: "1e15" };

/** Made once, since making a schema takes far longer than using it, and an import checks thousands of values. */
const PLAIN_SCHEMAS = {
  text: requiredText(500),
  checkbox: z.boolean(),
  integer: decimalField({ ...BOUNDS, places: 0 }),
  decimal: decimalField({ ...BOUNDS, places: 6 }),
  date: z.string().refine((day) => z.iso.date().safeParse(day).success, { params: { code: "INVALID_DATE" } }),
};

function optionOf({ options }: PropertyShape): z.ZodType<string> {
  return z.string().transform((given, context) => {
    const found =
      options.find(({ key }) => key === given) ??
      options.find(({ label }) => label.toLowerCase() === given.trim().toLowerCase());
    return (
      found?.key ??
      reject(context, "INVALID_CHOICE", { choices: options.slice(0, 20).map(({ label }) => label) })
    );
  });
}

function schemaOf(shape: PropertyShape): z.ZodType<PropertyValue> {
  const several = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
    z
      .array(item)
      .max(MAX_PROPERTY_ITEMS)
      .transform((items) => distinct(items));
  switch (shape.type) {
    case "selection":
      return optionOf(shape);
    case "tags":
      return several(optionOf(shape));
    case "link":
      return id;
    case "links":
      return several(id);
    default:
      return PLAIN_SCHEMAS[shape.type];
  }
}

/** A value in its stored form. A selection takes a key or a label, and anything blank is null. */
export function parseValue(shape: PropertyShape, given: unknown, path: string): PropertyValue {
  const isBlank =
    given == null ||
    (typeof given === "string" && !given.trim()) ||
    (Array.isArray(given) && given.length === 0);
  return isBlank ? null : parseInput(schemaOf(shape), given, path);
}

/** A value as plain texts, one for each item. Links give ids. */
export function textsOf(shape: PropertyShape, value: PropertyValue): string[] {
  return itemsOf(value).map((item) =>
    hasOptions(shape) ? (shape.options.find(({ key }) => key === item)?.label ?? "") : String(item),
  );
}

/** What a value becomes when its property changes, and whether any of it is lost. */
export function convertValue(
  from: PropertyShape,
  to: PropertyShape,
  value: PropertyValue,
): { value: PropertyValue; isLost: boolean } {
  const items = hasOptions(from) && hasOptions(to) ? itemsOf(value).map(String) : textsOf(from, value);
  const isCompatible = isLink(from) === isLink(to) && (!isLink(to) || from.linkTo === to.linkTo);
  const single = {
    ...to,
    type: to.type === "tags" ? "selection" : to.type === "links" ? "link" : to.type,
  } as const;
  const read = (text: string): PropertyValue | undefined =>
    to.type === "checkbox"
      ? readBoolean(text)
      : schemaOf(single).safeParse(isLink(to) ? Number(text) : text).data;
  const given = to.type === "text" && items.length > 1 ? [items.join(", ")] : items;
  const kept = isCompatible ? distinct(given.map(read)) : [];
  const isMany = single.type !== to.type;
  return {
    value: kept.length === 0 ? null : isMany ? (kept as string[]) : at(kept, 0),
    isLost: Math.min(kept.length, isMany ? Infinity : 1) < given.length,
  };
}
