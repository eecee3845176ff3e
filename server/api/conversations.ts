import { z } from "zod";
import { ruleLog, trialInput, tryRule } from "@/modules/office/automation/fire";
import { automationRules } from "@/modules/office/automation/rules";
import { activityInput, finishActivity, scheduleActivity } from "@/modules/office/conversations/activities";
import { gatherNeeds } from "@/modules/office/conversations/needs";
import { findAttachment } from "@/modules/office/conversations/own";
import { followInput, setFollower } from "@/modules/office/conversations/people";
import { postInput, postMessage, threadPatch, updateThread } from "@/modules/office/conversations/post";
import { viewThread } from "@/modules/office/conversations/view";
import { aliases } from "@/modules/office/incoming-mail/aliases";
import { MAX_MAIL_BYTES } from "@/modules/office/incoming-mail/read-mail";
import { receiveMail } from "@/modules/office/incoming-mail/receive";
import {
  browseUnrouted,
  getUnrouted,
  routeByHand,
  routingInput,
} from "@/modules/office/incoming-mail/unrouted";
import {
  getTemplate,
  resetTemplate,
  saveTemplate,
  templateNames,
  wordingInput,
} from "@/modules/base/mail/edit-templates";
import { isTopicModel, type Topic } from "@/modules/base/mail/threads";
import type { Actor } from "@/platform/access/access";
import { refuse } from "@/platform/errors/refusal";
import { collectionOperations } from "./collection";
import { type ApiCall, FileAnswer, type Operation, operationsFor } from "./operation";

const staff = operationsFor("staff");
const admin = operationsFor("settings");
const enquiries = operationsFor("enquiries");

function topicOf(call: ApiCall): Topic {
  const model = call.param("model").replace("enquiry", "submission");
  return isTopicModel(model) ? { model, id: call.id() } : refuse("NOT_FOUND");
}

const THREAD = "/threads/:model/:id";
const TEMPLATE = "/mailTemplates/:name/:language";
const templateKey = (call: ApiCall): [Actor, string, string] => [
  call.actor,
  call.param("name"),
  call.param("language"),
];

export const CONVERSATIONS: Operation[] = [
  staff(
    `GET ${THREAD}`,
    "Read the conversation on an order, quote, customer, product, page or enquiry",
    (call) => viewThread(call.actor, topicOf(call)),
  ),
  staff(
    `PATCH ${THREAD}`,
    "Assign the record, or say that it needs no answer",
    (call) => updateThread(call.actor, topicOf(call), call.body),
    { body: threadPatch },
  ),
  staff(
    `POST ${THREAD}/messages`,
    "Write to the customer, or add a note",
    (call) => postMessage(call.actor, topicOf(call), call.body),
    { body: postInput, status: 201 },
  ),
  staff(
    `PUT ${THREAD}/followers`,
    "Set what a colleague is told of; no events is nothing",
    (call) => setFollower(call.actor, topicOf(call), call.body),
    { body: followInput },
  ),
  staff(
    `POST ${THREAD}/activities`,
    "Schedule an activity",
    (call) => scheduleActivity(call.actor, topicOf(call), call.body),
    { body: activityInput, status: 201 },
  ),
  staff("DELETE /activities/:id", "Mark an activity as done", (call) =>
    finishActivity(call.actor, call.id()),
  ),
  staff(
    "GET /attachments/:id",
    "Download a message's attachment",
    async (call) =>
      new FileAnswer("application/octet-stream", [
        ((await findAttachment(await call.visit(), call.id())) ?? refuse("NOT_FOUND")).content,
      ]),
    { answer: "application/octet-stream" },
  ),
  staff("GET /needs", "What is waiting for somebody to act", async (call) => ({
    items: await gatherNeeds(call.actor),
  })),
  enquiries(
    "POST /mail",
    "Take in one mail, sent whole as the body",
    (call) => receiveMail(call.actor, call.upload.bytes),
    { raw: { type: "message/rfc822", maxBytes: MAX_MAIL_BYTES }, status: 201 },
  ),
  admin(
    "GET /unrouted",
    "List the mail that waits to be routed",
    (call) => browseUnrouted(call.actor, call.query),
    { query: z.object({ page: z.number(), q: z.string() }).partial() },
  ),
  admin("GET /unrouted/:id", "Read a waiting mail", (call) => getUnrouted(call.actor, call.id())),
  admin(
    "POST /unrouted/:id",
    "Route or dismiss a waiting mail",
    (call) => routeByHand(call.actor, call.id(), call.body),
    { body: routingInput },
  ),
  ...collectionOperations("mailAliases", {
    table: "MailAlias",
    access: "settings",
    search: ["name"],
    ...aliases,
  }),
  admin(
    "GET /mailTemplates",
    "List the templates, with the languages that each is edited in",
    async (call) => ({ items: await templateNames(call.actor) }),
  ),
  admin(`GET ${TEMPLATE}`, "Read a template", (call) => getTemplate(...templateKey(call))),
  admin(`PUT ${TEMPLATE}`, "Write a template", (call) => saveTemplate(...templateKey(call), call.body), {
    body: wordingInput,
  }),
  admin(`DELETE ${TEMPLATE}`, "Go back to the built-in wording", (call) =>
    resetTemplate(...templateKey(call)),
  ),
  ...collectionOperations("automationRules", {
    table: "AutomationRule",
    access: "settings",
    search: ["name"],
    fields: { active: "flag" },
    ...automationRules,
  }),
  admin(
    "POST /automationRules/:id/try",
    "Try a rule on a record, and change nothing",
    (call) => tryRule(call.actor, call.id(), call.body),
    { body: trialInput },
  ),
  admin("GET /automationRules/:id/log", "Read a rule's log", async (call) => ({
    items: await ruleLog(call.actor, call.id()),
  })),
];
