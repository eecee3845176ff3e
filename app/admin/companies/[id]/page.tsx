import { ActionButton } from "@/components/admin/kit/action-button";
import { CompanyBadge } from "@/components/admin/people/company-badge";
import { CompanyForm } from "@/components/admin/people/company-form";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { companies, companyDetails } from "@/modules/buyers/companies/companies";
import { creditUsed } from "@/modules/buyers/companies/credit-limit";
import { patched } from "@/platform/values/collections";
import { countryChoices } from "@/platform/places/countries";
import { decideOnCompany, removeCompany, saveCompany } from "../../_actions/trade";
import { adminPage } from "../../_lib/admin-page";
import { MoneyOwed } from "../../_lib/money-owed";
import { deleteButton, historyOf, pricelistOptions } from "../../_lib/parts";
import { shopMoney } from "../../_lib/record-list";
import { VatCheck } from "../../_lib/vat-check";

export default adminPage("customers", async (screen) => {
  const { actor, visit, t, id } = screen;
  const company = id ? await companies.get(actor, id) : null;
  const { application = null, members = [] } = id ? await companyDetails(actor, id) : {};
  const { state, ...initial } = patched(companies.blank, company ?? {});
  const actions = company && (
    <>
      {state !== "applied" &&
        deleteButton(screen, {
          name: company.name,
          warning: t("companies.deleteWarning"),
          action: removeCompany,
          list: "/admin/companies",
        })}
      {state === "approved" && (
        <ButtonLink href={`/admin/orders?company=${id}`} tone="secondary">
          {t("places.orders")}
        </ButtonLink>
      )}
      {state === "applied" && (
        <ActionButton
          label={t("companies.reject")}
          action={decideOnCompany.bind(null, company.id, false)}
          done={t("companies.rejected")}
          confirm={{ title: t("companies.reject"), text: t("companies.rejectText") }}
        />
      )}
      {state !== "approved" && (
        <ActionButton
          label={t("companies.approve")}
          tone="primary"
          action={decideOnCompany.bind(null, company.id, true)}
          done={t("companies.approved")}
        />
      )}
    </>
  );
  return (
    <CompanyForm
      initial={initial}
      actions={actions}
      version={company?.version}
      save={saveCompany.bind(null, id)}
      pricelists={await pricelistOptions(screen)}
      countries={countryChoices(visit.language)}
      homeCountry={visit.site.country}
      currency={visit.shop.currency.code}
      owed={id ? shopMoney(screen, (await creditUsed(id)).toFixed()) : undefined}
      badges={company && <CompanyBadge state={state} />}
      footer={await historyOf(screen, "company")}
    >
      {application && state !== "approved" && (
        <Panel title={t("companies.application")} className="space-y-2 text-sm">
          <p className="font-medium">
            {application.name} · {application.email}
          </p>
          <p className="whitespace-pre-line">{application.message}</p>
          <p className="text-muted">{t("companies.applicationHint")}</p>
        </Panel>
      )}
      {company && <VatCheck screen={screen} kind="company" id={company.id} />}
      {company && state !== "applied" && (
        <MoneyOwed screen={screen} debtor={{ kind: "company", id: company.id }} />
      )}
      {company && state === "approved" && (
        <Panel title={t("companies.buyers")} className="space-y-2 text-sm">
          {members.map((member) => (
            <p key={member.id}>
              <Link href={`/admin/customers/${member.id}`} className="link">
                {member.name}
              </Link>{" "}
              <span className="text-muted">{member.email}</span>{" "}
              {member.isManager && <Badge tone="brand">{t("companies.manager")}</Badge>}
            </p>
          ))}
          <p className="text-muted">{t("companies.buyersHint")}</p>
        </Panel>
      )}
    </CompanyForm>
  );
});
