"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { ReturnRecord } from "@/modules/selling/orders/record";
import { CheckField, SelectField, TextField } from "../form/fields";
import {
  blanksAsZero,
  openQuantities,
  QuantityFields,
  StepDrawer,
  type StepProps,
  useStepForm,
} from "./step-drawer";

export function ReturnDrawer({ request, ...props }: StepProps & { request?: ReturnRecord }): ReactNode {
  const { order } = props;
  const t = useTranslations("admin.orderPage");
  const asked = new Map(request?.lines.map(({ lineId, quantity }) => [lineId, quantity]));
  const form = useStepForm(props, {
    initial: {
      lines: openQuantities(order, "withBuyer").map(({ lineId }) => ({
        lineId,
        quantity: asked.get(lineId) ?? "",
      })),
      remedy: "credit" as "credit" | "replace",
      restock: false,
      reason: "",
      notify: true,
    },
    toInput: ({ lines, remedy, ...fields }) => ({
      ...fields,
      lines: blanksAsZero(lines),
      replace: remedy === "replace",
      returnId: request?.id,
    }),
    done: t("return.done"),
  });
  const { lines, remedy } = form.values;
  return (
    <StepDrawer
      order={order}
      form={form}
      title={t("return.title", { number: order.number })}
      submit={t("return.submit")}
    >
      {request?.reason && <Notice tone="info">{t("return.asked", { reason: request.reason })}</Notice>}
      <QuantityFields
        order={order}
        lines={lines}
        open="withBuyer"
        hint={(amount) => t("return.left", { amount })}
      />
      <Panel className="space-y-4">
        <SelectField
          path="remedy"
          label={t("return.remedy")}
          hint={t(`return.${remedy}Hint`)}
          choices={(["credit", "replace"] as const).map((value) => ({ value, label: t(`return.${value}`) }))}
        />
        <CheckField path="restock" label={t("return.restock")} hint={t("return.restockHint")} />
        <TextField
          path="reason"
          label={t("reason")}
          hint={remedy === "credit" ? t("reasonHint") : undefined}
        />
        {remedy === "credit" && <CheckField path="notify" label={t("notify")} />}
      </Panel>
    </StepDrawer>
  );
}
