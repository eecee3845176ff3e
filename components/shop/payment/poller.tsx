"use client";

import { LoaderCircle } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { type ReactNode, useEffect, useState } from "react";
import { buttonClasses } from "@/components/ui/button";
import { useLocalHref } from "@/components/ui/language-prefix";
import { useIsInBrowser } from "@/components/ui/when";

const EVERY_MS = 3000;
const FOR_MS = 5 * 60_000;

/**
 * Polls a payment's state, and refreshes the page when it changes. After five minutes it stops, and offers a link
 * instead.
 */
export function Poller({ url, here }: { url: string; here: string }): ReactNode {
  const t = useTranslations("payment");
  const router = useRouter();
  const href = useLocalHref(here);
  const [isOver, setOver] = useState(false);
  const isAsking = useIsInBrowser() && !isOver;
  useEffect(() => {
    const asking = setInterval(() => {
      fetch(url)
        .then((response) => response.json() as Promise<{ state?: string }>)
        .then(({ state }) => state && state !== "draft" && router.refresh())
        // The next try may get through.
        .catch(() => {});
    }, EVERY_MS);
    const ending = setTimeout(() => {
      clearInterval(asking);
      setOver(true);
    }, FOR_MS);
    return () => {
      clearInterval(asking);
      clearTimeout(ending);
    };
  }, [url, router]);
  return (
    <p role="status" className="flex min-h-11 items-center justify-center gap-2 text-sm text-muted">
      {isAsking ? (
        <>
          <LoaderCircle aria-hidden className="size-4 motion-safe:animate-spin" /> {t("waiting")}
        </>
      ) : (
        <a href={href} className={buttonClasses({ tone: "secondary" })}>
          {t("checkNow")}
        </a>
      )}
    </p>
  );
}
