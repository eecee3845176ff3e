"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { useEarlyChange } from "@/components/ui/use-early-change";

export interface PricelistSwitcherProps {
  action: (form: FormData) => Promise<void>;
  lists: { id: number; name: string }[];
  currentId?: number;
  /** Whether the visitor's usual prices are missing from the lists. */
  offersStandard: boolean;
}

export function PricelistSwitcher({
  action,
  lists,
  currentId,
  offersStandard,
}: PricelistSwitcherProps): ReactNode {
  const t = useTranslations("priceCode");
  const select = useEarlyChange<HTMLSelectElement>(({ form }) => form?.requestSubmit());
  const isListed = lists.some(({ id }) => id === currentId);
  return (
    <form action={action} className="flex shrink-0 items-center gap-2 max-md:order-first md:ms-auto">
      <select
        key={currentId}
        ref={select}
        name="pricelist"
        autoComplete="off"
        aria-label={t("switcher")}
        defaultValue={isListed ? currentId : ""}
        onChange={(event) => event.currentTarget.form?.requestSubmit()}
        className="h-11 max-w-48 rounded-control font-medium -outline-offset-2"
      >
        {(offersStandard || !isListed) && <option value="">{t("standard")}</option>}
        {lists.map(({ id, name }) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <noscript>
        <Button tone="quiet">{t("switch")}</Button>
      </noscript>
    </form>
  );
}
