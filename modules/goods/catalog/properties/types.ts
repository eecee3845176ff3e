export const PROPERTY_TYPES = [
  "text",
  "checkbox",
  "integer",
  "decimal",
  "date",
  "selection",
  "tags",
  "link",
  "links",
] as const;
export const LINK_TARGETS = ["product", "category", "customer"] as const;

export type PropertyType = (typeof PROPERTY_TYPES)[number];
export type LinkTarget = (typeof LINK_TARGETS)[number];

/** Numbers and dates are text. A selection is an option's key, and a link a record's id. */
export type PropertyValue = string | boolean | number | string[] | number[] | null;

/** By the id of each property. One that is absent has its default, and null is "none". */
export type PropertyValues = Record<string, PropertyValue>;

export interface PropertyShape {
  type: PropertyType;
  options: { key: string; label: string }[];
  linkTo: LinkTarget;
}

export interface PropertyFields extends PropertyShape {
  categoryId: number | null;
  productId: number | null;
  name: string;
  default: PropertyValue;
  /** In the shop's specification table and search. */
  isShown: boolean;
  isFilter: boolean;
}

export type Property = PropertyFields & { id: number; version: number };

export function valueOf(property: Property, values: unknown): PropertyValue {
  const own = (values as PropertyValues)[property.id];
  return own === undefined ? property.default : own;
}

export function isLink({ type }: Pick<PropertyShape, "type">): boolean {
  return type === "link" || type === "links";
}

export function hasOptions({ type }: Pick<PropertyShape, "type">): boolean {
  return type === "selection" || type === "tags";
}

export function itemsOf(value: PropertyValue): (string | number | boolean)[] {
  return value === null ? [] : [value].flat();
}
