import { z } from "zod";
import { decimal, parseDecimal, type PaymentProvider, refuse, sum, verifyPayment } from "@/kit";
import { answerOf, callQpay, settings } from "./client";

const invoiceAnswer = z.object({
  invoice_id: z.string().min(1),
  qr_text: z.string().min(1).max(2000),
  qPay_shortUrl: z.string().nullish(),
  urls: z
    .array(z.object({ name: z.string(), description: z.string().nullish(), link: z.string() }))
    .nullish(),
});

const checkAnswer = z.object({
  rows: z
    .array(
      z.object({
        payment_id: z.coerce.string(),
        payment_status: z.string(),
        payment_amount: z.unknown(),
        payment_currency: z.string().nullish(),
      }),
    )
    .nullish(),
});

/** Each bank's app has its own URL scheme, so we block the schemes that a browser would run or read, and allow the rest. */
function isAppLink(link: string): boolean {
  return !["javascript:", "data:", "vbscript:", "file:", "blob:", undefined].includes(
    URL.parse(link)?.protocol,
  );
}

export const qpay: PaymentProvider<typeof settings> = {
  code: "qpay",
  flow: "qr",
  currencies: ["MNT"],
  settings,
  holdMinutes: () => 30,

  checkSettings(values) {
    for (const name of ["username", "password", "invoiceCode"] as const)
      if (!values[name]) refuse("REQUIRED", name);
  },

  async start(payment) {
    const { token, reference, amount, origin, shopName, orderNumber } = payment;
    const request = {
      invoice_code: payment.settings.invoiceCode,
      sender_invoice_no: reference,
      invoice_receiver_code: "terminal",
      invoice_description: `${orderNumber} ${shopName}`,
      amount: Number(amount),
      callback_url: `${origin}/payment/qpay/webhook?token=${token}`,
    };
    const invoice = invoiceAnswer.parse(
      await answerOf(await callQpay(payment, "POST", "/v2/invoice", request)),
    );
    return {
      providerReference: invoice.invoice_id,
      prompt: {
        kind: "qr",
        text: invoice.qr_text,
        link: invoice.qPay_shortUrl?.startsWith("https://") ? invoice.qPay_shortUrl : "",
        apps: (invoice.urls ?? [])
          .filter(({ link }) => isAppLink(link))
          .map(({ name, description, link }) => ({ name: description || name, url: link })),
        checkPath: `/payment/qpay/check?token=${token}`,
      },
    };
  },

  async check(payment) {
    const request = {
      object_type: "INVOICE",
      object_id: payment.providerReference,
      offset: { page_number: 1, page_limit: 100 },
    };
    const { rows } = checkAnswer.parse(
      await answerOf(await callQpay(payment, "POST", "/v2/payment/check", request)),
    );
    // Descriptions of QPay's API disagree about the other statuses, so all of those count as not paid.
    const paid = (rows ?? []).filter((row) => row.payment_status === "PAID");
    if (paid.length === 0) return null;
    return {
      state: "done",
      amount: sum(paid.map((row) => parseDecimal(row.payment_amount) ?? decimal(0))).toFixed(),
      currency: paid.find((row) => (row.payment_currency ?? "MNT") !== "MNT")?.payment_currency ?? "MNT",
      eventId: paid
        .map((row) => row.payment_id)
        .sort()
        .join(),
    };
  },

  async cancel(payment) {
    const response = await callQpay(
      payment,
      "DELETE",
      `/v2/invoice/${encodeURIComponent(payment.providerReference ?? "")}`,
    );
    if (response.status >= 500 || response.status === 401) await answerOf(response);
    // QPay refuses to cancel an invoice that is gone or paid. If it was paid, the callback may have been lost.
    if (!response.ok) await verifyPayment("qpay", payment.token);
  },
};
