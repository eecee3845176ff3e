import { MAX_SEARCH_LENGTH, searchWords, type Contains } from "./db/search";
import { parseId } from "./input/fields";

export const ROWS_PER_PAGE = 50;

/** A list's address: `q`, `sort` (with "-" for descending), `page`, and one parameter for each filter. */
export type ListQuery = Record<string, string | undefined> & { [ROWS_AT_ONCE]?: number };

/** For exports. No address can set it. */
export const ROWS_AT_ONCE: unique symbol = Symbol.for("caselot.pageSize");

export interface Listed<Item> {
  items: Item[];
  total: number;
  page: number;
  pages: number;
  search: string;
  sort: string;
  sortable: string[];
  /** The filters that were understood. */
  filters: Record<string, string>;
}

type Order = Record<string, "asc" | "desc">;

export interface ListSource<Where, Item> {
  /** The column behind each name that the list sorts by. */
  sorts: Record<string, string>;
  defaultSort: string;
  search(word: Contains): Where;
  /** Each filter's condition for each value, or a function for one whose values are ids. */
  filters?: Record<string, Record<string, Where> | ((id: number) => Where)>;
  count(where: { AND: Where[] }): Promise<number>;
  find(args: { where: { AND: Where[] }; orderBy: Order[]; skip: number; take: number }): Promise<Item[]>;
}

function lookUp<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

/** Searches, filters, sorts and pages in the database. Whatever the address gets wrong falls back to the default. */
export async function browse<Where, Item>(
  query: ListQuery,
  source: ListSource<Where, Item>,
): Promise<Listed<Item>> {
  const search = (query.q ?? "").slice(0, MAX_SEARCH_LENGTH).trim();
  const where = { AND: searchWords(search).map(source.search) };
  const filters: Record<string, string> = {};
  for (const [name, filter] of Object.entries(source.filters ?? {})) {
    const value = query[name] ?? "";
    const id = parseId(value);
    const condition = typeof filter === "function" ? id && filter(id) : lookUp(filter, value);
    if (!condition) continue;
    where.AND.push(condition);
    filters[name] = value;
  }
  const columnOf = (sort: string): string | undefined => lookUp(source.sorts, sort.replace(/^-/, ""));
  const sort = query.sort && columnOf(query.sort) ? query.sort : source.defaultSort;
  const total = await source.count(where);
  const take = query[ROWS_AT_ONCE] ?? ROWS_PER_PAGE;
  const pages = Math.max(1, Math.ceil(total / take));
  const page = Math.min(parseId(query.page) ?? 1, pages);
  const direction = sort.startsWith("-") ? "desc" : "asc";
  const orderBy = [...new Set([columnOf(sort) ?? "id", "id"])].map((column): Order => ({
    [column]: direction,
  }));
  const items = total > 0 ? await source.find({ where, orderBy, skip: (page - 1) * take, take }) : [];
  return { items, total, page, pages, search, sort, sortable: Object.keys(source.sorts), filters };
}
