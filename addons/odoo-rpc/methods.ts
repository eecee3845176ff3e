import { type Actor, admit, distinct, transaction } from "@/kit";
import { fail, isStruct, shown } from "./fault";
import type { OdooField, OdooModel } from "./model";
import { modelNamed } from "./models";
import { fieldNames, readRecords, searchCount, searchRead } from "./query";
import { fieldOf, toInput } from "./values";

const MAX_WRITES = 1000;

interface Method {
  /** Its arguments' names, in the order of their positions. */
  names: string[];
  run(actor: Actor, model: OdooModel, args: Record<string, unknown>): Promise<unknown>;
}

function limited<Item>(items: Item[]): Item[] {
  return items.length > MAX_WRITES ? fail(`One call can change at most ${MAX_WRITES} records.`) : items;
}

const readOnly = (): never => fail("This model can only be read.");

async function forEach(
  model: OdooModel,
  ids: unknown,
  work: (id: number) => Promise<unknown>,
): Promise<true> {
  for (const { id } of await readRecords(model, distinct(limited([ids].flat())), ["id"]))
    await work(Number(id));
  return true;
}

function describeField(
  { type, label, relation, choices, to, sql }: OdooField,
  name: string,
): Record<string, unknown> {
  const selection =
    type === "selection" ? Object.entries(choices ?? {}).map(([value, [text]]) => [value, text]) : undefined;
  return {
    name,
    type,
    string: label,
    readonly: !to,
    required: name === "name" && type === "char" && Boolean(to),
    searchable: true,
    sortable: type !== "one2many",
    store: true,
    relation,
    relation_field: type === "one2many" ? sql : undefined,
    selection,
  };
}

const METHODS: Record<string, Method> = {
  search: {
    names: ["domain", "offset", "limit", "order", "count"],
    run: async (_, model, args) =>
      args.count ? searchCount(model, args) : (await searchRead(model, args, ["id"])).map(({ id }) => id),
  },
  search_count: { names: ["domain", "limit"], run: (_, model, args) => searchCount(model, args) },
  search_read: {
    names: ["domain", "fields", "offset", "limit", "order"],
    run: (_, model, args) => searchRead(model, args, args.fields),
  },
  read: { names: ["ids", "fields"], run: (_, model, args) => readRecords(model, args.ids, args.fields) },
  fields_get: {
    names: ["allfields", "attributes"],
    async run(_, model, { allfields, attributes }) {
      const isWanted = ([name]: [string, unknown]): boolean =>
        !Array.isArray(attributes) || attributes.length === 0 || attributes.includes(name);
      return Object.fromEntries(
        fieldNames(model, allfields).map((name) => [
          name,
          Object.fromEntries(Object.entries(describeField(fieldOf(model, name), name)).filter(isWanted)),
        ]),
      );
    },
  },
  check_access_rights: {
    names: ["operation", "raise_exception"],
    run: async (_, model, { operation }) => operation === "read" || Boolean(model.write),
  },
  create: {
    names: ["vals_list"],
    async run(actor, model, { vals_list: given }) {
      const ids = [];
      for (const values of limited([given].flat()))
        ids.push(await (model.create ?? readOnly)(actor, toInput(model, values)));
      return Array.isArray(given) ? ids : ids[0];
    },
  },
  write: {
    names: ["ids", "vals"],
    run: (actor, model, { ids, vals }) =>
      forEach(model, ids, (id) => (model.write ?? readOnly)(actor, id, toInput(model, vals))),
  },
  unlink: {
    names: ["ids"],
    run: (actor, model, { ids }) => forEach(model, ids, (id) => (model.unlink ?? readOnly)(actor, id)),
  },
};

function methodNamed(model: OdooModel, name: unknown): Method {
  const actions = Object.entries(model.actions ?? {}).map(([action, work]): [string, Method] => [
    action,
    { names: ["ids"], run: (actor, _, { ids }) => forEach(model, ids, (id) => work(actor, id)) },
  ]);
  const methods = new Map<unknown, Method>([...Object.entries(METHODS), ...actions]);
  return (
    methods.get(name) ??
    fail(
      `The method ${shown(name)} does not exist. This model has: ${[...methods.keys()].join(", ")}.`,
      "missing",
    )
  );
}

/** One call is one transaction. */
export async function callModel(
  actor: Actor,
  modelName: unknown,
  methodName: unknown,
  positional: unknown,
  named: unknown,
): Promise<unknown> {
  const model = modelNamed(modelName);
  const { names, run } = methodNamed(model, methodName);
  admit(actor, model.permission);
  if (!Array.isArray(positional) || !isStruct(named))
    return fail("Arguments are a list, and keyword arguments a dictionary.");
  if (positional.length > names.length)
    fail(`${String(methodName)} takes at most ${names.length} arguments: ${names.join(", ")}.`);
  const unknown = Object.keys(named).find((name) => ![...names, "context", "load", "ids"].includes(name));
  if (unknown)
    fail(`${String(methodName)} has no argument ${shown(unknown)}. It takes: ${names.join(", ")}.`);
  return transaction(() =>
    run(actor, model, {
      ...Object.fromEntries(positional.map((value, index) => [names[index], value])),
      ...named,
    }),
  );
}
