import { parseDecimal, Prisma, storableText } from "@/kit";
import { fail, shown } from "./fault";
import type { OdooField, OdooModel } from "./model";
import { modelNamed } from "./models";
import { fieldOf, isoTime } from "./values";

const MAX_TERMS = 2000;
const MAX_DEPTH = 8;
const { sql, raw } = Prisma;

/** A model's rows under an alias. Each level of a query has its own. */
export interface Rows {
  model: OdooModel;
  depth: number;
}

export const fromSql = ({ model, depth }: Rows): Prisma.Sql => raw(`${model.table} t${depth}`);

/** The value as Odoo has it, where an empty text is null and a missing number is zero. */
export function valueSql({ depth }: Rows, { type, sql: text }: OdooField): Prisma.Sql {
  const value = `(${text.replaceAll("$", `t${depth}`)})`;
  if (type === "float") return raw(`coalesce(${value}, 0)`);
  if (type === "datetime") return raw(`date_trunc('second', ${value})`);
  return raw(["char", "text", "html", "selection"].includes(type) ? `nullif(${value}::text, '')` : value);
}

export function related({ depth }: Rows, { relation }: OdooField): Rows {
  if (depth >= MAX_DEPTH) fail(`A domain can follow at most ${MAX_DEPTH} relations.`);
  return {
    model: modelNamed(
      relation ?? fail("Only a relation has fields of its own, or can take any and not any."),
    ),
    depth: depth + 1,
  };
}

export const namedSql = (rows: Rows, name: string): Prisma.Sql => valueSql(rows, fieldOf(rows.model, name));

/** Whether any record behind a relation passes a test. */
function anyRelated(rows: Rows, spec: OdooField, test: (other: Rows) => Prisma.Sql): Prisma.Sql {
  const other = related(rows, spec);
  const [own, theirs] =
    spec.type === "many2one"
      ? [valueSql(rows, spec), namedSql(other, "id")]
      : [namedSql(rows, "id"), namedSql(other, spec.sql)];
  return sql`${own} IN (SELECT ${theirs} FROM ${fromSql(other)} WHERE ${test(other)})`;
}

const isBlank = (value: unknown): boolean => value === false || value === null;
const not = (test: Prisma.Sql): Prisma.Sql => sql`((${test}) IS NOT TRUE)`;

function typed({ type }: OdooField, values: unknown[]): Prisma.Sql {
  if (values.some((value) => typeof value === "object"))
    fail(`${shown(values)} cannot be compared with a field.`);
  if (type === "boolean") return sql`${values.map(Boolean)}::boolean[]`;
  if (type === "datetime") return sql`${values.map(isoTime)}::timestamptz[]`;
  if (type !== "float" && type !== "integer" && type !== "many2one")
    return sql`${values.map((value) => storableText(String(value)))}::text[]`;
  const numbers = values.map(
    (value) => parseDecimal(value)?.toFixed() ?? fail(`${shown(value)} is not a number.`),
  );
  // Compared as whole numbers, ids are found by their index.
  return type !== "float" && numbers.every((number) => /^-?\d{1,9}$/.test(number))
    ? sql`${numbers}::int[]`
    : sql`${numbers}::numeric[]`;
}

function isIn(rows: Rows, spec: OdooField, values: unknown[]): Prisma.Sql {
  const given = values.filter((value) => !isBlank(value) && value !== "");
  const withBlank = given.length < values.length;
  if (spec.relation && (spec.type === "one2many" || given.some((value) => typeof value === "string"))) {
    const name = given.some((value) => typeof value === "string") ? "display_name" : "id";
    const some = anyRelated(rows, spec, (other) =>
      name === "id" || !other.model.fields.name
        ? termSql(other, [name, "in", given])
        : domainSql(other, ["|", [name, "in", given], ["name", "in", given]]),
    );
    return withBlank ? sql`(${some} OR ${not(anyRelated(rows, spec, () => sql`true`))})` : some;
  }
  const value = valueSql(rows, spec);
  const blank =
    spec.type === "boolean"
      ? sql`${value} IS NOT TRUE`
      : spec.type === "float"
        ? sql`${value} = 0`
        : sql`${value} IS NULL`;
  return sql`(${value} = ANY(${typed(spec, given)}) OR ${withBlank ? blank : sql`false`})`;
}

function inTree(rows: Rows, operator: string, value: unknown): Prisma.Sql {
  const start = termSql(
    rows,
    typeof value === "string" ? ["display_name", "ilike", value] : ["id", "in", value],
  );
  if (!rows.model.parent) return start;
  const id = namedSql(rows, "id");
  const parent = namedSql(rows, rows.model.parent);
  const step = operator === "child_of" ? sql`${parent} = tree.id` : sql`${id} = tree.parent`;
  return sql`${id} IN (WITH RECURSIVE tree(id, parent) AS (SELECT ${id}, ${parent} FROM ${fromSql(rows)} WHERE ${start} UNION SELECT ${id}, ${parent} FROM ${fromSql(rows)} JOIN tree ON ${step}) SELECT id FROM tree)`;
}

