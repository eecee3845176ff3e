import type { Actor, Permission } from "@/kit";

export type FieldType =
  | "char"
  | "text"
  | "html"
  | "selection"
  | "integer"
  | "float"
  | "boolean"
  | "datetime"
  | "many2one"
  | "one2many";

export interface OdooField {
  type: FieldType;
  label: string;
  /** SQL in which `$` stands for the record's row. For a one2many, the related model's field that points back. */
  sql: string;
  relation?: string;
  /** By Odoo's value: its label, and our own value. */
  choices?: Record<string, [label: string, own: unknown]>;
  /** The path in our input that it is written to. Without one, it is read-only. */
  to?: string;
  /** What Odoo's `false` is written as, if not the type's usual blank. */
  blank?: unknown;
}

/** Our own input, made from Odoo's values. */
export type Input = Record<string, unknown>;

export interface OdooModel {
  /** A table, or a query in brackets. */
  table: string;
  permission: Permission | "staff";
  order: string;
  /** The field that child_of and parent_of follow. */
  parent?: string;
  fields: Record<string, OdooField>;
  create?(actor: Actor, input: Input): Promise<number>;
  write?(actor: Actor, id: number, input: Input): Promise<unknown>;
  unlink?(actor: Actor, id: number): Promise<unknown>;
  actions?: Record<string, (actor: Actor, id: number) => Promise<unknown>>;
}

export function field(
  type: FieldType,
  label: string,
  sql: string,
  to?: string,
  more: Partial<OdooField> = {},
): OdooField {
  return { type, label, sql, to, ...more };
}

export function link(relation: string, label: string, sql: string, to?: string): OdooField {
  return { type: "many2one", relation, label, sql, to };
}

export function lines(relation: string, label: string, inverse: string, to?: string): OdooField {
  return { type: "one2many", relation, label, sql: inverse, to };
}

export function commonFields(name: string): Record<string, OdooField> {
  return { id: field("integer", "ID", "$.id"), display_name: field("char", "Display Name", name) };
}

/** Clients often send it. Nothing is archived here, so it can only be true. */
export const ALWAYS: Partial<OdooField> = { choices: { true: ["Yes", undefined] } };

export function dates(created: string | null, updated: string): Record<string, OdooField> {
  return {
    ...(created && { create_date: field("datetime", "Created on", created) }),
    write_date: field("datetime", "Last Updated on", updated),
  };
}
