"use client";

import { useTranslations } from "next-intl";
import Form from "next/form";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { HiddenQuery } from "@/components/ui/hidden-query";
import { useLocalHref } from "@/components/ui/language-prefix";
import type { SearchParams } from "@/components/ui/query";
import type { Sort } from "@/modules/storefront/listing/filter";

export interface SortFormProps {
  path: string;
  sorts: Sort[];
  sort: Sort;
  kept: SearchParams;
}

export function SortForm({ path, sorts, sort, kept }: SortFormProps): ReactNode {
  const t = useTranslations("listing");
  return (
    <Form
      action={useLocalHref(path)}
      prefetch={false}
      scroll={false}
      className="flex items-center gap-2 text-sm"
    >
      <HiddenQuery query={kept} />
      <label htmlFor="sort" className="text-muted max-sm:sr-only">
        {t("sortBy")}
      </label>
      <select
        ref={(select) => void (select && (select.value = sort))}
        id="sort"
        name="sort"
        defaultValue={sort}
        onChange={(event) => event.currentTarget.form?.requestSubmit()}
        className="h-11 rounded-control border border-edge/60 bg-surface px-3 font-medium"
      >
        {sorts.map((value) => (
          <option key={value} value={value}>
            {t(`sort.${value}`)}
          </option>
        ))}
      </select>
      <noscript>
        <Button tone="secondary">{t("apply")}</Button>
      </noscript>
    </Form>
  );
}
