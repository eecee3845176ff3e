import { FileText } from "lucide-react";
import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useWording } from "@/components/ui/use-wording";
import { CalendarDay } from "@/components/ui/calendar-day";
import { isOverdue } from "@/modules/selling/orders/payment-stage";
import type { Receipt } from "@/modules/selling/orders/receipt";
import type { OrderInvoice } from "@/modules/selling/orders/record";
import { formatDay } from "@/platform/calendar/days";

/** What is left to pay of an invoice, and by when. */
function InvoiceTerms({ invoice, currency }: { invoice: OrderInvoice; currency: string }): ReactNode {
  const t = useTranslations("invoice");
  const language = useLocale();
  const { money } = useWording();
  const { share, total, open, dueDate } = invoice;
  const isOpen = Number(open) > 0;
  return (
    <p className="flex basis-full flex-wrap gap-x-4 ps-7 pb-2 text-muted empty:hidden">
      {share !== total && <span>{t("share", { amount: money(share, currency) })}</span>}
      {isOpen && <span>{t("open", { amount: money(open, currency) })}</span>}
      {isOpen && dueDate && (
        <span className={isOverdue(invoice) ? "font-medium text-danger" : undefined}>
          {t(isOverdue(invoice) ? "overdue" : "due", { date: formatDay(dueDate, language) })}
        </span>
      )}
    </p>
  );
}

export function Invoices({ order }: { order: Pick<Receipt, "invoices" | "currency"> }): ReactNode {
  const t = useTranslations("invoice");
  const { money } = useWording();
  return (
    <ul className="-my-2 divide-y divide-line text-sm">
      {order.invoices.map((invoice) => (
        <li key={invoice.id} className="flex flex-wrap items-center gap-x-3 py-1">
          <FileText aria-hidden className="size-4 shrink-0 text-muted" />
          <a href={invoice.url} target="_blank" className="min-w-0 link py-3">
            {t(invoice.kind)} {invoice.number}
          </a>
          <span className="text-muted max-sm:hidden">
            <CalendarDay day={invoice.issuedOn} />
          </span>
          <span className="ms-auto shrink-0 font-medium tabular-nums">
            {money(invoice.kind === "creditNote" ? `-${invoice.total}` : invoice.total, order.currency)}
          </span>
          <InvoiceTerms invoice={invoice} currency={order.currency} />
        </li>
      ))}
    </ul>
  );
}
