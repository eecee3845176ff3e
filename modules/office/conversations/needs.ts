import { orderKind } from "@/modules/selling/orders/kind";
import { quoteKind } from "@/modules/selling/quotes/kind";
import { customerKind } from "@/modules/buyers/customers/kind";
import { submissionKind } from "@/modules/website/forms/kind";
import { type Actor, admit, can, type Permission } from "@/platform/access/access";
import type { Listed } from "@/platform/lists/browse";
import { db, Prisma } from "@/platform/db/client";
import type { RecordKind } from "@/platform/records/kind";
import { listHref } from "@/platform/records/registry";
import { rolesFor } from "./people";

const { sql, raw } = Prisma;

interface Need {
  key: "ship" | "payment" | "quote" | "review" | "application" | "enquiry" | "unrouted" | "answer";
  /** Who must act: anyone with this permission, unless the record is assigned. */
  permission: Permission;
  list: string;
  table: string;
  /** An SQL condition over the row `r`, and its thread `t` if it can have one. */
  when: string;
  title: string;
  topic?: string;
  hrefOf?(id: number): string;
}

/** The part of a need that comes from its kind of record. `title` is SQL over the row `r`. */
function needOn(kind: RecordKind, title: string): Omit<Need, "key" | "when"> {
  return { permission: kind.permission, list: listHref(kind), topic: kind.name, table: kind.table, title };
}

const ORDERS = needOn(orderKind, `r.number || ' ' || r."buyerName"`);
const QUOTES = needOn(quoteKind, `(SELECT name FROM "Customer" WHERE id = r."customerId")`);

/** Each kind of record declares here in which state somebody must act. */
const NEEDS: Need[] = [
  ...[ORDERS, QUOTES, needOn(customerKind, "r.name")].map((kind): Need => ({
    ...kind,
    key: "answer",
    when: 't."awaitsAnswer"',
  })),
  {
    ...needOn(submissionKind, "r.form || ': ' || left(r.summary, 100)"),
    key: "enquiry",
    when: 'NOT r."isHandled"',
  },
  {
    ...ORDERS,
    key: "payment",
    when: 'r.id IN (SELECT "orderId" FROM "Payment" WHERE attention IS NOT NULL)',
  },
  { ...QUOTES, key: "quote", when: "r.state = 'requested'" },
  {
    ...ORDERS,
    key: "ship",
    when: "r.state = 'confirmed' AND r.extras ->> 'needsDelivery' IS DISTINCT FROM 'false'",
  },
  {
    key: "application",
    permission: "customers",
    list: "/admin/companies",
    table: "Company",
    title: "r.name",
    when: "r.state = 'applied'",
  },
  {
    key: "review",
    permission: "catalog",
    list: "/admin/reviews",
    table: "Review",
    title: "r.author || ': ' || left(r.text, 100)",
    when: "r.state = 'pending'",
    hrefOf: () => "/admin/reviews?state=pending",
  },
  {
    key: "unrouted",
    permission: "settings",
    list: "/admin/unrouted",
    table: "IncomingMail",
    title: "r.sender || ': ' || r.subject",
    when: 'r."isWaiting"',
    hrefOf: (id) => `/admin/unrouted?open=${id}`,
  },
];

const userIdOf = (actor: Actor): number => (actor.kind === "user" ? actor.id : 0);

function needsOf(actor: Actor): Need[] {
  admit(actor, "staff");
  return NEEDS.filter(({ permission }) => can(actor, permission));
}

/** The rows that wait for this actor. A record whose assignee is disabled, or may no longer see it, waits for everyone. */
function rowsOf(actor: Actor, { table, topic, when }: Need): Prisma.Sql {
  if (!topic) return raw(`FROM "${table}" r WHERE ${when}`);
  const isMine = sql`(t."assigneeId" IS NULL OR t."assigneeId" NOT IN (SELECT id FROM "User" WHERE id <> ${userIdOf(actor)} AND NOT disabled AND role::text = ANY(${rolesFor(topic)}::text[])))`;
  return sql`${raw(`FROM "${table}" r LEFT JOIN "Thread" t ON t."${topic}Id" = r.id WHERE ${when}`)} AND ${isMine}`;
}

/** Counts keyed by the URL of each list. A record with several needs counts once. */
export async function countNeeds(actor: Actor): Promise<Record<string, number>> {
  const parts = needsOf(actor).map(
    (need) => sql`SELECT ${need.list}::text AS list, r.id ${rowsOf(actor, need)}`,
  );
  const rows = await db().$queryRaw<
    { list: string; count: number }[]
  >`SELECT list, count(*)::int FROM (${Prisma.join(parts, " UNION ")}) needs GROUP BY 1`;
  return Object.fromEntries(rows.map(({ list, count }) => [list, count]));
}

/** Adds to a page of a list what each of its rows needs. */
export async function withNeeds<Rows extends Listed<{ id: number }>>(
  actor: Actor,
  table: Prisma.ModelName,
  listed: Rows,
): Promise<Rows & { needs: Record<number, Need["key"]> }> {
  const ids = listed.items.map(({ id }) => id);
  const needs: Record<number, Need["key"]> = {};
  for (const need of needsOf(actor).filter((one) => one.table === table))
    for (const { id } of await db().$queryRaw<
      { id: number }[]
    >`SELECT r.id ${rowsOf(actor, need)} AND r.id = ANY(${ids}::int[])`)
      needs[id] ??= need.key;
  return { ...listed, needs };
}

export type NeedKey = Need["key"];

export interface NeedGroup {
  key: NeedKey;
  total: number;
  list: string;
  items: { title: string; href: string }[];
}

/** The ten oldest of each kind. */
export async function gatherNeeds(actor: Actor): Promise<NeedGroup[]> {
  const groups: NeedGroup[] = [];
  for (const need of needsOf(actor)) {
    const { key, list, hrefOf = (id) => `${list}/${id}` } = need;
    const rows = await db().$queryRaw<
      { id: number; title: string; total: number }[]
    >`SELECT r.id, ${raw(need.title)} AS title, count(*) OVER ()::int AS total ${rowsOf(actor, need)} ORDER BY r.id LIMIT 10`;
    if (rows[0])
      groups.push({
        key,
        list,
        total: rows[0].total,
        items: rows.map(({ id, title }) => ({ title, href: hrefOf(id) })),
      });
  }
  return groups;
}
