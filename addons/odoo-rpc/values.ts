import { at, decimal } from "@/kit";
import { fail, isStruct, shown } from "./fault";
import type { Input, OdooField, OdooModel } from "./model";

export function fieldOf(model: Pick<OdooModel, "fields">, name: unknown): OdooField {
  const found =
    typeof name === "string" && Object.hasOwn(model.fields, name) ? model.fields[name] : undefined;
  return (
    found ?? fail(`Invalid field ${shown(name)}. This model has: ${Object.keys(model.fields).join(", ")}.`)
  );
}

/** Odoo's times are in UTC, with a space and no zone. */
export function isoTime(value: unknown): string {
  const text = String(value).replace(/^(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d(:\d\d(\.\d+)?)?)$/, "$1T$2Z");
  const day = /^[1-8]\d{3}-\d\d-\d\d(?=T|$)/.exec(text)?.[0];
  // Date would read 31 February as a day in March.
  return day && new Date(day).toJSON()?.startsWith(day) && !Number.isNaN(Date.parse(text))
    ? new Date(text).toISOString()
    : fail(`${shown(value)} is not a time like 2026-01-31 12:00:00.`);
}

function ownValue(name: string, { type, choices, ...rest }: OdooField, value: unknown): unknown {
  if (choices)
    return Object.hasOwn(choices, String(value))
      ? choices[String(value)]?.[1]
      : fail(`${name} can be ${Object.keys(choices).join(", ")} here, not ${shown(value)}.`);
  if (type === "one2many") return value || [];
  if (type === "boolean") return Boolean(value);
  if (value === false || value === null || (value === 0 && type === "float"))
    return "blank" in rest
      ? rest.blank
      : type === "float"
        ? 0
        : type === "many2one" || type === "datetime"
          ? null
          : "";
  // A client's float arithmetic leaves noise far below a cent.
  if (type === "float")
    return typeof value === "number" ? decimal(value).toDecimalPlaces(6).toFixed() : value;
  if (type === "many2one") return Array.isArray(value) ? value[0] : value;
  return type === "datetime" ? isoTime(value) : value;
}

/** Odoo's values as our own input. The shop's own functions then validate it. */
export function toInput(model: Pick<OdooModel, "fields">, values: unknown): Input {
  if (!isStruct(values)) return fail(`Expected a dictionary of values, not ${shown(values)}.`);
  const input: Input = {};
  for (const [name, value] of Object.entries(values)) {
    const spec = fieldOf(model, name);
    const path = (spec.to ?? fail(`The field ${name} cannot be written.`)).split(".");
    const own = ownValue(name, spec, value);
    if (own !== undefined)
      path.slice(0, -1).reduce((parent, step) => (parent[step] ??= {}) as Input, input)[at(path, -1)] = own;
  }
  return input;
}
