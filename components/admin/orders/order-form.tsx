"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { TotalsList } from "@/components/shop/order-summary";
import { AddressText } from "@/components/shop/receipt";
import { Shipments } from "@/components/shop/shipments";
import { Button } from "@/components/ui/button";
import type { Outcome } from "@/components/ui/failure";
import { Field } from "@/components/ui/field";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { Address } from "@/modules/customers/address";
import type { CustomerRecord } from "@/modules/customers/customers";
import type { OrderRecord } from "@/modules/orders/record";
import { AddressEditor, blankAddress } from "../form/address-editor";
import { CheckField, type Choice, GroupError, SelectField, TextField } from "../form/fields";
import { isSame } from "../form/paths";
import { type RecordFormProps, RecordPage, WhenSaved } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { FailureNotice } from "../kit/failure-notice";
import { Picker } from "../kit/picker";
import { OnSiteField } from "../settings/site-fields";
import { type LineValues, OrderLines } from "./order-lines";
import { type QuoteAction, useQuote } from "./use-quote";

export interface OrderValues {
  email: string;
  address: Address | null;
  note: string;
  pricelistId: number | null;
  deliveryMethodId: number | null;
  vatNumber: string;
  lines: LineValues[];
  /** On a new order only, as are those below. */
  couponCode?: string | null;
  customerId?: number | null;
  siteId?: number | null;
  notify?: boolean;
}

export interface OrderFormProps extends RecordFormProps<OrderValues> {
  order: OrderRecord | null;
  customerName?: string;
  pricelists: Choice[];
  deliveryMethods: Choice[];
  /** Stands above the items. */
  notices?: ReactNode;
  /** Stands below them. */
  children?: ReactNode;
  sites: Choice[];
  countries: Choice[];
  homeCountry: string;
  quote: QuoteAction;
  findCustomer: (id: number) => Promise<Outcome<CustomerRecord>>;
}

const linesInput = (lines: LineValues[]): object[] =>
  lines.map(({ variantId, quantity, note }) => ({
    variantId: variantId ?? undefined,
    quantity: quantity || undefined,
    note,
  }));

const pricedBy = ({ lines, pricelistId, deliveryMethodId, vatNumber, address }: OrderValues): unknown[] => [
  lines,
  pricelistId,
  deliveryMethodId,
  vatNumber,
  address?.country,
  address?.region,
];

