import { scheduleActivity } from "@/modules/office/conversations/activities";
import { addFollowers, colleagueFor } from "@/modules/office/conversations/people";
import { updateThread } from "@/modules/office/conversations/post";
import { mailTemplate } from "@/modules/base/mail/templates";
import { loadHead, threadIdOf, type Topic } from "@/modules/base/mail/threads";
import { isUnsubscribed, unsubscribePath } from "@/modules/base/mail/unsubscribe";
import { mailContext, staffAddresses } from "@/modules/base/mail/context";
import { findSite, siteById } from "@/modules/base/sites/shop";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import type { Actor } from "@/platform/access/access";
import { config } from "@/platform/runtime/config";
import type { Stored } from "@/platform/records/records";
import { refuse } from "@/platform/errors/refusal";
import { queueDeliveries } from "@/platform/webhooks/deliver";
import type { RuleSubject } from "@/platform/records/kind";
import { addDays, today } from "@/platform/calendar/days";
import { typedValue } from "./condition";
import type { AutomationFields, RuleAction } from "./shapes";
import { automationOf, updateSubject } from "./subjects";

export interface Firing {
  actor: Actor;
  rule: Stored<AutomationFields>;
  recordId: number;
  subject: RuleSubject;
}

export type ActionResult = "done" | "noRecipient" | "unsubscribed" | "automaticMail";

async function sendTemplate(
  { rule, subject }: Firing,
  { template = "", to }: RuleAction,
): Promise<ActionResult> {
  const head = subject.topic && (await loadHead(await threadIdOf(subject.topic)));
  const party = head?.party ?? subject.party;
  const site = party?.siteId ? await siteById(party.siteId) : await findSite();
  const values = {
    rule: rule.name,
    title: subject.title ?? head?.title,
    name: party?.name ?? "",
    record: subject.values,
  };
  if (to === "shop") {
    const recipients = await staffAddresses(site);
    for (const recipient of recipients)
      await mailTemplate(
        template,
        { site, values: { ...values, url: config().origin + (head?.href ?? "/admin") } },
        { recipient },
      );
    return recipients.length > 0 ? "done" : "noRecipient";
  }
  if (!party) return "noRecipient";
  if (subject.values.isAutomatic) return "automaticMail";
  const mayUnsubscribe = !automationOf(rule.model).isPartOfSale;
  if (mayUnsubscribe && (await isUnsubscribed(party.email))) return "unsubscribed";
  const { origin } = await mailContext(site, party.language);
  const unsubscribeUrl = origin + unsubscribePath(party.email);
  await mailTemplate(
    template,
    {
      site,
      language: party.language,
      values: { ...values, url: origin + party.path, unsubscribe: unsubscribeUrl },
    },
    { recipient: party.email, about: subject.topic, unsubscribeUrl: mayUnsubscribe ? unsubscribeUrl : null },
  );
  return "done";
}

export async function performAction(firing: Firing, action: RuleAction): Promise<ActionResult> {
  const { actor, rule, recordId, subject } = firing;
  const { type, field = "", value = "", userId = null, summary, days = 0, webhookId } = action;
  const topic = (): Topic => subject.topic ?? refuse("NOT_FOUND");
  switch (type) {
    case "mail":
      return sendTemplate(firing, action);
    case "set":
      await updateSubject(actor, rule.model, recordId, {
        [field]: typedValue(automationOf(rule.model).fields[field], value, field),
      });
      break;
    case "assign":
      await updateThread(actor, topic(), { assigneeId: userId });
      break;
    case "follow":
      await addFollowers(await threadIdOf(topic()), [
        (await colleagueFor(topic().model, userId ?? 0, "userId")).id,
      ]);
      break;
    case "activity":
      await scheduleActivity(actor, topic(), {
        summary,
        userId,
        dueOn: addDays(today(), days),
      });
      break;
    case "webhook": {
      const hook = await webhooks.get(actor, webhookId ?? 0);
      if (!hook.active) refuse("WEBHOOK_OFF");
      await queueDeliveries([
        {
          webhookId: hook.id,
          event: "rule.fired",
          data: { rule: rule.name, model: rule.model, id: recordId, record: subject.values },
        },
      ]);
    }
  }
  return "done";
}
