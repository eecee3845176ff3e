import { KeyRound } from "lucide-react";
import { SpecDrawer } from "@/components/admin/form/spec-form";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { ApiKeyDrawer } from "@/components/admin/people/api-key-drawer";
import { Badge } from "@/components/ui/badge";
import { buttonClasses, ButtonLink } from "@/components/ui/button";
import { When } from "@/components/ui/when";
import { browseApiKeys } from "@/modules/office/accounts/api-keys";
import { apiSettings } from "@/platform/http/api-settings";
import { saveApiSettings } from "../_actions/integrations";
import { makeApiKey, revokeApiKeys } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("settings", async ({ actor, t, query }) => {
  const warning = t("apiKeys.revokeWarning");
  const api = query.settings ? await apiSettings.show(actor) : null;
  return (
    <>
      {api && (
        <SpecDrawer
          title={t("apiKeys.settings")}
          fields={[
            {
              kind: "lines",
              path: "corsOrigins",
              label: t("apiKeys.corsOrigins"),
              hint: t("apiKeys.corsHint"),
            },
            {
              kind: "number",
              path: "keyedPerMinute",
              label: t("apiKeys.keyedPerMinute"),
              hint: t("apiKeys.limitHint"),
            },
            { kind: "number", path: "publicPerMinute", label: t("apiKeys.publicPerMinute") },
          ]}
          initial={{
            corsOrigins: api.values.corsOrigins.join("\n"),
            keyedPerMinute: String(api.values.keyedPerMinute),
            publicPerMinute: String(api.values.publicPerMinute),
          }}
          version={api.version}
          save={saveApiSettings}
          done={t("apiKeys.settingsSaved")}
          closeHref="/admin/api-keys"
        />
      )}
      <DataList
        actions={
          <>
            <a href="/api/v1/docs" target="_blank" className={buttonClasses({ tone: "quiet" })}>
              {t("apiKeys.reference")}
            </a>
            <ButtonLink href="/admin/api-keys?settings=1" tone="secondary">
              {t("apiKeys.settings")}
            </ButtonLink>
          </>
        }
        title={t("places.apiKeys")}
        create={{ label: t("apiKeys.add"), href: "/admin/api-keys?new=1" }}
        empty={{ icon: KeyRound, title: t("apiKeys.emptyTitle"), text: t("apiKeys.emptyText") }}
        listed={await browseApiKeys(actor, query)}
        dateLabel={t("list.created")}
        nameOf={({ name }) => name}
        columns={[
          {
            key: "name",
            label: t("apiKeys.name"),
            cell: ({ name, hint, role }) => (
              <Named name={name} detail={`${t(`users.roles.${role}`)} · ${hint}…`} />
            ),
          },
          {
            key: "created",
            label: t("apiKeys.createdAt"),
            isMinor: true,
            cell: ({ createdAt }) => <When at={createdAt} />,
          },
          {
            key: "status",
            label: t("products.status"),
            isNumber: true,
            cell: ({ id, name, revokedAt }) =>
              revokedAt ? (
                <Badge>{t("apiKeys.statuses.revoked")}</Badge>
              ) : (
                <ActionButton
                  label={t("apiKeys.revoke")}
                  size="small"
                  tone="danger"
                  action={revokeApiKeys.bind(null, [id])}
                  confirm={{ title: t("apiKeys.revokeTitle", { name }), text: warning }}
                  done={t("list.done.revoked", { count: 1 })}
                />
              ),
          },
        ]}
        filters={[
          filter("status", t("products.status"), ["active", "revoked"], (value) =>
            t(`apiKeys.statuses.${value}`),
          ),
        ]}
        bulk={[{ label: t("apiKeys.revoke"), verb: "revoked", action: revokeApiKeys, warning }]}
      />
      {query.new && <ApiKeyDrawer create={makeApiKey} />}
    </>
  );
});
