import { z } from "zod";
import { LEGAL_KINDS } from "@/modules/base/sites/legal-kinds";
import { getLegalSettings, legalPatch, updateLegalSettings } from "@/modules/base/sites/legal-settings";
import { keptTextsOf } from "@/modules/selling/orders/legal-texts";
import { getOrder } from "@/modules/selling/orders/read";
import { findReceipt } from "@/modules/selling/orders/receipt";
import { withdrawalInput, withdrawFromOrder } from "@/modules/selling/orders/withdraw";
import { checkoutTerms } from "@/modules/website/legal/checkout";
import { createLegalDrafts } from "@/modules/website/legal/drafts";
import { refuse } from "@/platform/errors/refusal";
import { withdrawalsAnswer } from "./answers";
import { type Operation, operationsFor } from "./operation";

const open = operationsFor("public");
const sales = operationsFor("orders");
const admin = operationsFor("settings");

const page = { kind: z.enum(LEGAL_KINDS), title: z.string() };
const textsAnswer = z.object({ items: z.array(z.object({ ...page, html: z.string() })) });
const termsAnswer = z.object({
  pages: z.array(z.object({ ...page, url: z.string() })),
  needsAcceptance: z.boolean(),
  legalVersion: z.string(),
});
const settingsAnswer = legalPatch.extend({ siteId: z.number() }).required();

export const LEGAL: Operation[] = [
  open(
    "GET /legal",
    "List the site's legal pages, and say whether a checkout should ask to accept its terms",
    async (call) => checkoutTerms(await call.visit()),
    { answer: termsAnswer },
  ),
  open(
    "GET /orders/:token/legal-texts",
    "Read the legal pages as they were when the order was placed",
    async (call) => {
      const order = await findReceipt((await call.visit()).site, call.param("token"));
      return { items: await keptTextsOf(order ?? refuse("NOT_FOUND")) };
    },
    { answer: textsAnswer },
  ),
  open(
    "POST /orders/:token/withdrawals",
    "Withdraw from an order as a consumer. What has not shipped is cancelled, and the rest opens a return.",
    async (call) => {
      const order = await withdrawFromOrder(await call.visit(), call.param("token"), call.body);
      return { withdrawals: order.withdrawals, returns: order.returns };
    },
    { body: withdrawalInput, answer: withdrawalsAnswer, status: 201 },
  ),
  sales(
    "GET /orders/:id/legal-texts",
    "Read the legal pages as they were when the order was placed",
    async (call) => ({ items: await keptTextsOf(await getOrder(call.actor, call.id())) }),
    { answer: textsAnswer },
  ),
  admin(
    "GET /sites/:id/legal",
    "Read a site's legal pages, its period for withdrawal and what it says beside prices",
    (call) => getLegalSettings(call.actor, call.id()),
    { answer: settingsAnswer },
  ),
  admin(
    "PATCH /sites/:id/legal",
    "Change a site's legal pages, its period for withdrawal or what it says beside prices",
    (call) => updateLegalSettings(call.actor, call.id(), call.body),
    { body: legalPatch, answer: settingsAnswer },
  ),
  admin(
    "POST /sites/:id/legal/drafts",
    "Create the missing legal pages as drafts with headings",
    (call) => createLegalDrafts(call.actor, call.id()),
    { answer: settingsAnswer },
  ),
];
