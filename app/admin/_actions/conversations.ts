"use server";

import { formText } from "@/app/_lib/attempt";
import type { Outcome } from "@/components/ui/failure";
import { finishActivity, scheduleActivity } from "@/modules/office/conversations/activities";
import { chooseNewsByMail, markNewsRead } from "@/modules/office/conversations/inbox";
import { setFollower } from "@/modules/office/conversations/people";
import { formFiles, postMessage, updateThread } from "@/modules/office/conversations/post";
import { isTopicModel, type Topic } from "@/modules/base/mail/threads";
import { refuse } from "@/platform/errors/refusal";
import { readAs, recordId, writeAs } from "../_lib/staff";

function topicIn(given: Topic): Topic {
  return isTopicModel(given?.model) ? { model: given.model, id: recordId(given.id) } : refuse("NOT_FOUND");
}

export async function postOnRecord(topic: Topic, form: FormData): Promise<Outcome<unknown>> {
  return writeAs("staff", async (actor) =>
    postMessage(
      actor,
      topicIn(topic),
      { kind: formText(form, "kind"), text: formText(form, "text") },
      await formFiles(form, "files"),
    ),
  );
}

export async function assignRecord(topic: Topic, userId: number): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => updateThread(actor, topicIn(topic), { assigneeId: userId || null }));
}

export async function dismissAnswer(topic: Topic): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => updateThread(actor, topicIn(topic), { awaitsAnswer: false }));
}

export async function followRecord(topic: Topic, input: object): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => setFollower(actor, topicIn(topic), input));
}

export async function planActivity(topic: Topic, input: object): Promise<Outcome<unknown>> {
  return writeAs("staff", (actor) => scheduleActivity(actor, topicIn(topic), input));
}

export async function completeActivity(id: number): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => finishActivity(actor, recordId(id)));
}

/** Opening a record marks its messages as read. The page is not refreshed, as somebody may be typing in it. */
export async function readNewsOf(topic: Topic): Promise<Outcome<void>> {
  return readAs("staff", (actor) => markNewsRead(actor, topicIn(topic)));
}

export async function readAllNews(): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => markNewsRead(actor));
}

export async function chooseNewsChannel(channel: string): Promise<Outcome<void>> {
  return writeAs("staff", (actor) => chooseNewsByMail(actor, channel === "mail"));
}
