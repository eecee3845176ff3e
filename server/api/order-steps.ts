import { z } from "zod";
import { capturePayment } from "@/modules/selling/checkout/settle";
import { dismissAttention, refundStrayPayment } from "@/modules/selling/orders/attention";
import { cancellationInput, cancelOrder } from "@/modules/selling/orders/cancel";
import { duplicateOrder } from "@/modules/selling/orders/duplicate";
import { gatherInput, gatherInvoices } from "@/modules/selling/orders/gather";
import {
  invoiceInput,
  invoiceOrder,
  invoiceReversalInput,
  resendInput,
  reverseInvoice,
  sendInvoice,
} from "@/modules/selling/orders/invoice";
import { newOrder } from "@/modules/selling/orders/order-input";
import { paymentInput, recordPayment } from "@/modules/selling/orders/pay";
import { payBackInput, payBackOrder } from "@/modules/selling/orders/pay-back";
import { orderQuestion, previewOrder } from "@/modules/selling/orders/preview";
import { refundInput, refundOrder } from "@/modules/selling/orders/refund";
import { decideReturn, returnDecisionInput } from "@/modules/selling/orders/return-requests";
import { returnGoods, returnInput } from "@/modules/selling/orders/returns";
import { paymentReversalInput, reversePayment } from "@/modules/selling/orders/reverse-payment";
import { reviewInput, reviewOrder } from "@/modules/selling/orders/review";
import { shipmentInput, shipOrder } from "@/modules/selling/orders/ship";
import type { Actor } from "@/platform/access/access";
import { invoiceAnswer, orderAnswer } from "./answers";
import { type Operation, operationsFor } from "./operation";

const define = operationsFor("orders");

/** A step takes the id in its path and a body, and answers with the order. */
function step(
  path: `/${string}`,
  summary: string,
  body: z.ZodType,
  take: (actor: Actor, id: number, input: object) => Promise<unknown>,
): Operation {
  return define(`POST ${path}`, summary, (call) => take(call.actor, call.id(), call.body), {
    body,
    answer: orderAnswer,
    status: 201,
  });
}

export const ORDER_STEPS: Operation[] = [
  define(
    "POST /orders/preview",
    "Price an order without placing it",
    (call) => previewOrder(call.actor, call.body),
    {
      body: orderQuestion,
    },
  ),
  step("/orders/:id/shipments", "Ship some or all of an order", shipmentInput, shipOrder),
  step(
    "/orders/:id/cancellations",
    "Cancel some or all of what has not shipped",
    cancellationInput,
    cancelOrder,
  ),
  step("/orders/:id/returns", "Book goods that have come back", returnInput, returnGoods),
  step(
    "/returns/:id/decision",
    "Accept or decline a buyer's request for a return",
    returnDecisionInput,
    decideReturn,
  ),
  step("/orders/:id/invoice", "Invoice some or all of what is on no invoice", invoiceInput, invoiceOrder),
  step("/orders/:id/payments", "Enter money that has arrived", paymentInput, recordPayment),
  step("/orders/:id/paybacks", "Pay back what was paid too much", payBackInput, payBackOrder),
  step(
    "/orders/:id/refunds",
    "Refund lines, delivery, an amount, or all that is left",
    refundInput,
    refundOrder,
  ),
  step("/orders/:id/review", "Confirm or write off a debt that an upgrade found", reviewInput, reviewOrder),
  step(
    "/orders/:id/duplicate",
    "Enter the same order again at today's prices",
    newOrder.partial(),
    duplicateOrder,
  ),
  step(
    "/payments/:id/reverse",
    "Undo a payment that was entered by hand",
    paymentReversalInput,
    reversePayment,
  ),
  step(
    "/invoices/:id/reverse",
    "Credit a wrong invoice, so that it can be issued again",
    invoiceReversalInput,
    reverseInvoice,
  ),
  define(
    "POST /invoices/:id/mail",
    "Mail it again",
    (call) => sendInvoice(call.actor, call.id(), call.body),
    {
      body: resendInput,
    },
  ),
  define(
    "POST /companies/:id/invoices",
    "Gather what has shipped to a company on one invoice",
    (call) => gatherInvoices(call.actor, call.id(), call.body),
    { body: gatherInput, answer: z.object({ items: z.array(invoiceAnswer) }), status: 201 },
  ),
  define("POST /payments/:id/capture", "Take an authorised payment", (call) =>
    capturePayment(call.actor, call.id()),
  ),
  define("POST /payments/:id/return", "Pay back money that no order wanted", (call) =>
    refundStrayPayment(call.actor, call.id()),
  ),
  define(
    "POST /payments/:id/dismiss",
    "Mark a payment that needed attention as dealt with, or a payback as sent",
    (call) => dismissAttention(call.actor, call.id()),
  ),
];
