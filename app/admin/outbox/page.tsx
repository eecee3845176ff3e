import { Mail } from "lucide-react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Drawer } from "@/components/admin/kit/drawer";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { When } from "@/components/ui/when";
import { browseMail, findMail } from "@/modules/base/mail/outbox";
import { sendMailNow } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";
import { filter, mailServerNotice } from "../_lib/parts";
import { recordId } from "../_lib/staff";

const TONES = {
  waiting: "caution",
  sent: "neutral",
  failed: "danger",
  delayed: "caution",
  bounced: "danger",
} as const;

export default adminPage("settings", async (screen) => {
  const { actor, t, query } = screen;
  const mail = query.open ? await findMail(actor, recordId(query.open)) : null;
  const hrefWith = (open?: number): string => withQuery("/admin/outbox", { ...query, open });
  return (
    <>
      <DataList
        title={t("places.outbox")}
        notice={await mailServerNotice(screen)}
        empty={{ icon: Mail, title: t("outbox.emptyTitle"), text: t("outbox.emptyText") }}
        listed={await browseMail(actor, query)}
        groupings={[
          filter("state", t("products.status"), Object.keys(TONES) as (keyof typeof TONES)[], (value) =>
            t(`outbox.states.${value}`),
          ),
          { name: "recipient", label: t("list.recipient") },
        ]}
        nameOf={({ subject }) => subject}
        hrefOf={({ id }) => hrefWith(id)}
        columns={[
          {
            key: "recipient",
            label: t("outbox.message"),
            cell: ({ subject, recipient }) => <Named name={subject} detail={recipient} />,
          },
          {
            key: "created",
            label: t("orders.date"),
            isMinor: true,
            cell: ({ createdAt }) => <When at={createdAt} withTime />,
          },
          {
            key: "state",
            label: t("products.status"),
            cell: ({ state }) => <Badge tone={TONES[state]}>{t(`outbox.states.${state}`)}</Badge>,
          },
        ]}
        filters={[
          filter("state", t("products.status"), ["waiting", "failed", "sent"], (value) =>
            t(`outbox.states.${value}`),
          ),
        ]}
      />
      {mail && (
        <Drawer
          title={mail.subject}
          onClose={hrefWith()}
          footer={
            mail.state !== "sent" &&
            mail.state !== "delayed" &&
            mail.text && (
              <ActionButton
                label={t("outbox.sendNow")}
                tone="primary"
                action={sendMailNow.bind(null, mail.id)}
                done={t("outbox.sent")}
                thenGoTo={hrefWith()}
              />
            )
          }
        >
          <p className="text-sm text-muted">{t("outbox.to", { recipient: mail.recipient })}</p>
          {mail.error && <Notice tone="danger">{mail.error}</Notice>}
          <Panel>
            <p data-testid="mail-text" className="text-sm wrap-anywhere whitespace-pre-wrap">
              {mail.text || t("outbox.dropped")}
            </p>
          </Panel>
        </Drawer>
      )}
    </>
  );
});
