import { removePricelist, savePricelist } from "@/app/admin/_actions/pricing";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { siteOptions } from "@/app/admin/_lib/content-site";
import { currencyOptions, deleteButton, historyOf, pricelistOptions } from "@/app/admin/_lib/parts";
import { ruleNames } from "@/app/admin/_lib/rule-names";
import { PricelistForm } from "@/components/admin/pricing/pricelist-form";
import { pricelistValues } from "@/components/admin/pricing/pricelist-values";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { auditPricelist } from "@/modules/storefront/explanations/audit";
import { getPricelist } from "@/modules/goods/pricing/pricelists";
import { distinct } from "@/platform/values/collections";
import { countryChoices } from "@/platform/places/countries";

export default adminPage("pricing", async (screen) => {
  const { actor, visit, t, id } = screen;
  const list = id ? await getPricelist(actor, id) : null;
  const actions = list && (
    <>
      <ButtonLink href={`/admin/price-tester?pricelist=${id}`} tone="secondary">
        {t("products.testPrice")}
      </ButtonLink>
      {deleteButton(screen, {
        name: list.name,
        warning: t("pricelists.deleteWarning"),
        action: removePricelist,
        list: "/admin/pricelists",
      })}
    </>
  );
  return (
    <PricelistForm
      initial={pricelistValues(list, visit.shop.currency.code)}
      version={list?.version}
      sites={await siteOptions()}
      save={savePricelist.bind(null, id)}
      names={await ruleNames(actor, list?.rules ?? [])}
      audit={id ? await auditPricelist(actor, id) : null}
      otherLists={(await pricelistOptions(screen)).filter(({ value }) => value !== id)}
      currencies={currencyOptions(
        screen,
        distinct([...visit.shop.rates.keys(), ...Intl.supportedValuesOf("currency")]),
      )}
      countries={countryChoices(visit.language)}
      badges={
        id !== null &&
        id === visit.site.pricelistId && <Badge tone="brand">{t("pricelists.isDefault")}</Badge>
      }
      actions={actions}
      footer={await historyOf(screen, "pricelist")}
    />
  );
});
