import { z } from "zod";
import { at } from "../values/collections";
import { db, Prisma } from "../db/client";
import { type Contains, MAX_SEARCH_LENGTH, searchWords } from "../db/search";
import { modelKey } from "../db/table";
import { id, instant, text } from "../input/fields";
import { parseInput } from "../input/parse";
import { type Page, pageById, type PageRequest } from "./paging";

const FILTER_TYPES = {
  id: z.coerce.number().pipe(id),
  text: text(500),
  flag: z.stringbool().meta({ type: "boolean" }),
};

export interface ListFilters {
  /** One of Prisma's models, or any table with the name that its changes are announced under. */
  table: Prisma.ModelName | { model: string; sql: Prisma.Sql };
  /** The columns that `q` looks in, or the condition for each of its words. */
  search?: string[] | ((word: Contains) => Prisma.Sql);
  /** By column, or else with a condition of its own on the row `t`. */
  fields?: Record<string, keyof typeof FILTER_TYPES | ((value: string) => Prisma.Sql) | { flag: Prisma.Sql }>;
  /** When a record also counts as updated, beside its own changes. */
  alsoUpdated?(since: string): Prisma.Sql;
}

export function filterSchema({ search, fields = {} }: ListFilters): z.ZodObject {
  const own = Object.entries(fields).map(
    ([name, type]) =>
      [name, FILTER_TYPES[typeof type === "string" ? type : "flag" in type ? "flag" : "text"]] as const,
  );
  // A plus sign in an address is read as a space.
  const updatedSince = z.preprocess((given) => String(given).replace(" ", "+"), instant);
  return z
    .object({ updatedSince, ...(search && { q: text(MAX_SEARCH_LENGTH) }), ...Object.fromEntries(own) })
    .partial();
}

export function changedSince(model: string, recordId: string, since: string): Prisma.Sql {
  return Prisma.sql`EXISTS (SELECT FROM "Change" c WHERE c.model = ${model} AND c."recordId" = ${Prisma.raw(recordId)} AND c.at >= ${since}::timestamptz)`;
}

function tableOf({ table }: ListFilters): { model: string; sql: Prisma.Sql } {
  return typeof table === "string" ? { model: modelKey(table), sql: Prisma.raw(`"${table}"`) } : table;
}

function column(name: string): Prisma.Sql {
  return Prisma.raw(`t."${name}"`);
}

function searchCondition({ search = [] }: ListFilters, word: Contains): Prisma.Sql {
  if (typeof search === "function") return search(word);
  const matches = search.map((name) => Prisma.sql`${column(name)} ILIKE ${`%${word.contains}%`}`);
  return Prisma.sql`(${Prisma.join(matches, " OR ")})`;
}

function fieldCondition({ fields = {} }: ListFilters, name: string, value: unknown): Prisma.Sql {
  const type = fields[name];
  if (typeof type === "function") return type(String(value));
  if (typeof type === "object") return Prisma.sql`(${type.flag}) = ${value}`;
  if (type === "text") return Prisma.sql`lower(${column(name)}::text) = lower(${value})`;
  return Prisma.sql`${column(name)} = ${value}`;
}

function updatedCondition(filters: ListFilters, since: string): Prisma.Sql {
  const own = changedSince(tableOf(filters).model, "t.id", since);
  return Prisma.sql`(${own} OR ${filters.alsoUpdated?.(since) ?? Prisma.sql`false`})`;
}

/** One page of the ids that pass a request's filters. With no filters it is null, unless `always` is set. */
export async function filteredIds(
  filters: ListFilters,
  request: PageRequest,
  always: boolean,
): Promise<Page<{ id: number }> | null> {
  const { updatedSince, q, ...given } = parseInput(filterSchema(filters), request) as {
    updatedSince?: string;
    q?: string;
  };
  const conditions = [
    ...searchWords(q ?? "").map((word) => searchCondition(filters, word)),
    ...Object.entries(given).map(([name, value]) => fieldCondition(filters, name, value)),
  ];
  if (updatedSince) conditions.push(updatedCondition(filters, updatedSince));
  if (conditions.length === 0 && !always) return null;
  const from = Prisma.sql`FROM ${tableOf(filters).sql} t WHERE ${Prisma.join([Prisma.sql`true`, ...conditions], " AND ")}`;
  return pageById(
    request,
    ({ where, take }) =>
      db().$queryRaw<
        { id: number }[]
      >`SELECT t.id ${from} AND t.id > ${where.id.gt} ORDER BY t.id LIMIT ${take}`,
    async () => at(await db().$queryRaw<{ count: number }[]>`SELECT count(*)::int ${from}`, 0).count,
  );
}
