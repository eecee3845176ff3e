"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import { ActionButton } from "../kit/action-button";
import { useTell } from "../kit/toasts";

export interface ConfirmAllProps {
  count: number;
  confirm(): Promise<Outcome<{ booked: number; skipped: number }>>;
}

export function ConfirmAll({ count, confirm }: ConfirmAllProps): ReactNode {
  const t = useTranslations("admin.bank");
  const tell = useTell();
  async function run(): Promise<Outcome<unknown>> {
    const outcome = await confirm();
    if (!outcome.failure) tell(t("confirmedAll", outcome.value));
    return outcome;
  }
  return (
    <ActionButton
      tone="primary"
      label={t("confirmAll", { count })}
      action={run}
      confirm={{ title: t("confirmAllTitle", { count }), text: t("confirmAllText") }}
    />
  );
}
