import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui/disclosure";

const SHOWN = 15;
const ROWS = "divide-y divide-line text-sm wrap-anywhere";

/** Shows the first rows and folds the rest away. `total` also counts those that the report did not keep. */
export function ShortList({ rows, total }: { rows: ReactNode[]; total: number }): ReactNode {
  const t = useTranslations("admin");
  const unlisted = total > rows.length && (
    <p className="mt-2 text-sm text-muted">{t("imports.more", { count: total - rows.length })}</p>
  );
  return (
    <>
      <ul className={ROWS}>{rows.slice(0, SHOWN)}</ul>
      {rows.length > SHOWN ? (
        <Disclosure label={t("importPreview.showMore", { count: rows.length - SHOWN })}>
          <ul className={ROWS}>{rows.slice(SHOWN)}</ul>
          {unlisted}
        </Disclosure>
      ) : (
        unlisted
      )}
    </>
  );
}