const NEGATIONS = new Map(
  Object.entries({
    "!=": "=",
    "<>": "=",
    "not in": "in",
    "not like": "like",
    "not ilike": "ilike",
    "not any": "any",
    "not =like": "=like",
    "not =ilike": "=ilike",
  }),
);

function comparisonSql(
  rows: Rows,
  spec: OdooField,
  operator: "<" | "<=" | ">" | ">=",
  value: unknown,
): Prisma.Sql {
  if (spec.type === "one2many")
    return anyRelated(rows, spec, (other) => termSql(other, ["id", operator, value]));
  if (isBlank(value)) return sql`false`;
  // Odoo reads a bare date as the whole of that day.
  const isEndOfDay =
    spec.type === "datetime" && (operator === ">" || operator === "<=") && /^[\d-]{10}$/.test(String(value));
  const bound = isEndOfDay ? `${String(value)} 23:59:59` : value;
  return sql`${valueSql(rows, spec)} ${raw(operator)} (${typed(spec, [bound])})[1]`;
}

/** With a leading "=", the pattern must match the whole text. Without it, any part. */
function likeSql(
  rows: Rows,
  spec: OdooField,
  operator: "like" | "ilike" | "=like" | "=ilike",
  value: unknown,
): Prisma.Sql {
  if (spec.relation)
    return anyRelated(rows, spec, (other) => termSql(other, ["display_name", operator, value]));
  // PostgreSQL refuses a pattern that ends in a lone backslash, so that one is doubled.
  const text = storableText(String(isBlank(value) ? "" : value)).replace(/(?<!\\)((\\\\)*\\)$/, "$1\\");
  const pattern = operator.startsWith("=") ? text : `%${text}%`;
  return sql`coalesce(${valueSql(rows, spec)}::text, '') ${raw(operator.replace("=", ""))} ${pattern}`;
}

/** The SQL condition for one term of a domain, such as ["partner_id.name", "ilike", "rose"]. */
function termSql(rows: Rows, [path, given, value]: unknown[]): Prisma.Sql {
  if ((path === 0 || path === 1) && given === "=" && value === 1) return path ? sql`true` : sql`false`;
  const [name, ...further] = String(path).split(".");
  const spec = fieldOf(rows.model, name);
  const operator = String(given).toLowerCase();
  if (further.length > 0)
    return anyRelated(rows, spec, (other) => termSql(other, [further.join("."), operator, value]));
  const positive = NEGATIONS.get(operator);
  if (positive) return not(termSql(rows, [path, positive, value]));
  switch (operator) {
    case "=?":
      return isBlank(value) ? sql`true` : isIn(rows, spec, [value]);
    case "=":
    case "in":
      return isIn(rows, spec, Array.isArray(value) ? value : [value]);
    case "<":
    case "<=":
    case ">":
    case ">=":
      return comparisonSql(rows, spec, operator, value);
    case "like":
    case "ilike":
    case "=like":
    case "=ilike":
      return likeSql(rows, spec, operator, value);
    case "any":
      return anyRelated(rows, spec, (other) => domainSql(other, value));
    case "child_of":
    case "parent_of":
      return name === "id"
        ? inTree(rows, operator, value)
        : anyRelated(rows, spec, (other) => inTree(other, operator, value));
    default:
      return fail(`Invalid operator ${shown(given)}.`);
  }
}

/** A domain is in prefix notation, so it is read from its end. Whatever is left over is joined by AND. */
export function domainSql(rows: Rows, domain: unknown): Prisma.Sql {
  if (!Array.isArray(domain)) return fail(`A domain is a list, not ${shown(domain)}.`);
  if (domain.length > MAX_TERMS) fail(`A domain can have at most ${MAX_TERMS} terms.`);
  const stack: Prisma.Sql[] = [];
  const pop = (): Prisma.Sql =>
    stack.pop() ?? fail(`The domain ${shown(domain)} has an operator with too few operands.`);
  for (const term of (domain as unknown[]).toReversed()) {
    if (term === "!") stack.push(not(pop()));
    else if (term === "&" || term === "|")
      stack.push(sql`(${pop()} ${raw(term === "&" ? "AND" : "OR")} ${pop()})`);
    else
      stack.push(
        Array.isArray(term) && term.length === 3
          ? sql`(${termSql(rows, term)})`
          : fail(`Invalid leaf ${shown(term)}.`),
      );
  }
  return Prisma.join([sql`true`, ...stack], " AND ");
}
