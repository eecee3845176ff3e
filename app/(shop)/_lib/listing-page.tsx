import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentNavigation, currentVisit } from "@/app/_lib/visit";
import { Listing } from "@/components/shop/listing/listing";
import type { SearchParams } from "@/components/ui/query";
import { searchPages } from "@/modules/website/pages/search";
import { listCards } from "@/modules/storefront/listing/cards";
import {
  isNarrowed,
  type ProductFilter,
  readFilter,
  type Sort,
  SORTS,
  usualSort,
} from "@/modules/storefront/listing/filter";
import type { CategoryPage } from "@/modules/storefront/browsing/category-page";
import { visitCurrency } from "@/modules/storefront/visits/visit";
import { parseId } from "@/platform/input/fields";
import { prefixOf } from "@/platform/language/languages";
import { CarriedBlocks } from "./content";
import { type Described, describePage, pageQuery } from "./metadata";
import { MissingPage } from "./missing-page";

async function readView(query: SearchParams): Promise<{ filter: ProductFilter; sort: Sort; page: number }> {
  const filter = readFilter(query, (await currentVisit()).language);
  const sort = SORTS.find((one) => one === query.sort && (one !== "relevance" || filter.search));
  return { filter, sort: sort ?? usualSort(filter), page: parseId(query.page) ?? 1 };
}

/** A search or a filter is not indexed. A sorted list points to the unsorted one, and its later pages are not indexed. */
export async function listingMetadata(listing: Described, query: SearchParams): Promise<Metadata> {
  const { filter, sort, page } = await readView(query);
  const noindex =
    listing.noindex || Boolean(filter.search) || isNarrowed(filter) || (sort !== "featured" && page > 1);
  return describePage({ ...listing, query: pageQuery(page), noindex });
}

export async function ListingPage({
  category,
  query,
}: {
  category: CategoryPage | null;
  query: SearchParams;
}): Promise<ReactNode> {
  const visit = await currentVisit();
  const view = await readView(query);
  const { filter, sort, page } = view;
  const found = await listCards(
    visit,
    { ...filter, categoryId: category?.id },
    { sort, page, withFacets: true },
  );
  if (page > found.pages) return <MissingPage />;
  return (
    <>
      <Listing
        {...view}
        {...found}
        category={category}
        categories={await currentNavigation()}
        currency={visit.showsPrices ? visitCurrency(visit).code : null}
        prefix={prefixOf(visit)}
        pageHits={filter.search && page === 1 && !category ? await searchPages(visit, filter.search, 5) : []}
      />
      {category && <CarriedBlocks kind="category" id={category.id} title={category.name} />}
    </>
  );
}
