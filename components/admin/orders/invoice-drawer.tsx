"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { LineQuantity } from "@/modules/selling/books/wanted";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { CheckField } from "../form/fields";
import { isSame } from "../form/paths";
import {
  blanksAsZero,
  openQuantities,
  QuantityFields,
  StepDrawer,
  type StepProps,
  useStepForm,
} from "./step-drawer";

/** The quantities that staff can start from. "Shipped" is offered only when part of the order has shipped. */
function startsOf(order: OrderRecord): { scope: "shipped" | "all"; lines: LineQuantity[] }[] {
  const all = openQuantities(order, "toInvoice");
  const hasShipped = new Map(order.lines.map((line) => [line.id, line.shippedToInvoice]));
  const shipped = all.map(({ lineId }) => ({ lineId, quantity: hasShipped.get(lineId) ?? "0" }));
  const isPart = !isSame(shipped, all) && shipped.some(({ quantity }) => quantity !== "0");
  return [...(isPart ? [{ scope: "shipped" as const, lines: shipped }] : []), { scope: "all", lines: all }];
}

export function InvoiceDrawer(props: StepProps): ReactNode {
  const { order } = props;
  const t = useTranslations("admin.orderPage");
  const starts = startsOf(order);
  const form = useStepForm(props, {
    initial: { lines: starts[0]?.lines ?? [], notify: true },
    toInput: (values) => ({ ...values, lines: blanksAsZero(values.lines) }),
    done: t("invoice.done"),
  });
  const { lines } = form.values;
  const chosen = starts.find((start) => isSame(start.lines, lines));
  return (
    <StepDrawer
      order={order}
      form={form}
      title={t("invoice.title", { number: order.number })}
      submit={t("steps.invoice")}
    >
      {starts.length > 1 && (
        <Panel>
          <Field label={t("invoice.scope")}>
            {(control) => (
              <select
                {...control}
                value={chosen?.scope ?? "typed"}
                onChange={({ target }) => form.set("lines", starts[target.selectedIndex]?.lines ?? lines)}
              >
                {starts.map(({ scope }) => (
                  <option key={scope} value={scope}>
                    {t(`invoice.${scope}`)}
                  </option>
                ))}
                {!chosen && <option value="typed">{t("invoice.typed")}</option>}
              </select>
            )}
          </Field>
        </Panel>
      )}
      <QuantityFields
        order={order}
        lines={lines}
        open="toInvoice"
        hint={(amount) => t("invoice.left", { amount })}
      />
      <Panel>
        <CheckField path="notify" label={t("notify")} />
      </Panel>
      <Notice tone="info">{t("invoice.text")}</Notice>
    </StepDrawer>
  );
}
