import type { PageMeta } from "@/modules/website/documents/document";
import type { LivePage } from "@/modules/website/pages/visibility";
import { type Picture, pictureUrl } from "@/modules/base/media/picture";
import type { ProductPage } from "@/modules/storefront/browsing/product-page";
import type { Visit } from "@/modules/storefront/visits/visit";
import type { ProductReviews } from "@/modules/storefront/reviews/reviews";
import { originOf } from "@/modules/base/sites/shop";
import { plainText } from "@/platform/text/html";
import { absoluteUrl } from "./alternates";

/** UN/CEFACT's codes. Everything else is counted in ones. */
const UNIT_CODES: Record<string, string> = { metre: "MTR", kilogram: "KGM", litre: "LTR" };

function imageUrl({ site }: Visit, picture: Picture | null | undefined): string | undefined {
  return picture ? originOf(site) + pictureUrl(picture, 1600) : undefined;
}

/** The offer is the one on the page: this visitor's, with a price for each step of its ladder. */
export function productData(
  visit: Visit,
  { name, url, brand, description, pictures, offer }: ProductPage,
  reviews?: Pick<ProductReviews, "count" | "average">,
): object {
  const quantity = (from: string, to: string | null | undefined): object => ({
    "@type": "QuantitativeValue",
    minValue: Number(from),
    maxValue: to ? Number(to) : undefined,
    unitCode: UNIT_CODES[offer.unit] ?? "C62",
  });
  const [first] = offer.ladder;
  return {
    "@type": "Product",
    name,
    description: plainText(description) || undefined,
    sku: offer.sku ?? undefined,
    brand: brand ? { "@type": "Brand", name: brand } : undefined,
    image: pictures.map((picture) => imageUrl(visit, picture)),
    aggregateRating: reviews?.count
      ? { "@type": "AggregateRating", ratingValue: reviews.average, reviewCount: reviews.count }
      : undefined,
    offers: first && {
      "@type": "Offer",
      url: absoluteUrl(visit.site, visit.language, url),
      price: first.unitPrice,
      priceCurrency: offer.currency,
      availability: `https://schema.org/${offer.isAvailable ? "InStock" : "OutOfStock"}`,
      eligibleQuantity: quantity(first.from, offer.ladder.at(-1)?.to),
      priceSpecification: offer.ladder.map(({ from, to, unitPrice }) => ({
        "@type": "UnitPriceSpecification",
        price: unitPrice,
        priceCurrency: offer.currency,
        valueAddedTaxIncluded: offer.taxNote ? offer.taxNote === "included" : undefined,
        eligibleQuantity: quantity(from, to),
      })),
    },
  };
}

export function breadcrumbData({ site, language }: Visit, trail: { name: string; url: string }[]): object {
  return {
    "@type": "BreadcrumbList",
    itemListElement: trail.map(({ name, url }, index) => ({
      "@type": "ListItem",
      position: index + 1,
      name,
      item: absoluteUrl(site, language, url),
    })),
  };
}

export function organizationData(visit: Visit, logo: Picture | null): object {
  const { name, email, phone, address } = visit.site;
  return {
    "@type": "Organization",
    name,
    url: `${originOf(visit.site)}/`,
    logo: imageUrl(visit, logo),
    email: email || undefined,
    telephone: phone || undefined,
    address: address.replace(/\s*\n\s*/g, ", ") || undefined,
  };
}

export function postData(
  visit: Visit,
  page: LivePage,
  meta: PageMeta,
  url: string,
  picture: Picture | null,
): object {
  const publisher = { "@type": "Organization", name: visit.site.name };
  return {
    "@type": "BlogPosting",
    headline: meta.title,
    description: meta.description || undefined,
    image: imageUrl(visit, picture),
    inLanguage: visit.language,
    datePublished: page.publishedAt?.toISOString(),
    dateModified: page.liveAt?.toISOString(),
    author: page.author ? { "@type": "Person", name: page.author } : publisher,
    publisher,
    mainEntityOfPage: absoluteUrl(visit.site, visit.language, url),
  };
}
