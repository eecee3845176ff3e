import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

type Answer = [status: number, body: object];

export interface Invoice {
  invoice_id: string;
  invoice_code: string;
  sender_invoice_no: string;
  invoice_receiver_code: string;
  invoice_description: string;
  amount: number;
  callback_url: string;
  isCancelled: boolean;
  rows: { payment_id: string; payment_status: string; payment_amount: string; payment_currency: string }[];
}

const failure = (status: number, error: string): Answer => [status, { error, message: error }];
const paidOn = ({ rows }: Invoice) =>
  rows.reduce((total, row) => total + (row.payment_status === "PAID" ? Number(row.payment_amount) : 0), 0);

/** A stand-in for QPay V2, as its community clients describe it. It has never been compared with the live service. */
export async function startFakeQpay({
  username = "merchant",
  password = "sesame",
  invoiceCode = "TEST_INVOICE",
} = {}) {
  const tokens = new Set<string>();
  const server = createServer(async (request, response) => {
    const [status, body] = await answer(request).catch(() => failure(400, "INVALID_REQUEST"));
    response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const fake = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    /** The provider's settings that it accepts. */
    credentials: { username, password, invoiceCode },
    /** Everything answers 503. */
    isDown: false,
    /** Logging in works, but every token gets a 401. */
    rejectsTokens: false,
    invoices: [] as Invoice[],
    /** Each request so far, such as "POST /v2/payment/check". */
    calls: [] as string[],

    revokeTokens: () => tokens.clear(),

    /** Records a payment, by default of the whole amount, and gives its id. It calls nobody back. */
    pay(invoiceId: string, amount?: number, { status = "PAID", currency = "MNT" } = {}): string {
      const invoice = find(invoiceId);
      if (invoice.isCancelled) throw new Error("The invoice is cancelled.");
      const id = String(Date.now() * 100 + invoice.rows.length);
      invoice.rows.push({
        payment_id: id,
        payment_status: status,
        payment_amount: (amount ?? invoice.amount).toFixed(2),
        payment_currency: currency,
      });
      return id;
    },

    /** Calls the invoice's callback_url, or the same path at another origin. */
    async callBack(invoiceId: string, { method = "GET", origin = "" } = {}) {
      const { callback_url: stored, rows } = find(invoiceId);
      const url = new URL(stored);
      if (method === "GET") url.searchParams.set("qpay_payment_id", rows.at(-1)?.payment_id ?? "0");
      const response = await fetch((origin || url.origin) + url.pathname + url.search, {
        method,
        redirect: "manual",
        ...(method === "POST" && {
          headers: { "content-type": "application/json" },
          body: JSON.stringify({ invoice_id: invoiceId }),
        }),
      });
      return { status: response.status, body: await response.text() };
    },

    async close() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };

  const lookUp = (id: unknown) => fake.invoices.find((one) => one.invoice_id === id);

  function find(id: string): Invoice {
    const invoice = lookUp(id);
    if (!invoice) throw new Error(`The stand-in has no invoice ${id}.`);
    return invoice;
  }

  function logIn(authorization: string): Answer {
    if (authorization !== `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`)
      return failure(401, "AUTHENTICATION_FAILED");
    // Both are Unix times, not durations.
    const token = randomUUID();
    const expiry = Math.floor(Date.now() / 1000) + 86_400;
    tokens.add(token);
    return [
      200,
      {
        token_type: "bearer",
        access_token: token,
        expires_in: expiry,
        refresh_token: randomUUID(),
        refresh_expires_in: expiry,
      },
    ];
  }

  function createInvoice(given: Invoice): Answer {
    const codes = [given.sender_invoice_no, given.invoice_receiver_code];
    if (given.invoice_code !== invoiceCode) return failure(400, "INVOICE_CODE_INVALID");
    if (typeof given.amount !== "number" || given.amount <= 0) return failure(400, "INVALID_AMOUNT");
    if (
      codes.some((code) => !code || code.length > 45) ||
      given.invoice_description.length > 255 ||
      !URL.canParse(given.callback_url)
    )
      return failure(400, "INVALID_REQUEST");
    const id = randomUUID();
    fake.invoices.push({ ...given, invoice_id: id, isCancelled: false, rows: [] });
    const qr = `0002010102121531${id.replaceAll("-", "")}`;
    const bank = (name: string, description: string, scheme: string) => ({
      name,
      description,
      logo: "",
      link: `${scheme}://q?qPay_QRcode=${qr}`,
    });
    const urls = [bank("Khan bank", "Хаан банк", "khanbank"), bank("State bank", "Төрийн банк", "statebank")];
    return [
      200,
      { invoice_id: id, qr_text: qr, qr_image: "", qPay_shortUrl: `https://qpay.invalid/${id}`, urls },
    ];
  }

  function cancelInvoice(invoice: Invoice): Answer {
    if (invoice.isCancelled) return failure(400, "INVOICE_ALREADY_CANCELED");
    if (paidOn(invoice) >= invoice.amount) return failure(400, "INVOICE_PAID");
    invoice.isCancelled = true;
    return [200, {}];
  }

  async function answer(request: IncomingMessage): Promise<Answer> {
    const call = `${request.method} ${request.url}`;
    const authorization = request.headers.authorization ?? "";
    const body = JSON.parse((await text(request)) || "{}");
    fake.calls.push(call);
    if (fake.isDown) return failure(503, "UNAVAILABLE");
    if (call === "POST /v2/auth/token") return logIn(authorization);
    if (fake.rejectsTokens || !tokens.has(authorization.replace("Bearer ", "")))
      return failure(401, "NO_CREDENDIALS");
    if (call === "POST /v2/invoice") return createInvoice(body);
    const isCheck =
      call === "POST /v2/payment/check" && body.object_type === "INVOICE" && body.offset.page_number >= 1;
    const invoice = lookUp(isCheck ? body.object_id : /^DELETE \/v2\/invoice\/(.+)/.exec(call)?.[1]);
    if (!invoice) return failure(404, "INVOICE_NOTFOUND");
    if (!isCheck) return cancelInvoice(invoice);
    return [
      200,
      { count: invoice.rows.length, paid_amount: paidOn(invoice) || undefined, rows: invoice.rows },
    ];
  }

  return fake;
}
