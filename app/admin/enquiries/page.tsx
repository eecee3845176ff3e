import { MessageSquare } from "lucide-react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Drawer } from "@/components/admin/kit/drawer";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { buttonClasses } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { When } from "@/components/ui/when";
import { browseSubmissions, getSubmission } from "@/modules/content/forms";
import { markEnquiries, removeEnquiries } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";
import { recordId } from "../_lib/staff";

export default adminPage("enquiries", async ({ actor, t, query }) => {
  const open = query.open ? await getSubmission(actor, recordId(query.open)) : null;
  const hrefWith = (id?: number): string => withQuery("/admin/enquiries", { ...query, open: id });
  const footer = open && (
    <>
      {open.email && (
        <a href={`mailto:${encodeURIComponent(open.email)}`} className={buttonClasses({ tone: "secondary" })}>
          {t("enquiries.reply")}
        </a>
      )}
      <ActionButton
        label={t(open.isHandled ? "enquiries.reopen" : "enquiries.markHandled")}
        tone="primary"
        action={markEnquiries.bind(null, !open.isHandled, [open.id])}
        thenGoTo={hrefWith()}
      />
    </>
  );
  return (
    <>
      <DataList
        title={t("places.enquiries")}
        empty={{ icon: MessageSquare, title: t("enquiries.emptyTitle"), text: t("enquiries.emptyText") }}
        listed={await browseSubmissions(actor, query)}
        nameOf={({ summary }) => summary.slice(0, 60)}
        hrefOf={({ id }) => hrefWith(id)}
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
      {open && (
        <Drawer title={open.form} onClose={hrefWith()} footer={footer}>
          <Panel>
            <dl className="space-y-3 text-sm">
              {open.answers.map(({ label, value }, index) => (
                <div key={index}>
                  <dt className="text-muted">{label}</dt>
                  <dd className="wrap-anywhere whitespace-pre-wrap">{value || "–"}</dd>
                </div>
              ))}
            </dl>
          </Panel>
        </Drawer>
      )}
    </>
  );
});
