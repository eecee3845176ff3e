import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { Composer } from "@/components/admin/conversations/composer";
import { FollowerTable } from "@/components/admin/conversations/followers";
import { ThreadMessage } from "@/components/admin/conversations/message";
import { KeepCurrent } from "@/components/admin/frame/pulse";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Switcher } from "@/components/admin/kit/switcher";
import { Badge } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import { Panel } from "@/components/ui/panel";
import { MESSAGES_SHOWN, viewThread } from "@/modules/office/conversations/view";
import type { Topic } from "@/modules/base/mail/threads";
import type { Actor } from "@/platform/access/access";
import { dayOf } from "@/platform/calendar/days";
import {
  assignRecord,
  completeActivity,
  dismissAnswer,
  followRecord,
  planActivity,
  postOnRecord,
  readNewsOf,
} from "../_actions/conversations";

export async function DueDate({ on }: { on: string }): Promise<ReactNode> {
  const { language, now } = await currentVisit();
  const today = dayOf(now);
  return (
    <Badge tone={on < today ? "danger" : on === today ? "caution" : "neutral"}>
      {new Date(on).toLocaleDateString(language, { dateStyle: "medium", timeZone: "UTC" })}
    </Badge>
  );
}

export async function Conversation({ actor, topic }: { actor: Actor; topic: Topic }): Promise<ReactNode> {
  const t = await getTranslations("admin.thread");
  const thread = await viewThread(actor, topic);
  const { messages, party, colleagues, followers, activities, assigneeId, awaitsAnswer } = thread;
  const choices = [
    { value: 0, label: t("unassigned") },
    ...colleagues.map(({ id, name }) => ({ value: id, label: name })),
  ];
  return (
    <Panel
      title={t("title")}
      aside={
        <Switcher
          label={t("assignee")}
          choices={choices}
          current={assigneeId ?? 0}
          choose={assignRecord.bind(null, topic)}
        />
      }
    >
      <KeepCurrent onSeen={readNewsOf.bind(null, topic)} />
      <div className="space-y-3">
        <Composer
          party={party}
          colleagues={colleagues}
          awaitsAnswer={awaitsAnswer || topic.model === "submission"}
          post={postOnRecord.bind(null, topic)}
          plan={planActivity.bind(null, topic)}
        />
        {activities.map(({ id, summary, dueOn, userId }) => (
          <div key={id} className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
            <DueDate on={dueOn} />
            <span className="min-w-0 flex-1 wrap-anywhere">
              {summary}{" "}
              <span className="text-muted">
                · {colleagues.find((one) => one.id === userId)?.name ?? t("anyone")}
              </span>
            </span>
            <ActionButton label={t("done")} size="small" action={completeActivity.bind(null, id)} />
          </div>
        ))}
        {awaitsAnswer && (
          <div className="flex flex-wrap items-center justify-between gap-2">
            <Badge tone="caution">{t("awaits")}</Badge>
            <ActionButton
              label={t("noAnswer")}
              size="small"
              tone="quiet"
              action={dismissAnswer.bind(null, topic)}
            />
          </div>
        )}
        <ol className="space-y-2 empty:hidden">
          {messages.map((message) => (
            <ThreadMessage key={message.id} message={message} />
          ))}
        </ol>
        {messages.length === MESSAGES_SHOWN && (
          <p className="text-sm text-muted">{t("latestOnly", { count: MESSAGES_SHOWN })}</p>
        )}
        <Disclosure label={t("followers", { count: followers.length })} className="-mb-3">
          <FollowerTable
            colleagues={colleagues}
            followers={followers}
            follow={followRecord.bind(null, topic)}
          />
        </Disclosure>
      </div>
    </Panel>
  );
}
