import { Database } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { ButtonLink } from "@/components/ui/button";
import { When } from "@/components/ui/when";
import { sqlImports } from "@/modules/transfer/imports/scheduled/sql-imports";
import { adminPage } from "../../_lib/admin-page";
import { SCHEDULED_IMPORTS, StatusBadge } from "./status";

export default adminPage("settings", async ({ actor, t, query }) => (
  <DataList
    title={t("sqlImports.title")}
    create={{ label: t("sqlImports.add"), href: `${SCHEDULED_IMPORTS}/new` }}
    actions={
      <ButtonLink href="/admin/imports" tone="secondary">
        {t("places.imports")}
      </ButtonLink>
    }
    empty={{ icon: Database, title: t("sqlImports.emptyTitle"), text: t("sqlImports.text") }}
    listed={await sqlImports.browse(actor, query)}
    nameOf={({ name }) => name}
    hrefOf={({ id }) => `${SCHEDULED_IMPORTS}/${id}`}
    columns={[
      {
        key: "name",
        label: t("sqlImports.name"),
        cell: ({ name, kind }) => <Named name={name} detail={t(`imports.kinds.${kind}`)} />,
      },
      {
        key: "next",
        label: t("sqlImports.nextRun"),
        isMinor: true,
        cell: ({ nextRunAt }) =>
          nextRunAt ? <When at={nextRunAt} withTime /> : t("sqlImports.repeats.never"),
      },
      { key: "status", label: t("products.status"), cell: (one) => <StatusBadge t={t} sqlImport={one} /> },
    ]}
  />
));
