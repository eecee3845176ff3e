import { expect, test } from "vitest";
import { zoneMatchRank, hasRegionalZones, placeName, places, regionCode } from "./places";

test("a region is known by its name or its code, however it is typed", () => {
  const codes = ["Oregon", " or ", "US-OR", "Ontario", ""].map((region) =>
    regionCode({ country: "US", region }),
  );
  expect(codes).toEqual(["US-OR", "US-OR", "US-OR", undefined, undefined]);
  expect(regionCode({ country: "DE", region: "baden wurttemberg" })).toBe("DE-BW");
});

test("a zone names a destination by region, by country, as part of everywhere, or not at all", () => {
  const zones = [["US-OR", "US"], ["US"], [], ["US-WA", "CA"]];
  expect(zones.map((zone) => zoneMatchRank(zone, { country: "US", region: "Oregon" }))).toEqual([3, 2, 1, 0]);
  expect(zoneMatchRank(["US-OR"], { country: "US" })).toBe(0);
  expect([hasRegionalZones(zones, "US"), hasRegionalZones(zones, "CA")]).toEqual([true, false]);
});

test("a region takes in its provinces", () => {
  const inCanaries = (region: string) => zoneMatchRank(["ES-CN"], { country: "ES", region });
  expect(["Canarias", "Las Palmas", "ES-TF", "Barcelona"].map(inCanaries)).toEqual([3, 3, 3, 0]);
  expect(zoneMatchRank(["ES-GC"], { country: "ES", region: "ES-TF" })).toBe(0);
});

test("a list of places takes only ISO codes, once each", () => {
  expect(places.parse(["de", "us-or", "DE"])).toEqual(["DE", "US-OR"]);
  expect(["XX", "US-XX", "Germany"].map((place) => places.safeParse([place]).success)).toEqual([
    false,
    false,
    false,
  ]);
});

test("places have names", () => {
  expect([placeName("US-OR", "en"), placeName("DE", "fr")]).toEqual(["Oregon (US)", "Allemagne"]);
});
