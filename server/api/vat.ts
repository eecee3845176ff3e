import { z } from "zod";
import { checkVatAgain, getVatStatus, type VatHolder } from "@/modules/buyers/vat-checks/status";
import { loadPreset } from "@/modules/setup/tax-presets/load";
import { presetInput } from "@/modules/setup/tax-presets/preset";
import { previewPreset } from "@/modules/setup/tax-presets/preview";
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

const settings = operationsFor("settings");

export const VAT: Operation[] = [
  settings(
    "POST /taxPresets/preview",
    "See the rates and regions that a country's preset would add",
    (call) => previewPreset(call.actor, call.body),
    { body: presetInput },
  ),
  settings(
    "POST /taxPresets",
    "Add a country's rates and regions",
    (call) => loadPreset(call.actor, call.body),
    {
      body: presetInput,
      answer: z.object({ taxes: z.number(), regions: z.number(), products: z.number() }),
    },
  ),
  ...checkOperations("customers", "customer"),
  ...checkOperations("companies", "company"),
  ...checkOperations("orders", "order"),
];
