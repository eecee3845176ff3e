"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { CheckField, TextField } from "../form/fields";
import {
  blanksAsZero,
  openQuantities,
  QuantityFields,
  StepDrawer,
  type StepProps,
  useStepForm,
} from "./step-drawer";

export function CancelDrawer(props: StepProps): ReactNode {
  const { order } = props;
  const t = useTranslations("admin.orderPage");
  const form = useStepForm(props, {
    initial: { lines: openQuantities(order, "toShip"), reason: "", notify: true },
    // An order with no lines yet is cancelled whole.
    toInput: (values) => ({
      ...values,
      lines: values.lines.length > 0 ? blanksAsZero(values.lines) : undefined,
    }),
    done: t("cancel.done"),
  });
  return (
    <StepDrawer
      order={order}
      form={form}
      title={t("cancel.title", { number: order.number })}
      submit={t("cancel.submit")}
    >
      <QuantityFields
        order={order}
        lines={form.values.lines}
        open="toShip"
        hint={(amount) => t("cancel.left", { amount })}
      />
      <Panel className="space-y-4">
        <TextField path="reason" label={t("reason")} hint={t("reasonHint")} />
        <CheckField path="notify" label={t("notify")} />
      </Panel>
      <Notice tone="info">{t("cancel.text")}</Notice>
    </StepDrawer>
  );
}
