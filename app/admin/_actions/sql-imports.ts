"use server";

import { redirect } from "next/navigation";
import type { Outcome } from "@/components/ui/failure";
import { connectionOfForm, inputOfForm } from "@/modules/transfer/imports/scheduled/form-values";
import { sqlImports } from "@/modules/transfer/imports/scheduled/sql-imports";
import { queueSqlImport } from "@/modules/transfer/imports/scheduled/start-run";
import { type FirstRows, tryQuery } from "@/modules/transfer/imports/scheduled/try-query";
import { readAs, recordId, removeAs, saveAs, type Saved } from "../_lib/staff";

export async function saveSqlImport(id: number | null, values: object): Promise<Outcome<Saved>> {
  return saveAs(
    "settings",
    id,
    values,
    (actor, given) => sqlImports.create(actor, inputOfForm(given)),
    (actor, record, given) => sqlImports.update(actor, record, inputOfForm(given)),
  );
}

export async function removeSqlImport(id: number): Promise<Outcome<void>> {
  return removeAs("settings", id, sqlImports.remove);
}

export async function trySqlImport(id: number | null, values: object): Promise<Outcome<FirstRows>> {
  return readAs("settings", (actor) =>
    tryQuery(actor, id === null ? null : recordId(id), connectionOfForm(values)),
  );
}

/** Goes on to the run's page, which shows its progress. */
export async function startSqlImport(id: number, dryRun: boolean): Promise<Outcome<number>> {
  const outcome = await readAs("settings", (actor) => queueSqlImport(actor, recordId(id), { dryRun }));
  return outcome.failure ? outcome : redirect(`/admin/imports/${outcome.value}`);
}
