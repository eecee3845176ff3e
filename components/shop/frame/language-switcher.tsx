"use client";

import { Languages } from "lucide-react";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { withQuery } from "@/components/ui/query";
import { usePrefix } from "@/components/ui/language-prefix";
import { Dropdown, DROPDOWN_LINK } from "./dropdown";

export interface LanguageSwitcherProps {
  label: string;
  current: string;
  languages: { code: string; name: string }[];
}

/** It hands over the page's present path, and the page then redirects to its own path in the other language. */
export function LanguageSwitcher({ label, current, languages }: LanguageSwitcherProps): ReactNode {
  const prefix = usePrefix();
  const pathname = usePathname();
  const query = useSearchParams().toString();
  const path = `${pathname}/`.startsWith(`${prefix}/`) ? pathname.slice(prefix.length) || "/" : pathname;
  const shown = (
    <>
      <Languages aria-hidden className="size-5" />
      <span className="sr-only">{label}: </span>
      <span className="max-sm:sr-only">{languages.find(({ code }) => code === current)?.name}</span>
    </>
  );
  return (
    <Dropdown
      id="languages"
      label={shown}
      className="flex min-h-11 min-w-11 items-center justify-center gap-2 text-sm font-medium hover:text-brand max-sm:-me-4"
    >
      {languages.map(({ code, name }) => (
        <a
          key={code}
          href={withQuery(`/website/lang/${code}`, { r: query ? `${path}?${query}` : path })}
          lang={code}
          rel="nofollow"
          aria-current={code === current || undefined}
          className={`${DROPDOWN_LINK} aria-[current]:font-semibold`}
        >
          {name}
        </a>
      ))}
    </Dropdown>
  );
}
