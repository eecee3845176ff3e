"use client";

import { X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useTranslations } from "next-intl";
import { Dialog } from "radix-ui";
import { useState, type ReactNode } from "react";

export const OVERLAY = "fixed inset-0 z-40 bg-ink/40";

export interface DrawerProps {
  title: string;
  /** What closing does: a function, or the address of the page underneath. */
  onClose: (() => void) | string;
  footer?: ReactNode;
  children: ReactNode;
}

export function Drawer({ title, onClose, footer, children }: DrawerProps): ReactNode {
  const t = useTranslations("admin.kit");
  const router = useRouter();
  const [opener] = useState(() =>
    typeof document === "undefined" ? null : (document.activeElement as HTMLElement | null),
  );
  const close = (): void =>
    typeof onClose === "string" ? router.push(onClose, { scroll: false }) : onClose();
  return (
    <Dialog.Root open onOpenChange={close}>
      <Dialog.Portal>
        <Dialog.Overlay className={OVERLAY} />
        <Dialog.Content
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener?.focus()}
          className="fixed inset-y-0 end-0 z-50 flex w-full max-w-lg flex-col bg-canvas shadow-2xl"
        >
          <Dialog.Title className="flex min-h-14 items-center border-b border-line bg-surface py-2 ps-5 pe-14 font-semibold">
            {title}
          </Dialog.Title>
          <div className="flex flex-1 flex-col gap-4 overflow-y-auto p-5">{children}</div>
          {footer && (
            <div className="flex flex-wrap justify-end gap-2 border-t border-line bg-surface px-5 py-3">
              {footer}
            </div>
          )}
          {/* Last, so that focus starts in the first field. */}
          <Dialog.Close
            aria-label={t("close")}
            className="absolute end-2 top-1.5 grid size-11 place-items-center rounded-control text-muted hover:text-ink"
          >
            <X aria-hidden className="size-5" />
          </Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
