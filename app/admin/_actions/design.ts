"use server";

import { writeCookie } from "@/app/_lib/cookies";
import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { deleteSubmission, markSubmission } from "@/modules/website/forms/forms";
import { deleteMedia, updateMedia } from "@/modules/website/library/media-library";
import { updateMenus } from "@/modules/website/menus/menus";
import { createRedirect, deleteRedirect, updateRedirect } from "@/modules/website/redirects/redirects";
import { createSite, deleteSite, updateSite, updateTheme } from "@/modules/base/sites/sites";
import { bulkAs, recordId, saveAs, writeAs, type Saved } from "../_lib/staff";

export async function chooseSite(id: number): Promise<Outcome<void>> {
  return writeAs("staff", () => writeCookie("site", String(recordId(id))));
}

export async function saveMenus(siteId: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("content", (actor) => updateMenus(actor, recordId(siteId), input));
}

export async function saveTheme(siteId: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("content", (actor) => updateTheme(actor, recordId(siteId), input));
}

export async function saveRedirect(
  id: number | null,
  siteId: number,
  input: object,
): Promise<Outcome<Saved>> {
  return saveAs("content", id, { ...input, siteId }, createRedirect, updateRedirect);
}

export async function removeRedirects(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("content", ids, deleteRedirect);
}

export async function saveMedia(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("staff", (actor) => updateMedia(actor, recordId(id), input));
}

export async function removeMedia(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("staff", ids, deleteMedia);
}

export async function markEnquiries(isHandled: boolean, ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("enquiries", ids, (actor, id) => markSubmission(actor, id, isHandled === true));
}

export async function removeEnquiries(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("enquiries", ids, deleteSubmission);
}

export async function saveSite(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("settings", id, input, createSite, updateSite);
}

export async function removeSites(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("settings", ids, deleteSite);
}
