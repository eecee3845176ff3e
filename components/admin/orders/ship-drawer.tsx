"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { OrderRecord } from "@/modules/orders/record";
import { CheckField, NumberField, TextField } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { type SaveAction, useRecordForm } from "../form/use-record-form";

export function ShipDrawer({ order, ship }: { order: OrderRecord; ship: SaveAction }): ReactNode {
  const t = useTranslations("admin.orders");
  const { amount } = useWording();
  const open = order.lines.map((line) => ({ ...line, left: line.toShip })).filter(({ left }) => left !== "0");
  const closeHref = `/admin/orders/${order.id}`;
  const form = useRecordForm({
    initial: {
      lines: open.map(({ id, left }) => ({ lineId: id, quantity: left })),
      carrier: "",
      tracking: "",
      notify: true,
    },
    save: ship,
    toInput: ({ lines, ...fields }) => ({
      ...fields,
      version: order.version,
      lines: lines?.map((line) => ({ ...line, quantity: line.quantity || "0" })),
    }),
    done: t("shipped"),
    onSaved: () => closeHref,
  });
  return (
    <RecordDrawer
      form={form}
      title={t("shipTitle", { number: order.number })}
      closeHref={closeHref}
      submit={t("markShipped")}
    >
      <Panel className="space-y-4">
        {open.map((line, index) => (
          <NumberField
            key={line.id}
            path={`lines.${index}.quantity`}
            label={line.name}
            aside={line.variantName || undefined}
            hint={t("leftToShip", { amount: amount(line.left, line.unit) })}
          />
        ))}
      </Panel>
      <Panel className="space-y-4">
        <TextField path="carrier" label={t("carrier")} />
        <TextField path="tracking" label={t("tracking")} />
        <CheckField path="notify" label={t("notifyShipment")} />
      </Panel>
    </RecordDrawer>
  );
}
