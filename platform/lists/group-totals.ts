import { at } from "../values/collections";
import { db, Prisma } from "../db/client";
import { tableNamed } from "../db/table";
import { decimalText } from "../numbers/decimal";
import { type Grouping, NO_VALUE } from "./groupings";
import { MAX_GROUPS } from "./list-limits";
import { moneyText } from "../numbers/money";

/** What a list adds up. Its SQL calls the listed row `t`. */
export interface Summed {
  /** By the key of the list's column that shows each. */
  sums?: Record<string, Prisma.Sql>;
  /** Makes the sums money, which is added up for each currency apart. */
  currency?: { code: Prisma.Sql; decimals: Prisma.Sql };
}

export interface Sum {
  amount: string;
  /** Null for what is not money. */
  currency: string | null;
}

/** For each summed column, one sum for each currency. */
export type Sums = Record<string, Sum[]>;

export interface Group {
  key: string;
  name: string | null;
  count: number;
  sums: Sums;
}

export interface GroupTotals {
  /** At most `MAX_GROUPS`. */
  groups: Group[];
  groupCount: number;
  /** Over every group, listed or not. */
  overall: Pick<Group, "count" | "sums">;
}

interface GroupRow extends Omit<Group, "sums"> {
  groupCount: number;
  currencies: { currency: string | null; decimals: number | null; amounts: string[] }[];
}

/** Prisma cannot group by an expression, nor give its conditions as SQL, so they reach SQL as the ids that pass. */
async function matchingRows(table: Prisma.ModelName, conditions: unknown[]): Promise<Prisma.Sql> {
  const rows = Prisma.raw(`"${table}" t`);
  if (conditions.length === 0) return rows;
  const found = await tableNamed(table).findMany({ where: { AND: conditions }, select: { id: true } });
  return Prisma.sql`${rows} WHERE t.id = ANY(${found.map(({ id }) => id)}::int[])`;
}

function queryGroups(
  rows: Prisma.Sql,
  { key, name, isLatestFirst }: Omit<Grouping, "where">,
  { sums = {}, currency }: Summed,
): Promise<GroupRow[]> {
  const none = Prisma.sql`NULL`;
  const amounts = Object.values(sums).map((amount) => Prisma.sql`coalesce(sum(${amount}), 0)::text`);
  return db().$queryRaw<GroupRow[]>`
    SELECT coalesce(g.key, ${NO_VALUE}) AS key, ${name?.(Prisma.sql`g.key`) ?? none}::text AS name,
      sum(g.count)::int AS count, count(*) OVER ()::int AS "groupCount",
      json_agg(json_build_object('currency', g.currency, 'decimals', g.decimals, 'amounts', g.amounts)
        ORDER BY g.currency) AS currencies
    FROM (
      SELECT (${key})::text AS key, (${currency?.code ?? none})::text AS currency,
        max((${currency?.decimals ?? none})::int) AS decimals, count(*) AS count,
        ARRAY[${amounts.length > 0 ? Prisma.join(amounts) : Prisma.empty}]::text[] AS amounts
      FROM ${rows} GROUP BY 1, 2
    ) g
    GROUP BY g.key
    ORDER BY ${isLatestFirst ? Prisma.sql`g.key DESC NULLS LAST` : Prisma.sql`count DESC, name, g.key`}
    LIMIT ${MAX_GROUPS}`;
}

function sumsOf(row: GroupRow | undefined, { sums = {} }: Summed): Sums {
  const sumsAt = (index: number): Sum[] =>
    (row?.currencies ?? []).map(({ currency, decimals, amounts }) => ({
      currency,
      amount:
        decimals === null ? decimalText(at(amounts, index)) : moneyText(at(amounts, index), { decimals }),
    }));
  return Object.fromEntries(Object.keys(sums).map((name, index) => [name, sumsAt(index)]));
}

/** Counts and adds up, in the database, every row that passes the conditions. */
export async function groupTotals(
  source: Summed & { table: Prisma.ModelName },
  grouping: Grouping<unknown>,
  conditions: unknown[],
): Promise<GroupTotals> {
  const rows = await matchingRows(source.table, conditions);
  const [groups, [overall]] = await Promise.all([
    queryGroups(rows, grouping, source),
    queryGroups(rows, { key: Prisma.sql`NULL` }, source),
  ]);
  return {
    groups: groups.map((row) => ({
      key: row.key,
      name: row.name,
      count: row.count,
      sums: sumsOf(row, source),
    })),
    groupCount: groups[0]?.groupCount ?? 0,
    overall: { count: overall?.count ?? 0, sums: sumsOf(overall, source) },
  };
}
