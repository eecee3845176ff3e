import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import { formatMoney, formatQuantity } from "@/platform/language/format";
import type { Translator } from "@/platform/language/i18n";
import { decimal } from "@/platform/numbers/decimal";
import type { FileSheet } from "../types";
import { LARGE_CHANGE_PERCENT } from "./thresholds";
import type { Surprise, SurpriseExample } from "./types";

// The screen and the command share these words.

export function surpriseHeading(t: Translator, { code, count }: Pick<Surprise, "code" | "count">): string {
  return t(`admin.importPreview.surprises.${code}`, { count, percent: LARGE_CHANGE_PERCENT });
}

/** "−15%". It is cut rather than rounded, so that only a price of zero reads as −100%. Null for no change. */
export function percentChange(from: string, to: string, language: string): string | null {
  if (decimal(from).lte(0) || decimal(from).eq(to)) return null;
  const share = decimal(to).minus(from).div(from).toNumber();
  return new Intl.NumberFormat(language, {
    style: "percent",
    signDisplay: "always",
    maximumFractionDigits: Math.abs(share) < 0.01 || share < -0.99 ? 2 : 0,
    roundingMode: share < -0.99 ? "trunc" : "halfExpand",
  }).format(share);
}

/** Where an example is: its pricelist, its quantity and its row. */
export function examplePlace(t: Translator, example: SurpriseExample, language: string): string[] {
  const { pricelist, quantity, sheet, row } = example;
  return [
    pricelist,
    quantity &&
      quantity !== "1" &&
      t("admin.importPreview.buying", { quantity: formatQuantity(quantity, language) }),
    sheet,
    row && t("admin.importPreview.row", { row }),
  ].filter((part) => typeof part === "string");
}

/** What there is to say of an example, apart from its price. */
export function exampleFacts(t: Translator, example: SurpriseExample, language: string): string[] {
  const { cost, currency, stock, products } = example;
  return [
    cost && currency && t("admin.importPreview.costs", { cost: formatMoney(cost, currency, language) }),
    stock && t("admin.importPreview.hadStock", { stock: formatQuantity(stock, language) }),
    products !== undefined && t("admin.importPreview.reaches", { count: products }),
  ].filter((part) => typeof part === "string");
}

/** "50 to 499" */
export function ruleQuantities(t: Translator, rule: RuleDraft, language: string): string {
  const hasFloor = decimal(rule.minQuantity).gt(0);
  const hasCeiling = decimal(rule.maxQuantity).gt(0);
  const key = hasFloor ? (hasCeiling ? "between" : "from") : hasCeiling ? "upTo" : "any";
  return t(`admin.importPreview.quantities.${key}`, {
    min: formatQuantity(rule.minQuantity, language),
    max: formatQuantity(rule.maxQuantity, language),
  });
}

/** Which of a workbook's sheets were read, if it has several. */
export function sheetSentences(t: Translator, sheets: FileSheet[] = []): string[] {
  if (sheets.length < 2) return [];
  return (["read", "skipped", "hidden"] as const).flatMap((use) => {
    const names = sheets.filter((sheet) => sheet.use === use).map(({ name }) => name);
    return names.length > 0 ? t(`admin.importPreview.sheets.${use}`, { names: names.join(", ") }) : [];
  });
}
