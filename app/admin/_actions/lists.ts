"use server";

import type { Outcome } from "@/components/ui/failure";
import { deleteView, rememberColumns, type SavedView, saveView } from "@/modules/office/accounts/list-views";
import { readAs, recordId, writeAs } from "../_lib/staff";

export async function saveListView(input: object): Promise<Outcome<SavedView>> {
  return writeAs("staff", (actor) => saveView(actor, input));
}

export async function removeListView(id: number): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => deleteView(actor, recordId(id)));
}

/** The page already shows the choice, so it is not refreshed. */
export async function saveListColumns(input: object): Promise<Outcome<void>> {
  return readAs("staff", (actor) => rememberColumns(actor, input));
}
