"use client";

import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { AlertDialog } from "radix-ui";
import { useTransition, type ReactNode } from "react";
import { Button, type ButtonLook } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { OVERLAY } from "./drawer";
import { useTell } from "./toasts";
import { useCall } from "./use-call";

export interface ActionButtonProps extends ButtonLook {
  label: string;
  action: () => Promise<Outcome<unknown>>;
  /** The message shown on success. */
  done?: string;
  /** A confirmation question, for an action that cannot be undone. */
  confirm?: { title: string; text: string };
  thenGoTo?: string;
  disabled?: boolean;
}

export function ActionButton({
  label,
  action,
  done,
  confirm,
  thenGoTo,
  disabled,
  tone = "secondary",
  ...look
}: ActionButtonProps): ReactNode {
  const t = useTranslations("admin.kit");
  const router = useRouter();
  const tell = useTell();
  const call = useCall();
  const [isBusy, startBusy] = useTransition();
  function run(): void {
    if (isBusy) return;
    startBusy(async () => {
      const { failure } = await call(() => action());
      const news = failure ?? done;
      if (news) tell(news);
      if (!failure && thenGoTo) router.replace(thenGoTo);
    });
  }
  const button = (
    <Button
      {...look}
      type="button"
      tone={tone}
      disabled={disabled}
      aria-disabled={isBusy}
      onClick={confirm ? undefined : run}
    >
      {label}
    </Button>
  );
  if (!confirm) return button;
  return (
    <AlertDialog.Root>
      <AlertDialog.Trigger asChild>{button}</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Overlay className={`${OVERLAY} z-50`} />
        <AlertDialog.Content className="fixed inset-x-4 top-1/4 z-50 mx-auto max-w-md rounded-card bg-surface p-6 shadow-2xl">
          <AlertDialog.Title className="text-lg font-semibold">{confirm.title}</AlertDialog.Title>
          <AlertDialog.Description className="mt-2 text-sm text-muted">
            {confirm.text}
          </AlertDialog.Description>
          <div className="mt-6 flex justify-end gap-2">
            <AlertDialog.Cancel asChild>
              <Button tone="secondary">{t("goBack")}</Button>
            </AlertDialog.Cancel>
            <AlertDialog.Action asChild>
              <Button tone={tone === "danger" ? "danger" : "primary"} onClick={run}>
                {label}
              </Button>
            </AlertDialog.Action>
          </div>
        </AlertDialog.Content>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  );
}
