import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { WithdrawnLines } from "@/components/shop/legal/withdrawn-lines";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import type { Receipt } from "@/modules/selling/orders/receipt";
import { withdrawalOfferOf } from "@/modules/selling/orders/withdraw";
import { withdrawalPath, type WithdrawalPeriod } from "@/modules/selling/orders/withdrawal-period";
import type { Visit } from "@/modules/storefront/visits/visit";
import { formatDay } from "@/platform/calendar/days";

export function PeriodText({ period }: { period: WithdrawalPeriod }): ReactNode {
  const t = useTranslations("withdrawal");
  const language = useLocale();
  return period.lastDay
    ? t("until", { date: formatDay(period.lastDay, language) })
    : t("afterArrival", { days: period.days });
}

/** The withdrawals that the buyer has declared. */
export function WithdrawalNotices({ order }: { order: Receipt }): ReactNode {
  const t = useTranslations("withdrawal");
  return order.withdrawals.map((withdrawal) => (
    <Notice key={withdrawal.id} tone="success" title={t("received")}>
      <p>
        {t.rich("receivedAt", {
          email: order.email,
          when: () => <When at={withdrawal.createdAt} withTime />,
        })}
      </p>
      <WithdrawnLines plan={withdrawal} order={order} />
    </Notice>
  ));
}

/** The way to withdraw, for as long as it is open. */
export function WithdrawalPanel({ visit, order }: { visit: Visit; order: Receipt }): ReactNode {
  const t = useTranslations("withdrawal");
  const offer = withdrawalOfferOf(visit, order);
  if (!offer) return null;
  return (
    <Panel title={t("title")}>
      <p className="mb-4 text-sm text-muted">
        <PeriodText period={offer} />
      </p>
      <ButtonLink href={withdrawalPath(order)} tone="secondary">
        {t("start")}
      </ButtonLink>
    </Panel>
  );
}
