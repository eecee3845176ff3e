import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Reminds a visitor that a code is changing the prices that they see. */
export function PricelistBar({ name, onLeave }: { name: string; onLeave: () => Promise<void> }): ReactNode {
  const t = useTranslations("priceCode");
  return (
    <aside className="bg-brand text-sm text-on-brand">
      <form action={onLeave} className="page-width flex flex-wrap items-center justify-center gap-x-3">
        <p className="py-2">{t("active", { name })}</p>
        <button className="min-h-11 underline underline-offset-4 outline-on-brand sm:min-h-9">
          {t("remove")}
        </button>
      </form>
    </aside>
  );
}
