import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import { AddressForm } from "@/components/shop/account/address-form";
import { addressEntries } from "@/components/shop/address-entries";
import { Panel } from "@/components/ui/panel";
import { getOwnCustomer } from "@/modules/buyers/customers/address-book";
import { customerIdOf } from "@/platform/access/access";
import { addressLayoutOf } from "@/platform/places/address-rules";
import { countryChoices } from "@/platform/places/countries";
import { applyForTrade } from "../../_actions/trade";
import { accountFields } from "../../_lib/account-fields";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("company"))("applyTitle"), robots: { index: false } };
}

export default async function ApplicationPage(): Promise<ReactNode> {
  const [t, { actor, company, site, language }, fields] = await Promise.all([
    getTranslations(),
    currentVisit(),
    accountFields(),
  ]);
  if (company) goTo("/my/company");
  const known = customerIdOf(actor) ? await getOwnCustomer(actor) : null;
  return (
    <div className="page-width max-w-2xl pt-8 lg:pt-12">
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">{t("company.applyTitle")}</h1>
      <p className="mt-2 text-muted">{t("company.applyText")}</p>
      <Panel className="mt-6">
        <AddressForm
          action={applyForTrade}
          countries={countryChoices(language)}
          layout={addressLayoutOf(site.country)}
          asksCompany
          fields={[
            ...(known ? [] : [{ ...fields.email, autoComplete: "email" }]),
            {
              name: "vatNumber",
              label: t("checkout.vatNumber"),
              autoComplete: "off",
              aside: t("address.optional"),
            },
            {
              name: "message",
              label: t("company.message"),
              autoComplete: "off",
              aside: t("address.optional"),
              rows: 3,
            },
          ]}
          initial={addressEntries({
            name: known?.name,
            company: known?.company,
            phone: known?.phone,
            country: site.country,
          })}
          submit={t("company.apply")}
          once
        />
      </Panel>
    </div>
  );
}
