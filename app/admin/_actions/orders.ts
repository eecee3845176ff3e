"use server";

import type { BulkResult } from "@/components/admin/list/types";
import type { Outcome } from "@/components/ui/failure";
import { capturePayment } from "@/modules/selling/checkout/settle";
import { createOrder } from "@/modules/selling/orders/create";
import { deleteOrder } from "@/modules/selling/orders/delete";
import { updateOrder } from "@/modules/selling/orders/edit";
import { type Buyer, getBuyer } from "@/modules/selling/orders/entry";
import { invoiceOrder, reverseInvoice, sendInvoice } from "@/modules/selling/orders/invoice";
import { type OrderPreview, previewOrder as previewOf } from "@/modules/selling/orders/preview";
import { previewRefund, refundOrder } from "@/modules/selling/orders/refund";
import { shipOrder } from "@/modules/selling/orders/ship";
import { cancelOrder } from "@/modules/selling/orders/cancel";
import { confirmOrder } from "@/modules/selling/orders/confirm";
import { markOrderPaid, recordPayment } from "@/modules/selling/orders/pay";
import { payBackOrder } from "@/modules/selling/orders/pay-back";
import { returnGoods } from "@/modules/selling/orders/returns";
import { reversePayment } from "@/modules/selling/orders/reverse-payment";
import { reviewOrder } from "@/modules/selling/orders/review";
import { dismissAttention, refundStrayPayment } from "@/modules/selling/orders/attention";
import { bulkAs, readAs, recordId, removeAs, saveAs, type Saved, writeAs } from "../_lib/staff";
import { withStrictAddresses } from "../_lib/strict-addresses";

export async function saveOrder(id: number | null, input: object): Promise<Outcome<Saved>> {
  return saveAs("orders", id, input, withStrictAddresses(createOrder), withStrictAddresses(updateOrder));
}

export async function previewOrder(question: object): Promise<Outcome<OrderPreview>> {
  return readAs("orders", (actor) => previewOf(actor, question));
}

export async function confirmOne(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => confirmOrder(actor, recordId(id)));
}

export async function markOnePaid(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => markOrderPaid(actor, recordId(id)));
}

export async function cancelOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => cancelOrder(actor, recordId(id), input));
}

export async function shipOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => shipOrder(actor, recordId(id), input));
}

export async function removeOrder(id: number): Promise<Outcome<void>> {
  return removeAs("orders", id, deleteOrder);
}

export async function confirmMany(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("orders", ids, confirmOrder);
}

export async function markManyPaid(ids: number[]): Promise<Outcome<BulkResult>> {
  return bulkAs("orders", ids, markOrderPaid);
}

export async function invoiceOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => invoiceOrder(actor, recordId(id), input));
}

export async function captureOne(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => capturePayment(actor, recordId(id)));
}

export async function dismissPayment(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => dismissAttention(actor, recordId(id)));
}

export async function returnPayment(id: number): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => refundStrayPayment(actor, recordId(id)));
}

export async function refundOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => refundOrder(actor, recordId(id), input));
}

export async function previewOneRefund(id: number, input: object): Promise<Outcome<string>> {
  return readAs("orders", (actor) => previewRefund(actor, recordId(id), input));
}

export async function returnOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => returnGoods(actor, recordId(id), input));
}

export async function payOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => recordPayment(actor, recordId(id), input));
}

export async function payBackOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => payBackOrder(actor, recordId(id), input));
}

export async function reviewOne(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => reviewOrder(actor, recordId(id), input));
}

export async function reverseOnePayment(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => reversePayment(actor, recordId(id), input));
}

export async function reverseOneInvoice(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => reverseInvoice(actor, recordId(id), input));
}

export async function resendInvoice(id: number, input: object): Promise<Outcome<unknown>> {
  return writeAs("orders", (actor) => sendInvoice(actor, recordId(id), input));
}

export async function findBuyer(customerId: number): Promise<Outcome<Buyer>> {
  return readAs("orders", (actor) => getBuyer(actor, recordId(customerId)));
}
