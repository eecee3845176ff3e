import { z } from "zod";
import { createApiKey, getApiKey, newKey, revokeApiKey } from "@/modules/office/accounts/api-keys";
import { oidcPatch, oidcSettings } from "@/modules/office/accounts/oidc";
import { resetSecondFactor } from "@/modules/office/accounts/second-factor";
import { sendPasswordLink } from "@/modules/office/accounts/users";
import { installAddon, listAddons, uninstallAddon } from "@/modules/setup/addons/install";
import { removeDemo } from "@/modules/setup/demo/remove";
import { exportList, exportFormat } from "@/modules/transfer/exports/lists";
import { EXPORTED_LISTS } from "@/modules/transfer/exports/names";
import { fetchMail } from "@/modules/office/incoming-mail/imap";
import { browseRuns, getRun } from "@/modules/transfer/imports/run-record";
import {
  MAX_UPLOAD_BYTES,
  previewAgain,
  runOptions,
  startImport,
  startOptions,
  startUndo,
  undoOptions,
  uploadImport,
} from "@/modules/transfer/imports/runs";
import { incomingMailPatch, incomingMailSettings } from "@/modules/base/mail/incoming-settings";
import { findMail, resendMail, sendTestMail, updateSmtp } from "@/modules/base/mail/outbox";
import { smtpPatch, smtpSettings } from "@/modules/base/mail/smtp";
import { findProvider, providerSettings } from "@/modules/selling/payments/providers";
import { recordHistory } from "@/modules/office/history/history";
import { getNumberSeries, numberSeriesPatch, updateNumberSeries } from "@/modules/base/numbering/series";
import { getSettings, settingsPatch, updateSettings } from "@/modules/base/sites/settings";
import { createSite, deleteSite, sitePatch } from "@/modules/base/sites/sites";
import { getDelivery, listDeliveries, replayDelivery } from "@/modules/office/webhooks/log";
import { pingWebhook, renewSecret, webhooks } from "@/modules/office/webhooks/webhooks";
import { siteKind } from "@/modules/base/sites/kind";
import type { Actor } from "@/platform/access/access";
import { installedAddons } from "@/platform/addons/registry";
import { addonSettings } from "@/platform/addons/settings";
import { Prisma } from "@/platform/db/client";
import { apiSettings } from "@/platform/http/api-settings";
import { email } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { importAnswer, recordLike } from "./answers";
import { type Collection, collectionOperations } from "./collection";
import { type ApiCall, FileAnswer, type Operation, operationsFor } from "./operation";
import { collectionOf } from "./kinds";

const access = "settings";

const COLLECTIONS: Record<string, Collection> = {
  webhooks: { table: "Webhook", access, search: ["name", "url"], fields: { active: "flag" }, ...webhooks },
  webhookDeliveries: {
    table: "WebhookDelivery",
    access,
    fields: { webhookId: "id", state: "text", event: "text" },
    list: listDeliveries,
    get: getDelivery,
    alsoUpdated: (since) => Prisma.sql`t."createdAt" >= ${since}::timestamptz`,
  },
  apiKeys: {
    table: "ApiKey",
    access,
    search: ["name"],
    schemas: { create: newKey },
    get: getApiKey,
    remove: revokeApiKey,
  },
  sites: {
    ...collectionOf(siteKind),
    schemas: { create: sitePatch.required({ name: true, host: true }), update: sitePatch },
    // The main site has no host.
    answer: recordLike(sitePatch.extend({ host: z.string().nullable() })),
    create: createSite,
    remove: deleteSite,
  },
  outbox: {
    table: "Mail",
    access,
    search: ["recipient", "subject"],
    get: async (actor, id) => (await findMail(actor, id)) ?? refuse("NOT_FOUND"),
    alsoUpdated: (since) => Prisma.sql`t."createdAt" >= ${since}::timestamptz`,
  },
};

const admin = operationsFor(access);
const staff = operationsFor("staff");

type Store = { show(actor: Actor): Promise<object>; update(actor: Actor, input: unknown): Promise<object> };

function settingsAt(
  path: `/${string}`,
  what: string,
  storeOf: (call: ApiCall) => Store | Promise<Store>,
  body: z.ZodType = z.looseObject({}),
): Operation[] {
  return [
    admin(`GET ${path}`, `Read ${what}`, async (call) => (await storeOf(call)).show(call.actor)),
    admin(
      `PATCH ${path}`,
      `Change ${what}`,
      async (call) => (await storeOf(call)).update(call.actor, call.body),
      { body },
    ),
  ];
}

const exportQuery = z.looseObject({ format: exportFormat, q: z.string().optional() });
const answer = importAnswer;