export function OrderForm(props: OrderFormProps): ReactNode {
  const {
    initial,
    version,
    save,
    order,
    pricelists,
    deliveryMethods,
    notices,
    children,
    sites,
    countries,
    homeCountry,
    quote,
    findCustomer,
    customerName: knownName,
    actions,
    ...page
  } = props;
  const t = useTranslations("admin.orders");
  const form = useRecordForm({
    ...{ initial, version, save },
    toInput: ({ lines, ...fields }) => ({ ...fields, lines: lines && linesInput(lines) }),
    done: t(order ? "saved" : "created"),
    onSaved: ({ id }) => (order ? undefined : `/admin/orders/${id}`),
  });
  const { email, address, pricelistId, lines, customerId, siteId, deliveryMethodId, vatNumber, couponCode } =
    form.values;
  const isEditable = !order || order.steps.includes("editLines");
  const stored = order && (!isEditable || isSame(pricedBy(form.values), pricedBy(initial))) ? order : null;
  const { outcome, isStale } = useQuote(
    quote,
    stored || lines.length === 0
      ? null
      : {
          orderId: order?.id,
          siteId,
          customerId,
          email,
          pricelistId,
          deliveryMethodId,
          vatNumber,
          couponCode,
          address: address && { country: address.country, region: address.region },
          lines: linesInput(lines),
        },
  );
  const totals = stored ?? outcome?.value;
  const [customerName, setCustomerName] = useState(knownName);
  const [editsAddress, setEditsAddress] = useState(false);
  const showsAddressFields =
    editsAddress || Object.keys(form.errors).some((path) => path.startsWith("address."));

  async function chooseCustomer(id: number): Promise<void> {
    const { value: customer } = await findCustomer(id);
    setCustomerName(customer?.name);
    form.set("customerId", customer?.id ?? null);
    form.set("email", customer?.email ?? email);
    form.set("address", customer?.addresses[0] ?? null);
  }

  function editAddress(): void {
    setEditsAddress(true);
    if (!address) form.set("address", blankAddress(homeCountry, customerName));
  }

  const aside = (
    <>
      <Panel title={t("customer")} className="space-y-4">
        {order?.customerId && (
          <Link href={`/admin/customers/${order.customerId}`} className="block link text-sm">
            {knownName}
          </Link>
        )}
        {!order && (
          <Field label={t("existingCustomer")}>
            {(control) => (
              <Picker
                kind="customer"
                control={control}
                shown={customerId ? customerName : undefined}
                placeholder={t("findCustomer")}
                onPick={({ id }) => void chooseCustomer(id)}
                onClear={() => form.set("customerId", null)}
              />
            )}
          </Field>
        )}
        <TextField
          path="email"
          label={t("email")}
          type="email"
          hint={order?.customerId ? t("emailHint") : undefined}
        />
        <SelectField
          path="pricelistId"
          label={t("pricelist")}
          disabled={!isEditable}
          hint={pricelistId ? undefined : (outcome?.value?.pricelistName ?? undefined)}
          choices={[{ value: null, label: t(isEditable ? "customersOwn" : "listPrices") }, ...pricelists]}
        />
        {deliveryMethods.length > 0 && (
          <SelectField
            path="deliveryMethodId"
            label={t("delivery")}
            disabled={!isEditable}
            choices={[{ value: null, label: t("noDeliveryCharge") }, ...deliveryMethods]}
          />
        )}
        <TextField path="vatNumber" label={t("vatNumber")} />
        {!order && <TextField path="couponCode" label={t("coupon")} emptyIsNull />}
        {!order && <OnSiteField sites={sites} unset={sites[0]?.label} />}
        {!order && <CheckField path="notify" label={t("notify")} />}
      </Panel>
      <Panel>
        <TextField path="note" label={t("note")} hint={t("noteHint")} rows={3} />
      </Panel>
    </>
  );
  const addressButton = !(showsAddressFields && address) && (
    <Button type="button" tone="secondary" size="small" onClick={editAddress}>
      {t(address ? "editAddress" : "addAddress")}
    </Button>
  );
  return (
    <RecordPage
      {...page}
      form={form}
      title={order?.number ?? t("new")}
      back="/admin/orders"
      aside={aside}
      actions={<WhenSaved form={form}>{actions}</WhenSaved>}
    >
      {notices}
      <Panel title={t("items")} className="space-y-4">
        <OrderLines
          stored={stored}
          quote={outcome?.value ?? null}
          quoteErrors={(!isStale && outcome?.failure?.fields) || {}}
          isStale={isStale}
          isEditable={isEditable}
        />
        <GroupError path="lines" />
        {outcome?.failure && Object.keys(outcome.failure.fields).length === 0 && (
          <FailureNotice failure={outcome.failure} />
        )}
        {outcome?.value?.problems.map((problem) => (
          <Notice key={problem} tone="caution">
            {problem}
          </Notice>
        ))}
        {order && !stored && <Notice tone="info">{t("repriced")}</Notice>}
        {totals && (
          <div className="ms-auto sm:w-72">
            <TotalsList totals={totals} />{" "}
          </div>
        )}{" "}
      </Panel>
      {children}
      {order && order.shipments.length > 0 && (
        <Panel title={t("shipments")}>
          <Shipments order={order} />
        </Panel>
      )}
      <Panel title={t("address")} aside={addressButton}>
        {!address ? (
          <p className="text-sm text-muted">{t("noAddress")}</p>
        ) : showsAddressFields ? (
          <AddressEditor path="address" countries={countries} />
        ) : (
          <AddressText address={address} />
        )}
      </Panel>
      {order?.billingAddress && (
        <Panel title={t("billingAddress")}>
          <AddressText address={order.billingAddress} />
        </Panel>
      )}
    </RecordPage>
  );
}
