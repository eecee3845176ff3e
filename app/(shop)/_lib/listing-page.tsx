import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentNavigation, currentVisit } from "@/app/_lib/visit";
import { Listing } from "@/components/shop/listing/listing";
import { firstValue, type SearchParams } from "@/components/ui/query";
import { listCards, SORTS, type CategoryPage, type Sort } from "@/modules/offers/listing";
import { MAX_SEARCH_LENGTH } from "@/platform/db/search";
import { parseId } from "@/platform/input/fields";
import { CarriedBlocks } from "./content";
import { describePage, pageQuery, type Described } from "./metadata";
import { MissingPage } from "./missing-page";

function readView(query: SearchParams): { search?: string; sort: Sort; page: number } {
  return {
    search: firstValue(query.search)?.slice(0, MAX_SEARCH_LENGTH).trim() || undefined,
    sort: SORTS.find((sort) => sort === query.sort) ?? "featured",
    page: parseId(query.page) ?? 1,
  };
}

/** A search is not indexed. A sorted list points to the unsorted one, and its later pages are not indexed. */
export function listingMetadata(listing: Described, query: SearchParams): Promise<Metadata> {
  const { search, sort, page } = readView(query);
  const noindex = listing.noindex || Boolean(search) || (sort !== "featured" && page > 1);
  return describePage({ ...listing, query: pageQuery(page), noindex });
}

export async function ListingPage({
  category,
  query,
}: {
  category: CategoryPage | null;
  query: SearchParams;
}): Promise<ReactNode> {
  const view = readView(query);
  const found = await listCards(
    await currentVisit(),
    { search: view.search, categoryId: category?.id },
    view,
  );
  if (view.page > found.pages) return <MissingPage />;
  return (
    <>
      <Listing category={category} categories={await currentNavigation()} {...view} {...found} />
      {category && <CarriedBlocks kind="category" id={category.id} title={category.name} />}
    </>
  );
}
