import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { allowCaching } from "@/platform/cache/tags";
import { country } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import type { AddressLayout } from "@/platform/places/address-layout";
import { addressLayoutOf } from "@/platform/places/address-rules";

/** One country's layout, so that no browser has to download them all. */
export const GET: RouteHandler = jsonRoute(async ({ query }): Promise<AddressLayout> => {
  const layout = addressLayoutOf(parseInput(country, query.country, "country"));
  allowCaching();
  return layout;
});
