import { ShopForm } from "@/components/admin/settings/shop-form";
import { pricelistChoices } from "@/modules/goods/pricing/browse";
import { getSettings } from "@/modules/base/sites/settings";
import { countryChoices } from "@/platform/places/countries";
import { saveSettings } from "../_actions/settings";
import { adminPage } from "../_lib/admin-page";
import { currencyOptions, historyOf } from "../_lib/parts";

export default adminPage("settings", async (screen) => {
  const { actor, visit } = screen;
  const { version, ...settings } = await getSettings(actor);
  return (
    <ShopForm
      initial={settings}
      version={version}
      save={saveSettings}
      countries={countryChoices(visit.language)}
      currencies={currencyOptions(screen)}
      pricelists={(await pricelistChoices(actor)).flatMap(({ id, name, code }) =>
        code ? [] : [{ value: id, label: name }],
      )}
      footer={await historyOf({ actor, id: visit.site.id }, "site")}
    />
  );
});
