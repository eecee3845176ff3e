import { z } from "zod";
import { type Actor, admit, ownUserId } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { MAX_VIEW_NAME_LENGTH } from "@/platform/lists/list-limits";
import { refuse } from "@/platform/errors/refusal";

/** For one user, over all lists. It also bounds the lists whose columns are remembered. */
export const MAX_SAVED_VIEWS = 200;

const MAX_QUERY_LENGTH = 2000;

export interface SavedView {
  id: number;
  /** The list's path. */
  list: string;
  name: string;
  /** The list's address after the "?". */
  query: string;
}

export interface ListPreferences {
  views: SavedView[];
  /** The choice of columns, by the list's path. */
  columns: Record<string, string>;
}

const listPath = text(200).regex(/^\/admin(\/[\w-]+)+$/);

const viewInput = z.strictObject({
  list: listPath,
  name: requiredText(MAX_VIEW_NAME_LENGTH),
  query: text(MAX_QUERY_LENGTH),
});

const columnsInput = z.strictObject({
  list: listPath,
  columns: text(MAX_QUERY_LENGTH),
});

function staffUserId(actor: Actor): number {
  admit(actor, "staff");
  return ownUserId(actor);
}

export async function listPreferences(actor: Actor): Promise<ListPreferences> {
  const user = await db().user.findUnique({
    where: { id: staffUserId(actor) },
    select: { savedViews: { omit: { userId: true }, orderBy: { id: "asc" } }, columnChoices: true },
  });
  return {
    views: user?.savedViews ?? [],
    columns: Object.fromEntries(user?.columnChoices.map(({ list, columns }) => [list, columns]) ?? []),
  };
}

/** A name that the user already has on this list is overwritten. */
export async function saveView(actor: Actor, input: unknown): Promise<SavedView> {
  const userId = staffUserId(actor);
  const { list, name, query } = parseInput(viewInput, input);
  return transaction(async () => {
    await lockRows("User", [userId]);
    const others = await db().savedView.count({ where: { userId, NOT: { list, name } } });
    if (others >= MAX_SAVED_VIEWS) refuse("TOO_MANY", "name", { max: MAX_SAVED_VIEWS });
    return db().savedView.upsert({
      where: { userId_list_name: { userId, list, name } },
      create: { userId, list, name, query },
      update: { query },
      omit: { userId: true },
    });
  });
}

export async function deleteView(actor: Actor, id: number): Promise<void> {
  const { count } = await db().savedView.deleteMany({ where: { id, userId: staffUserId(actor) } });
  if (count === 0) refuse("NOT_FOUND");
}

export async function rememberColumns(actor: Actor, input: unknown): Promise<void> {
  const userId = staffUserId(actor);
  const { list, columns } = parseInput(columnsInput, input);
  await transaction(async () => {
    await lockRows("User", [userId]);
    const others = await db().columnChoice.count({ where: { userId, NOT: { list } } });
    if (others >= MAX_SAVED_VIEWS) refuse("TOO_MANY", "list", { max: MAX_SAVED_VIEWS });
    await db().columnChoice.upsert({
      where: { userId_list: { userId, list } },
      create: { userId, list, columns },
      update: { columns },
    });
  });
}
