"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { decimal } from "@/platform/numbers/decimal";
import { CheckField, NumberField, SelectField, TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { type SaveAction, useRecordForm } from "../form/use-record-form";
import { isRefundedOutside, type RefundRoute } from "./refund-route";
import { usePreview } from "./use-preview";

export interface RefundDrawerProps {
  order: OrderRecord;
  route: RefundRoute;
  refund: SaveAction;
  preview: (input: object) => Promise<Outcome<string>>;
}

export function RefundDrawer({ order, route, refund, preview }: RefundDrawerProps): ReactNode {
  const t = useTranslations("admin.refund");
  const { amount, money } = useWording();
  const open = order.lines
    .map((line) => ({ ...line, left: decimal(line.toShip).plus(line.withBuyer).toFixed() }))
    .filter(({ left }) => left !== "0");
  const closeHref = `/admin/orders/${order.id}`;
  const initial = {
    scope: "all",
    lines: open.map(({ id }) => ({ lineId: id, quantity: "" })),
    delivery: false,
    amount: null as string | null,
    restock: true,
    reason: "",
    notify: true,
    recordOnly: isRefundedOutside(order),
  };
  const partOf = ({ scope, lines = [], delivery, amount: extra }: Partial<typeof initial>): object =>
    scope === "all"
      ? {}
      : {
          delivery,
          amount: extra,
          lines: lines.map((line) => ({ ...line, quantity: line.quantity || "0" })),
        };
  const form = useRecordForm({
    initial,
    save: refund,
    toInput: ({ restock, reason, notify, recordOnly, ...values }) => ({
      ...partOf(values),
      restock,
      reason,
      notify,
      recordOnly,
      version: order.version,
    }),
    done: t("done"),
    onSaved: () => closeHref,
  });
  const { outcome, isStale } = usePreview(preview, partOf(form.values));
  const total = !isStale && outcome?.value && money(outcome.value, order.currency);
  return (
    <RecordDrawer
      form={form}
      title={t("title", { number: order.number })}
      closeHref={closeHref}
      submit={total ? t("submit", { total }) : t("action")}
    >
      <Panel className="space-y-4">
        <SelectField
          path="scope"
          label={t("scope")}
          choices={(["all", "part"] as const).map((value) => ({ value, label: t(value) }))}
        />
        {form.values.scope === "part" && (
          <>
            {open.map((line, index) => (
              <NumberField
                key={line.id}
                path={`lines.${index}.quantity`}
                label={line.name}
                aside={line.variantName || undefined}
                placeholder="0"
                hint={t("upTo", { amount: amount(line.left, line.unit) })}
              />
            ))}
            {Number(order.delivery?.price) > 0 && <CheckField path="delivery" label={t("delivery")} />}
            <NumberField
              path="amount"
              label={t("amount")}
              aside={order.currency}
              hint={t("amountHint")}
              emptyIsNull
            />
          </>
        )}
        {!isStale && outcome?.failure && outcome.failure.code !== "NOTHING_TO_REFUND" && !form.failure && (
          <Notice tone="caution">{outcome.failure.message}</Notice>
        )}
      </Panel>
      <Panel className="space-y-4">
        <TextField path="reason" label={t("reason")} hint={t("reasonHint")} />
        <div>
          <CheckField path="restock" label={t("restock")} />
          <CheckField path="notify" label={t("notify")} />
          {route !== "unpaid" && <CheckField path="recordOnly" label={t("recordOnly")} />}
        </div>
      </Panel>
      <Notice tone="info">{t(`routes.${form.values.recordOnly ? "recorded" : route}`)}</Notice>
    </RecordDrawer>
  );
}
