"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { createApiKey, revokeApiKey } from "@/modules/office/accounts/api-keys";
import { oidcSettings } from "@/modules/office/accounts/oidc";
import { getOwnUser } from "@/modules/office/accounts/profile";
import { resetSecondFactor } from "@/modules/office/accounts/second-factor";
import { createUser, deleteUser, sendPasswordLink, updateUser } from "@/modules/office/accounts/users";
import { skipSetupStep } from "@/modules/setup/demo/checklist";
import { removeDemo } from "@/modules/setup/demo/remove";
import { resendMail, sendTestMail, updateSmtp } from "@/modules/base/mail/outbox";
import { updateSettings } from "@/modules/base/sites/settings";
import { updateNumberSeries } from "@/modules/base/numbering/series";
import { bulkAs, recordId, removeAs, saveAs, writeAs, type Saved } from "../_lib/staff";

export async function saveSettings(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => updateSettings(actor, input));
}

export async function saveNumberSeries(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => updateNumberSeries(actor, input));
}

export async function removeDemoData(): Promise<Outcome<void>> {
  return writeAs("settings", removeDemo);
}

export async function saveUser(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("settings", id, input, createUser, updateUser);
}

export async function removeUser(id: number): Promise<Outcome<void>> {
  return removeAs("settings", id, deleteUser);
}

export async function mailPasswordLink(id: number): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => sendPasswordLink(actor, recordId(id)));
}

export async function clearSecondFactor(id: number): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => resetSecondFactor(actor, recordId(id)));
}

export async function makeApiKey(input: object): Promise<Outcome<{ key: string }>> {
  return writeAs("settings", (actor) => createApiKey(actor, input));
}

export async function revokeApiKeys(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("settings", ids, revokeApiKey);
}

export async function saveOidc(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => oidcSettings.update(actor, input));
}

export async function saveSmtp(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => updateSmtp(actor, input));
}

export async function testSmtp(): Promise<Outcome<void>> {
  return writeAs("settings", async (actor) =>
    sendTestMail(actor, { recipient: (await getOwnUser(actor)).email }),
  );
}

export async function sendMailNow(id: number): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => resendMail(actor, recordId(id)));
}

export async function skipStep(step: string): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => skipSetupStep(actor, step));
}
