import { ActionButton } from "@/components/admin/kit/action-button";
import { PageHeader } from "@/components/admin/kit/page-header";
import { PresetChoicesPanel } from "@/components/admin/pricing/preset-choices";
import { PresetPreviewPanels } from "@/components/admin/pricing/preset-preview";
import { ButtonLink } from "@/components/ui/button";
import { findSite } from "@/modules/base/sites/shop";
import { vatAreaOf } from "@/modules/base/tax/vat-area";
import { PRESET_COUNTRIES, type PresetChoices } from "@/modules/setup/tax-presets/preset";
import { type PresetPreview, previewPreset } from "@/modules/setup/tax-presets/preview";
import { countryChoices } from "@/platform/places/countries";
import { loadTaxPreset } from "../../_actions/vat";
import { adminPage, type Screen } from "../../_lib/admin-page";

function choicesIn(query: Screen["query"], homeCountry: string): PresetChoices {
  return {
    country: PRESET_COUNTRIES.find((country) => country === (query.country ?? homeCountry)) ?? "",
    included: query.included !== "false",
    regions: query.regions !== "false",
    destinationRates: query.destinationRates === "true",
    taxProducts: query.taxProducts !== "false",
  };
}

function hasWork({ choices, taxes, regions, untaxedProducts, changesCountry }: PresetPreview): boolean {
  const addsRecords = [...taxes, ...regions].some(({ id }) => id === null);
  return addsRecords || changesCountry || (choices.taxProducts && untaxedProducts > 0);
}

export default adminPage("settings", async ({ actor, visit, t, query }) => {
  const choices = choicesIn(query, (await findSite()).country);
  const preview = choices.country ? await previewPreset(actor, choices) : null;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t("taxPreset.title")} text={t("taxPreset.text")} back="/admin/taxes" />
      <div className="space-y-4">
        <PresetChoicesPanel
          choices={choices}
          countries={countryChoices(visit.language).filter(({ value }) => PRESET_COUNTRIES.includes(value))}
          isEu={vatAreaOf(choices).isEu}
          untaxedProducts={preview?.untaxedProducts ?? 0}
        />
        {preview && <PresetPreviewPanels preview={preview} />}
        {preview && hasWork(preview) ? (
          <ActionButton
            tone="primary"
            label={t("taxPreset.load")}
            action={loadTaxPreset.bind(null, choices)}
            done={t("taxPreset.loaded")}
            thenGoTo="/admin/taxes"
          />
        ) : (
          <ButtonLink href={preview ? "/admin/taxes" : "/admin/taxes?edit=new"} tone="secondary">
            {t(preview ? "taxPreset.nothingToAdd" : "taxPreset.byHand")}
          </ButtonLink>
        )}
      </div>
    </div>
  );
});
