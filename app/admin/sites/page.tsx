import { Globe } from "lucide-react";
import { SiteDrawer } from "@/components/admin/content/small-drawers";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { sellerValuesOf } from "@/modules/base/sites/seller";
import { originOf, siteById } from "@/modules/base/sites/shop";
import { browseSites } from "@/modules/base/sites/sites";
import { countryChoices } from "@/platform/places/countries";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { removeSites, saveSite } from "../_actions/design";
import { adminPage } from "../_lib/admin-page";
import { pricelistOptions } from "../_lib/parts";
import { recordId } from "../_lib/staff";

export default adminPage("settings", async (screen) => {
  const { actor, visit, t, query } = screen;
  const open = query.edit && query.edit !== "new" ? await siteById(recordId(query.edit)) : null;
  const {
    name = "",
    host,
    tagline = "",
    email = "",
    phone = "",
    address = "",
    country = visit.site.country,
    timeZone = shopTimeZone(),
    pricelistId = null,
    vatNumber = "",
    taxDisplay = "entered",
    hidesPrices = false,
  } = open ?? {};
  return (
    <>
      <DataList
        title={t("places.sites")}
        text={t("sites.text")}
        create={{ label: t("sites.add"), href: "/admin/sites?edit=new" }}
        empty={{ icon: Globe, title: t("places.sites"), text: t("sites.text") }}
        listed={await browseSites(actor, query)}
        nameOf={(site) => site.name}
        hrefOf={(site) => (site.host ? `/admin/sites?edit=${site.id}` : "/admin/settings")}
        columns={[
          {
            key: "name",
            label: t("sites.site"),
            cell: (site) => <Named name={site.name} detail={site.host ? undefined : t("sites.main")} />,
          },
          {
            key: "host",
            label: t("pages.path"),
            cell: (site) => (
              <a href={originOf(site)} target="_blank" className="link wrap-anywhere">
                {originOf(site)}
              </a>
            ),
          },
        ]}
        bulk={[
          { label: t("kit.delete"), verb: "deleted", action: removeSites, warning: t("sites.deleteWarning") },
        ]}
      />
      {query.edit && (
        <SiteDrawer
          initial={{
            name,
            host: host ?? "",
            tagline,
            email,
            phone,
            address,
            country,
            timeZone,
            pricelistId,
            vatNumber,
            taxDisplay,
            hidesPrices,
            ...sellerValuesOf(open ?? {}),
          }}
          version={open?.version}
          save={saveSite.bind(null, open?.id ?? null)}
          countries={countryChoices(visit.language)}
          pricelists={await pricelistOptions(screen)}
        />
      )}
    </>
  );
});
