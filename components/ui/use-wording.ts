import { useLocale, useTranslations } from "next-intl";
import type { Unit } from "@/modules/catalog/units";
import { formatMoney, formatQuantity } from "@/platform/format";

export interface Wording {
  money(amount: string, currency: string): string;
  number(quantity: string): string;
  /** "20 stems", "0.5 m". */
  amount(quantity: string, unit: Unit): string;
  /** "per stem", "each". */
  per(unit: Unit): string;
}

/** Writes money and quantities in the reader's language. */
export function useWording(): Wording {
  const language = useLocale();
  const t = useTranslations("units");
  return {
    money: (amount, currency) => formatMoney(amount, currency, language),
    number: (quantity) => formatQuantity(quantity, language),
    amount: (quantity, unit) => t("amount", { unit, count: Number(quantity) }),
    per: (unit) => t("per", { unit }),
  };
}
