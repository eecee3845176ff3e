import { z } from "zod";
import { text } from "@/platform/input/fields";
import { contentInput } from "./content-input";
import { UNITS } from "./units";

interface PlainField<Value> {
  schema: z.ZodType<Value, Value>;
  /** What a new product has. */
  blank: Value;
}

function field<Value>(schema: z.ZodType<Value, Value>, blank: NoInfer<Value>): PlainField<Value> {
  return { schema, blank };
}

/**
 * The fields that are simply columns of Product, holding text, a number or a flag.
 * Validation, saving, the API, history, the form's values and the export all read this list.
 */
const PLAIN_FIELDS = {
  brand: field(text(255), ""),
  unit: field(z.enum(UNITS), "piece"),
  content: field(contentInput, ""),
  published: field(z.boolean(), false),
  featured: field(z.boolean(), false),
  needsDelivery: field(z.boolean(), true),
};

type Fields = typeof PLAIN_FIELDS;
export type PlainFieldName = keyof Fields;
export type PlainValues = { [Name in PlainFieldName]: Fields[Name]["blank"] };

export const PLAIN_FIELD_NAMES = Object.keys(PLAIN_FIELDS) as PlainFieldName[];

export const PLAIN_SCHEMAS = Object.fromEntries(
  PLAIN_FIELD_NAMES.map((name) => [name, PLAIN_FIELDS[name].schema]),
) as { [Name in PlainFieldName]: Fields[Name]["schema"] };

/** Picks the plain fields from a row or a record. Given null, it gives those of a new product. */
export function plainValuesOf(source: Record<PlainFieldName, unknown> | null): PlainValues {
  const entries = PLAIN_FIELD_NAMES.map((name) => [name, source ? source[name] : PLAIN_FIELDS[name].blank]);
  return Object.fromEntries(entries) as PlainValues;
}
