import { authorize, type Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { distinct } from "@/platform/values/collections";
import { availableKind } from "@/platform/records/registry";
import { refuse } from "@/platform/errors/refusal";

export const HISTORY_LENGTH = 100;

export interface HistoryEntry {
  id: string;
  at: Date;
  action: "created" | "updated" | "deleted";
  actorKind: Actor["kind"];
  actorName: string | null;
  /** The part that changed, such as a variant in a product's history. */
  part: string | null;
  /** Ids are replaced by their records' names. */
  fields: { name: string; before: unknown; after: unknown }[];
}

type Values = Record<string, unknown>;

async function namesOfReferences(states: Values[]): Promise<Record<string, Map<unknown, string>>> {
  const lookUp = (...fields: string[]) => {
    const ids = distinct(
      states.flatMap((state) => fields.map((field) => state[field] as number | undefined)),
    );
    return { where: { id: { in: ids } }, select: { id: true, name: true } } as const;
  };
  const named = (rows: { id: number; name: string }[]) =>
    new Map<unknown, string>(rows.map(({ id, name }) => [id, name]));
  const categories = named(await db().category.findMany(lookUp("categoryId", "parentId")));
  return {
    categoryId: categories,
    parentId: categories,
    companyId: named(await db().company.findMany(lookUp("companyId"))),
    pricelistId: named(await db().pricelist.findMany(lookUp("pricelistId"))),
  };
}

/** Who changed what on a record, newest first. */
export async function recordHistory(actor: Actor, model: string, recordId: number): Promise<HistoryEntry[]> {
  const { permission, history } = await availableKind(model);
  if (!history) refuse("NOT_FOUND");
  authorize(actor, permission);
  const parts = history === true ? null : history;
  const partNames = (await parts?.partNames(recordId)) ?? new Map<number, string>();
  const editsOfParts = parts
    ? [{ model: parts.partKind, recordId: { in: [...partNames.keys()] }, action: "updated" }]
    : [];
  const rows = await db().change.findMany({
    where: { OR: [{ model, recordId }, ...editsOfParts] },
    orderBy: { id: "desc" },
    take: HISTORY_LENGTH,
  });
  const names = await namesOfReferences(rows.flatMap((row) => [row.before, row.after] as Values[]));
  const shown = (field: string, values: unknown): unknown => {
    const value = (values as Values)[field] ?? null;
    return names[field] && value !== null ? (names[field].get(value) ?? "?") : value;
  };
  return rows.map((row) => ({
    id: String(row.id),
    at: row.at,
    action: row.action as HistoryEntry["action"],
    actorKind: row.actorKind as Actor["kind"],
    actorName: row.actorName,
    part: (row.model !== model && partNames.get(row.recordId)) || null,
    fields: Object.keys(row.action === "updated" ? (row.after as Values) : {}).map((name) => ({
      name,
      before: shown(name, row.before),
      after: shown(name, row.after),
    })),
  }));
}
