import { Webhook } from "lucide-react";
import { SpecDrawer } from "@/components/admin/form/spec-form";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { getWebhook, webhooks } from "@/modules/office/webhooks/webhooks";
import { patched } from "@/platform/values/collections";
import { availableKinds } from "@/platform/records/registry";
import { webhookEvents } from "@/platform/webhooks/events";
import { removeWebhooks, replaceWebhookSecret, saveWebhook, testWebhook } from "../_actions/integrations";
import { adminPage } from "../_lib/admin-page";
import { recordId } from "../_lib/staff";

const HREF = "/admin/webhooks";

export default adminPage("settings", async ({ actor, t, query }) => {
  const open = query.edit && query.edit !== "new" ? await getWebhook(actor, recordId(query.edit)) : null;
  return (
    <>
      <DataList
        title={t("places.webhooks")}
        create={{ label: t("webhooks.add"), href: `${HREF}?edit=new` }}
        actions={
          <ButtonLink href={`${HREF}/log`} tone="secondary">
            {t("webhooks.log")}
          </ButtonLink>
        }
        empty={{ icon: Webhook, title: t("webhooks.emptyTitle"), text: t("webhooks.text") }}
        listed={await webhooks.browse(actor, query)}
        nameOf={({ name, url }) => name || url}
        hrefOf={({ id }) => `${HREF}?edit=${id}`}
        columns={[
          {
            key: "name",
            label: t("products.name"),
            cell: ({ name, url }) => <Named name={name || url} detail={name ? url : undefined} />,
          },
          {
            key: "events",
            label: t("webhooks.events"),
            isMinor: true,
            cell: ({ events }) => events.join(", "),
          },
          {
            key: "status",
            label: t("products.status"),
            cell: ({ active }) => (
              <Badge tone={active ? "brand" : "neutral"}>{t(active ? "webhooks.on" : "webhooks.off")}</Badge>
            ),
          },
        ]}
        bulk={[
          {
            label: t("kit.delete"),
            verb: "deleted",
            action: removeWebhooks,
            warning: t("webhooks.deleteWarning"),
          },
        ]}
      />
      {query.edit && (
        <SpecDrawer
          key={query.edit}
          title={open ? open.name || t("webhooks.one") : t("webhooks.add")}
          fields={[
            {
              kind: "text",
              path: "url",
              label: t("webhooks.url"),
              hint: open ? undefined : t("webhooks.urlHint"),
            },
            { kind: "text", path: "name", label: t("products.name") },
            {
              kind: "several",
              path: "events",
              label: t("webhooks.events"),
              prompt: t("webhooks.addEvent"),
              choices: webhookEvents(await availableKinds()).map((value) => ({
                value,
                label: value === "*" ? t("webhooks.everything") : value,
              })),
            },
            { kind: "toggle", path: "active", label: t("webhooks.on") },
          ]}
          initial={patched({ ...webhooks.blank, events: ["order.created"] }, open ?? {})}
          version={open?.version}
          save={saveWebhook.bind(null, open?.id ?? null)}
          done={t("webhooks.saved")}
          closeHref={HREF}
        >
          {open && (
            <div className="mt-5 grid gap-3 border-t border-line pt-3 text-sm">
              <Disclosure label={t("webhooks.secret")}>
                <code className="mb-3 block rounded-control bg-sunken p-3 break-all select-all">
                  {open.secret}
                </code>
                <ActionButton
                  label={t("webhooks.renew")}
                  size="small"
                  action={replaceWebhookSecret.bind(null, open.id)}
                  confirm={{ title: t("webhooks.renew"), text: t("webhooks.renewText") }}
                />
              </Disclosure>
              <div className="flex flex-wrap gap-2">
                <ActionButton
                  label={t("webhooks.ping")}
                  action={testWebhook.bind(null, open.id)}
                  thenGoTo={`${HREF}/log?webhook=${open.id}`}
                  disabled={!open.active}
                />
                <ButtonLink href={`${HREF}/log?webhook=${open.id}`} tone="quiet">
                  {t("webhooks.log")}
                </ButtonLink>
              </div>
            </div>
          )}
        </SpecDrawer>
      )}
    </>
  );
});
