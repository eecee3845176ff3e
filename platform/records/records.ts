import { z } from "zod";
import { type Actor, authorize, type Permission } from "../access/access";
import { browse, type Listed, type ListQuery, type ListSource } from "../lists/browse";
import { announce, changedFields } from "./changes";
import { patched } from "../values/collections";
import { type Prisma, transaction } from "../db/client";
import { lockName } from "../db/locks";
import { modelKey, type RawRow, type Table, tableNamed } from "../db/table";
import { type DecimalSource, decimalText } from "../numbers/decimal";
import type { Grouping } from "../lists/groupings";
import { readOnly } from "../input/fields";
import { parseInput } from "../input/parse";
import { type Page, pageById, type PageRequest } from "../lists/paging";
import { checkVersion, refuse } from "../errors/refusal";
import { inTimeZone, shopTimeZone } from "../calendar/shop-zone";

export type Stored<Fields> = Fields & { id: number; version: number };

export interface RecordSpec<Fields> {
  table: Prisma.ModelName;
  permission: Permission;
  /** Every field, with what a new record has in it. */
  blank: Fields;
  shape: { [Name in keyof Fields]: z.ZodType<Fields[Name]> };
  required: (keyof Fields & string)[];
  /** Fields that answers carry beside these, and writes ignore. */
  ignored?: string[];
  searched?: (keyof Fields & string)[];
  filters?: ListSource<object, never>["filters"];
  /** The column that its list's date range applies to. */
  date?: string;
  groupings?: Record<string, Grouping>;
  defaultSort?: "created" | "-created" | "name";
  /** Writes take turns under this name. By default it is the table's. */
  lock?: string;
  /** The zone of the bare dates in a write. By default, the shop's. */
  timeZone?(input: unknown, id: number | null): Promise<string>;
  check?(fields: Fields, id: number | null): Promise<void>;
  beforeRemove?(record: Stored<Fields>): Promise<void>;
}

export interface RecordStore<Fields> {
  blank: Fields;
  schemas: { create: z.ZodType; update: z.ZodType };
  /** For callers that need no permission, such as pricing. */
  fromRow(row: object): Stored<Fields>;
  get(actor: Actor, id: number): Promise<Stored<Fields>>;
  list(actor: Actor, request: PageRequest): Promise<Page<Stored<Fields>>>;
  browse(actor: Actor, query: ListQuery): Promise<Listed<Stored<Fields>>>;
  create(actor: Actor, input: unknown): Promise<Stored<Fields>>;
  update(actor: Actor, id: number, input: unknown): Promise<Stored<Fields>>;
  remove(actor: Actor, id: number): Promise<Stored<Fields>>;
}

function wireValue(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === "object" && value && "toFixed" in value
    ? decimalText(value as DecimalSource)
    : value;
}

/** The reads and writes of a kind of record whose fields are simply its table's columns. */
export function recordStore<Fields extends object>(spec: RecordSpec<Fields>): RecordStore<Fields> {
  const { blank, permission, lock = spec.table, searched = ["name"] } = spec;
  const model = modelKey(spec.table);
  const table = (): Table => tableNamed(spec.table);
  const patchSchema = z
    .strictObject({
      ...readOnly("id", ...(spec.ignored ?? [])),
      version: z.number(),
      ...(spec.shape as z.ZodRawShape),
    })
    .partial();
  const newSchema = patchSchema.required(
    Object.fromEntries(spec.required.map((name) => [name, true])) as never,
  );

  function fromRow(row: object): Stored<Fields> {
    const names = ["id", "version", ...Object.keys(blank)];
    return Object.fromEntries(
      names.map((name) => [name, wireValue((row as RawRow)[name])]),
    ) as Stored<Fields>;
  }

  async function get(actor: Actor, id: number): Promise<Stored<Fields>> {
    authorize(actor, permission);
    return fromRow((await table().findUnique({ where: { id } })) ?? refuse("NOT_FOUND"));
  }

  async function save(actor: Actor, id: number | null, input: unknown): Promise<Stored<Fields>> {
    authorize(actor, permission);
    const timeZone = (await spec.timeZone?.(input, id)) ?? shopTimeZone();
    const patch = inTimeZone(timeZone, () => parseInput(id ? patchSchema : newSchema, input)) as Partial<
      Stored<Fields>
    >;
    return transaction(async () => {
      await lockName(lock);
      const before = id ? await get(actor, id) : null;
      if (before) checkVersion(before, patch.version);
      const data = patched(patched(blank, before ?? {}), patch);
      if (before && changedFields(before, data).length === 0) return before;
      await spec.check?.(data, id);
      const after = fromRow(
        await (id
          ? table().update({ where: { id }, data: { ...data, version: { increment: 1 } } })
          : table().create({ data })),
      );
      await announce(actor, { model, id: after.id, before, after });
      return after;
    });
  }

  const find = async (args: object): Promise<Stored<Fields>[]> => (await table().findMany(args)).map(fromRow);

  return {
    blank,
    schemas: { create: newSchema, update: patchSchema },
    fromRow,
    get,
    create: (actor, input) => save(actor, null, input),
    update: save,
    async list(actor, request) {
      authorize(actor, permission);
      return pageById(request, find, () => table().count());
    },
    async browse(actor, query) {
      authorize(actor, permission);
      return browse<object, Stored<Fields>>(query, {
        sorts: { created: "id", name: "name" },
        defaultSort: spec.defaultSort ?? "created",
        filters: spec.filters,
        date: spec.date,
        grouping: { table: spec.table, by: spec.groupings },
        search: (word) => ({ OR: searched.map((name) => ({ [name]: word })) }),
        count: (where) => table().count({ where }),
        find,
      });
    },
    remove: (actor, id) =>
      transaction(async () => {
        await lockName(lock);
        const before = await get(actor, id);
        await spec.beforeRemove?.(before);
        await table().delete({ where: { id } });
        await announce(actor, { model, id, before, after: null });
        return before;
      }),
  };
}
