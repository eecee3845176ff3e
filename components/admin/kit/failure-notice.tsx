import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { buttonClasses } from "@/components/ui/button";
import type { Failure } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";

/** Refusals that must be fixed on another screen, with the link to that screen. */
const FIXES = {
  MISSING_RATE: "/admin/currencies?edit=new",
  MISSING_SMTP: "/admin/mail",
  UNAUTHENTICATED: "/login",
} as const;

export interface FailureNoticeProps {
  failure: Pick<Failure, "code" | "message">;
  title?: string;
  children?: ReactNode;
}

export function FailureNotice({
  failure: { code, message },
  title,
  children,
}: FailureNoticeProps): ReactNode {
  const t = useTranslations("admin.fixes");
  const fix = code in FIXES ? (code as keyof typeof FIXES) : null;
  return (
    <Notice tone="danger" title={title}>
      <p className="whitespace-pre-line">{message}</p>
      <div className="flex flex-wrap gap-2 not-empty:mt-2">
        {/* A new tab, so that what was typed here is still here afterwards. */}
        {fix && (
          <a
            href={FIXES[fix]}
            target="_blank"
            className={buttonClasses({ tone: "secondary", size: "small" })}
          >
            {t(fix)}
          </a>
        )}
        {children}
      </div>
    </Notice>
  );
}
