import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { AttachmentLinks } from "@/components/ui/attachments";
import { classes } from "@/components/ui/classes";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { ownMessages } from "@/modules/office/conversations/own";
import type { Topic } from "@/modules/base/mail/threads";
import { sendToShop } from "../../_actions/messages";
import { MessageForm } from "./message-form";

export async function OwnConversation({
  topic,
  title,
}: {
  topic: Topic;
  title?: string;
}): Promise<ReactNode> {
  const t = await getTranslations("messages");
  const visit = await currentVisit();
  const messages = await ownMessages(visit, topic);
  return (
    <Panel title={title ?? t("title")}>
      <ol className="space-y-3 text-sm not-empty:mb-5">
        {messages.map(({ id, authorName, isFromShop, text, createdAt, attachments }) => (
          <li
            key={id}
            className={classes("rounded-control p-3.5", isFromShop ? "me-6 bg-brand-soft" : "ms-6 bg-sunken")}
          >
            <p className="flex flex-wrap justify-between gap-x-4">
              <span className="font-medium">
                {isFromShop ? `${authorName} · ${visit.site.name}` : authorName}
              </span>
              <When at={createdAt} withTime />
            </p>
            <p dir="auto" className="mt-1 wrap-anywhere whitespace-pre-wrap">
              {text}
            </p>
            <AttachmentLinks files={attachments} />
          </li>
        ))}
      </ol>
      <MessageForm action={sendToShop} topic={topic} />
    </Panel>
  );
}
