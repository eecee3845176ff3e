import { createTranslator, useLocale, useMessages } from "next-intl";
import type { Messages } from "@/messages";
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

type UnitMessages = Messages["units"];
type UnitTranslator = ReturnType<typeof createTranslator<UnitMessages>>;

const unitTranslators = new Map<string, { messages: UnitMessages; translate: UnitTranslator }>();

/** The units' messages are the longest to parse, and next-intl would parse them twice for every page. */
function unitTranslator(language: string, messages: UnitMessages): UnitTranslator {
  const known = unitTranslators.get(language);
  if (known?.messages.amount === messages.amount && known.messages.per === messages.per)
    return known.translate;
  const translate = createTranslator({ locale: language, messages });
  unitTranslators.set(language, { messages, translate });
  return translate;
}

/** Writes money and quantities in the reader's language. */
export function useWording(): Wording {
  const language = useLocale();
  const t = unitTranslator(language, useMessages().units);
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
