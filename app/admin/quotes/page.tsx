import { MessageSquareQuote } from "lucide-react";
import { getTranslations } from "next-intl/server";
import { Money, Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { QuoteBadge } from "@/components/shop/quote-badge";
import { When } from "@/components/ui/when";
import { withNeeds } from "@/modules/office/conversations/needs";
import { QUOTE_STATES } from "@/modules/selling/quotes/record";
import { browseQuotes } from "@/modules/selling/quotes/staff";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("orders", async ({ actor, t, query }) => {
  const stage = await getTranslations("quotes.states");
  return (
    <DataList
      title={t("places.quotes")}
      create={{ label: t("quotes.add"), href: "/admin/quotes/new" }}
      empty={{ icon: MessageSquareQuote, title: t("quotes.emptyTitle"), text: t("quotes.emptyText") }}
      listed={await withNeeds(actor, "Quote", await browseQuotes(actor, query))}
      groupings={[
        { name: "company", label: t("customers.company") },
        { name: "customer", label: t("orders.customer") },
      ]}
      nameOf={({ number }) => number}
      hrefOf={({ id }) => `/admin/quotes/${id}`}
      columns={[
        {
          key: "number",
          label: t("quotes.quote"),
          cell: ({ number, buyer }) => <Named name={number} detail={buyer.name} />,
        },
        {
          key: "date",
          label: t("orders.date"),
          isMinor: true,
          cell: ({ createdAt }) => <When at={createdAt} />,
        },
        { key: "state", label: t("products.status"), cell: ({ state }) => <QuoteBadge state={state} /> },
        {
          key: "total",
          label: t("orders.total"),
          isNumber: true,
          cell: ({ subtotal, currency }) => <Money amount={subtotal} currency={currency} />,
        },
      ]}
      filters={[filter("state", t("products.status"), QUOTE_STATES, (value) => stage(value))]}
    />
  );
});
