import type { Manifest, PaymentProvider } from "@/kit";
import { messages } from "./messages";

const account: PaymentProvider = {
  code: "account",
  flow: "offline",
  isCredit: true,
  initialState: "enabled",
  holdMinutes: () => null,
  instructions: ({ amount, number, shop, t }) => [
    [t("providers.account.name"), t("providers.account.text")],
    [t("amount"), amount],
    [t("reference"), number],
    [t("payTo"), shop.bankInstructions || t("asAgreed")],
  ],
};

export default {
  name: "payment-account",
  version: "1.0.0",
  description: messages.en.description,
  author: "Caselot",
  licence: "MIT",
  category: "payment",
  autoInstall: true,
  messages,
  paymentProviders: [account],
} satisfies Manifest;
