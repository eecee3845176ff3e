import { useLocale, useTranslations } from "next-intl";
import type { Unit } from "@/modules/goods/catalog/units";
import { formatLike, formatMoney, formatQuantity } from "@/platform/language/format";

export interface Wording {
  money(amount: string, currency: string): string;
  number(quantity: string): string;
  /** "20 stems", "0.5 m". */
  amount(quantity: string, unit: Unit): string;
  /** "per stem", "each". */
  per(unit: Unit): string;
}

/** Chromium has no number formats for some languages, such as Mongolian. The page then carries the server's format. */
function moneySampleFor(currency: string): string | undefined {
  const root = typeof document === "undefined" ? null : document.documentElement;
  if (!root?.dataset.money || Intl.NumberFormat.supportedLocalesOf(root.lang).length > 0) return undefined;
  return (JSON.parse(root.dataset.money) as Record<string, string>)[currency];
}

/** Writes money and quantities in the reader's language. */
export function useWording(): Wording {
  const language = useLocale();
  const t = useTranslations("units");
  return {
    money(amount, currency) {
      const sample = moneySampleFor(currency);
      return sample ? formatLike(sample, amount) : formatMoney(amount, currency, language);
    },
    number: (quantity) => formatQuantity(quantity, language),
    amount: (quantity, unit) => t("amount", { unit, count: Number(quantity) }),
    per: (unit) => t("per", { unit }),
  };
}
