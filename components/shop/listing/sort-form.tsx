"use client";

import Form from "next/form";
import { type ReactNode, useEffect } from "react";
import { Button } from "@/components/ui/button";
import { HiddenQuery } from "@/components/ui/hidden-query";
import { useLocalHref } from "@/components/ui/language-prefix";
import type { SearchParams } from "@/components/ui/query";
import { useEarlyChange } from "@/components/ui/use-early-change";
import type { Sort } from "@/modules/storefront/listing/filter";

export interface SortFormProps {
  path: string;
  sorts: { value: Sort; label: string }[];
  sort: Sort;
  kept: SearchParams;
  label: string;
  submit: string;
}

export function SortForm({ path, sorts, sort, kept, label, submit }: SortFormProps): ReactNode {
  const selectRef = useEarlyChange<HTMLSelectElement>(({ form }) => form?.requestSubmit());
  // Going back in the history changes the sort with no choice made here.
  useEffect(() => {
    if (selectRef.current) selectRef.current.value = sort;
  });
  return (
    <Form
      action={useLocalHref(path)}
      prefetch={false}
      scroll={false}
      className="flex items-center gap-2 text-sm"
    >
      <HiddenQuery query={kept} />
      <label htmlFor="sort" className="text-muted max-sm:sr-only">
        {label}
      </label>
      <select
        ref={selectRef}
        id="sort"
        name="sort"
        autoComplete="off"
        defaultValue={sort}
        onChange={(event) => event.currentTarget.form?.requestSubmit()}
        className="h-11 rounded-control border border-edge/60 bg-surface px-3 font-medium"
      >
        {sorts.map((one) => (
          <option key={one.value} value={one.value}>
            {one.label}
          </option>
        ))}
      </select>
      <noscript>
        <Button tone="secondary">{submit}</Button>
      </noscript>
    </Form>
  );
}
