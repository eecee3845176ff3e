import { z } from "zod";
import { paymentReversalInput } from "@/modules/selling/orders/reverse-payment";
import {
  applyAccountCredit,
  applyAccountCreditInput,
  accountCreditPaybackInput,
  payBackAccountCredit,
} from "@/modules/selling/receivables/account-credit";
import { mailStatement, statementMailInput } from "@/modules/selling/receivables/mail";
import {
  accountPaymentInput,
  enterAccountPayment,
  reverseAccountPayment,
} from "@/modules/selling/receivables/payments";
import { periodQuery } from "@/modules/selling/receivables/period";
import { sendReminder } from "@/modules/selling/receivables/reminders";
import { receivablesQuery, receivablesReport } from "@/modules/selling/receivables/report";
import { getStatement } from "@/modules/selling/receivables/statement";
import { statementFile } from "@/modules/selling/receivables/statement-pdf";
import { getAccountSummary } from "@/modules/selling/receivables/summary";
import type { Debtor } from "@/modules/base/sites/account-credit";
import { type ApiCall, FileAnswer, type Operation, operationsFor } from "./operation";

const define = operationsFor("orders");

function debtorOperations(collection: string, kind: Debtor["kind"]): Operation[] {
  const debtor = (call: ApiCall): Debtor => ({ kind, id: call.id() });
  const path = `/${collection}/:id` as const;
  return [
    define(`GET ${path}/balance`, "Read what they owe, and their credit", (call) =>
      getAccountSummary(call.actor, debtor(call)),
    ),
    define(
      `POST ${path}/payments`,
      "Enter one payment for several invoices",
      (call) => enterAccountPayment(call.actor, debtor(call), call.body),
      { body: accountPaymentInput, status: 201 },
    ),
    define(
      `POST ${path}/credit/use`,
      "Use their credit on open invoices and orders",
      (call) => applyAccountCredit(call.actor, debtor(call), call.body),
      { body: applyAccountCreditInput, status: 201 },
    ),
    define(
      `POST ${path}/paybacks`,
      "Record that their credit was sent back",
      (call) => payBackAccountCredit(call.actor, debtor(call), call.body),
      { body: accountCreditPaybackInput, status: 201 },
    ),
    define(
      `POST ${path}/reminders`,
      "Mail them their overdue invoices",
      (call) => sendReminder(call.actor, debtor(call)),
      { status: 201 },
    ),
    define(
      `GET ${path}/statement`,
      "Read their statement",
      (call) => getStatement(call.actor, debtor(call), call.query),
      { query: periodQuery },
    ),
    define(
      `GET ${path}/statement/pdf`,
      "Download their statement",
      async (call) => {
        const { filename, content } = await statementFile(
          await getStatement(call.actor, debtor(call), call.query),
        );
        return new FileAnswer("application/pdf", [content], filename);
      },
      { query: periodQuery, answer: "application/pdf" },
    ),
    define(
      `POST ${path}/statement/mail`,
      "Mail their statement",
      (call) => mailStatement(call.actor, debtor(call), call.body),
      { body: statementMailInput },
    ),
  ];
}

export const RECEIVABLES: Operation[] = [
  ...debtorOperations("companies", "company"),
  ...debtorOperations("customers", "customer"),
  define(
    "POST /accountPayments/:id/reverse",
    "Undo a customer's or a company's payment, with all its shares",
    (call) => reverseAccountPayment(call.actor, call.id(), call.body),
    { body: paymentReversalInput, status: 201 },
  ),
  define(
    "GET /reports/receivables",
    "Open invoices as of a day",
    (call) => receivablesReport(call.actor, call.query),
    {
      query: receivablesQuery,
      answer: z.looseObject({ total: z.string(), overdue: z.string(), items: z.array(z.looseObject({})) }),
    },
  ),
];
