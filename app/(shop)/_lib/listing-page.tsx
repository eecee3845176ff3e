import type { Metadata } from "next";
import type { ReactNode } from "react";
import { currentNavigation, currentVisit } from "@/app/_lib/visit";
import { Listing } from "@/components/shop/listing/listing";
import { firstValue, withQuery, type SearchParams } from "@/components/ui/query";
import { listCards, SORTS, type CategoryPage, type Sort } from "@/modules/offers/listing";
import { MAX_SEARCH_LENGTH } from "@/platform/db/search";
import { parseId } from "@/platform/input/fields";
import { CarriedBlocks } from "./content";
import { MissingPage } from "./missing-page";

function readView(query: SearchParams): { search?: string; sort: Sort; page: number } {
  return {
    search: firstValue(query.search)?.slice(0, MAX_SEARCH_LENGTH).trim() || undefined,
    sort: SORTS.find((sort) => sort === query.sort) ?? "featured",
    page: parseId(query.page) ?? 1,
  };
}

export function listingMetadata(title: string, path: string, query: SearchParams): Metadata {
  const { search, page } = readView(query);
  if (search) return { title, robots: { index: false } };
  return { title, alternates: { canonical: withQuery(path, { page: page > 1 ? page : null }) } };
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
