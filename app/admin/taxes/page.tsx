import { Percent } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { ButtonLink } from "@/components/ui/button";
import { taxes } from "@/modules/base/tax/taxes";
import { VAT_CATEGORIES } from "@/modules/base/tax/vat-categories";
import { can } from "@/platform/access/access";
import { formatQuantity } from "@/platform/language/format";
import { applyTaxes, removeTaxes, saveTax } from "../_actions/charges";
import { adminPage } from "../_lib/admin-page";
import { recordList, shopMoney, vatCategoryOptions } from "../_lib/record-list";

export default adminPage("pricing", async (screen) => {
  const { t, visit } = screen;
  return recordList(screen, {
    kind: taxes,
    href: "/admin/taxes",
    words: "taxes",
    icon: Percent,
    save: saveTax,
    remove: removeTaxes,
    actions: can(screen.actor, "settings") && (
      <ButtonLink href="/admin/taxes/standard" tone="secondary">
        {t("taxPreset.title")}
      </ButtonLink>
    ),
    columns: [
      {
        key: "name",
        label: t("products.name"),
        cell: ({ name, isDefault }) => (
          <Named name={name} detail={isDefault ? t("taxes.isDefault") : undefined} />
        ),
      },
      {
        key: "included",
        label: t("taxes.inPrices"),
        isMinor: true,
        cell: ({ included }) => t(included ? "taxes.within" : "taxes.onTop"),
      },
      {
        key: "amount",
        label: t("taxes.amount"),
        isNumber: true,
        cell: ({ kind, amount }) =>
          kind === "fixed" ? shopMoney(screen, amount) : `${formatQuantity(amount, visit.language)}%`,
      },
    ],
    bulk: [
      { label: t("taxes.apply"), verb: "applied", action: applyTaxes, warning: t("taxes.applyWarning") },
    ],
    fields: [
      { kind: "text", path: "name", label: t("products.name"), hint: t("taxes.nameHint") },
      {
        kind: "select",
        path: "kind",
        label: t("taxes.kind"),
        isHalf: true,
        choices: (["percent", "fixed"] as const).map((value) => ({
          value,
          label: t(`taxes.kinds.${value}`, { currency: visit.shop.currency.code }),
        })),
      },
      { kind: "number", path: "amount", label: t("taxes.amount"), isHalf: true },
      { kind: "toggle", path: "included", label: t("taxes.within"), hint: t("taxes.includedHint") },
      { kind: "toggle", path: "isDefault", label: t("taxes.isDefault"), hint: t("taxes.defaultHint") },
      {
        kind: "select",
        path: "vatCategory",
        label: t("taxes.vatCategory"),
        hint: t("taxes.vatCategoryHint"),
        when: { path: "kind", is: ["percent"] },
        choices: vatCategoryOptions(screen, VAT_CATEGORIES),
      },
    ],
  });
});
