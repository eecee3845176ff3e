import { removeCustomer, saveCustomer, sendInvitation } from "@/app/admin/_actions/customers";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { MoneyOwed } from "@/app/admin/_lib/money-owed";
import { deleteButton, historyOf, pricelistOptions } from "@/app/admin/_lib/parts";
import { VatCheck } from "@/app/admin/_lib/vat-check";
import { ActionButton } from "@/components/admin/kit/action-button";
import { CustomersPastOrders } from "@/components/admin/orders/past-orders";
import { CustomerForm } from "@/components/admin/people/customer-form";
import { RecentOrders } from "@/components/admin/people/recent-orders";
import { Badge } from "@/components/ui/badge";
import { ButtonLink } from "@/components/ui/button";
import { BLANK_CUSTOMER, getCustomer } from "@/modules/buyers/customers/customers";
import { hasMailServer } from "@/modules/base/mail/outbox";
import { browseOrders } from "@/modules/selling/orders/browse";
import { browsePastOrders } from "@/modules/selling/past-orders/staff";
import { namesFor } from "@/modules/office/palette/look-up";
import { patched } from "@/platform/values/collections";
import { countryChoices } from "@/platform/places/countries";
import { AdminSlot } from "../../_lib/addons";

export default adminPage("customers", async (screen) => {
  const { actor, visit, t, id } = screen;
  const customer = id ? await getCustomer(actor, id) : null;
  const actions = customer && (
    <>
      {!customer.hasAccount && (
        <ActionButton
          label={t("customers.invite")}
          action={sendInvitation.bind(null, customer.id)}
          done={t((await hasMailServer()) ? "outbox.sent" : "outbox.held")}
        />
      )}
      <ButtonLink href={`/admin/orders/new?customer=${id}`} tone="secondary">
        {t("orders.add")}
      </ButtonLink>
      <ButtonLink href={`/admin/quotes/new?customer=${id}`} tone="secondary">
        {t("quotes.add")}
      </ButtonLink>
      {deleteButton(screen, {
        name: customer.name,
        warning: t("customers.deleteWarning"),
        action: removeCustomer,
        list: "/admin/customers",
      })}
    </>
  );
  return (
    <CustomerForm
      initial={patched(BLANK_CUSTOMER, customer ?? {})}
      version={customer?.version}
      save={saveCustomer.bind(null, id)}
      names={Object.fromEntries(
        (await namesFor(actor, "company", [customer?.companyId ?? null])).map((one) => [
          `company ${one.id}`,
          one.label,
        ]),
      )}
      hasAccount={customer?.hasAccount ?? false}
      pricelists={await pricelistOptions(screen)}
      countries={countryChoices(visit.language)}
      homeCountry={visit.site.country}
      badges={
        customer && (
          <Badge tone={customer.hasAccount ? "brand" : "neutral"}>
            {t(`customers.accounts.${customer.hasAccount ? "yes" : "no"}`)}
          </Badge>
        )
      }
      actions={actions}
      footer={await historyOf(screen, "customer")}
    >
      {id && <VatCheck screen={screen} kind="customer" id={id} />}
      {id && <MoneyOwed screen={screen} debtor={{ kind: "customer", id }} companyId={customer?.companyId} />}
      {id && <RecentOrders customerId={id} orders={await browseOrders(actor, { customer: String(id) })} />}
      {id && (
        <CustomersPastOrders
          customerId={id}
          orders={await browsePastOrders(actor, { customer: String(id) })}
        />
      )}
      {id && <AdminSlot name="customer" id={id} />}
    </CustomerForm>
  );
});
