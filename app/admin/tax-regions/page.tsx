import { Globe } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { REGION_AREAS, taxRegions } from "@/modules/base/tax/taxes";
import { UNTAXED_CATEGORIES } from "@/modules/base/tax/vat-categories";
import { removeTaxRegions, saveTaxRegion } from "../_actions/charges";
import { adminPage } from "../_lib/admin-page";
import { recordList, taxOptions, vatCategoryOptions, zoneFields, zoneText } from "../_lib/record-list";

export default adminPage("pricing", async (screen) => {
  const { t } = screen;
  const choices = taxOptions(screen);
  const named = (ids: number[]): string =>
    choices.flatMap(({ value, label }) => (ids.includes(value) ? [label] : [])).join(" + ") ||
    t("taxRegions.noTax");
  return recordList(screen, {
    kind: taxRegions,
    href: "/admin/tax-regions",
    words: "taxRegions",
    icon: Globe,
    save: saveTaxRegion,
    remove: removeTaxRegions,
    columns: [
      {
        key: "name",
        label: t("products.name"),
        cell: ({ name, needsVatNumber }) => (
          <Named name={name} detail={needsVatNumber ? t("taxRegions.needsVatNumber") : undefined} />
        ),
      },
      {
        key: "places",
        label: t("zones.where"),
        isMinor: true,
        cell: ({ places, postcodes, vatArea }) => (
          <Named
            name={zoneText(screen, { places, postcodes })}
            detail={vatArea ? t(`taxRegions.vatAreas.${vatArea}`) : undefined}
          />
        ),
      },
      {
        key: "mappings",
        label: t("taxRegions.swaps"),
        cell: ({ mappings }) => (
          <Named
            name={
              mappings.map(({ fromId, toIds }) => `${named([fromId])} → ${named(toIds)}`).join(", ") ||
              t("taxRegions.unchanged")
            }
          />
        ),
      },
    ],
    fields: [
      { kind: "text", path: "name", label: t("products.name") },
      ...zoneFields(screen),
      {
        kind: "select",
        path: "vatArea",
        label: t("taxRegions.vatArea"),
        hint: t("taxRegions.vatAreaHint"),
        choices: REGION_AREAS.map((value) => ({ value, label: t(`taxRegions.vatAreas.${value || "any"}`) })),
      },
      {
        kind: "toggle",
        path: "needsVatNumber",
        label: t("taxRegions.needsVatNumber"),
        hint: t("taxRegions.vatHint"),
      },
      { kind: "taxMappings", path: "mappings", label: t("taxRegions.swaps"), choices },
      { kind: "lines", path: "note", label: t("taxRegions.note"), hint: t("taxRegions.noteHint") },
      {
        kind: "select",
        path: "vatCategory",
        label: t("taxRegions.vatCategory"),
        hint: t("taxRegions.vatCategoryHint"),
        choices: vatCategoryOptions(screen, UNTAXED_CATEGORIES),
      },
    ],
  });
});
