import type { RowReader } from "../row-reader";
import type { FileProduct } from "../types";

/** A column that holds one property. Its field carries the property's name. */
export type PropertyField = `${"property" | "hiddenProperty"} ${string}`;

export function propertyField(name: string, isShown: boolean): PropertyField {
  return `${isShown ? "property" : "hiddenProperty"} ${name.trim()}`;
}

export function propertyHeading(name: string, isShown: boolean): string {
  return `${isShown ? "Property" : "Hidden property"}: ${name}`;
}

/** The field of a heading such as "Property: Material". */
export function propertyFieldOf(heading: string): PropertyField | undefined {
  const [, hidden, name] = /^\s*(hidden )?(?:property|attribute)\s*:\s*(\S.*)$/is.exec(heading) ?? [];
  return name ? propertyField(name, !hidden) : undefined;
}

/** A field as the list of columns shows it and a mapping names it, which is without the property's name. */
export function withoutPropertyName(field: string): string {
  return field.replace(/^(property|hiddenProperty) .*/s, "$1");
}

/** A mapping may make any column a property, which takes its name from the heading. */
export function withPropertyName(field: string | undefined, heading: string): string | undefined {
  if (field !== "property" && field !== "hiddenProperty") return field;
  const name = propertyFieldOf(heading)?.replace(/^\S+ /, "") ?? heading;
  return propertyField(name, field === "property");
}

/** Each property's value is in the first of a product's rows that has one. */
export function readProperties<Field extends string>(
  rows: RowReader<Field>[],
  valuesIn: (text: string) => string[] = (text) => [text],
): Pick<FileProduct, "attributes" | "hiddenAttributes"> {
  const fields = (rows[0]?.fields() ?? []).filter((field) => withoutPropertyName(field) !== field);
  if (fields.length === 0) return {};
  const nameOf = (field: Field): string => field.replace(/^\S+ /, "");
  const valuesOf = (field: Field): string[] =>
    valuesIn(rows.find((row) => row.text(field))?.text(field) ?? "");
  return {
    attributes: Object.fromEntries(fields.map((field) => [nameOf(field), valuesOf(field)])),
    hiddenAttributes: fields.filter((field) => field.startsWith("hidden")).map(nameOf),
  };
}
