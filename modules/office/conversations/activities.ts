import { z } from "zod";
import { loadHead, type Topic } from "@/modules/base/mail/threads";
import { type Actor, admit, authorize, nameOf } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { id, instant, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { kindNamed } from "@/platform/records/registry";
import { dayOf, toDateColumn } from "@/platform/calendar/days";
import { tell } from "./news";
import { colleagueFor, openThread } from "./people";
import { storeMessage } from "./post";

const MAX_OPEN_ACTIVITIES = 100;

export const activityInput = z.strictObject({
  summary: requiredText(300),
  dueOn: instant.transform((moment) => dayOf(new Date(moment))),
  userId: id.nullable().default(null),
});

export function scheduleActivity(actor: Actor, topic: Topic, input: unknown): Promise<{ id: number }> {
  const { summary, dueOn, userId } = parseInput(activityInput, input);
  return transaction(async () => {
    const head = await openThread(actor, topic);
    const { threadId } = head;
    if (userId) await colleagueFor(topic.model, userId, "userId");
    if ((await db().activity.count({ where: { threadId } })) >= MAX_OPEN_ACTIVITIES)
      refuse("TOO_MANY", undefined, { max: MAX_OPEN_ACTIVITIES });
    if (userId && !(actor.kind === "user" && actor.id === userId))
      await tell(head, [userId], {
        kind: "activity",
        by: nameOf(actor),
        text: `${summary} (${dueOn})`,
      });
    return db().activity.create({
      data: { threadId, summary, dueOn: toDateColumn(dueOn), userId },
      select: { id: true },
    });
  });
}

/** What was done stays in the conversation, as a note. */
export function finishActivity(actor: Actor, activityId: number): Promise<void> {
  admit(actor, "staff");
  return transaction(async () => {
    await lockRows("Activity", [activityId]);
    const { threadId, summary } =
      (await db().activity.findUnique({ where: { id: activityId } })) ?? refuse("NOT_FOUND");
    const topic = (await loadHead(threadId)).topic ?? refuse("NOT_FOUND");
    authorize(actor, kindNamed(topic.model).permission);
    await db().activity.delete({ where: { id: activityId } });
    await storeMessage(threadId, {
      kind: "note",
      text: `✓ ${summary}`,
      authorName: nameOf(actor),
      userId: actor.kind === "user" ? actor.id : undefined,
    });
  });
}
