import { ChevronLeft, ChevronRight } from "lucide-react";
import { useTranslations } from "next-intl";
import { Fragment, type ReactNode } from "react";
import { ButtonLink } from "./button";

export interface PagerProps {
  page: number;
  pages: number;
  hrefFor: (page: number) => string;
}

export function Pager({ page, pages, hrefFor }: PagerProps): ReactNode {
  const t = useTranslations("listing");
  if (pages < 2) return null;
  const shown = [...new Set([1, page - 1, page, page + 1, pages])].filter(
    (number) => number >= 1 && number <= pages,
  );
  return (
    <nav aria-label={t("pages")} className="flex flex-wrap items-center justify-center gap-1">
      {page > 1 && (
        <ButtonLink href={hrefFor(page - 1)} rel="prev" tone="quiet" aria-label={t("previous")}>
          <ChevronLeft aria-hidden className="size-4 rtl:rotate-180" />
        </ButtonLink>
      )}
      {shown.map((number, index) => (
        <Fragment key={number}>
          {number - (shown[index - 1] ?? 0) > 1 && <span className="px-1 text-muted">…</span>}
          <ButtonLink
            href={hrefFor(number)}
            tone={number === page ? "primary" : "quiet"}
            aria-label={t("page", { page: number })}
            aria-current={number === page ? "page" : undefined}
            className="min-w-11 tabular-nums"
          >
            {number}
          </ButtonLink>
        </Fragment>
      ))}
      {page < pages && (
        <ButtonLink href={hrefFor(page + 1)} rel="next" tone="quiet" aria-label={t("next")}>
          <ChevronRight aria-hidden className="size-4 rtl:rotate-180" />
        </ButtonLink>
      )}
    </nav>
  );
}
