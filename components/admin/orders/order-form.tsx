"use client";

import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import type { Outcome } from "@/components/ui/failure";
import { Panel } from "@/components/ui/panel";
import type { Buyer } from "@/modules/selling/orders/entry";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { blankAddress } from "../form/address-editor";
import { CheckField } from "../form/fields";
import { isSame } from "../form/paths";
import { type RecordFormProps, RecordPage, WhenSaved } from "../form/record-page";
import { useRecordForm } from "../form/use-record-form";
import { useTell } from "../kit/toasts";
import { useCall } from "../kit/use-call";
import { AddressPanel } from "./address-panel";
import { LineTools } from "./line-tools";
import { CustomerPanel, type OrderChoices, TermsPanel, WishesPanel } from "./order-aside";
import { OrderLines } from "./order-lines";
import { OrderTotals } from "./order-totals";
import { orderInput, type OrderValues, previewQuestion } from "./order-values";
import { type PreviewAction, usePreview } from "./use-preview";

export interface OrderFormProps extends RecordFormProps<OrderValues> {
  order: OrderRecord | null;
  buyer: Buyer | null;
  choices: OrderChoices;
  defaultTaxIds: number[];
  homeCountry: string;
  /** Shown above the items. */
  lead?: ReactNode;
  /** Shown below the items. */
  children?: ReactNode;
  preview: PreviewAction;
  findBuyer: (customerId: number) => Promise<Outcome<Buyer>>;
}

export function OrderForm(props: OrderFormProps): ReactNode {
  const { initial, version, save, order, choices, badges, actions, footer } = props;
  const t = useTranslations("admin");
  const call = useCall();
  const tell = useTell();
  const form = useRecordForm({
    initial,
    version,
    save,
    toInput: orderInput,
    done: t(order ? "orders.saved" : "orders.created"),
    onSaved: ({ id }) => (order ? undefined : `/admin/orders/${id}`),
  });
  const { values } = form;
  const [chosen, setChosen] = useState<Buyer | null>(null);
  const buyer = order
    ? props.buyer
    : ([chosen, props.buyer].find((one) => one?.id === values.customerId) ?? null);

  const isEditable = !order || order.steps.includes("editLines");
  const question = previewQuestion(values);
  const isAsStored = order !== null && (!isEditable || isSame(question, previewQuestion(initial)));
  const { outcome, isStale } = usePreview(
    props.preview,
    isAsStored || values.lines.length === 0 ? null : { ...question, orderId: order?.id, email: values.email },
  );
  const preview = outcome?.value ?? null;
  // A line that is still being filled in is not wrong yet.
  const failure = isStale || outcome?.failure?.code === "REQUIRED" ? undefined : outcome?.failure;

  async function chooseCustomer(id: number | null): Promise<void> {
    form.set("overCreditLimit", false);
    form.set("paymentProvider", null);
    if (!id) return form.set("customerId", null);
    const found = await call(() => props.findBuyer(id));
    if (found.failure) return tell(found.failure);
    setChosen(found.value);
    form.set("customerId", id);
    form.set("email", found.value.email);
    form.set("address", found.value.address);
    form.set("billingAddress", null);
    form.set("vatNumber", "");
  }

  const aside = (
    <>
      <CustomerPanel order={order} buyer={buyer} onChoose={(id) => void chooseCustomer(id)} />
      <WishesPanel />
      <TermsPanel
        order={order}
        buyer={buyer}
        choices={choices}
        preview={preview}
        namesPricelist={values.pricelistId !== null}
      />
    </>
  );
  const blank = blankAddress(props.homeCountry, buyer?.name);
  return (
    <RecordPage
      form={form}
      title={order?.number ?? t("orders.new")}
      back="/admin/orders"
      badges={badges}
      aside={aside}
      footer={footer}
      actions={<WhenSaved form={form}>{actions}</WhenSaved>}
    >
      {props.lead}
      <Panel title={t("orders.items")} className="space-y-4">
        <OrderLines
          order={order}
          isAsStored={isAsStored}
          preview={preview}
          previewErrors={failure?.fields ?? {}}
          isStale={isStale}
          isEditable={isEditable}
          taxes={choices.taxes}
        />
        {isEditable && <LineTools order={order} defaultTaxIds={props.defaultTaxIds} />}
        <OrderTotals
          order={order}
          isAsStored={isAsStored}
          preview={preview}
          failure={failure}
          isAfresh={Boolean(values.reprice) || values.pricelistId !== initial.pricelistId}
        />
        {order && form.isDirty && <CheckField path="notify" label={t("orderPage.form.mailChange")} />}
      </Panel>
      {props.children}
      <AddressPanel key={`to ${version}`} path="address" start={blank} countries={choices.countries} />
      <AddressPanel
        key={`bill ${version}`}
        path="billingAddress"
        start={values.address ?? blank}
        countries={choices.countries}
      />
    </RecordPage>
  );
}
