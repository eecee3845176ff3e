import { FileText } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { Money, Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { When } from "@/components/ui/when";
import { browseInvoices } from "@/modules/invoices/browse";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("orders", async ({ actor, t, query }) => {
  const kind = await getTranslations("invoice");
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
          cell: ({ createdAt }) => <When at={createdAt} />,
        },
        {
          key: "customer",
          label: t("orders.customer"),
          isMinor: true,
          cell: ({ buyerName }) => <Named name={buyerName || "–"} />,
        },
        {
          key: "total",
          label: t("orders.total"),
          isNumber: true,
          cell: (row) => (
            <Money amount={row.kind === "creditNote" ? `-${row.total}` : row.total} currency={row.currency} />
          ),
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
      filters={[filter("kind", t("taxes.kind"), ["invoice", "creditNote"] as const, (value) => kind(value))]}
    />
  );
});
