import { z } from "zod";
import type { Access, Actor } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { filteredIds, filterSchema, type ListFilters } from "@/platform/lists/filtered-ids";
import { type Page, pageRequest, type PageRequest } from "@/platform/lists/paging";
import { unlessRefused } from "@/platform/errors/refusal";
import { pageOf, recordLike } from "./answers";
import { type ApiCall, type Operation, operationsFor } from "./operation";

/** Each function checks the actor and validates its input itself. */
export interface Collection extends ListFilters {
  access: Access;
  answer?: z.ZodType;
  /** What a POST and a PATCH take. */
  schemas?: { create?: z.ZodType; update?: z.ZodType };
  /** Without it, records are read one by one with `get`. */
  list?(actor: Actor, request: PageRequest): Promise<Page<object>>;
  get(actor: Actor, id: number): Promise<object>;
  create?(actor: Actor, input: unknown): Promise<object>;
  update?(actor: Actor, id: number, input: unknown): Promise<object>;
  remove?(actor: Actor, id: number): Promise<unknown>;
}

async function listOf(collection: Collection, { actor, query }: ApiCall): Promise<Page<object>> {
  const found = await filteredIds(collection, query, !collection.list);
  const ids = found?.items.map(({ id }) => id);
  if (collection.list) {
    const page = await collection.list(actor, { limit: query.limit, cursor: query.cursor, ids });
    return { ...page, ...found, items: page.items };
  }
  const items = [];
  for (const id of ids ?? []) items.push(await unlessRefused(collection.get(actor, id)));
  return { nextCursor: null, total: 0, ...found, items: distinct(items) };
}

export function collectionOperations(name: string, collection: Collection): Operation[] {
  const {
    access,
    schemas = {},
    answer = recordLike(schemas.update),
    get,
    create,
    update,
    remove,
  } = collection;
  const define = operationsFor(access);
  return distinct([
    define(`GET /${name}`, "List them, in the order of their ids", (call) => listOf(collection, call), {
      query: z.object({ ...filterSchema(collection).shape, ...pageRequest.shape }),
      answer: pageOf(answer),
    }),
    create &&
      define(`POST /${name}`, "Create one", (call) => create(call.actor, call.body), {
        body: schemas.create,
        answer,
        status: 201,
      }),
    define(`GET /${name}/:id`, "Read one", (call) => get(call.actor, call.id()), { answer }),
    update &&
      define(
        `PATCH /${name}/:id`,
        "Change the fields that are named",
        (call) => update(call.actor, call.id(), call.body),
        { body: schemas.update, answer },
      ),
    remove &&
      define(
        `DELETE /${name}/:id`,
        "Delete one",
        async (call) => {
          const before = await get(call.actor, call.id());
          return (await remove(call.actor, call.id())) ?? before;
        },
        { answer },
      ),
  ]);
}
