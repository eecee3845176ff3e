import { daysBetween, formatDay } from "@/platform/calendar/days";
import type { Translator } from "@/platform/language/i18n";
import type { IssuedInvoice } from "./document";

/** What was left to pay on the day of issue. */
export function leftToPay({ document: { isPaid, prepayment, totals } }: IssuedInvoice): string {
  return isPaid ? "0" : (prepayment?.left ?? totals.total);
}

/** The terms of payment, as a sentence. */
export function termsOf(t: Translator, { issuedOn, document }: IssuedInvoice): string {
  const { isPaid, dueDate, language } = document;
  if (!dueDate) return t("document.creditTerms");
  if (isPaid) return t("document.paidInFull");
  return t("document.terms", { days: daysBetween(issuedOn, dueDate), date: formatDay(dueDate, language) });
}
