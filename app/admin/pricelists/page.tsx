import { BadgePercent } from "lucide-react";
import { ImportButton } from "@/components/admin/imports/import-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { browsePricelists, type PricelistListRow } from "@/modules/goods/pricing/browse";
import { removePricelists } from "../_actions/pricing";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("pricing", async ({ actor, t, query }) => {
  const reach = (row: PricelistListRow): string[] =>
    [
      row.isDefault && t("pricelists.isDefault"),
      row.customers > 0 && t("pricelists.customers", { count: row.customers }),
      row.code && t("pricelists.withCode", { code: row.code }),
      row.selectable && t("pricelists.reach.switcher"),
      row.countries.length > 0 && t("pricelists.countryCount", { count: row.countries.length }),
    ].filter((text) => typeof text === "string");
  return (
    <DataList
      title={t("places.pricelists")}
      create={{ label: t("pricelists.add"), href: "/admin/pricelists/new" }}
      actions={<ImportButton tone="secondary" />}
      empty={{ icon: BadgePercent, title: t("pricelists.emptyTitle"), text: t("pricelists.emptyText") }}
      listed={await browsePricelists(actor, query)}
      dateLabel={t("pages.updated")}
      nameOf={({ name }) => name}
      hrefOf={({ id }) => `/admin/pricelists/${id}`}
      columns={[
        { key: "name", label: t("products.name"), cell: ({ name }) => <Named name={name} /> },
        {
          key: "reach",
          label: t("pricelists.who"),
          cell: (row) => (
            <span className="flex flex-wrap gap-1">
              {reach(row).length > 0 ? (
                reach(row).map((text) => <Badge key={text}>{text}</Badge>)
              ) : (
                <Badge tone="caution">{t("pricelists.nobody")}</Badge>
              )}
            </span>
          ),
        },
        { key: "currency", label: t("pricelists.currency"), isMinor: true, cell: ({ currency }) => currency },
        { key: "rules", label: t("rules.title"), isNumber: true, cell: ({ rules }) => rules },
      ]}
      filters={[
        filter("reach", t("pricelists.who"), ["code", "switcher", "countries"], (value) =>
          t(`pricelists.reach.${value}`),
        ),
      ]}
      bulk={[
        {
          label: t("kit.delete"),
          verb: "deleted",
          action: removePricelists,
          warning: t("pricelists.deleteWarning"),
        },
      ]}
    />
  );
});
