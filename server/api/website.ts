import { z } from "zod";
import {
  deleteMedia,
  getMedia,
  listMedia,
  mediaPatch,
  toMediaRecord,
  updateMedia,
} from "@/modules/website/library/media-library";
import { menusPatch, updateMenus } from "@/modules/website/menus/menus";
import { getPage } from "@/modules/website/editing/pages";
import { previewLink, revokePreviewLinks } from "@/modules/website/pages/preview";
import { publishPage, scheduleInput, schedulePage } from "@/modules/website/pages/publishing";
import {
  createRedirect,
  deleteRedirect,
  getRedirect,
  listRedirects,
  redirectPatch,
  updateRedirect,
} from "@/modules/website/redirects/redirects";
import { makeHomePage } from "@/modules/website/editing/rename";
import { listVersions, restoreVersion } from "@/modules/website/pages/versions";
import { MAX_IMAGE_BYTES, storeImage } from "@/modules/base/media/store";
import { checkSite } from "@/modules/website/seo/site-check";
import {
  languagesAndCrawlersPatch,
  updateLanguagesAndCrawlers,
} from "@/modules/base/sites/languages-and-crawlers";
import { siteById } from "@/modules/base/sites/shop";
import { themePatch, updateTheme } from "@/modules/base/sites/sites";
import { checkedLanguage, exportPo, importPo } from "@/modules/website/translations/exchange";
import { MAX_PO_BYTES } from "@/modules/website/translations/po-file";
import { getSheet, saveSheet } from "@/modules/website/translations/sheets";
import type { Scope } from "@/modules/website/translations/subject";
import { type Kind, KINDS } from "@/modules/website/translations/texts";
import { text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { mediaAnswer } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type ApiCall, FileAnswer, type Operation, operationsFor } from "./operation";

const COLLECTIONS: Record<string, Collection> = {
  redirects: {
    table: "Redirect",
    access: "content",
    search: ["from", "to"],
    fields: { siteId: "id", from: "text" },
    schemas: { create: redirectPatch.required({ from: true, to: true }), update: redirectPatch },
    list: listRedirects,
    get: getRedirect,
    create: createRedirect,
    update: updateRedirect,
    remove: deleteRedirect,
  },
  media: {
    table: "Media",
    access: "staff",
    search: ["filename", "alt"],
    answer: mediaAnswer,
    schemas: { update: mediaPatch },
    list: listMedia,
    get: getMedia,
    update: updateMedia,
    remove: deleteMedia,
  },
};

const content = operationsFor("content");
const staff = operationsFor("staff");
const mediaFields = z.strictObject({ alt: text(500).optional() });
const sheetTexts = z.strictObject({ texts: z.record(z.string(), z.string()) });

async function scopeOf(call: ApiCall): Promise<Scope> {
  return { site: await siteById(call.id("siteId")), language: checkedLanguage(call.param("language")) };
}

const kindOf = (call: ApiCall): Kind =>
  KINDS.find((kind) => kind === call.param("kind")) ?? refuse("NOT_FOUND");
const SHEET = "/translations/:siteId/:language/:kind/:id";

export const WEBSITE: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  staff(
    "POST /media",
    "Upload a picture or another file",
    async ({ actor, body, upload }) =>
      toMediaRecord(await storeImage(actor, { ...parseInput(mediaFields, body), ...upload, anyFile: true })),
    {
      uploadBytes: MAX_IMAGE_BYTES,
      body: mediaFields,
      answer: mediaAnswer,
      status: 201,
    },
  ),
  content("POST /pages/:id/publish", "Put the draft live", (call) => publishPage(call.actor, call.id())),
  content(
    "PUT /pages/:id/schedule",
    "Set when the page goes live or offline",
    (call) => schedulePage(call.actor, call.id(), call.body),
    { body: scheduleInput },
  ),
  content("POST /pages/:id/home", "Make it the home page", (call) => makeHomePage(call.actor, call.id())),
  content("GET /pages/:id/versions", "List the published versions", async (call) => ({
    items: await listVersions(call.actor, (await getPage(call.actor, call.id())).id),
  })),
  content("POST /pages/:id/versions/:versionId/restore", "Make a version the draft", (call) =>
    restoreVersion(call.actor, call.id(), call.id("versionId")),
  ),
  content("POST /pages/:id/preview-link", "Get a link that shows the draft to anyone", async (call) => ({
    url: await previewLink(call.actor, call.id()),
  })),
  content("DELETE /pages/:id/preview-link", "End all of the page's preview links", (call) =>
    revokePreviewLinks(call.actor, call.id()),
  ),
  content("GET /design/:siteId", "Read a site's theme, menus, languages and settings for crawlers", (call) =>
    siteById(call.id("siteId")),
  ),
  content(
    "PATCH /design/:siteId/theme",
    "Change the theme",
    (call) => updateTheme(call.actor, call.id("siteId"), call.body),
    { body: themePatch },
  ),
  content(
    "PATCH /design/:siteId/menus",
    "Change the menus",
    (call) => updateMenus(call.actor, call.id("siteId"), call.body),
    { body: menusPatch },
  ),
  content(
    "PATCH /design/:siteId/reach",
    "Change the languages, and what crawlers are told",
    (call) => updateLanguagesAndCrawlers(call.actor, call.id("siteId"), call.body),
    { body: languagesAndCrawlersPatch },
  ),
  content("GET /design/:siteId/check", "Look for broken links and missing texts", async (call) =>
    checkSite(call.actor, await siteById(call.id("siteId"))),
  ),
  staff(
    "GET /translations/:siteId/:language",
    "Export a language as a PO file",
    async (call) => {
      const { site, language } = await scopeOf(call);
      return new FileAnswer(
        "text/x-gettext-translation; charset=utf-8",
        exportPo(call.actor, site, language),
        `${language}.po`,
      );
    },
    { answer: "text/x-gettext-translation" },
  ),
  staff(
    "POST /translations/:siteId/:language",
    "Import a PO file",
    async (call) => {
      const { site, language } = await scopeOf(call);
      return importPo(call.actor, site, language, call.upload.bytes);
    },
    { uploadBytes: MAX_PO_BYTES },
  ),
  staff(`GET ${SHEET}`, "Read a record's texts and their translations", async (call) =>
    getSheet(call.actor, await scopeOf(call), kindOf(call), call.id()),
  ),
  staff(
    `PATCH ${SHEET}`,
    "Translate a record's texts, by their keys",
    async (call) =>
      saveSheet(
        call.actor,
        await scopeOf(call),
        kindOf(call),
        call.id(),
        parseInput(sheetTexts, call.body).texts,
      ),
    { body: sheetTexts },
  ),
];
