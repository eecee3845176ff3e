import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EXPORTED_LISTS } from "@/modules/transfer/exports/names";
import type { ListAddress } from "./use-list-address";

export interface ListFooterProps {
  total: number;
  /** The name of the open group, which is then all that is counted and exported. */
  group?: ReactNode;
  address: ListAddress;
  pager: ReactNode;
}

export function ListFooter({ total, group, address, pager }: ListFooterProps): ReactNode {
  const t = useTranslations("admin.list");
  const exported = EXPORTED_LISTS.find(
    (list) => address.list.replace("webhooks/log", "webhook-log") === `/admin/${list}`,
  );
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
