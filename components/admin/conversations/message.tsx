import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AttachmentLinks } from "@/components/ui/attachments";
import { classes } from "@/components/ui/classes";
import { When } from "@/components/ui/when";
import type { MessageView } from "@/modules/office/conversations/view";

const LOOKS: Record<MessageView["kind"], string> = {
  answer: "bg-brand-soft/60",
  incoming: "border border-line",
  note: "bg-caution-soft/50",
  notice: "bg-canvas",
  automatic: "bg-canvas",
};
const TEXT = "wrap-anywhere whitespace-pre-wrap";

function Folded({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <details className="mt-1">
      <summary className="cursor-pointer py-1 wrap-anywhere text-muted">{label}</summary>
      {children}
    </details>
  );
}

export function ThreadMessage({ message }: { message: MessageView }): ReactNode {
  const t = useTranslations("admin");
  const {
    kind,
    authorName,
    authorEmail,
    subject,
    text,
    quoted,
    html,
    createdAt,
    attachments,
    mails,
    isPublic,
  } = message;
  const body = (
    <p dir="auto" className={`mt-1 ${TEXT}`}>
      {text}
    </p>
  );
  return (
    <li className={classes("rounded-control p-3 text-sm", LOOKS[kind])}>
      <p className="flex flex-wrap items-center gap-x-2 wrap-anywhere">
        <span className="font-medium">{authorName || authorEmail}</span>
        <span className="text-muted">
          {kind === "incoming" && authorName ? authorEmail : t(`thread.kinds.${kind}`)}
        </span>
        <span className="ms-auto text-muted">
          <When at={createdAt} withTime />
        </span>
      </p>
      {kind === "incoming" && !isPublic && <p className="mt-1 text-caution">{t("thread.stranger")}</p>}
      {kind === "notice" || kind === "automatic" ? <Folded label={subject || "…"}>{body}</Folded> : body}
      <AttachmentLinks files={attachments} />
      {quoted && (
        <Folded label={t("thread.quoted")}>
          <p dir="auto" className={`text-muted ${TEXT}`}>
            {quoted}
          </p>
        </Folded>
      )}
      {html && (
        <Folded label={t("thread.formatted")}>
          <div
            dir="auto"
            className="rich-text overflow-x-auto wrap-anywhere"
            dangerouslySetInnerHTML={{ __html: html }}
          />
        </Folded>
      )}
      {mails
        .filter(({ state }) => state !== "sent")
        .map(({ id, recipient, state, error }) => (
          <p
            key={id}
            className={classes(
              "mt-1 wrap-anywhere",
              state === "failed" || state === "bounced" ? "text-danger" : "text-muted",
            )}
          >
            {[t(`outbox.states.${state}`), recipient, error].filter(Boolean).join(" · ")}
          </p>
        ))}
    </li>
  );
}
