import type { ReactNode } from "react";
import type { ThreadMessage } from "@/kit";
import { AttachmentLinks, classes, When } from "@/kit/client";
import type { Words } from "../words";

export function Post({
  message,
  words,
  isFollowUp,
}: {
  message: ThreadMessage;
  words: Words;
  isFollowUp?: boolean;
}): ReactNode {
  const { kind, authorName, authorEmail, subject, text: said, createdAt, attachments } = message;
  return (
    <div
      className={classes(
        "text-sm wrap-anywhere",
        isFollowUp ? "mt-1" : "mt-4",
        kind === "notice" && "text-muted",
      )}
    >
      {!isFollowUp && (
        <p className="flex flex-wrap items-baseline gap-x-2">
          <span className="font-semibold">
            {authorName || (kind === "notice" ? words.bot : words.visitor)}
          </span>
          <span className="text-xs text-muted">
            {authorEmail && `${words.byMail} · `}
            <When at={createdAt} withTime />
          </span>
        </p>
      )}
      {subject && (
        <p dir="auto" className="font-medium">
          {subject}
        </p>
      )}
      <p dir="auto" className="whitespace-pre-wrap">
        {said}
      </p>
      <AttachmentLinks files={attachments} />
    </div>
  );
}
