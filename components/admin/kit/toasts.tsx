"use client";

import { X } from "lucide-react";
import { useTranslations } from "next-intl";
import { createContext, use, useEffect, useState, type ReactNode } from "react";
import type { Failure } from "@/components/ui/failure";
import { FailureNotice } from "./failure-notice";

const SUCCESS_MS = 5000;

/** Shows an action's result. A success fades; a failure stays until it is closed. */
export type Tell = (news: string | Failure) => void;

const TellContext = createContext<Tell>(() => {});

export function useTell(): Tell {
  return use(TellContext);
}

export function ToastProvider({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("admin.kit");
  const [news, setNews] = useState<string | Failure | null>(null);
  useEffect(() => {
    const timer = typeof news === "string" ? setTimeout(() => setNews(null), SUCCESS_MS) : undefined;
    return () => clearTimeout(timer);
  }, [news]);
  return (
    <TellContext value={setNews}>
      {children}
      <div
        aria-live="polite"
        className="pointer-events-none fixed inset-x-4 bottom-20 z-60 flex justify-center"
      >
        {typeof news === "string" && (
          <p className="rounded-control bg-ink px-4 py-2.5 text-sm font-medium text-surface shadow-lg">
            {news}
          </p>
        )}
        {news && typeof news !== "string" && (
          <div className="pointer-events-auto flex max-w-lg items-start rounded-control bg-danger-soft shadow-lg">
            <FailureNotice failure={news} />
            <button
              aria-label={t("close")}
              onClick={() => setNews(null)}
              className="grid size-11 shrink-0 place-items-center text-danger"
            >
              <X aria-hidden className="size-4" />
            </button>
          </div>
        )}
      </div>
    </TellContext>
  );
}
