import { KeyRound } from "lucide-react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { ApiKeyDrawer } from "@/components/admin/people/api-key-drawer";
import { Badge } from "@/components/ui/badge";
import { When } from "@/components/ui/when";
import { browseApiKeys } from "@/modules/accounts/api-keys";
import { makeApiKey, revokeApiKeys } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("settings", async ({ actor, t, query }) => {
  const warning = t("apiKeys.revokeWarning");
  return (
    <>
      <DataList
        title={t("places.apiKeys")}
        create={{ label: t("apiKeys.add"), href: "/admin/api-keys?new=1" }}
        empty={{ icon: KeyRound, title: t("apiKeys.emptyTitle"), text: t("apiKeys.emptyText") }}
        listed={await browseApiKeys(actor, query)}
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
            ...{ key: "status", label: t("products.status"), isNumber: true },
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
