import { MessageSquare } from "lucide-react";
import { redirect } from "next/navigation";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { When } from "@/components/ui/when";
import { browseSubmissions } from "@/modules/website/forms/forms";
import { withNeeds } from "@/modules/office/conversations/needs";
import { markEnquiries, removeEnquiries } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { recordId } from "../_lib/staff";

export default adminPage("enquiries", async ({ actor, t, query }) => {
  if (query.open) redirect(`/admin/enquiries/${recordId(query.open)}`);
  return (
    <DataList
      title={t("places.enquiries")}
      empty={{ icon: MessageSquare, title: t("enquiries.emptyTitle"), text: t("enquiries.emptyText") }}
      listed={await withNeeds(actor, "Submission", await browseSubmissions(actor, query))}
      groupings={[{ name: "form", label: t("list.form") }]}
      nameOf={({ summary }) => summary.slice(0, 60)}
      hrefOf={({ id }) => `/admin/enquiries/${id}`}
      columns={[
        {
          key: "form",
          label: t("outbox.message"),
          cell: ({ form, summary }) => <Named name={summary.slice(0, 200) || "–"} detail={form} />,
        },
        {
          key: "created",
          label: t("orders.date"),
          isMinor: true,
          cell: ({ createdAt }) => <When at={createdAt} withTime />,
        },
        {
          key: "status",
          label: t("products.status"),
          cell: ({ isHandled }) => (
            <Badge tone={isHandled ? "neutral" : "caution"}>
              {t(`enquiries.statuses.${isHandled ? "handled" : "open"}`)}
            </Badge>
          ),
        },
      ]}
      filters={[
        filter("status", t("products.status"), ["open", "handled"], (value) =>
          t(`enquiries.statuses.${value}`),
        ),
      ]}
      bulk={[
        { label: t("enquiries.markHandled"), verb: "handled", action: markEnquiries.bind(null, true) },
        {
          label: t("kit.delete"),
          verb: "deleted",
          action: removeEnquiries,
          warning: t("enquiries.deleteWarning"),
        },
      ]}
    />
  );
});
