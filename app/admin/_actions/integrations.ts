"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { previewAgain, startImport, startUndo } from "@/modules/transfer/imports/runs";
import { replayDelivery } from "@/modules/office/webhooks/log";
import { pingWebhook, renewSecret, webhooks } from "@/modules/office/webhooks/webhooks";
import { apiSettings } from "@/platform/http/api-settings";
import { bulkAs, recordId, saveAs, type Saved, writeAs } from "../_lib/staff";

export async function previewImport(id: number, options: object): Promise<Outcome<void>> {
  return writeAs("staff", async (actor) => void (await previewAgain(actor, recordId(id), options)));
}

export async function runImport(id: number, images: boolean): Promise<Outcome<void>> {
  return writeAs("staff", async (actor) => void (await startImport(actor, recordId(id), { images })));
}

export async function takeImportBack(id: number, force: boolean): Promise<Outcome<void>> {
  return writeAs("staff", async (actor) => void (await startUndo(actor, recordId(id), { force })));
}

export async function saveApiSettings(input: object): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => apiSettings.update(actor, input));
}

export async function saveWebhook(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("settings", id, input, webhooks.create, webhooks.update);
}

export async function removeWebhooks(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("settings", ids, webhooks.remove);
}

export async function testWebhook(id: number): Promise<Outcome<void>> {
  return writeAs("settings", (actor) => pingWebhook(actor, recordId(id)));
}

export async function replaceWebhookSecret(id: number): Promise<Outcome<unknown>> {
  return writeAs("settings", (actor) => renewSecret(actor, recordId(id)));
}

export async function replayDeliveries(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("settings", ids, replayDelivery);
}