export const SYSTEM: Operation[] = [
  ...Object.entries(COLLECTIONS).flatMap(([name, collection]) => collectionOperations(name, collection)),
  // A stored answer would hold the key in the clear.
  admin(
    "POST /apiKeys",
    "Make a key. Only this answer holds it.",
    (call) => createApiKey(call.actor, call.body),
    { body: newKey, status: 201, isRepeatable: () => true },
  ),
  admin("POST /webhooks/:id/ping", "Send a test message", (call) => pingWebhook(call.actor, call.id())),
  admin("POST /webhooks/:id/secret", "Replace the signing secret", (call) =>
    renewSecret(call.actor, call.id()),
  ),
  admin("POST /webhookDeliveries/:id/replay", "Send the message again", (call) =>
    replayDelivery(call.actor, call.id()),
  ),
  admin("POST /users/:id/password-link", "Mail a link for choosing a password", (call) =>
    sendPasswordLink(call.actor, call.id()),
  ),
  admin("DELETE /users/:id/second-factor", "Clear a lost second factor", (call) =>
    resetSecondFactor(call.actor, call.id()),
  ),
  admin("POST /outbox/:id/send", "Try to send a mail now", (call) => resendMail(call.actor, call.id())),
  ...settingsAt(
    "/settings",
    "the shop's settings",
    () => ({ show: getSettings, update: updateSettings }),
    settingsPatch,
  ),
  ...settingsAt(
    "/settings/numbers",
    "how invoices, credit notes, orders and quotes are numbered",
    () => ({ show: getNumberSeries, update: updateNumberSeries }),
    numberSeriesPatch,
  ),
  ...settingsAt("/settings/api", "CORS and the rate limits", () => apiSettings, apiSettings.schema),
  ...settingsAt(
    "/settings/mail",
    "the SMTP settings",
    () => ({ show: smtpSettings.show, update: updateSmtp }),
    smtpPatch,
  ),
  ...settingsAt("/settings/single-sign-on", "the OpenID Connect settings", () => oidcSettings, oidcPatch),
  ...settingsAt("/settings/payments/:code", "a payment provider's settings", async (call) =>
    providerSettings((await findProvider(call.param("code"))) ?? refuse("NOT_FOUND")),
  ),
  ...settingsAt(
    "/settings/gateway",
    "the settings for incoming mail",
    () => incomingMailSettings,
    incomingMailPatch,
  ),
  admin(
    "POST /settings/gateway/fetch",
    "Fetch from the IMAP mailbox now",
    async (call) => ({
      fetched: await fetchMail(call.actor),
    }),
    // Skip Idempotency-Key: its single transaction would let mail be marked as read before it is committed.
    { isRepeatable: () => true },
  ),
  admin("POST /settings/mail/test", "Send a test mail", (call) => sendTestMail(call.actor, call.body), {
    body: z.strictObject({ recipient: email }),
  }),
  admin("DELETE /settings/demo", "Remove the demo's records", (call) => removeDemo(call.actor)),
  admin("GET /addons", "List the add-ons", async (call) => ({ items: await listAddons(call.actor) })),
  admin("PUT /addons/:name", "Install an add-on, and those that it depends on", async (call) => ({
    installed: await installAddon(call.actor, call.param("name")),
  })),
  admin("DELETE /addons/:name", "Uninstall an add-on", async (call) => ({
    uninstalled: await uninstallAddon(call.actor, call.param("name")),
  })),
  ...settingsAt("/addons/:name/settings", "an add-on's settings", async (call) => {
    const [addon] = await installedAddons(({ name }) => name === call.param("name"));
    return addonSettings(call.param("name"), addon?.settings ?? refuse("NOT_FOUND"));
  }),
  staff(
    "POST /imports",
    "Upload a file, and start on its preview",
    (call) => uploadImport(call.actor, call.upload),
    { uploadBytes: MAX_UPLOAD_BYTES, answer, status: 201 },
  ),
  staff("GET /imports", "List the imports, newest first", (call) => browseRuns(call.actor, call.query), {
    query: z.object({ page: z.number(), q: z.string() }).partial(),
  }),
  staff("GET /imports/:id", "Read an import's progress and report", (call) => getRun(call.actor, call.id()), {
    answer,
  }),
  staff(
    "POST /imports/:id/preview",
    "Preview it again, with the answer to what its failure asks",
    (call) => previewAgain(call.actor, call.id(), call.body),
    { body: runOptions, answer },
  ),
  staff(
    "POST /imports/:id/start",
    "Run a previewed import",
    (call) => startImport(call.actor, call.id(), call.body),
    { body: startOptions, answer },
  ),
  staff(
    "POST /imports/:id/undo",
    "Take an import back",
    (call) => startUndo(call.actor, call.id(), call.body),
    { body: undoOptions, answer },
  ),
  staff(
    "GET /exports/:list",
    `Export a list, with the filters of its screen: ${EXPORTED_LISTS.join(", ")}`,
    async (call) => {
      const { type, bytes, filename } = await exportList(
        call.actor,
        { ...call.query, list: call.param("list") },
        (await call.visit()).site.id,
      );
      return new FileAnswer(type, bytes, filename);
    },
    { query: exportQuery, answer: "text/csv" },
  ),
  staff("GET /history/:model/:id", "Who changed what on a record, newest first", async (call) => {
    return { items: await recordHistory(call.actor, call.param("model"), call.id()) };
  }),
];
