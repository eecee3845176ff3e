"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { automationRules } from "@/modules/office/automation/rules";
import { aliases } from "@/modules/office/incoming-mail/aliases";
import { fetchMail } from "@/modules/office/incoming-mail/imap";
import { routeByHand } from "@/modules/office/incoming-mail/unrouted";
import { previewTemplate, resetTemplate, saveTemplate } from "@/modules/base/mail/edit-templates";
import { incomingMailSettings } from "@/modules/base/mail/incoming-settings";
import type { Rendered } from "@/modules/base/mail/templates";
import { bulkAs, readAs, recordId, removeAs, saveAs, type Saved, writeAs } from "../_lib/staff";

export async function saveIncomingMail(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => incomingMailSettings.update(actor, input));
}

export async function fetchMailNow(): Promise<Outcome<number>> {
  return writeAs("settings", fetchMail);
}

export async function saveAlias(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("settings", id, input, aliases.create, aliases.update);
}

export async function removeAliases(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("settings", ids, aliases.remove);
}

export async function routeWaitingMail(id: number, input: object): Promise<Outcome<void>> {
  return readAs("settings", (actor) => routeByHand(actor, recordId(id), input));
}

export async function dismissWaitingMail(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("settings", ids, (actor, id) => routeByHand(actor, id, { to: "nowhere" }));
}

export async function saveMailTemplate(
  name: string,
  language: string,
  input: object,
): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => saveTemplate(actor, String(name), String(language), input));
}

export async function previewMailTemplate(
  name: string,
  language: string,
  input: object,
): Promise<Outcome<Rendered & { html: string }>> {
  return readAs("settings", (actor) => previewTemplate(actor, String(name), String(language), input));
}

export async function resetMailTemplate(name: string, language: string): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => resetTemplate(actor, String(name), String(language)));
}

export async function saveAutomation(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("settings", id, input, automationRules.create, automationRules.update);
}

export async function removeAutomation(id: number): Promise<Outcome<void>> {
  return removeAs("settings", id, automationRules.remove);
}
