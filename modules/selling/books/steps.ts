import { isNothing } from "@/modules/selling/billing/shares";
import { Decimal } from "@/platform/numbers/decimal";
import { DELIVERY_LINE, type Figures, type LineBooks, type OrderStep } from "./types";

/** Free delivery is not worth an invoice of its own. */
export function awaitsInvoice({ lineId, toInvoice }: LineBooks): boolean {
  return toInvoice.quantity.gt(0) && !(lineId === DELIVERY_LINE && isNothing(toInvoice));
}

/** What can still be paid back: `toRefund`, less what staff have been asked to send already. */
export function freeToPayBack({ toRefund, ledgers }: Figures): Decimal {
  return Decimal.max(0, toRefund.minus(ledgers.toSend));
}

const isOpen = ({ state }: Figures): boolean => state === "pending" || state === "confirmed";
const hasGoneAhead = ({ state }: Figures): boolean => state === "confirmed" || state === "shipped";
// A refund of all the goods can leave the delivery charge due on a cancelled order.
const takesMoney = ({ state, due, ledgers }: Figures): boolean =>
  (state !== "cancelled" || due.gt(0)) && !ledgers.needsApproval;
const awaitsProvider = ({ ledgers }: Figures): boolean => ledgers.isHeld || ledgers.hasMoneyUnderWay;

function hasHistory({ invoices, goods, ledgers }: Figures): boolean {
  return (
    invoices.length > 0 ||
    ledgers.wasPaid ||
    ledgers.hasPaymentHistory ||
    goods.some(({ shipped }) => shipped.gt(0))
  );
}

/** When each step may be taken. The server and the buttons both go by it. */
const STEPS: Record<OrderStep, (order: Figures) => boolean> = {
  confirm: ({ state, ledgers }) => state === "pending" && !ledgers.needsApproval,
  ship: ({ state }) => state === "confirmed",
  cancel: isOpen,
  return: ({ goods }) => goods.some(({ withBuyer }) => withBuyer.gt(0)),
  invoice: (order) => order.state !== "pending" && order.lines.some(awaitsInvoice),
  markPaid: (order) =>
    takesMoney(order) && !order.isPaid && (order.due.gt(0) || (order.invoices.length === 0 && isOpen(order))),
  recordPayment: takesMoney,
  refund: (order) =>
    (order.payable.gt(0) && (order.received.gt(0) || order.invoiced.gt(0))) || freeToPayBack(order).gt(0),
  payBack: ({ toRefund }) => toRefund.gt(0),
  editLines: (order) => order.state !== "cancelled" && !awaitsProvider(order),
  delete: (order) => !hasGoneAhead(order) && !hasHistory(order) && !awaitsProvider(order),
};

export function allowedSteps(order: Figures): OrderStep[] {
  return (Object.keys(STEPS) as OrderStep[]).filter((step) => STEPS[step](order));
}
