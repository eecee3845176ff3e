import { getTranslations } from "next-intl/server";
import { editAddresses } from "@/app/(shop)/_actions/account";
import { accountMetadata } from "@/app/(shop)/_lib/private-title";
import { AddressForm } from "@/components/shop/account/address-form";
import { addressEntries } from "@/components/shop/address-entries";
import { AddressText } from "@/components/shop/receipt";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import { PlainForm } from "@/components/ui/plain-form";
import { getOwnCustomer, ownAddressBook } from "@/modules/buyers/customers/address-book";
import { addressLayoutOf } from "@/platform/places/address-rules";
import { countryChoices } from "@/platform/places/countries";
import { accountPage } from "../_lib/account-page";

export const generateMetadata = accountMetadata("title");

export default accountPage("addresses", async ({ actor, site, language }, { searchParams }) => {
  const [t, { addresses, version, mayEdit }, { name, company, phone }, { edit }] = await Promise.all([
    getTranslations("account"),
    ownAddressBook(actor),
    getOwnCustomer(actor),
    searchParams,
  ]);
  const naming = (kind: string, index: number) => ({
    edit: kind,
    index: String(index),
    version: String(version),
  });
  if (mayEdit && (edit !== undefined || addresses.length === 0)) {
    const stored = addresses[Number(edit)];
    return (
      <Panel title={t(stored ? "editAddress" : "addAddress")} className="max-w-2xl">
        <AddressForm
          action={editAddresses}
          countries={countryChoices(language)}
          layout={addressLayoutOf(stored?.country ?? site.country)}
          initial={addressEntries(stored ?? { name, company, phone, country: site.country })}
          hidden={stored ? naming("replace", Number(edit)) : { edit: "add" }}
          submit={t("saveAddress")}
        />
      </Panel>
    );
  }
  return (
    <div className="space-y-4">
      <div className="grid gap-4 sm:grid-cols-2">
        {addresses.map((address, index) => (
          <Panel key={index} className="flex flex-col items-start gap-3">
            {index === 0 && <Badge tone="brand">{t("usualAddress")}</Badge>}
            <AddressText address={address} />
            {mayEdit && (
              <div className="mt-auto flex flex-wrap gap-1">
                <ButtonLink href={`/my/addresses?edit=${index}`} tone="secondary">
                  {t("edit")}
                </ButtonLink>
                {index > 0 && (
                  <PlainForm
                    action={editAddresses}
                    hidden={naming("prefer", index)}
                    submit={t("makeUsual")}
                    tone="quiet"
                  />
                )}
                <PlainForm
                  action={editAddresses}
                  hidden={naming("remove", index)}
                  submit={t("remove")}
                  tone="quiet"
                />
              </div>
            )}{" "}
          </Panel>
        ))}
      </div>
      {mayEdit ? (
        <ButtonLink href="/my/addresses?edit=new">{t("addAddress")}</ButtonLink>
      ) : (
        <p className="text-sm text-muted">{t("managersEdit")}</p>
      )}
    </div>
  );
});
