import type { ReactNode } from "react";
import { at, formatQuantity } from "@/kit";
import { type AddonViewProps, ButtonLink, When } from "@/kit/shop";
import { entriesOf } from "./ledger";

export const ENTRIES_SHOWN = 25;

/** One page of an account's ledger, for its customer or for staff. `olderHref` leads on from an entry. */
export async function History({
  accountId,
  before,
  olderHref,
  t,
  visit,
}: AddonViewProps & {
  accountId: number;
  before?: string;
  olderHref(id: string): string;
}): Promise<ReactNode> {
  const entries = await entriesOf(
    accountId,
    ENTRIES_SHOWN + 1,
    /^\d{1,15}$/.test(before ?? "") ? Number(before) : null,
  );
  const shown = entries.slice(0, ENTRIES_SHOWN);
  if (shown.length === 0) return <p className="text-sm text-muted">{t("noHistory")}</p>;
  return (
    <>
      <ul className="divide-y divide-line text-sm">
        {shown.map(({ id: key, at: time, kind, description, amount, balance }) => (
          <li key={key} className="flex items-start justify-between gap-4 py-2.5">
            <span className="min-w-0 wrap-anywhere">
              <span className="block">{[t(`kinds.${kind}`), description].filter(Boolean).join(" · ")}</span>
              <span className="text-muted">
                <When at={time} withTime />
              </span>
            </span>
            <span className="shrink-0 text-end tabular-nums">
              <bdi dir="ltr" className="block font-medium">
                {amount.startsWith("-") ? "" : "+"}
                {formatQuantity(amount, visit.language)}
              </bdi>
              <span className="text-muted">
                {t("leaves", { balance: formatQuantity(balance, visit.language) })}
              </span>
            </span>
          </li>
        ))}
      </ul>
      {entries.length > shown.length && (
        <ButtonLink href={olderHref(at(shown, -1).id)} tone="quiet" scroll={false}>
          {t("older")}
        </ButtonLink>
      )}
    </>
  );
}
