import { getTranslations } from "next-intl/server";
import type { PlainField } from "@/components/ui/plain-form";
import { MIN_PASSWORD_LENGTH } from "@/modules/office/accounts/passwords";

type Name = "name" | "email" | "password" | "newPassword" | "currentPassword" | "company" | "phone";

/** The fields that the sign-in and profile forms are put together from. */
export async function accountFields(): Promise<Record<Name, PlainField>> {
  const t = await getTranslations();
  const aside = t("address.optional");
  const hint = t("account.passwordHint", { min: MIN_PASSWORD_LENGTH });
  return {
    name: { name: "name", label: t("address.name"), autoComplete: "name" },
    email: { name: "email", label: t("checkout.email"), type: "email", autoComplete: "username" },
    password: {
      name: "password",
      label: t("account.password"),
      type: "password",
      autoComplete: "current-password",
    },
    newPassword: {
      name: "password",
      label: t("account.newPassword"),
      type: "password",
      autoComplete: "new-password",
      hint,
    },
    currentPassword: {
      name: "currentPassword",
      label: t("account.currentPassword"),
      type: "password",
      autoComplete: "current-password",
    },
    company: { name: "company", label: t("address.company"), autoComplete: "organization", aside },
    phone: { name: "phone", label: t("address.phone"), type: "tel", autoComplete: "tel", aside },
  };
}
