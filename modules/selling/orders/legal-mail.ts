import { publishedLegalKinds } from "@/modules/base/sites/legal";
import type { Site } from "@/modules/base/sites/shop";
import type { Translator } from "@/platform/language/i18n";
import { keptTextPath } from "./legal-texts";
import type { OrderRecord } from "./record";
import { withdrawalPath, withdrawalPeriodOf } from "./withdrawal-period";

/** The links that end an order's confirmation: to the texts that it kept, and to the site's other legal pages. */
export async function legalLinksText(
  site: Site,
  order: OrderRecord,
  { t, origin }: { t: Translator; origin: string },
): Promise<string> {
  const kept = order.legalTexts.map(({ kind, title }) => `${title}: ${origin}${keptTextPath(order, kind)}`);
  const others = (await publishedLegalKinds(site))
    .filter((kind) => kind !== "delivery" && !order.legalTexts.some((text) => text.kind === kind))
    .map((kind) => `${t(`legal.kinds.${kind}`)}: ${origin}/shop/legal/${kind}`);
  const withdrawal = withdrawalPeriodOf(site, order)
    ? [`${t("withdrawal.start")}: ${origin}${withdrawalPath(order)}`]
    : [];
  return [...kept, ...others, ...withdrawal].join("\n");
}
