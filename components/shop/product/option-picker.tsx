"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { OptionGroup } from "@/modules/storefront/browsing/option-picker";

/** Each choice is a link, so the variant lives in the address and choosing one needs no script. */
export function OptionPicker({ url, groups }: { url: string; groups: OptionGroup[] }): ReactNode {
  const t = useTranslations("product");
  return groups.map(({ name, choices }) => (
    <div key={name} role="group" aria-label={name ?? t("option")}>
      <p className="mb-2 text-sm font-medium">{name ?? t("option")}</p>
      <div className="flex flex-wrap gap-2">
        {choices.map(({ value, variantId, isSelected, state }) => (
          <Link
            key={value}
            href={`${url}?variant=${variantId}`}
            scroll={false}
            rel="nofollow"
            aria-current={isSelected || undefined}
            className={classes(
              "flex min-h-11 min-w-11 items-center justify-center rounded-control border px-4 text-sm font-medium",
              isSelected
                ? "border-brand bg-brand-soft text-brand-strong ring-1 ring-brand"
                : "border-edge/60 bg-surface hover:border-ink",
              state !== "available" && "border-dashed text-muted",
            )}
          >
            <span className={classes(state === "soldOut" && "line-through")}>{value}</span>
            {state !== "available" && <span className="sr-only">, {t(`${state}Option`)}</span>}
          </Link>
        ))}
      </div>
    </div>
  ));
}
