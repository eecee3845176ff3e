import { z } from "zod";
import { checkVatAgain, getVatStatus, type VatHolder } from "@/modules/buyers/vat-checks/status";
import { type Operation, operationsFor } from "./operation";

const vatAnswer = z.object({
  valid: z.boolean(),
  name: z.string(),
  address: z.string(),
  consultationNumber: z.string(),
  checkedAt: z.string(),
});

const answer = z.object({
  vatNumber: z.string(),
  canCheck: z.boolean(),
  state: z.enum(["unchecked", "waiting", "valid", "invalid", "unanswered"]),
  problem: z.string(),
  answers: z.array(vatAnswer),
  whenOrdered: vatAnswer.nullable(),
});

function checkOperations(collection: string, kind: VatHolder["kind"]): Operation[] {
  const define = operationsFor(kind === "order" ? "orders" : "customers");
  const path = `/${collection}/:id/vatCheck` as const;
  return [
    define(
      `GET ${path}`,
      "Read what VIES has said about its VAT number",
      (call) => getVatStatus(call.actor, { kind, id: call.id() }),
      { answer },
    ),
    define(
      `POST ${path}`,
      "Ask VIES about its VAT number again, in the background",
      (call) => checkVatAgain(call.actor, { kind, id: call.id() }),
      { answer, status: 202 },
    ),
  ];
}

export const VAT: Operation[] = [
  ...checkOperations("customers", "customer"),
  ...checkOperations("companies", "company"),
  ...checkOperations("orders", "order"),
];
