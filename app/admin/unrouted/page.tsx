import { MailQuestion } from "lucide-react";
import { SpecDrawer } from "@/components/admin/form/spec-form";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Panel } from "@/components/ui/panel";
import { When } from "@/components/ui/when";
import { WAITING_REASONS } from "@/modules/office/incoming-mail/routing";
import { browseUnrouted, getUnrouted } from "@/modules/office/incoming-mail/unrouted";
import { dismissWaitingMail, routeWaitingMail } from "../_actions/mail";
import { adminPage } from "../_lib/admin-page";
import { recordId } from "../_lib/staff";

const HREF = "/admin/unrouted";

export default adminPage("settings", async ({ actor, t, query }) => {
  const open = query.open ? await getUnrouted(actor, recordId(query.open)) : null;
  const reasonOf = (outcome: string): string =>
    t(`unrouted.reasons.${WAITING_REASONS.find((one) => one === outcome) ?? "noRoute"}`);
  return (
    <>
      <DataList
        title={t("places.unrouted")}
        empty={{ icon: MailQuestion, title: t("unrouted.emptyTitle"), text: t("unrouted.text") }}
        listed={await browseUnrouted(actor, query)}
        groupings={[{ name: "sender", label: t("list.sender") }]}
        nameOf={({ subject, sender }) => subject || sender}
        hrefOf={({ id }) => `${HREF}?open=${id}`}
        columns={[
          {
            key: "subject",
            label: t("outbox.message"),
            cell: ({ subject, sender }) => <Named name={subject || "–"} detail={sender} />,
          },
          {
            key: "created",
            label: t("orders.date"),
            isMinor: true,
            cell: ({ createdAt }) => <When at={createdAt} withTime />,
          },
          { key: "reason", label: t("unrouted.reason"), cell: ({ outcome }) => reasonOf(outcome) },
        ]}
        bulk={[
          {
            label: t("kit.delete"),
            verb: "deleted",
            action: dismissWaitingMail,
            warning: t("unrouted.deleteWarning"),
          },
        ]}
      />
      {open && (
        <SpecDrawer
          key={open.id}
          title={open.subject || open.sender}
          fields={[
            {
              kind: "select",
              path: "to",
              label: t("unrouted.to"),
              choices: (["enquiry", "order", "nowhere"] as const).map((value) => ({
                value,
                label: t(`unrouted.places.${value}`),
              })),
            },
            {
              kind: "text",
              path: "orderNumber",
              label: t("unrouted.orderNumber"),
              when: { path: "to", is: ["order"] },
            },
          ]}
          initial={{ to: "enquiry", orderNumber: "" }}
          save={routeWaitingMail.bind(null, open.id)}
          done={t("unrouted.routed")}
          closeHref={HREF}
        >
          <Panel className="space-y-2 text-sm wrap-anywhere">
            <p className="text-muted">
              {open.sender} → {open.recipients.slice(0, 5).join(", ")}
            </p>
            <p dir="auto" className="whitespace-pre-wrap">
              {open.text}
            </p>
            <p className="font-medium">{open.filenames.join(", ")}</p>
          </Panel>
        </SpecDrawer>
      )}
    </>
  );
});
