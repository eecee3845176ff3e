import { Users } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { Badge } from "@/components/ui/badge";
import { When } from "@/components/ui/when";
import { browseUsers } from "@/modules/office/accounts/users";
import { ROLES } from "@/platform/access/access";
import { adminPage } from "../_lib/admin-page";
import { filter } from "../_lib/parts";

export default adminPage("settings", async ({ actor, t, query }) => (
  <DataList
    title={t("places.users")}
    text={t("users.text")}
    create={{ label: t("users.add"), href: "/admin/users/new" }}
    empty={{ icon: Users, title: t("places.users"), text: t("users.text") }}
    listed={await browseUsers(actor, query)}
    dateLabel={t("list.created")}
    nameOf={({ name }) => name}
    hrefOf={({ id }) => `/admin/users/${id}`}
    columns={[
      {
        key: "name",
        label: t("users.name"),
        cell: ({ name, email }) => <Named name={name} detail={email} />,
      },
      {
        key: "role",
        label: t("users.role"),
        cell: ({ role, disabled }) =>
          disabled ? <Badge tone="danger">{t("users.statuses.disabled")}</Badge> : t(`users.roles.${role}`),
      },
      {
        key: "factor",
        label: t("profile.factorTitle"),
        isMinor: true,
        cell: ({ hasSecondFactor }) =>
          hasSecondFactor ? <Badge tone="brand">{t("profile.on")}</Badge> : "–",
      },
      {
        key: "signIn",
        label: t("users.lastSignIn"),
        isMinor: true,
        cell: ({ lastSignInAt }) => (lastSignInAt ? <When at={lastSignInAt} withTime /> : t("users.never")),
      },
    ]}
    filters={[
      filter("role", t("users.role"), ROLES, (value) => t(`users.roles.${value}`)),
      filter("status", t("products.status"), ["active", "disabled"], (value) => t(`users.statuses.${value}`)),
    ]}
  />
));
