import { type DateRange, parseDay, wholeMonths } from "../calendar/date-range";
import { daysWithin, momentsWithin } from "../calendar/days";
import { shopTimeZone } from "../calendar/shop-zone";
import { Prisma } from "../db/client";
import { parseId, storableText } from "../input/fields";

/** The key of the group whose records have no value. */
export const NO_VALUE = "-";

/** A way to divide a list. Its SQL calls the listed row `t`. */
export interface Grouping<Where = object> {
  /** Which group a row is in. Null stands for `NO_VALUE`. */
  key: Prisma.Sql;
  /** What a group is called, given its key as text. Without it, the screen names the group. */
  name?(key: Prisma.Sql): Prisma.Sql;
  /** The condition for one group's rows. The key comes from the address, and a wrong one gives null. */
  where(key: string): Where | null;
  /** By default, the largest group comes first. */
  isLatestFirst?: boolean;
}

/** A column of the listed row. */
export function column(name: string): Prisma.Sql {
  return Prisma.raw(`t."${name}"`);
}

/** By a column with few values, given as a list or as the value behind each key. */
export function byValue(
  name: string,
  values: readonly string[] | Record<string, string | boolean>,
): Grouping {
  const valueOf = new Map<string, string | boolean>(
    Array.isArray(values) ? values.map((value) => [value, value]) : Object.entries(values),
  );
  const cases = [...valueOf].map(([key, value]) => Prisma.sql`WHEN ${String(value)} THEN ${key}`);
  return {
    key: Prisma.sql`CASE ${column(name)}::text ${Prisma.join(cases, " ")} END`,
    where: (key) => (valueOf.has(key) ? { [name]: valueOf.get(key) } : null),
  };
}

/** By the record that a column points to. Its table must have a `name`. */
export function byRecord(name: string, table: Prisma.ModelName, { isOptional = false } = {}): Grouping {
  return {
    key: column(name),
    name: (key) => Prisma.sql`(SELECT name FROM ${Prisma.raw(`"${table}"`)} WHERE id = ${key}::int)`,
    where(key) {
      const id = parseId(key);
      return id || (isOptional && key === NO_VALUE) ? { [name]: id } : null;
    },
  };
}

/** By a column of free text that is never null. Keys start with ":", so that no text is taken for `NO_VALUE`. */
export function byText(name: string): Grouping {
  return {
    key: Prisma.sql`':' || nullif(${column(name)}, '')`,
    name: (key) => Prisma.sql`substr(${key}, 2)`,
    where(key) {
      if (key === NO_VALUE) return { [name]: "" };
      return key.startsWith(":") ? { [name]: storableText(key.slice(1)) } : null;
    },
  };
}

/** A column of moments by its name, or a `date` column as `{ day: name }`. */
export type DateColumn = string | { day: string };

export function dateCondition(date: DateColumn, range: DateRange): object {
  return typeof date === "string" ? { [date]: momentsWithin(range) } : { [date.day]: daysWithin(range) };
}

/** Keys are like "2026-03", in the shop's time zone. */
export function byMonth(date: DateColumn): Grouping {
  const local =
    typeof date === "string" ? Prisma.sql`${column(date)} AT TIME ZONE ${shopTimeZone()}` : column(date.day);
  return {
    key: Prisma.sql`to_char(${local}, 'YYYY-MM')`,
    isLatestFirst: true,
    where(key) {
      if (!parseDay(`${key}-01`)) return null;
      const year = Number(key.slice(0, 4));
      const month = Number(key.slice(5)) - 1;
      return dateCondition(date, wholeMonths(year, month, 1));
    },
  };
}
