"use server";

import type { Outcome } from "@/components/ui/failure";
import { updateLegalSettings } from "@/modules/base/sites/legal-settings";
import { createLegalDrafts } from "@/modules/website/legal/drafts";
import { recordId, writeAs } from "../_lib/staff";

export async function saveLegalSettings(siteId: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => updateLegalSettings(actor, recordId(siteId), input));
}

export async function draftLegalPages(siteId: number): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => createLegalDrafts(actor, recordId(siteId)));
}
