import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import { CalendarDay } from "@/components/ui/calendar-day";
import type { OrderInvoice } from "@/modules/selling/orders/record";
import { formatDay } from "@/platform/calendar/days";
import { DrawerLink, isOverdue, isPositive, type OrderProps } from "./parts";

function InvoiceRow({
  screen: { t, visit },
  order,
  invoice,
}: OrderProps & { invoice: OrderInvoice }): ReactNode {
  const kindOf = useTranslations("invoice");
  const { money } = useWording();
  const { id, kind, number, url, total, share, open, dueDate } = invoice;
  const link = { order, about: number, tone: "quiet", size: "small" } as const;
  return (
    <li className="py-2.5">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1">
        <a href={url} target="_blank" className="link font-medium">
          {kindOf(kind)} {number}
        </a>
        {isPositive(open) && (
          <Badge tone={isOverdue(invoice) ? "danger" : "caution"}>
            {t(`orderPage.invoices.${isOverdue(invoice) ? "overdue" : "open"}`, {
              amount: money(open, order.currency),
            })}
          </Badge>
        )}
        <p className="ms-auto font-medium tabular-nums">
          {money(kind === "creditNote" ? `-${share}` : share, order.currency)}
        </p>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-3">
        <p className="text-muted">
          <CalendarDay day={invoice.issuedOn} />
          {dueDate && ` · ${t("orderPage.invoices.due", { day: formatDay(dueDate, visit.language) })}`}
          {share !== total && ` · ${t("orderPage.invoices.share", { total: money(total, order.currency) })}`}
        </p>
        <div className="-mx-3 flex flex-wrap">
          <DrawerLink {...link} opens={`eInvoice=${id}`} label={t("eInvoice.action")} />
          <DrawerLink {...link} opens={`resend=${id}`} label={t("orderPage.resend.action")} />
          {kind === "invoice" && invoice.isStanding && (
            <DrawerLink {...link} opens={`reverseInvoice=${id}`} label={t("orderPage.reverse")} />
          )}
        </div>
      </div>
    </li>
  );
}

export function InvoicesPanel(props: OrderProps): ReactNode {
  const { screen, order } = props;
  if (order.invoices.length === 0) return null;
  return (
    <Panel title={screen.t("places.invoices")}>
      <ul className="-my-2 divide-y divide-line text-sm">
        {order.invoices.map((invoice) => (
          <InvoiceRow key={invoice.id} {...props} invoice={invoice} />
        ))}
      </ul>
    </Panel>
  );
}
