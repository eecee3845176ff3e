import { type DateRange, readDateRange } from "../calendar/date-range";
import type { Prisma } from "../db/client";
import { MAX_SEARCH_LENGTH, searchWords, type Contains } from "../db/search";
import { type GroupTotals, groupTotals, type Summed } from "./group-totals";
import { byMonth, type DateColumn, dateCondition, type Grouping } from "./groupings";
import { parseId } from "../input/fields";
import { MAX_GROUPED_RECORDS, MAX_SELECTED, ROWS_PER_PAGE } from "./list-limits";

export { ROWS_PER_PAGE };

/**
 * A list's address: `q`, `sort` (with "-" for descending), `page`, and one parameter for each filter.
 * `from` and `to`, or `period`, bound its date. `by` groups it, and `in` opens one group.
 * `selecting=all` asks for every row that a bulk action can take.
 */
export type ListQuery = Record<string, string | undefined> & { [ROWS_AT_ONCE]?: number };

/** For exports. No address can set it. */
export const ROWS_AT_ONCE: unique symbol = Symbol.for("caselot.pageSize");

export interface Listed<Item> {
  items: Item[];
  /** With a group open, these three are about that group. */
  total: number;
  page: number;
  pages: number;
  search: string;
  sort: string;
  sortable: string[];
  /** The filters that were understood, with the date's among them. */
  filters: Record<string, string>;
  /** Set if the list has a date. */
  dates?: DateRange;
  groupable?: string[];
  grouped?: Grouped;
  /** Whether `items` runs on past the first page, up to `MAX_SELECTED`. */
  isSelectingAll?: boolean;
}

export interface Grouped {
  by: string;
  /** The key of the group whose rows are listed. */
  open?: string;
  /** Null if too many records match, or in an export. The rows are then listed as usual. */
  totals: GroupTotals | null;
}

type Order = Record<string, "asc" | "desc">;

export interface ListSource<Where, Item> {
  /** The column behind each name that the list sorts by. */
  sorts: Record<string, string>;
  defaultSort: string;
  /** What every row must pass, whatever the address says. */
  scope?: Where;
  search(word: Contains): Where;
  /** Each filter's condition for each value, or a function for one whose values are ids. */
  filters?: Record<string, Record<string, Where> | ((id: number) => Where)>;
  /** The column that a date range applies to. It needs Prisma's conditions as `Where`, and so does `grouping`. */
  date?: DateColumn;
  /** Totals are read from the table itself, so `count` and `find` must add no condition: that is for `scope`. */
  grouping?: Summed & {
    table: Prisma.ModelName;
    /** A list with a date can also be grouped by "month". */
    by?: Record<string, Grouping>;
  };
  count(where: { AND: Where[] }): Promise<number>;
  find(args: { where: { AND: Where[] }; orderBy: Order[]; skip: number; take: number }): Promise<Item[]>;
}

type Narrowed<Where> = Pick<Listed<never>, "search" | "filters" | "dates"> & { conditions: Where[] };

function lookUp<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}

function readConditions<Where>(query: ListQuery, source: ListSource<Where, unknown>): Narrowed<Where> {
  const search = (query.q ?? "").slice(0, MAX_SEARCH_LENGTH).trim();
  const conditions = searchWords(search).map(source.search);
  if (source.scope) conditions.push(source.scope);
  const filters: Record<string, string> = {};
  for (const [name, filter] of Object.entries(source.filters ?? {})) {
    const value = query[name] ?? "";
    const id = parseId(value);
    const condition = typeof filter === "function" ? id && filter(id) : lookUp(filter, value);
    if (!condition) continue;
    conditions.push(condition);
    filters[name] = value;
  }
  if (!source.date) return { search, filters, conditions };
  const { range, understood } = readDateRange(query, new Date());
  if (range.from || range.to) conditions.push(dateCondition(source.date, range) as Where);
  return { search, filters: { ...filters, ...understood }, dates: range, conditions };
}

function readSort(
  query: ListQuery,
  { sorts, defaultSort }: Pick<ListSource<never, never>, "sorts" | "defaultSort">,
): { sort: string; orderBy: Order[] } {
  const columnOf = (sort: string): string | undefined => lookUp(sorts, sort.replace(/^-/, ""));
  const sort = query.sort && columnOf(query.sort) ? query.sort : defaultSort;
  const direction = sort.startsWith("-") ? "desc" : "asc";
  const columns = new Set([columnOf(sort) ?? "id", "id"]);
  return { sort, orderBy: [...columns].map((column): Order => ({ [column]: direction })) };
}

function groupingsOf<Where>({ grouping, date }: ListSource<Where, unknown>): Record<string, Grouping> {
  return grouping ? { ...grouping.by, ...(date && { month: byMonth(date) }) } : {};
}

/** The groups that an address asks for, and the condition for the rows of the open one. */
async function readGroups<Where>(
  query: ListQuery,
  source: ListSource<Where, unknown>,
  conditions: Where[],
): Promise<{ grouped?: Grouped; inGroup?: Where }> {
  const { by = "" } = query;
  const grouping = lookUp(groupingsOf(source), by);
  if (!grouping || !source.grouping) return {};
  const isTotalled =
    !query[ROWS_AT_ONCE] &&
    (conditions.length === 0 || (await source.count({ AND: conditions })) <= MAX_GROUPED_RECORDS);
  const totals = isTotalled ? await groupTotals(source.grouping, grouping, conditions) : null;
  // A group that a filter or a bulk action has emptied is no longer open.
  const isOpen = totals ? totals.groups.some(({ key }) => key === query.in) : Boolean(query[ROWS_AT_ONCE]);
  const inGroup = isOpen && query.in ? grouping.where(query.in) : null;
  if (!inGroup) return { grouped: { by, totals } };
  return { grouped: { by, open: query.in, totals }, inGroup: inGroup as Where };
}

/** Searches, filters, groups, sorts and pages in the database. Whatever the address gets wrong falls back to the default. */
export async function browse<Where, Item>(
  query: ListQuery,
  source: ListSource<Where, Item>,
): Promise<Listed<Item>> {
  const { conditions, ...narrowed } = readConditions(query, source);
  const { sort, orderBy } = readSort(query, source);
  const { grouped, inGroup } = await readGroups(query, source, conditions);
  const where = { AND: inGroup ? [...conditions, inGroup] : conditions };
  const total = await source.count(where);
  const areGroupsClosed = Boolean(grouped?.totals) && !inGroup;
  const isSelectingAll = query.selecting === "all" && !query[ROWS_AT_ONCE];
  const pageSize = query[ROWS_AT_ONCE] ?? ROWS_PER_PAGE;
  const pages = areGroupsClosed ? 1 : Math.max(1, Math.ceil(total / pageSize));
  const page = isSelectingAll ? 1 : Math.min(parseId(query.page) ?? 1, pages);
  const take = isSelectingAll ? MAX_SELECTED : pageSize;
  const hasRows = total > 0 && !areGroupsClosed;
  return {
    ...narrowed,
    items: hasRows ? await source.find({ where, orderBy, skip: (page - 1) * pageSize, take }) : [],
    total,
    page,
    pages,
    sort,
    sortable: Object.keys(source.sorts),
    groupable: Object.keys(groupingsOf(source)),
    grouped,
    isSelectingAll,
  };
}
