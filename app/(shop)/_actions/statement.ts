"use server";

import { attempt, entriesUnder, formEntries } from "@/app/_lib/attempt";
import { writeCookie } from "@/app/_lib/cookies";
import { goTo } from "@/app/_lib/go-to";
import { currentVisit } from "@/app/_lib/visit";
import type { PlainFormState } from "@/components/ui/plain-form";
import { payOrder } from "@/modules/selling/checkout/start";
import { parseId } from "@/platform/input/fields";

/** As on an order's page, the order's token is what allows it. */
export async function payInvoice(_previous: PlainFormState | null, form: FormData): Promise<PlainFormState> {
  const entries = formEntries(form);
  const input = {
    invoiceId: parseId(entries.invoice) ?? undefined,
    paymentProvider: entries.paymentProvider,
    payment: entriesUnder(entries, "payment"),
  };
  const { value: order, failure } = await attempt(async () =>
    payOrder(await currentVisit(), entries.order ?? "", input),
  );
  if (failure) return { entries, failure };
  const { payment } = order;
  if (!payment) goTo(order.url);
  await writeCookie("payment", payment.statusUrl);
  goTo(payment.prompt?.kind === "redirect" ? payment.prompt.url : payment.statusUrl);
}
