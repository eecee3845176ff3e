import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { currentVisit } from "@/app/_lib/visit";
import type { Suggestion } from "@/components/shop/frame/search-box";
import { searchPages } from "@/modules/website/pages/search";
import { listCards } from "@/modules/storefront/listing/cards";
import { readFilter } from "@/modules/storefront/listing/filter";
import { pictureUrl } from "@/modules/base/media/picture";
import { allowCaching } from "@/platform/cache/tags";
import { formatMoney } from "@/platform/language/format";

export const GET: RouteHandler = jsonRoute(async ({ query }): Promise<Suggestion[]> => {
  const visit = await currentVisit();
  const { search } = readFilter(query, visit.language);
  if (!search) return [];
  allowCaching();
  const { cards } = await listCards(visit, { search }, { size: 6 });
  return [
    ...cards.map(({ name, url, picture, price, currency }) => ({
      label: name,
      url,
      imageUrl: picture && pictureUrl(picture, 128),
      detail: price ? formatMoney(price, currency, visit.language) : "",
    })),
    ...(await searchPages(visit, search, 2)).map(({ title, url }) => ({
      label: title,
      url,
      imageUrl: null,
      detail: "",
    })),
  ];
});
