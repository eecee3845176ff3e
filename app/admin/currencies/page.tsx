import { Coins } from "lucide-react";
import { Named } from "@/components/admin/list/cells";
import { DataList } from "@/components/admin/list/data-list";
import { CurrencyDrawer } from "@/components/admin/pricing/currency-drawer";
import { browseCurrencies } from "@/modules/goods/pricing/browse";
import { getCurrency } from "@/modules/base/sites/currencies";
import { removeCurrencies, saveCurrency } from "../_actions/pricing";
import { adminPage } from "../_lib/admin-page";
import { currencyOptions } from "../_lib/parts";
import { recordId } from "../_lib/staff";

export default adminPage("pricing", async (screen) => {
  const { actor, visit, t, query } = screen;
  const own = visit.shop.currency.code;
  const open = query.edit && query.edit !== "new" ? await getCurrency(actor, recordId(query.edit)) : null;
  const names = new Intl.DisplayNames(visit.language, { type: "currency" });
  return (
    <>
      <DataList
        title={t("places.currencies")}
        text={t("currencies.text", { own })}
        create={{ label: t("currencies.add"), href: "/admin/currencies?edit=new" }}
        empty={{ icon: Coins, title: t("places.currencies"), text: t("currencies.text", { own }) }}
        listed={await browseCurrencies(actor, query)}
        nameOf={({ code }) => code}
        hrefOf={({ id }) => `/admin/currencies?edit=${id}`}
        columns={[
          {
            key: "code",
            label: t("currencies.currency"),
            cell: ({ code }) => <Named name={code} detail={names.of(code)} />,
          },
          {
            key: "decimals",
            label: t("currencies.decimals"),
            isNumber: true,
            isMinor: true,
            cell: ({ decimals }) => decimals,
          },
          {
            key: "rate",
            label: t("currencies.rate"),
            isNumber: true,
            cell: ({ code, rate }) => (code === own ? t("currencies.own") : (rate ?? "–")),
          },
        ]}
        bulk={[
          {
            label: t("kit.delete"),
            verb: "deleted",
            action: removeCurrencies,
            warning: t("currencies.deleteWarning"),
          },
        ]}
      />
      {query.edit && (
        <CurrencyDrawer
          initial={{
            code: open?.code ?? (own === "EUR" ? "USD" : "EUR"),
            rate: open?.rate ?? "",
            decimals: open?.decimals ?? null,
          }}
          version={open?.version}
          save={saveCurrency.bind(null, open?.id ?? null)}
          currencies={currencyOptions(screen)}
          shopCurrency={own}
        />
      )}
    </>
  );
});
