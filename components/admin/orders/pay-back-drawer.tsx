"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { Day } from "@/platform/calendar/days";
import { NumberField, SelectField, TextField } from "../form/fields";
import { isRefundedOutside, type RefundRoute } from "./refund-route";
import { StepDrawer, type StepProps, useStepForm } from "./step-drawer";

export interface PayBackDrawerProps extends StepProps {
  route: RefundRoute;
  /** The amount owed back to the customer that is not yet listed as money to send. Null if all of it is listed. */
  unlisted: string | null;
  today: Day;
}

export function PayBackDrawer({ route, unlisted, today, ...props }: PayBackDrawerProps): ReactNode {
  const { order } = props;
  const t = useTranslations("admin.orderPage");
  const { money } = useWording();
  const usual = route === "provider" ? "provider" : "later";
  const ways: ("provider" | "later" | "sent")[] = unlisted ? [usual, "sent"] : ["sent"];
  const form = useStepForm(props, {
    initial: {
      amount: unlisted ?? order.toRefund,
      way: unlisted && !isRefundedOutside(order) ? usual : "sent",
      date: today,
      reference: "",
    },
    toInput: ({ amount, way, ...sent }) =>
      way === "sent" ? { ...sent, amount, recordOnly: true } : { amount },
    done: t("payBack.done"),
  });
  return (
    <StepDrawer
      order={order}
      form={form}
      title={t("payBack.title", { number: order.number })}
      submit={t("steps.payBack")}
    >
      <Panel className="space-y-4">
        <NumberField
          path="amount"
          label={t("amount")}
          aside={order.currency}
          hint={t("payBack.amountHint", { amount: money(order.toRefund, order.currency) })}
        />
        <SelectField
          path="way"
          label={t("payBack.way")}
          choices={ways.map((value) => ({ value, label: t(`payBack.${value}`) }))}
        />
        {form.values.way === "sent" && (
          <>
            <TextField path="date" type="date" label={t("payBack.date")} />
            <TextField path="reference" label={t("reference")} hint={t("referenceHint")} />
          </>
        )}
      </Panel>
    </StepDrawer>
  );
}
