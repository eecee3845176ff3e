"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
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

export function ShipDrawer(props: StepProps): ReactNode {
  const { order } = props;
  const t = useTranslations("admin.orders");
  const form = useStepForm(props, {
    initial: { lines: openQuantities(order, "toShip"), carrier: "", tracking: "", notify: true },
    toInput: (values) => ({ ...values, lines: blanksAsZero(values.lines) }),
    done: t("shipped"),
  });
  return (
    <StepDrawer
      order={order}
      form={form}
      title={t("shipTitle", { number: order.number })}
      submit={t("markShipped")}
    >
      <QuantityFields
        order={order}
        lines={form.values.lines}
        open="toShip"
        hint={(amount) => t("leftToShip", { amount })}
      />
      <Panel className="space-y-4">
        <TextField path="carrier" label={t("carrier")} />
        <TextField path="tracking" label={t("tracking")} />
        <CheckField path="notify" label={t("notifyShipment")} />
      </Panel>
    </StepDrawer>
  );
}
