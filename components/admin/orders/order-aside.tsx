import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Buyer, BuyerCompany } from "@/modules/selling/orders/entry";
import type { OrderPreview } from "@/modules/selling/orders/preview";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { CheckField, type Choice, SelectField, TextField } from "../form/fields";
import { Picker } from "../kit/picker";
import { OnSiteField } from "../settings/site-fields";

export interface OrderChoices {
  pricelists: Choice[];
  deliveryMethods: Choice[];
  waysToPay: (Choice<string> & { isCredit: boolean })[];
  sites: Choice[];
  countries: Choice[];
  /** Those of the order's site, with its default first. */
  languages: Choice[];
  taxes: Choice<number>[];
}

interface AsideProps {
  order: OrderRecord | null;
  buyer: Buyer | null;
}

function CompanyCredit({ company }: { company: BuyerCompany }): ReactNode {
  const t = useTranslations("admin.orderPage.form");
  const { money } = useWording();
  const { id, name, currency, creditLimit, creditUsed, overdue } = company;
  return (
    <div className="space-y-0.5 text-sm">
      <Link href={`/admin/companies/${id}`} className="link">
        {name}
      </Link>
      {creditLimit && (
        <p className="text-muted">
          {t("credit", { used: money(creditUsed, currency), limit: money(creditLimit, currency) })}
        </p>
      )}
      {overdue && <p className="text-danger">{t("overdue", { amount: money(overdue, currency) })}</p>}
    </div>
  );
}

export function CustomerPanel({
  order,
  buyer,
  onChoose,
}: AsideProps & { onChoose: (id: number | null) => void }): ReactNode {
  const t = useTranslations("admin.orders");
  const name = buyer ? buyer.name || buyer.email : undefined;
  return (
    <Panel title={t("customer")} className="space-y-4">
      {order && buyer && (
        <Link href={`/admin/customers/${buyer.id}`} className="block link text-sm">
          {name}
        </Link>
      )}
      {!order && (
        <Field label={t("existingCustomer")}>
          {(control) => (
            <Picker
              kind="customer"
              control={control}
              shown={name}
              placeholder={t("findCustomer")}
              onPick={({ id }) => onChoose(id)}
              onClear={() => onChoose(null)}
            />
          )}
        </Field>
      )}
      {buyer?.company && <CompanyCredit company={buyer.company} />}
      <TextField
        path="email"
        label={t("email")}
        type="email"
        hint={order?.customerId ? t("emailHint") : undefined}
      />
      <TextField path="vatNumber" label={t("vatNumber")} />
      {!order && <CheckField path="notify" label={t("notify")} />}
    </Panel>
  );
}

export interface TermsPanelProps extends AsideProps {
  choices: OrderChoices;
  preview: OrderPreview | null;
  namesPricelist: boolean;
}

export function TermsPanel({ order, buyer, choices, preview, namesPricelist }: TermsPanelProps): ReactNode {
  const t = useTranslations("admin");
  const { pricelists, deliveryMethods, sites } = choices;
  const isEditable = !order || order.steps.includes("editLines");
  const waysToPay = choices.waysToPay.filter(({ isCredit }) => !isCredit || buyer?.company?.creditLimit);
  return (
    <Panel title={t("orderPage.form.terms")} className="space-y-4">
      <SelectField
        path="pricelistId"
        label={t("orders.pricelist")}
        disabled={!isEditable}
        hint={namesPricelist ? undefined : ((preview ?? order)?.pricelistName ?? undefined)}
        choices={[
          { value: null, label: t(isEditable ? "orders.customersOwn" : "orders.listPrices") },
          ...pricelists,
        ]}
      />
      {deliveryMethods.length > 0 && (
        <SelectField
          path="deliveryMethodId"
          label={t("orders.delivery")}
          disabled={!isEditable}
          choices={[{ value: null, label: t("orders.noDeliveryCharge") }, ...deliveryMethods]}
        />
      )}
      {!order && waysToPay.length > 1 && (
        <SelectField
          path="paymentProvider"
          label={t("orderPage.form.paidBy")}
          hint={preview?.isOnAccount ? t("orderPage.form.onAccount") : undefined}
          choices={[{ value: null, label: t("orderPage.form.usualWay") }, ...waysToPay]}
        />
      )}
      <TextField
        path="paymentDays"
        inputMode="numeric"
        label={t("orderPage.form.paymentDays")}
        placeholder={buyer?.paymentDays.toString()}
        hint={
          order || !buyer
            ? t("orderPage.form.paymentDaysHint")
            : t("orderPage.form.usualDays", { days: buyer.paymentDays })
        }
      />
      {choices.languages.length > 1 && (
        <SelectField path="language" label={t("orderPage.form.language")} choices={choices.languages} />
      )}
      {!order && <TextField path="couponCode" label={t("orders.coupon")} emptyIsNull />}
      {!order && <OnSiteField sites={sites} unset={sites[0]?.label} />}
    </Panel>
  );
}

export function WishesPanel(): ReactNode {
  const t = useTranslations("admin");
  return (
    <Panel className="space-y-4">
      <TextField path="reference" label={t("orderPage.form.reference")} />
      <TextField path="wantedDate" type="date" label={t("orderPage.form.wantedDate")} emptyIsNull />
      <TextField path="note" label={t("orders.note")} hint={t("orders.noteHint")} rows={3} />
    </Panel>
  );
}
