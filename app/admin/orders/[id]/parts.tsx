import type { ReactNode } from "react";
import { type ButtonLook, ButtonLink } from "@/components/ui/button";
import type { OrderInvoice, OrderRecord } from "@/modules/selling/orders/record";
import { today } from "@/platform/calendar/days";
import { decimal } from "@/platform/numbers/decimal";
import type { Screen } from "../../_lib/admin-page";

export interface OrderProps {
  screen: Screen;
  order: OrderRecord;
}

export interface DrawerLinkProps extends ButtonLook {
  order: OrderRecord;
  /** The query that opens it. */
  opens: string;
  label: string;
  /** Distinguishes this link from the same link on other rows. */
  about?: string;
}

export function DrawerLink({ order, opens, label, about, ...look }: DrawerLinkProps): ReactNode {
  return (
    <ButtonLink
      {...look}
      href={`/admin/orders/${order.id}?${opens}`}
      scroll={false}
      aria-label={about && `${label} ${about}`}
    >
      {label}
    </ButtonLink>
  );
}

export function isPositive(amount: string): boolean {
  return decimal(amount).gt(0);
}

export function isOverdue({ open, dueDate }: OrderInvoice): boolean {
  return isPositive(open) && dueDate !== null && dueDate < today();
}

/** The amount owed back to the customer that is not yet listed as money to send, if any. */
export function unlistedPayback({ toRefund, toSend, currencyDecimals }: OrderRecord): string | null {
  const amount = decimal(toRefund).minus(toSend);
  return amount.gt(0) ? amount.toFixed(currencyDecimals) : null;
}
