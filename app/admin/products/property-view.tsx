import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { withQuery } from "@/components/ui/query";
import type { ProductList } from "@/modules/goods/catalog/browse";
import type { Screen } from "../_lib/admin-page";

const MAX_GROUPS = 200;

export interface PropertyViewProps {
  screen: Screen;
  names: string[];
  columns: string[];
  groups: ProductList["groups"];
}

/** Chooses the properties that show as columns, and the one to group by. Both live in the address. */
export function PropertyView({ screen: { t, query }, names, columns, groups }: PropertyViewProps): ReactNode {
  const hrefWith = (change: Record<string, string | undefined>): string =>
    withQuery("/admin/products", { ...query, page: undefined, ...change });
  const chip = (label: ReactNode, isOn: boolean, href: string): ReactNode => (
    <ButtonLink
      key={href}
      href={href}
      scroll={false}
      replace
      size="small"
      tone={isOn ? "primary" : "secondary"}
      aria-current={isOn || undefined}
    >
      {label}
    </ButtonLink>
  );
  const row = (label: string, chips: ReactNode): ReactNode => (
    <div role="group" aria-label={label} className="flex flex-wrap items-center gap-1.5">
      <span className="w-24 text-sm text-muted max-sm:w-full">{label}</span>
      {chips}
    </div>
  );
  const toggled = (name: string): string =>
    (columns.includes(name) ? columns.filter((one) => one !== name) : [...columns, name]).join("\n");
  return (
    <Disclosure label={t("properties.view")} open={columns.length > 0 || Boolean(query.group)}>
      <div className="space-y-2">
        {row(
          t("properties.columns"),
          names.map((name) =>
            chip(name, columns.includes(name), hrefWith({ columns: toggled(name) || undefined })),
          ),
        )}
        {row(
          t("properties.groupBy"),
          names.map((name) =>
            chip(
              name,
              query.group === name,
              hrefWith({ group: query.group === name ? undefined : name, value: undefined }),
            ),
          ),
        )}
        {query.group &&
          row(
            query.group,
            groups.slice(0, MAX_GROUPS).map(({ value, count }) =>
              chip(
                <>
                  {value} <span className="font-normal tabular-nums">({count})</span>
                </>,
                query.value === value,
                hrefWith({ value: query.value === value ? undefined : value }),
              ),
            ),
          )}
        {groups.length > MAX_GROUPS && (
          <p className="text-sm text-muted">{t("check.more", { count: groups.length - MAX_GROUPS })}</p>
        )}
      </div>
    </Disclosure>
  );
}
