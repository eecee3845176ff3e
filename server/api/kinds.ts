import type { z } from "zod";
import { type RegisteredKind, availableKinds, tableSql } from "@/platform/records/registry";
import { productAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import type { Operation } from "./operation";

/** By kind, where an answer promises more than the fields that a PATCH takes. */
const ANSWERS: Record<string, z.ZodType> = { product: productAnswer };

/**
 * For a collection that is completed in this folder, because it needs modules that its kind of record may not import.
 */
export function collectionOf(kind: RegisteredKind): Collection {
  const { name, permission, get, update } = kind;
  if (!get) throw new Error(`The kind "${name}" needs a get function to be in the API.`);
  return {
    table: { model: name, sql: tableSql(kind) },
    access: permission,
    answer: ANSWERS[name],
    get,
    update,
  };
}

/** The routes of those kinds that declare an `api`. */
export function kindOperations(kinds: readonly RegisteredKind[]): Operation[] {
  return kinds.flatMap((kind) =>
    kind.api ? collectionOperations(kind.api.collection, { ...collectionOf(kind), ...kind.api }) : [],
  );
}

export async function addonOperations(): Promise<Operation[]> {
  return kindOperations((await availableKinds()).filter(({ addon }) => addon));
}
