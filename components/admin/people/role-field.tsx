import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Role } from "@/platform/access/access";
import { SelectField, useBound } from "../form/fields";

export function RoleField({ roles }: { roles: readonly Role[] }): ReactNode {
  const t = useTranslations("admin.users");
  const { value } = useBound<Role>("role");
  return (
    <SelectField
      path="role"
      label={t("role")}
      hint={t(`roleHints.${value}`)}
      choices={roles.map((role) => ({ value: role, label: t(`roles.${role}`) }))}
    />
  );
}
