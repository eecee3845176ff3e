import { Workflow } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { automationRules } from "@/modules/office/automation/rules";
import { adminPage } from "../_lib/admin-page";
import { ruleLabel } from "./rule-label";
import { ruleKinds } from "./rule-kinds";

export default adminPage("settings", async ({ actor, t, query, visit }) => {
  const kinds = await ruleKinds({ t, visit });
  return (
    <DataList
      title={t("places.automation")}
      text={t("automation.text")}
      create={{ label: t("automation.add"), href: "/admin/automation/new" }}
      empty={{ icon: Workflow, title: t("automation.emptyTitle"), text: t("automation.text") }}
      listed={await automationRules.browse(actor, query)}
      dateLabel={t("pages.updated")}
      nameOf={({ name }) => ruleLabel(t, name)}
      hrefOf={({ id }) => `/admin/automation/${id}`}
      columns={[
        {
          key: "name",
          label: t("products.name"),
          cell: ({ name, model, trigger }) => (
            <Named
              name={ruleLabel(t, name)}
              detail={`${kinds.find((kind) => kind.name === model)?.label ?? model} · ${t(`automation.triggers.${trigger}`)}`}
            />
          ),
        },
        {
          key: "actions",
          label: t("automation.then"),
          isMinor: true,
          cell: ({ actions }) => actions.map(({ type }) => t(`automation.types.${type}`)).join(", "),
        },
        {
          key: "status",
          label: t("products.status"),
          cell: ({ active }) => (
            <Badge tone={active ? "brand" : "neutral"}>{t(active ? "webhooks.on" : "webhooks.off")}</Badge>
          ),
        },
      ]}
    />
  );
});
