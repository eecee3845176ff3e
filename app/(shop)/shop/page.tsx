import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ListingPage, listingMetadata } from "../_lib/listing-page";
import type { RouteProps } from "../_lib/route-props";

export async function generateMetadata({ searchParams }: RouteProps): Promise<Metadata> {
  return listingMetadata(
    { title: (await getTranslations("listing"))("title"), paths: "/shop" },
    await searchParams,
  );
}

export default async function ShopPage({ searchParams }: RouteProps): Promise<ReactNode> {
  return <ListingPage category={null} query={await searchParams} />;
}
