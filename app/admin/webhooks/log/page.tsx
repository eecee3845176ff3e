import { Send } from "lucide-react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/panel";
import { withQuery } from "@/components/ui/query";
import { When } from "@/components/ui/when";
import { browseDeliveries, DELIVERY_STATES, getDelivery } from "@/modules/office/webhooks/log";
import { webhooks } from "@/modules/office/webhooks/webhooks";
import { replayDeliveries } from "../../_actions/integrations";
import { adminPage } from "../../_lib/admin-page";
import { filter } from "../../_lib/parts";
import { recordId } from "../../_lib/staff";

const HREF = "/admin/webhooks/log";
const TONES = { waiting: "caution", delivered: "brand", failed: "danger" } as const;

export default adminPage("settings", async ({ actor, t, query }) => {
  const open = query.show ? await getDelivery(actor, recordId(query.show)) : null;
  const { items: hooks } = await webhooks.list(actor, { limit: 100 });
  return (
    <>
      <DataList
        title={t("webhooks.log")}
        notice={
          open && (
            <Panel
              title={`${open.event} · ${open.messageId}`}
              className="wrap-anywhere"
              aside={
                <ActionButton
                  label={t("webhooks.replay")}
                  action={replayDeliveries.bind(null, [open.id])}
                  done={t("list.done.queued", { count: 1 })}
                />
              }
            >
              <ul className="mb-3 text-sm">
                {open.attempts.map(({ at: time, status, answer }) => (
                  <li key={time}>
                    <span className="text-muted">
                      <When at={time} />
                    </span>{" "}
                    {status} {answer}
                  </li>
                ))}
              </ul>
              <pre
                dir="ltr"
                tabIndex={0}
                className="max-h-80 overflow-auto rounded-control bg-sunken p-3 text-xs"
              >
                {JSON.stringify(JSON.parse(open.payload), null, 2)}
              </pre>
            </Panel>
          )
        }
        empty={{ icon: Send, title: t("webhooks.logEmptyTitle"), text: t("webhooks.logText") }}
        listed={await browseDeliveries(actor, query)}
        nameOf={({ event, id }) => `${event} ${id}`}
        hrefOf={({ id }) => withQuery(HREF, { ...query, show: id })}
        columns={[
          {
            key: "event",
            label: t("webhooks.event"),
            cell: ({ event, url }) => <Named name={event} detail={url} />,
          },
          {
            key: "created",
            label: t("orders.date"),
            isMinor: true,
            cell: ({ createdAt }) => <When at={createdAt} />,
          },
          {
            key: "answer",
            label: t("webhooks.answer"),
            isMinor: true,
            cell: ({ attempts }) => attempts.at(-1)?.status ?? attempts.at(-1)?.answer,
          },
          {
            key: "state",
            label: t("products.status"),
            cell: ({ state }) => <Badge tone={TONES[state]}>{t(`webhooks.states.${state}`)}</Badge>,
          },
        ]}
        filters={[
          filter("state", t("products.status"), DELIVERY_STATES, (state) => t(`webhooks.states.${state}`)),
          {
            name: "webhook",
            label: t("webhooks.one"),
            options: hooks.map(({ id, name, url }) => ({ value: String(id), label: name || url })),
          },
        ]}
        bulk={[{ label: t("webhooks.replay"), verb: "queued", action: replayDeliveries }]}
      />
    </>
  );
});
