import { Users } from "lucide-react";
import { ImportButton } from "@/components/admin/imports/import-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { When } from "@/components/ui/when";
import { withNeeds } from "@/modules/office/conversations/needs";
import { browseCustomers } from "@/modules/buyers/customers/browse";
import { removeCustomers } from "../_actions/customers";
import { adminPage } from "../_lib/admin-page";
import { filter, pricelistOptions } from "../_lib/parts";

export default adminPage("customers", async (screen) => {
  const { actor, t, query } = screen;
  const pricelists = (await pricelistOptions(screen)).map(({ value, label }) => ({
    value: String(value),
    label,
  }));
  return (
    <DataList
      title={t("places.customers")}
      create={{ label: t("customers.add"), href: "/admin/customers/new" }}
      actions={<ImportButton tone="secondary" />}
      empty={{ icon: Users, title: t("customers.emptyTitle"), text: t("customers.emptyText") }}
      listed={await withNeeds(actor, "Customer", await browseCustomers(actor, query))}
      dateLabel={t("customers.since")}
      groupings={[{ name: "company", label: t("customers.company") }]}
      nameOf={({ name }) => name}
      hrefOf={({ id }) => `/admin/customers/${id}`}
      columns={[
        {
          key: "name",
          label: t("orders.customer"),
          cell: ({ name, company, email }) => (
            <Named name={name} detail={[company, email].filter(Boolean).join(" · ")} />
          ),
        },
        {
          key: "pricelist",
          label: t("customers.pricelist"),
          isMinor: true,
          cell: ({ pricelist }) => pricelist ?? "–",
        },
        {
          key: "account",
          label: t("customers.account"),
          isMinor: true,
          cell: ({ hasAccount }) => (
            <Badge tone={hasAccount ? "brand" : "neutral"}>
              {t(`customers.accounts.${hasAccount ? "yes" : "no"}`)}
            </Badge>
          ),
        },
        {
          key: "created",
          label: t("customers.since"),
          isMinor: true,
          cell: ({ createdAt }) => <When at={createdAt} />,
        },
        { key: "orders", label: t("places.orders"), isNumber: true, cell: ({ orders }) => orders },
      ]}
      filters={[
        filter("account", t("customers.account"), ["yes", "no"], (value) => t(`customers.accounts.${value}`)),
        { name: "pricelist", label: t("customers.pricelist"), options: pricelists },
      ]}
      bulk={[
        {
          label: t("kit.delete"),
          verb: "deleted",
          action: removeCustomers,
          warning: t("customers.deleteWarning"),
        },
      ]}
    />
  );
});
