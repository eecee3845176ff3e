import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { currentVisit } from "@/app/_lib/visit";
import type { Suggestion } from "@/components/shop/frame/search-box";
import { contentText } from "@/components/shop/prices/label-text";
import { searchPages } from "@/modules/website/pages/search";
import { listCards, type ProductCard } from "@/modules/storefront/listing/cards";
import { readFilter } from "@/modules/storefront/listing/filter";
import type { Visit } from "@/modules/storefront/visits/visit";
import { pictureUrl } from "@/modules/base/media/picture";
import { allowCaching } from "@/platform/cache/tags";
import { formatMoney, formatQuantity } from "@/platform/language/format";
import { translator } from "@/platform/language/i18n";
import { defaultLanguageOf } from "@/platform/language/languages";

function smallPrintOf(
  { site, language }: Visit,
  { basePrice, priceNote, currency }: ProductCard,
): string | undefined {
  if (!basePrice && !priceNote) return undefined;
  const t = translator(language, defaultLanguageOf(site));
  const note = [
    priceNote?.tax && t(`product.tax.${priceNote.tax}`),
    priceNote?.addsDelivery && t("product.plusDelivery"),
  ];
  const parts = [
    basePrice && contentText(basePrice, (quantity) => formatQuantity(quantity, language)),
    basePrice &&
      t("product.basePrice", { price: formatMoney(basePrice.price, currency, language), per: basePrice.per }),
    note.filter(Boolean).join(", "),
  ];
  return parts.filter(Boolean).join(" · ");
}

export const GET: RouteHandler = jsonRoute(async ({ query }): Promise<Suggestion[]> => {
  const visit = await currentVisit();
  const { search } = readFilter(query, visit.language);
  if (!search) return [];
  allowCaching();
  const { cards } = await listCards(visit, { search }, { size: 6 });
  return [
    ...cards.map((card) => ({
      label: card.name,
      url: card.url,
      imageUrl: card.picture && pictureUrl(card.picture, 128),
      detail: card.price ? formatMoney(card.price, card.currency, visit.language) : "",
      smallPrint: smallPrintOf(visit, card),
    })),
    ...(await searchPages(visit, search, 2)).map(({ title, url }) => ({
      label: title,
      url,
      imageUrl: null,
      detail: "",
    })),
  ];
});
