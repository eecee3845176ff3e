"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { addToHeaderMenu } from "@/modules/website/menus/menus";
import type { PageRecord } from "@/modules/website/pages/page-store";
import { createPage, deletePage, getPage, updatePage } from "@/modules/website/editing/pages";
import { revokePreviewLinks } from "@/modules/website/pages/preview";
import { publishPage, schedulePage, unpublishPage } from "@/modules/website/pages/publishing";
import { makeHomePage } from "@/modules/website/editing/rename";
import { restoreVersion } from "@/modules/website/pages/versions";
import { bulkAs, recordId, removeAs, saveAs, writeAs, type Saved } from "../_lib/staff";

export async function addPage(fixed: object, input: object): Promise<Outcome<Saved>> {
  return saveAs("content", null, { ...input, ...fixed }, createPage, updatePage);
}

export async function savePageSettings(id: number, input: object): Promise<Outcome<Saved>> {
  return saveAs("content", id, input, createPage, updatePage);
}

export async function publishDraft(id: number, revision: number): Promise<Outcome<void>> {
  return writeAs("content", async (actor) => void (await publishPage(actor, recordId(id), revision)));
}

export async function addToMenu(id: number): Promise<Outcome<void>> {
  return writeAs("content", async (actor) => addToHeaderMenu(actor, await getPage(actor, recordId(id))));
}

export async function takeOffline(id: number): Promise<Outcome<void>> {
  return writeAs("content", async (actor) => void (await unpublishPage(actor, recordId(id))));
}

export async function saveSchedule(id: number, input: object): Promise<Outcome<PageRecord>> {
  return writeAs("content", (actor) => schedulePage(actor, recordId(id), input));
}

export async function makeHome(id: number): Promise<Outcome<void>> {
  return writeAs("content", async (actor) => void (await makeHomePage(actor, recordId(id))));
}

export async function restoreDraft(id: number, versionId: number): Promise<Outcome<void>> {
  return writeAs(
    "content",
    async (actor) => void (await restoreVersion(actor, recordId(id), recordId(versionId))),
  );
}

export async function endPreviewLinks(id: number): Promise<Outcome<void>> {
  return writeAs("content", async (actor) => void (await revokePreviewLinks(actor, recordId(id))));
}

export async function removePage(id: number): Promise<Outcome<void>> {
  return removeAs("content", id, deletePage);
}

export async function publishPages(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("content", ids, publishPage);
}

export async function unpublishPages(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("content", ids, unpublishPage);
}

export async function removePages(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("content", ids, deletePage);
}
