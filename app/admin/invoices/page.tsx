import { FileText } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { Money, Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { CalendarDay } from "@/components/ui/calendar-day";
import { browseInvoices, INVOICE_STATES } from "@/modules/selling/invoices/browse";
import { isOverdue } from "@/modules/selling/orders/payment-stage";
import { namesFor } from "@/modules/office/palette/look-up";
import { parseId } from "@/platform/input/fields";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("orders", async ({ actor, t, query }) => {
  const kind = await getTranslations("invoice");
  const companies = await namesFor(actor, "company", [parseId(query.company)]);
  return (
    <DataList
      title={t("places.invoices")}
      empty={{ icon: FileText, title: t("invoices.emptyTitle"), text: t("invoices.emptyText") }}
      listed={await browseInvoices(actor, query)}
      nameOf={({ number }) => number}
      hrefOf={({ orderId }) => `/admin/orders/${orderId}`}
      columns={[
        {
          key: "number",
          label: t("invoices.number"),
          cell: (row) => <Named name={row.number} detail={row.orderNumber} />,
        },
        {
          key: "date",
          label: t("orders.date"),
          isMinor: true,
          cell: ({ issuedOn }) => <CalendarDay day={issuedOn} />,
        },
        {
          key: "customer",
          label: t("orders.customer"),
          isMinor: true,
          cell: ({ company, buyerName }) => (
            <Named name={company || buyerName || "–"} detail={company && buyerName} />
          ),
        },
        {
          key: "reference",
          label: t("orderList.reference"),
          isMinor: true,
          cell: ({ reference }) => <Named name={reference} />,
        },
        {
          key: "dueDate",
          label: t("orderList.dueDate"),
          isMinor: true,
          cell: (row) => (
            <span className="flex flex-wrap items-center gap-x-2">
              {row.dueDate && <CalendarDay day={row.dueDate} />}
              {isOverdue(row) && <Badge tone="danger">{t("orderList.invoiceStates.overdue")}</Badge>}
            </span>
          ),
        },
        {
          key: "total",
          label: t("orders.total"),
          isNumber: true,
          cell: (row) => <Money amount={row.total} currency={row.currency} />,
        },
        {
          key: "open",
          label: t("orderList.open"),
          isNumber: true,
          isMinor: true,
          cell: ({ open, currency }) => Number(open) > 0 && <Money amount={open} currency={currency} />,
        },
        {
          key: "file",
          label: t("invoices.file"),
          cell: ({ url, number }) => (
            <a href={url} target="_blank" aria-label={`PDF ${number}`} className="relative z-10 link">
              PDF
            </a>
          ),
        },
      ]}
      groupings={[{ name: "company", label: t("customers.company") }]}
      filters={[
        filter("kind", t("taxes.kind"), ["invoice", "creditNote"] as const, (value) => kind(value)),
        filter("state", t("products.status"), INVOICE_STATES, (value) =>
          t(`orderList.invoiceStates.${value}`),
        ),
        ...companies.map(({ id, label }) =>
          filter("company", t("customers.company"), [String(id)], () => label),
        ),
      ]}
    />
  );
});
