import { parseDatabaseUrl } from "@/modules/transfer/databases/address";
import { readSource } from "@/modules/transfer/databases/read-source";
import { parseStatement } from "@/modules/transfer/databases/statement";
import { type Actor, authorize } from "@/platform/access/access";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { db, type Row, transaction } from "@/platform/db/client";
import { exactWord } from "@/platform/db/search";
import { isRefusal, orRefusal, refuse } from "@/platform/errors/refusal";
import { storableText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { recordStore, type RecordStore, type Stored } from "@/platform/records/records";
import { byId } from "@/platform/values/collections";
import type { ZodObject } from "zod";
import {
  BLANK_SQL_IMPORT,
  loginInput,
  splitPassword,
  SQL_IMPORT_SHAPE,
  type SqlImportFields,
} from "./fields";
import { openPassword, sealedPassword } from "./login";
import { replaceWaitingRuns } from "./run-log";
import { nextRunAfter } from "./schedule";

export const MAX_SQL_IMPORTS = 50;

/** A save waits no longer than this for a server that may be down. */
const IDENTITY_CHECK_SECONDS = 3;

export interface SqlImportRecord extends Stored<SqlImportFields> {
  hasPassword: boolean;
  /** What `?` stands for. Null until a run has succeeded. */
  since: string | null;
  nextRunAt: string | null;
  trouble: Row.SqlImportTrouble | null;
}

function findNamed(name: string): Promise<Row.SqlImport | null> {
  return db().sqlImport.findFirst({ where: { name: exactWord(storableText(name)) } });
}

const store = recordStore<SqlImportFields>({
  table: "SqlImport",
  permission: "settings",
  blank: BLANK_SQL_IMPORT,
  shape: SQL_IMPORT_SHAPE,
  required: ["name", "url", "query"],
  ignored: ["hasPassword", "since", "nextRunAt", "trouble"],
  async check({ name, url, query }, id) {
    parseStatement(query, parseDatabaseUrl(url).address.engine);
    const namesake = await findNamed(name);
    if (namesake && namesake.id !== id) refuse("ALREADY_TAKEN", "name");
    if (!id && (await db().sqlImport.count()) >= MAX_SQL_IMPORTS)
      refuse("TOO_MANY", undefined, { max: MAX_SQL_IMPORTS });
  },
});

export function nextRunOf({ schedule, scheduledFrom }: Row.SqlImport): Date | null {
  return schedule ? nextRunAfter(schedule, scheduledFrom, shopTimeZone()) : null;
}

function toRecord(row: Row.SqlImport): SqlImportRecord {
  return {
    ...store.fromRow(row),
    hasPassword: row.password !== "",
    since: row.since,
    nextRunAt: nextRunOf(row)?.toISOString() ?? null,
    trouble: row.trouble,
  };
}

export async function findSqlImport(actor: Actor, id: number): Promise<Row.SqlImport> {
  authorize(actor, "settings");
  return (await db().sqlImport.findUnique({ where: { id } })) ?? refuse("NOT_FOUND");
}

export async function sqlImportNamed(actor: Actor, name: string): Promise<SqlImportRecord> {
  authorize(actor, "settings");
  return toRecord((await findNamed(name)) ?? refuse("SQL_IMPORT_UNKNOWN", undefined, { name }));
}

async function withState<Some extends { items: { id: number }[] }>(
  some: Some,
): Promise<Omit<Some, "items"> & { items: SqlImportRecord[] }> {
  const rows = byId(await db().sqlImport.findMany({ where: { id: { in: some.items.map(({ id }) => id) } } }));
  const items = some.items.flatMap(({ id }) => rows.get(id) ?? []).map(toRecord);
  return { ...some, items };
}

/** A server that cannot be asked now is saved all the same. Every run asks it again. */
async function refuseOwnDatabase(url: string, sealed: string): Promise<void> {
  const { address } = parseDatabaseUrl(url);
  if (address.engine !== "postgres") return;
  const answer = await orRefusal(
    readSource({
      address,
      password: openPassword(sealed),
      query: "SELECT 1",
      since: null,
      timeLimitSeconds: IDENTITY_CHECK_SECONDS,
    }),
  );
  if (isRefusal(answer) && answer.code === "SQL_OWN_DATABASE") throw answer;
}

/** These decide which rows a run gets, and what is made of them. */
const READ_BY = ["url", "query", "kind", "keepUnlinked"] as const;

async function save(actor: Actor, id: number | null, input: unknown): Promise<SqlImportRecord> {
  authorize(actor, "settings");
  const { fields, password } = splitPassword(parseInput(loginInput, input));
  const seen = id ? await findSqlImport(actor, id) : null;
  const url = fields.url ?? seen?.url;
  if (url && (url !== seen?.url || password))
    await refuseOwnDatabase(url, sealedPassword(url, password, seen));
  return transaction(async () => {
    const before = id ? await findSqlImport(actor, id) : null;
    const after = await (id ? store.update(actor, id, fields) : store.create(actor, fields));
    const readsOtherRows = before && READ_BY.some((field) => before[field] !== after[field]);
    if (readsOtherRows) await replaceWaitingRuns(after.id);
    const data = {
      password: sealedPassword(after.url, password, before),
      ...(before?.schedule !== after.schedule && { scheduledFrom: new Date() }),
      ...(readsOtherRows && { since: null, trouble: null, revision: { increment: 1 } }),
    };
    return toRecord(await db().sqlImport.update({ where: { id: after.id }, data }));
  });
}

const withPassword = (schema: unknown): ZodObject =>
  (schema as ZodObject).extend({ password: loginInput.shape.password.meta({ writeOnly: true }) });

export const sqlImports = {
  schemas: { create: withPassword(store.schemas.create), update: withPassword(store.schemas.update) },
  get: async (actor, id) => toRecord(await findSqlImport(actor, id)),
  list: async (actor, request) => withState(await store.list(actor, request)),
  browse: async (actor, query) => withState(await store.browse(actor, query)),
  create: (actor, input) => save(actor, null, input),
  update: save,
  remove: store.remove,
} satisfies Partial<RecordStore<SqlImportFields>>;
