"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { Choice } from "../form/fields";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { mayLeave } from "../kit/use-leave-guard";

export interface SiteSwitcherProps {
  sites: Choice[];
  currentId: number;
  choose: (id: number) => Promise<Outcome<unknown>>;
}

/** Which site's pages, menus and theme the back office is working on. */
export function SiteSwitcher({ sites, currentId, choose }: SiteSwitcherProps): ReactNode {
  const t = useTranslations("admin.sites");
  const [call, tell] = [useCall(), useTell()];
  const change = (id: number): void =>
    void (mayLeave() && call(() => choose(id)).then(({ failure }) => failure && tell(failure)));
  return (
    <select
      aria-label={t("site")}
      value={currentId}
      onChange={(event) => change(Number(event.target.value))}
      className="min-h-control max-w-56 rounded-control border border-edge/60 bg-surface px-2 text-control font-medium"
    >
      {sites.map(({ value, label }) => (
        <option key={value} value={String(value)}>
          {label}
        </option>
      ))}
    </select>
  );
}
