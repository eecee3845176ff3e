import { Fragment, type ReactNode } from "react";
import { ActionButton } from "@/components/admin/kit/action-button";
import { MoreMenu } from "@/components/admin/orders/more-menu";
import { ButtonLink } from "@/components/ui/button";
import { FileLink } from "@/components/ui/file-link";
import { canBeConfirmed } from "@/modules/selling/printing/confirmation";
import type { OrderStep } from "@/modules/selling/books/types";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { confirmOne, markOnePaid, removeOrder } from "../../_actions/orders";
import { printPath } from "../../_lib/print-path";
import { deleteButton } from "../../_lib/parts";
import { DrawerLink, isPositive, type OrderProps, unlistedPayback } from "./parts";

/** In menu order. A step with a drawer is opened by a query parameter of the same name. */
const OFFERED = [
  "confirm",
  "ship",
  "invoice",
  "markPaid",
  "recordPayment",
  "return",
  "payBack",
  "refund",
  "cancel",
] as const satisfies OrderStep[];

type Offered = (typeof OFFERED)[number];

/** What staff most likely came to do. An order that is not on account waits for its money first. */
function nextStep(order: OrderRecord): Offered | undefined {
  if (order.isHeld || order.needsReview) return undefined;
  const wanted: (Offered | false)[] = [
    order.state === "pending" && !order.isOnAccount && "markPaid",
    "confirm",
    unlistedPayback(order) !== null && "payBack",
    "ship",
    "invoice",
    isPositive(order.due) && "recordPayment",
  ];
  return wanted.find((step): step is Offered => step && order.steps.includes(step));
}

function stepButton(
  { screen: { t }, order }: OrderProps,
  step: Offered,
  tone: "primary" | "quiet",
): ReactNode {
  const { id, number } = order;
  if (step === "confirm") {
    return (
      <ActionButton
        tone={tone}
        label={t("orders.confirm")}
        action={confirmOne.bind(null, id)}
        done={t("orders.confirmed")}
      />
    );
  }
  if (step === "markPaid") {
    return (
      <ActionButton
        tone={tone}
        label={t("orders.markPaid")}
        action={markOnePaid.bind(null, id)}
        confirm={{ title: t("orders.paidTitle", { number }), text: t("orderPage.markPaidText") }}
        done={t("orders.markedPaid")}
      />
    );
  }
  return <DrawerLink order={order} tone={tone} opens={`${step}=1`} label={t(`orderPage.steps.${step}`)} />;
}

export function StepButtons(props: OrderProps): ReactNode {
  const { screen, order } = props;
  const { t } = screen;
  const next = nextStep(order);
  const others = OFFERED.filter((step) => step !== next && order.steps.includes(step));
  return (
    <>
      <MoreMenu key={order.version} label={t("orderPage.more")}>
        {others.map((step) => (
          <Fragment key={step}>{stepButton(props, step, "quiet")}</Fragment>
        ))}
        {canBeConfirmed(order) && (
          <FileLink
            href={printPath("confirmation", [order.id])}
            label={t("printing.confirmation")}
            tone="quiet"
          />
        )}
        {order.steps.includes("ship") && (
          <FileLink
            href={printPath("packingSlips", [order.id])}
            label={t("printing.packingSlip")}
            tone="quiet"
          />
        )}
        <ButtonLink href={`/admin/orders/new?copy=${order.id}`} tone="quiet">
          {t("orderPage.duplicate")}
        </ButtonLink>
        {order.state === "cancelled" &&
          order.steps.includes("delete") &&
          deleteButton(screen, {
            name: order.number,
            warning: t("orders.deleteWarning"),
            action: removeOrder,
            list: "/admin/orders",
          })}
      </MoreMenu>
      {next && <Fragment key={next}>{stepButton(props, next, "primary")}</Fragment>}
    </>
  );
}
