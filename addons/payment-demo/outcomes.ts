import { type PaymentContext, refuse, type Report } from "@/kit";

export const OUTCOMES = ["done", "pending", "authorized", "error", "cancel"] as const;

/** What a real provider would report, if things went as the shopper chose. */
export function reportOf({ amount, currency }: PaymentContext, chosen: string | null | undefined): Report {
  return {
    state:
      OUTCOMES.find((outcome) => outcome === chosen) ??
      refuse("INVALID_CHOICE", "outcome", { choices: [...OUTCOMES] }),
    amount,
    currency,
  };
}
