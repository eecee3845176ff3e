"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { ButtonLink } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { ActionButton } from "../kit/action-button";

export interface ReturnDecisionProps {
  isAccepted: boolean;
  decide: (input: object) => Promise<Outcome<unknown>>;
  receiveHref: string;
}

/** It has no form element, so that it can stand inside the order's own form. */
export function ReturnDecision({ isAccepted, decide, receiveHref }: ReturnDecisionProps): ReactNode {
  const t = useTranslations("admin.returnRequests");
  const [reply, setReply] = useState("");
  return (
    <>
      <Field label={t("reply")} hint={t(isAccepted ? "declineHint" : "replyHint")}>
        {(control) => (
          <textarea
            {...control}
            value={reply}
            onChange={(event) => setReply(event.target.value)}
            rows={2}
            className={`${control.className} block py-2`}
          />
        )}
      </Field>
      <div className="flex flex-wrap gap-2">
        {!isAccepted && (
          <ActionButton
            tone="primary"
            label={t("accept")}
            action={() => decide({ state: "accepted", reply })}
            done={t("accepted")}
          />
        )}
        <ButtonLink href={receiveHref} scroll={false} tone={isAccepted ? "primary" : "secondary"}>
          {t("receive")}
        </ButtonLink>
        <ActionButton
          label={t("decline")}
          action={() => decide({ state: "declined", reply })}
          done={t("declined")}
          confirm={{ title: t("decline"), text: t("declineText") }}
        />
      </div>
    </>
  );
}
