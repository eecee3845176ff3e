import { ladderText } from "@/modules/storefront/offers/ladder-text";
import { fullName } from "@/modules/storefront/offers/sellable";
import { loadPricedProducts, type PricedVariant } from "@/modules/storefront/browsing/priced-products";
import { type Visit, visitCurrency } from "@/modules/storefront/visits/visit";
import { ruleBounds } from "@/modules/goods/quantity/field";
import { ruleText } from "@/modules/goods/quantity/rule";
import { ownCustomerId } from "@/platform/access/access";
import { inBatches } from "@/platform/db/batches";
import { translator } from "@/platform/language/i18n";
import { defaultLanguageOf } from "@/platform/language/languages";
import { type RateLimit, spendAttempt } from "@/platform/access/rate-limit";
import type { Currency } from "@/platform/numbers/money";
import { csvText } from "@/platform/tables/write-csv";

const DOWNLOADS: RateLimit = { name: "price list", attempts: 30, minutes: 60 };

const COLUMNS = [
  "sku",
  "product",
  "unit",
  "minimum",
  "multiple",
  "maximum",
  "from",
  "to",
  "price",
  "currency",
  "tax",
  "inStock",
  "quantity",
] as const;

/** A row for each price tier of one variant, in the order of `COLUMNS`. The buyer fills in the last. */
function variantRows(
  { item, ladder, regular, taxing, isAvailable }: PricedVariant,
  currency: Currency,
  t: ReturnType<typeof translator>,
): string[][] {
  const rule = ruleText(item.rule);
  const { first, last } = ruleBounds(rule);
  return ladderText(ladder, item, regular, currency).map(({ from, to, unitPrice }) => [
    item.sku ?? "",
    fullName(item),
    t("units.per", { unit: item.unit }),
    first,
    rule.step,
    last ?? "",
    from,
    to ?? "",
    unitPrice,
    currency.code,
    taxing.note ? t(`product.tax.${taxing.note}`) : "",
    t(isAvailable ? "product.yes" : "product.no"),
    "",
  ]);
}

async function* priceRows(visit: Visit): AsyncGenerator<string[][]> {
  const t = translator(visit.language, defaultLanguageOf(visit.site));
  yield [COLUMNS.map((column) => t(`priceList.${column}`))];
  const batches = inBatches(200, async (batch) =>
    (await loadPricedProducts(visit, batch)).products.map((one) => ({ ...one, id: one.product.id })),
  );
  const currency = visitCurrency(visit);
  for await (const products of batches) {
    yield products
      .flatMap(({ variants }) => variants)
      .flatMap((variant) => variantRows(variant, currency, t));
  }
}

/** A customer's own prices, a row for each tier. With its last column filled in, it can be sent back as a quick order. */
export async function ownPriceList(visit: Visit): Promise<AsyncGenerator<string>> {
  await spendAttempt(DOWNLOADS, String(ownCustomerId(visit.actor)));
  return csvText(priceRows(visit));
}
