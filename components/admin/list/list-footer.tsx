import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { ListAddress } from "./use-list-address";

export interface ListFooterProps {
  total: number;
  /** The name of the open group, which is then all that is counted and exported. */
  group?: ReactNode;
  address: ListAddress;
  pager: ReactNode;
  /** By the address of each list that can be exported. */
  exportNames: Record<string, string>;
}

export function ListFooter({ total, group, address, pager, exportNames }: ListFooterProps): ReactNode {
  const t = useTranslations("admin.list");
  const exported = exportNames[address.list];
  return (
    <div className="flex min-h-12 flex-wrap items-center justify-between gap-2 border-t border-line px-4 py-1.5">
      <div className="flex flex-wrap items-center gap-x-4 text-sm">
        <p aria-live="polite" className="text-muted">
          {group && <>{group}: </>}
          {t("count", { count: total })}
        </p>
        {exported &&
          total > 0 &&
          (["csv", "xlsx"] as const).map((format) => (
            <a
              key={format}
              download
              href={address.hrefWith({ list: exported, format }, "/admin/api/export")}
              className="py-2 font-medium text-brand hover:underline"
            >
              {t("export", { format: format.toUpperCase() })}
            </a>
          ))}
      </div>
      {pager}
    </div>
  );
}
