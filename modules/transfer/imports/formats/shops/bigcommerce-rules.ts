import { decimal } from "@/platform/numbers/decimal";
import { groupBy } from "@/platform/values/collections";
import { type BigCommerceRow, skuOf } from "./bigcommerce-headings";

/** A colour or a pattern follows a swatch's name. */
const MODERN_SWATCH = /\[(#|https?:)[^\]]*\]$/;
const OLDER_SWATCH = /:(#[\da-f]{3,8}(\|#[\da-f]{3,8})*|[^:]*\.(png|jpe?g|gif|webp)|https?:.*)$/i;

/** Reads "Type=Swatch|Name=Color|Value=Red[#f00]", or the older "[CS]Color=Red:#f00,[RB]Size=S". */
export function choicesOf(row: BigCommerceRow): [string, string][] {
  const modern = row.text("options");
  const entries = modern
    ? modern.split(/Type=\w+\|Name=/)
    : (row.text("name") ?? "").split(/(?:^|,)\s*\[[A-Z]{1,2}\]/);
  return entries.slice(1).flatMap((entry): [string, string][] => {
    const separator = modern ? "|Value=" : "=";
    const [name = "", ...rest] = entry.split(separator);
    const value = rest
      .join(separator)
      .trim()
      .replace(modern ? MODERN_SWATCH : OLDER_SWATCH, "");
    return name && value ? [[name.trim(), value.replaceAll("\\,", ",")]] : [];
  });
}

/** A rule names a SKU, or choices. Several values of one option are alternatives. */
function ruleTest(
  rule: BigCommerceRow,
): (sku: string | undefined, options: Record<string, string>) => boolean {
  const ruleSku = skuOf(rule);
  if (ruleSku) return (sku) => sku === ruleSku;
  const conditions = [...groupBy(choicesOf(rule), ([name]) => name)];
  return (_, options) =>
    conditions.length > 0 &&
    conditions.every(([name, choices]) => choices.some(([, value]) => options[name] === value));
}

/** The rules that hold for each variant, in order, up to one that stops the rest. Warns of those that hold for none. */
export function rulesByVariant(rules: BigCommerceRow[], variants: BigCommerceRow[]): BigCommerceRow[][] {
  const tests = rules.map((rule) => ({ rule, holdsFor: ruleTest(rule) }));
  const matching = variants.map((row) => {
    const sku = skuOf(row);
    const options = Object.fromEntries(choicesOf(row));
    return tests.filter(({ holdsFor }) => holdsFor(sku, options)).map(({ rule }) => rule);
  });
  const used = new Set(matching.flat());
  for (const rule of rules) {
    if (!used.has(rule) && rule.text("price"))
      rule.warnings.push(rule.problem("price", "PRICE_RULE_SKIPPED"));
  }
  return matching.map((own) =>
    own.slice(0, own.findIndex((rule) => rule.boolean("stopsRules")) + 1 || undefined),
  );
}

/** Applies a row's "[ADD]5", "[REMOVE]10%" or "[FIXED]20". A bare number is a fixed price. */
export function adjusted(price: string | undefined, row: BigCommerceRow): string | undefined {
  const [, verb, figure = "", percent] =
    /^\[(ADD|REMOVE|FIXED)\]\s*(.*?)(%)?$/i.exec(row.text("price") ?? "") ?? [];
  if (!verb) return row.number("price") ?? price;
  const amount = row.part("price", figure).number("price");
  const isFixed = verb.toUpperCase() === "FIXED";
  if (!amount || (isFixed ? percent : price === undefined)) {
    row.errors.push(row.problem("price", "CELL_NOT_UNDERSTOOD"));
    return price;
  }
  if (isFixed) return amount;
  const base = decimal(price ?? 0);
  const change = percent
    ? base.times(amount).div(100).toDecimalPlaces(Math.max(2, base.decimalPlaces()))
    : decimal(amount);
  return (verb.toUpperCase() === "ADD" ? base.plus(change) : base.minus(change)).toFixed();
}
