import { at, db, distinct, parseId, Prisma } from "@/kit";
import { domainSql, fromSql, namedSql, related, type Rows, valueSql } from "./domain";
import { fail, shown } from "./fault";
import type { OdooField, OdooModel } from "./model";
import { fieldOf } from "./values";
import { Double } from "./xml-rpc";

/** Odoo has no limit by default. Past this many records, a client must ask for pages. */
const MAX_RECORDS = 100_000;
const MAX_VALUES = 30_000;
const { sql, raw } = Prisma;

export interface Search {
  domain?: unknown;
  offset?: unknown;
  limit?: unknown;
  order?: unknown;
}

function whole(name: string, value: unknown): number {
  return !value
    ? 0
    : Number.isSafeInteger(value) && Number(value) > 0
      ? Number(value)
      : fail(`${name} must be a whole number, not ${shown(value)}.`);
}

function nameSql(rows: Rows, spec: OdooField): Prisma.Sql {
  const other = related(rows, spec);
  return sql`(SELECT ${namedSql(other, "display_name")} FROM ${fromSql(other)} WHERE ${namedSql(other, "id")} = ${valueSql(rows, spec)})`;
}

function orderSql(rows: Rows, order: unknown): Prisma.Sql {
  const terms = `${String(order || rows.model.order)}, id`.split(",", 20).map((term) => {
    const [, name, direction = ""] =
      /^\s*"?(\w+)"?((?:\s+(?:asc|desc))?(?:\s+nulls\s+(?:first|last))?)\s*$/i.exec(term) ??
      fail(`Invalid order ${shown(order)}.`);
    const spec = fieldOf(rows.model, name);
    if (spec.type === "one2many") fail(`Records cannot be ordered by ${name}.`);
    const value = spec.relation ? nameSql(rows, spec) : valueSql(rows, spec);
    // ORDER BY takes no bare constant, but a column inside a subquery could not use its index.
    return sql`${spec.sql.includes("$") ? value : sql`(SELECT ${value})`} ${raw(direction)}`;
  });
  return Prisma.join(terms);
}

function whereSql(rows: Rows, domain: unknown): Prisma.Sql {
  const where = domainSql(rows, domain || []);
  return where.values.length > MAX_VALUES
    ? fail(`A domain can have at most ${MAX_VALUES} terms in all.`)
    : where;
}

function columnSql(rows: Rows, spec: OdooField): Prisma.Sql {
  if (spec.type === "many2one")
    return sql`CASE WHEN ${valueSql(rows, spec)} IS NOT NULL THEN json_build_array(${valueSql(rows, spec)}, ${nameSql(rows, spec)}) END`;
  if (spec.type === "datetime") return sql`to_char(${valueSql(rows, spec)}, 'YYYY-MM-DD HH24:MI:SS')`;
  if (spec.type !== "one2many") return valueSql(rows, spec);
  const other = related(rows, spec);
  return sql`ARRAY(SELECT ${namedSql(other, "id")} FROM ${fromSql(other)} WHERE ${namedSql(other, spec.sql)} = ${namedSql(rows, "id")} ORDER BY 1)`;
}

export function fieldNames(model: OdooModel, given: unknown): string[] {
  const names = Array.isArray(given)
    ? (given as unknown[])
    : given
      ? fail(`fields is a list of names, not ${shown(given)}.`)
      : [];
  for (const name of names) fieldOf(model, name);
  return names.length > 0 ? distinct(names as string[]) : Object.keys(model.fields);
}

export async function searchRead(
  model: OdooModel,
  { domain, offset, limit, order }: Search,
  fields: unknown,
): Promise<Record<string, unknown>[]> {
  const rows = { model, depth: 0 };
  const names = distinct(["id", ...fieldNames(model, fields)]);
  const specs = names.map((name) => fieldOf(model, name));
  const found = await db().$queryRaw<{ cells: unknown[] }[]>`
    SELECT json_build_array(${Prisma.join(specs.map((spec) => columnSql(rows, spec)))}) AS cells
    FROM ${fromSql(rows)} WHERE ${whereSql(rows, domain)} ORDER BY ${orderSql(rows, order)}
    LIMIT ${Math.min(whole("limit", limit) || Infinity, MAX_RECORDS + 1)} OFFSET ${whole("offset", offset)}`;
  if (found.length > MAX_RECORDS) fail(`More than ${MAX_RECORDS} records match: use limit and offset.`);
  return found.map(({ cells }) =>
    Object.fromEntries(
      names.map((name, index) => [
        name,
        specs[index]?.type === "float" ? new Double(Number(cells[index])) : (cells[index] ?? false),
      ]),
    ),
  );
}

export async function searchCount(model: OdooModel, { domain, limit }: Search): Promise<number> {
  const rows = { model, depth: 0 };
  const { count } = at(
    await db().$queryRaw<
      { count: number }[]
    >`SELECT count(*)::int FROM ${fromSql(rows)} WHERE ${whereSql(rows, domain)}`,
    0,
  );
  return Math.min(count, whole("limit", limit) || count);
}

/** In the order asked for. A missing record is a fault, never a shorter answer. */
export async function readRecords(
  model: OdooModel,
  given: unknown,
  fields: unknown,
): Promise<Record<string, unknown>[]> {
  const ids = [given].flat().map((id) => parseId(id) ?? fail(`${shown(id)} is not a record's id.`));
  const found = new Map(
    (await searchRead(model, { domain: [["id", "in", ids]], order: "id" }, fields)).map((record) => [
      record.id,
      record,
    ]),
  );
  return ids.map((id) => found.get(id) ?? fail(`Record ${id} does not exist or has been deleted.`, "gone"));
}
