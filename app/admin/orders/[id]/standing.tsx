import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { Panel } from "@/components/ui/panel";
import { useWording } from "@/components/ui/use-wording";
import type { OrderRecord } from "@/modules/selling/orders/record";
import { groupBy } from "@/platform/values/collections";
import { decimal, sum } from "@/platform/numbers/decimal";
import { isOverdue, isPositive, type OrderProps } from "./parts";

interface Figure {
  name: "toShip" | "toInvoice" | "toRefund" | "payable" | "received" | "due" | "overdue";
  text: string;
}

/** Stems and metres cannot be added up, so each unit has its own sum. */
function useUnitsToShip({ lines }: OrderRecord): string {
  const { amount } = useWording();
  const byUnit = groupBy(
    lines.filter(({ toShip }) => isPositive(toShip)),
    ({ unit }) => unit,
  );
  return [...byUnit]
    .map(([unit, some]) => amount(sum(some.map(({ toShip }) => decimal(toShip))).toFixed(), unit))
    .join(", ");
}

/** What is left to do on an order, and what is owed. */
export function Standing({ screen: { t }, order }: OrderProps): ReactNode {
  const { money } = useWording();
  const toShip = useUnitsToShip(order);
  const figure = (name: Figure["name"], amount: string): Figure => ({
    name,
    text: money(amount, order.currency),
  });
  const ifAny = (name: Figure["name"], amount: string): Figure[] =>
    isPositive(amount) ? [figure(name, amount)] : [];
  const toInvoice = decimal(order.payable).minus(order.invoiced).toFixed(order.currencyDecimals);
  const overdue = sum(order.invoices.filter(isOverdue).map(({ open }) => decimal(open))).toFixed(
    order.currencyDecimals,
  );
  const work: Figure[] = [
    ...(toShip ? [{ name: "toShip" as const, text: toShip }] : []),
    ...(order.steps.includes("invoice") ? [figure("toInvoice", toInvoice)] : []),
    ...ifAny("toRefund", order.toRefund),
  ];
  const owed = [
    figure("payable", order.payable),
    figure("received", order.received),
    figure("due", order.due),
    ...ifAny("overdue", overdue),
  ];
  const list = (figures: Figure[]): ReactNode => (
    <dl className="space-y-1.5">
      {figures.map(({ name, text }) => (
        <div
          key={name}
          className={classes("flex justify-between gap-4", name === "overdue" && "text-danger")}
        >
          <dt className={classes("shrink-0", name !== "overdue" && "text-muted")}>
            {t(`orderPage.standing.${name}`)}
          </dt>
          <dd data-testid={name} className="text-end font-medium tabular-nums">
            {text}
          </dd>
        </div>
      ))}
    </dl>
  );
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      <Panel title={t("orderPage.standing.work")}>
        <div className="text-sm">
          {work.length > 0 ? list(work) : <p className="text-muted">{t("orderPage.standing.nothing")}</p>}
        </div>
      </Panel>
      <Panel title={t("orderPage.standing.money")}>
        <div className="text-sm">{list(owed)}</div>
      </Panel>
    </div>
  );
}
