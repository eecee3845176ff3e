import { Building } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { CompanyBadge } from "@/components/admin/people/company-badge";
import { companies, COMPANY_STATES } from "@/modules/buyers/companies/companies";
import { withNeeds } from "@/modules/office/conversations/needs";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { shopMoney } from "../_lib/record-list";

export default adminPage("customers", async (screen) => {
  const { actor, t, query } = screen;
  return (
    <DataList
      title={t("places.companies")}
      create={{ label: t("companies.add"), href: "/admin/companies/new" }}
      empty={{ icon: Building, title: t("companies.emptyTitle"), text: t("companies.emptyText") }}
      listed={await withNeeds(actor, "Company", await companies.browse(actor, query))}
      dateLabel={t("list.created")}
      groupings={[{ name: "pricelist", label: t("customers.pricelist") }]}
      nameOf={({ name }) => name}
      hrefOf={({ id }) => `/admin/companies/${id}`}
      columns={[
        {
          key: "name",
          label: t("products.name"),
          cell: ({ name, addresses }) => <Named name={name} detail={addresses[0]?.city} />,
        },
        { key: "state", label: t("products.status"), cell: ({ state }) => <CompanyBadge state={state} /> },
        {
          key: "credit",
          label: t("companies.creditLimit"),
          isNumber: true,
          isMinor: true,
          cell: ({ creditLimit }) => (creditLimit ? shopMoney(screen, creditLimit) : "–"),
        },
      ]}
      filters={[
        filter("state", t("products.status"), COMPANY_STATES, (value) => t(`companies.states.${value}`)),
      ]}
    />
  );
});
