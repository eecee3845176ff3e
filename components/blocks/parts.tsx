import { ArrowRight } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink, type ButtonLook } from "@/components/ui/button";
import { classes } from "@/components/ui/classes";
import { Link } from "@/components/ui/link";
import type { Surroundings } from "./types";

export const TITLE = "font-display text-2xl tracking-tight text-balance @2xl:text-3xl";

export interface BandProps {
  heading?: ReactNode;
  /** Where "View all" leads. */
  more?: string;
  /** A comfortable width for reading. */
  isNarrow?: boolean;
  children: ReactNode;
}

/** The strip that a block lives in. It is a container, so a block fits a column as well as it fits the page. */
export function Band({ heading, more, isNarrow, children }: BandProps): ReactNode {
  const t = useTranslations("home");
  return (
    <section
      className={classes(
        "page-width py-7 in-data-column:px-0 in-data-column:py-3 lg:py-9",
        isNarrow && "max-w-3xl",
      )}
    >
      <div className="@container">
        {heading && (
          <div className="mb-6 flex items-baseline justify-between gap-4">
            <h2 className={TITLE}>{heading}</h2>
            {more && (
              <Link href={more} className="-my-3 shrink-0 link py-3 text-sm">
                {t("viewAll")}
              </Link>
            )}
          </div>
        )}
        {children}
      </div>
    </section>
  );
}

export function BlockButton({
  label,
  href,
  ...look
}: ButtonLook & { label: ReactNode; href: string }): ReactNode {
  if (!label || !href) return null;
  return (
    <ButtonLink href={href} size="large" {...look}>
      {label}
      {!look.tone && <ArrowRight aria-hidden className="size-4 rtl:rotate-180" />}
    </ButtonLink>
  );
}

/** Stands in for a block that has nothing to show yet. Visitors get nothing at all. */
export function Unfinished({
  around,
  needs,
}: {
  around: Surroundings;
  needs: "image" | "video" | "products" | "categories" | "posts" | "section";
}): ReactNode {
  const t = useTranslations("blocks.unfinished");
  if (!around.isEditing) return null;
  return (
    <Band>
      <p className="rounded-card border border-dashed border-edge p-10 text-center text-muted">{t(needs)}</p>
    </Band>
  );
}
