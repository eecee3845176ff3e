"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Day } from "@/platform/calendar/days";
import { CheckField, NumberField, SelectField, TextField } from "../form/fields";
import { StepDrawer, type StepProps, useStepForm } from "./step-drawer";

export function PaymentDrawer({ today, ...props }: StepProps & { today: Day }): ReactNode {
  const { order } = props;
  const t = useTranslations("admin.orderPage");
  const { money } = useWording();
  const form = useStepForm(props, {
    initial: {
      amount: Number(order.due) > 0 ? order.due : "",
      date: today,
      reference: "",
      invoiceId: null,
      notify: true,
    },
    done: t("pay.done"),
  });
  const invoices = order.invoices
    .filter(({ open }) => Number(open) > 0)
    .map(({ id, number, open }) => ({
      value: id,
      label: `${number} · ${t("invoices.open", { amount: money(open, order.currency) })}`,
    }));
  return (
    <StepDrawer
      order={order}
      form={form}
      title={t("pay.title", { number: order.number })}
      submit={t("pay.submit")}
    >
      <Panel className="space-y-4">
        <NumberField
          path="amount"
          label={t("amount")}
          aside={order.currency}
          hint={t("pay.amountHint", { due: money(order.due, order.currency) })}
        />
        <TextField path="date" type="date" label={t("pay.date")} />
        <TextField path="reference" label={t("reference")} hint={t("referenceHint")} />
        {invoices.length > 1 && (
          <SelectField
            path="invoiceId"
            label={t("pay.invoice")}
            choices={[{ value: null, label: t("pay.oldest") }, ...invoices]}
          />
        )}
        <CheckField path="notify" label={t("notify")} />
      </Panel>
    </StepDrawer>
  );
}
