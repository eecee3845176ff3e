import { FileUp } from "lucide-react";
import { ImportButton } from "@/components/admin/imports/import-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { ButtonLink } from "@/components/ui/button";
import { When } from "@/components/ui/when";
import { browseRuns, IMPORT_STATES } from "@/modules/transfer/imports/run-record";
import { can } from "@/platform/access/access";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { RunBadge } from "./report";
import { SCHEDULED_IMPORTS } from "./scheduled/status";

export default adminPage("staff", async ({ actor, t, query }) => {
  const listed = await browseRuns(actor, query);
  return (
    <DataList
      title={t("places.imports")}
      text={listed.total > 0 ? t("imports.text") : undefined}
      actions={
        <>
          {can(actor, "settings") && (
            <ButtonLink href={SCHEDULED_IMPORTS} tone="quiet">
              {t("sqlImports.open")}
            </ButtonLink>
          )}
          <ImportButton />
        </>
      }
      empty={{ icon: FileUp, title: t("imports.emptyTitle"), text: t("imports.text") }}
      listed={listed}
      groupings={[
        filter("state", t("products.status"), IMPORT_STATES, (value) => t(`imports.states.${value}`)),
      ]}
      nameOf={({ filename }) => filename}
      hrefOf={({ id }) => `/admin/imports/${id}`}
      columns={[
        {
          key: "name",
          label: t("imports.file"),
          cell: ({ filename, by }) => <Named name={filename} detail={by} />,
        },
        {
          key: "created",
          label: t("orders.date"),
          isMinor: true,
          cell: ({ createdAt }) => <When at={createdAt} />,
        },
        { key: "state", label: t("products.status"), cell: ({ state }) => <RunBadge t={t} state={state} /> },
      ]}
    />
  );
});
