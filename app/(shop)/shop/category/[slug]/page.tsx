import type { Metadata } from "next";
import { cache, type ReactNode } from "react";
import { listingMetadata, ListingPage } from "@/app/(shop)/_lib/listing-page";
import { missingMetadata, MissingPage } from "@/app/(shop)/_lib/missing-page";
import { redirectIfStale, type RouteProps } from "@/app/(shop)/_lib/route-props";
import { TrailData } from "@/app/(shop)/_lib/trail-data";
import { currentVisit } from "@/app/_lib/visit";
import { findCategoryPage } from "@/modules/storefront/browsing/category-page";
import { idInSlug } from "@/platform/text/slug";

const findCategory = cache(async (id: number | null) =>
  id ? findCategoryPage(await currentVisit(), id) : null,
);

export async function generateMetadata({ params, searchParams }: RouteProps<"slug">): Promise<Metadata> {
  const category = await findCategory(idInSlug((await params).slug));
  if (!category) return missingMetadata();
  return listingMetadata({ title: category.name, ...category.seo }, await searchParams);
}

export default async function CategoryPage(props: RouteProps<"slug">): Promise<ReactNode> {
  const category = await findCategory(idInSlug((await props.params).slug));
  if (!category) return <MissingPage />;
  await redirectIfStale(props, category.url);
  return (
    <>
      <ListingPage category={category} query={await props.searchParams} />
      <TrailData trail={[...category.trail, category]} />
    </>
  );
}
