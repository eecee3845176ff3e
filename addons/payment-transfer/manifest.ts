import type { Manifest, PaymentProvider } from "@/kit";
import { messages } from "./messages";

const settings = { holdDays: { kind: "number", usual: 0, min: 0, max: 365 } } as const;

const transfer: PaymentProvider<typeof settings> = {
  code: "transfer",
  flow: "offline",
  initialState: "enabled",
  settings,
  holdMinutes: ({ holdDays }) => holdDays * 24 * 60 || null,
  instructions: ({ amount, number, email, shop, t }) => [
    [t("amount"), amount],
    [t("reference"), number],
    [t("payTo"), shop.bankInstructions || t("noBankDetails", { email })],
  ],
};

export default {
  name: "payment-transfer",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "payment",
  autoInstall: true,
  messages,
  paymentProviders: [transfer],
} satisfies Manifest;
