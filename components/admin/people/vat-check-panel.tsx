"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { type ReactNode, useEffect } from "react";
import { Badge, type BadgeTone } from "@/components/ui/badge";
import { Disclosure } from "@/components/ui/disclosure";
import type { Outcome } from "@/components/ui/failure";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { VatAnswer, VatStatus } from "@/modules/buyers/vat-checks/status";
import { ActionButton } from "../kit/action-button";

const TONES: Record<VatStatus["state"], BadgeTone> = {
  unchecked: "neutral",
  waiting: "neutral",
  valid: "brand",
  invalid: "danger",
  unanswered: "caution",
};

const REFRESH_AFTER_SECONDS = [1, 3, 6, 12, 25, 45];

/** VIES usually answers within seconds, so the page looks a few times and then stops. */
function useRefreshWhile(isAsking: boolean): void {
  const router = useRouter();
  useEffect(() => {
    if (!isAsking) return;
    const timers = REFRESH_AFTER_SECONDS.map((seconds) => setTimeout(() => router.refresh(), seconds * 1000));
    return () => timers.forEach(clearTimeout);
  }, [isAsking, router]);
}

function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid gap-x-4 sm:grid-cols-[11rem_1fr]">
      <dt className="text-muted">{label}</dt>
      <dd className="min-w-0 wrap-break-word whitespace-pre-line">{children}</dd>
    </div>
  );
}

function AnswerLine({ answer }: { answer: VatAnswer }): ReactNode {
  const t = useTranslations("admin.vatCheck");
  return (
    <>
      {t(`states.${answer.valid ? "valid" : "invalid"}`)} · <When at={answer.checkedAt} withTime />
      {answer.consultationNumber && ` · ${answer.consultationNumber}`}
    </>
  );
}

function AnswerFacts({ answer }: { answer: VatAnswer }): ReactNode {
  const t = useTranslations("admin.vatCheck");
  return (
    <>
      <Fact label={t("answer")}>
        <AnswerLine answer={{ ...answer, consultationNumber: "" }} />
      </Fact>
      {answer.valid && (
        <>
          <Fact label={t("name")}>{answer.name || t("withheld")}</Fact>
          <Fact label={t("address")}>{answer.address || t("withheld")}</Fact>
          <Fact label={t("consultationNumber")}>{answer.consultationNumber || t("noConsultation")}</Fact>
        </>
      )}
    </>
  );
}

export interface VatCheckPanelProps {
  status: VatStatus;
  onCheck: () => Promise<Outcome<unknown>>;
}

export function VatCheckPanel({ status, onCheck }: VatCheckPanelProps): ReactNode {
  const t = useTranslations("admin.vatCheck");
  const { vatNumber, canCheck, state, problem, answers, whenOrdered } = status;
  const [latest, ...earlier] = answers;
  const isAsking = state === "waiting" && !problem;
  useRefreshWhile(isAsking);
  return (
    <Panel
      title={t("title")}
      aside={
        <span role="status">
          <Badge tone={TONES[state]}>{t(`states.${state}`)}</Badge>
        </span>
      }
      className="text-sm"
    >
      <div className="space-y-3">
        <dl className="space-y-2">
          <Fact label={t("number")}>{vatNumber}</Fact>
          {latest && <AnswerFacts answer={latest} />}
          {whenOrdered && whenOrdered.checkedAt !== latest?.checkedAt && (
            <Fact label={t("whenOrdered")}>
              <AnswerLine answer={whenOrdered} />
            </Fact>
          )}
        </dl>
        {problem && (
          <p className="text-caution">{t(state === "waiting" ? "retrying" : "gaveUp", { problem })}</p>
        )}
        {earlier.length > 0 && (
          <Disclosure label={t("earlier")}>
            <ul className="space-y-1">
              {earlier.map((answer, index) => (
                <li key={index}>
                  <AnswerLine answer={answer} />
                </li>
              ))}
            </ul>
          </Disclosure>
        )}
        {canCheck && (
          <ActionButton
            size="small"
            label={t(state === "unchecked" ? "check" : "checkAgain")}
            action={onCheck}
          />
        )}
      </div>
    </Panel>
  );
}
