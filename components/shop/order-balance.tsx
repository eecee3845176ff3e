import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { classes } from "@/components/ui/classes";
import { useWording } from "@/components/ui/use-wording";
import type { Receipt } from "@/modules/selling/orders/receipt";

/** Shown under an order's total: the changes to that total since, and who owes whom. */
export function OrderBalance({ order }: { order: Receipt }): ReactNode {
  const t = useTranslations("order.balance");
  const { money } = useWording();
  const shown = {
    payable: order.payable !== order.total,
    received: Number(order.received) !== 0,
    due: Number(order.due) > 0,
    toRefund: Number(order.toRefund) > 0,
  };
  const names = (Object.keys(shown) as (keyof typeof shown)[]).filter((name) => shown[name]);
  if (names.length === 0) return null;
  return (
    <dl className="mt-3 space-y-2 border-t border-line pt-3 text-sm tabular-nums">
      {names.map((name) => {
        const isOwed = name === "due" || name === "toRefund";
        return (
          <div key={name} className={classes("flex justify-between gap-4", isOwed && "font-semibold")}>
            <dt className={isOwed ? undefined : "text-muted"}>{t(name)}</dt>
            <dd className="shrink-0">{money(order[name], order.currency)}</dd>
          </div>
        );
      })}
    </dl>
  );
}
