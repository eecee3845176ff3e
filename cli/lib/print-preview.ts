import {
  exampleFacts,
  examplePlace,
  percentChange,
  ruleQuantities,
  sheetSentences,
} from "@/modules/transfer/imports/preview/wording";
import type { ReportedRule, SurpriseExample } from "@/modules/transfer/imports/preview/types";
import type { ImportReport } from "@/modules/transfer/imports/report";
import { dayOf } from "@/platform/calendar/days";
import { formatMoney } from "@/platform/language/format";
import { type Translator, translator } from "@/platform/language/i18n";

const RULES_SHOWN = 30;
const OUTCOMES = { created: "New rule", updated: "Changed rule", removed: "Removed rule" };

function priceText({ from, to, currency }: Pick<SurpriseExample, "from" | "to" | "currency">): string {
  if (!to || !currency) return "";
  const after = formatMoney(to, currency, "en");
  if (!from || from === to) return after;
  const percent = percentChange(from, to, "en");
  return `${formatMoney(from, currency, "en")} → ${after}${percent ? ` (${percent})` : ""}`;
}

function exampleLine(t: Translator, example: SurpriseExample): string {
  const place = [example.name || "All products", ...examplePlace(t, example, "en")];
  const facts = [priceText(example), ...exampleFacts(t, example, "en")];
  return [place, facts]
    .map((parts) => parts.filter(Boolean).join(", "))
    .filter(Boolean)
    .join(": ");
}

function ruleLine(t: Translator, change: ReportedRule): string {
  const { rule, price, products, currency } = change;
  const terms = [
    change.goods || "All products",
    products !== null && t("admin.importPreview.reaches", { count: products }),
    ruleQuantities(t, rule, "en").toLowerCase(),
    rule.startsAt && `starts ${dayOf(new Date(rule.startsAt))}`,
    rule.endsAt && `ends ${dayOf(new Date(rule.endsAt))}`,
  ];
  const paid = price
    ? priceText({ ...price, currency }) + (price.name === change.goods ? "" : ` for ${price.name}`)
    : t(change.hasEnded ? "admin.importPreview.ended" : "admin.importPreview.idle");
  return `${OUTCOMES[change.outcome]} in ${change.pricelist}: ${terms.filter(Boolean).join(", ")}: ${paid}`;
}

export function surpriseLines({ surprises }: ImportReport): string[] {
  const t = translator();
  return surprises.flatMap(({ message, count, examples }) => [
    `Check: ${message}`,
    ...examples.map((example) => `  ${exampleLine(t, example)}`),
    ...(count > examples.length ? [`  … and ${(count - examples.length).toLocaleString("en")} more`] : []),
  ]);
}

/** What the file means for prices. A dry run also lists the rules. */
export function priceLines({ id, prices, ruleChanges, ruleCounts }: ImportReport): string[] {
  const t = translator();
  const rules = id ? [] : ruleChanges.slice(0, RULES_SHOWN).map((change) => ruleLine(t, change));
  const { created, updated, removed } = ruleCounts;
  const total = created + updated + removed;
  return [
    ...rules,
    !id && total > rules.length && `… and ${(total - rules.length).toLocaleString("en")} more rules.`,
    total > 0 && `Rules: ${created} new, ${updated} changed, ${removed} removed.`,
    prices.compared > 0 &&
      t("admin.importPreview.prices", { compared: prices.compared, changed: prices.changed }),
    prices.isSample && t("admin.importPreview.sample"),
  ].filter((line) => typeof line === "string");
}

export function sheetLines({ sheets }: ImportReport): string[] {
  return sheetSentences(translator(), sheets);
}
