import { beforeEach, expect, test } from "vitest";
import { getSettings, updateSettings } from "@/modules/base/sites/settings";
import { STANDARD_RATES } from "@/modules/base/tax/standard-rates";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { db } from "@/platform/db/client";
import { EU_COUNTRIES } from "@/platform/places/european-union";
import { startApi } from "@/testing/api";
import { checkOut, filledCart } from "@/testing/checkout";
import { buyer, product, refusal, staff } from "@/testing/shop";
import { loadPreset } from "./load";
import { previewPreset } from "./preview";

const GERMANY = { country: "DE", included: true, regions: true };
const { admin } = await startApi();

beforeEach(async () => {
  await db().product.updateMany({ data: { taxIds: [] } });
  await db().taxRegion.deleteMany();
  await db().tax.deleteMany();
  await updateSettings(staff, { country: "US" });
});

const taxNames = async () => (await db().tax.findMany({ orderBy: { id: "asc" } })).map(({ name }) => name);
const taxNamed = (name: string) => db().tax.findFirstOrThrow({ where: { name } });

/** The total of an order for one product, sent to "country postcode" by a buyer with this VAT number. */
async function totalFor(listPrice: string, place: string, vatNumber = "") {
  const [country, postcode] = place.split("/");
  const address = { ...buyer.address, country, postcode, region: "" };
  return (await checkOut(await filledCart({ listPrice }), "transfer", { address, vatNumber })).placed.total;
}

test("every member of the EU and the United Kingdom has rates, highest first", () => {
  expect(Object.keys(STANDARD_RATES)).toEqual(expect.arrayContaining([...EU_COUNTRIES, "GB"]));
  for (const { standard, reduced } of Object.values(STANDARD_RATES)) {
    const all = [standard, ...reduced].map(Number);
    expect(all).toEqual([...new Set(all)].sort((a, b) => b - a));
  }
});

test("a preview names the rates and their date, and saves nothing", async () => {
  const { body } = await admin("POST /taxPresets/preview", GERMANY);
  expect(body).toMatchObject({
    asOf: expect.stringMatching(/^\d{4}-\d\d-\d\d$/),
    changesCountry: true,
    taxes: [
      { name: "MwSt. 19%", amount: "19", id: null },
      { name: "MwSt. 7%", amount: "7", id: null },
    ],
  });
  expect(await taxNames()).toEqual([]);
  expect((await refusal(previewPreset(staff, { ...GERMANY, country: "US" }))).field).toBe("country");
});

test("a German shop charges its own VAT in the EU, and none to businesses there or on exports", async () => {
  await loadPreset(staff, GERMANY);
  expect((await getSettings(staff)).country).toBe("DE");
  for (const [place, vatNumber, total] of [
    ["DE/04275", "DE136695976", "119.00"],
    ["FR/75001", "", "119.00"],
    ["FR/75001", "FR40303265045", "100.00"],
    ["MC/98000", "FR40303265045", "100.00"],
    ["MC/98000", "12345", "119.00"],
    ["BE/1000", "BE1000000021", "100.00"],
    ["GB/BT1 5GS", "XI980780684", "100.00"],
    ["GB/BT1 5GS", "GB980780684", "119.00"],
    ["GB/SW1A 1AA", "", "100.00"],
    ["ES/35001", "", "100.00"],
    ["DE/27498", "", "100.00"],
    ["CH/8001", "", "100.00"],
  ] as const)
    expect.soft(await totalFor("119", place, vatNumber), `${place} ${vatNumber}`).toBe(total);
});

test("destination rates can be added later, and reach consumers only", async () => {
  await loadPreset(staff, GERMANY);
  const added = await loadPreset(staff, { ...GERMANY, included: false, destinationRates: true });
  expect(added).toEqual({ taxes: 27, regions: 27, products: 0 });
  expect((await taxNamed("ΦΠΑ 19% (CY)")).included).toBe(true);
  for (const [place, vatNumber, total] of [
    ["DE/04275", "", "119.00"],
    ["FI/00100", "", "125.50"],
    ["MC/98000", "", "120.00"],
    ["FR/75001", "FR40303265045", "100.00"],
    ["GB/SW1A 1AA", "", "100.00"],
  ] as const)
    expect.soft(await totalFor("119", place, vatNumber), place).toBe(total);
});

test("a British shop charges VAT at home and on the Isle of Man, and none abroad", async () => {
  await loadPreset(staff, { country: "gb", included: false, regions: true, destinationRates: true });
  expect(await taxNames()).toEqual(["VAT 20%", "VAT 5%", "VAT 0%"]);
  expect(await totalFor("100", "GB/BT1 5GS")).toBe("120.00");
  expect(await totalFor("100", "IM/IM1 1AA")).toBe("120.00");
  expect(await totalFor("100", "FR/75001")).toBe("100.00");
});

test("loading twice makes nothing twice, even at the same moment or after a renaming", async () => {
  const both = await Promise.all([loadPreset(staff, GERMANY), loadPreset(staff, GERMANY)]);
  expect(both.map((result) => result.taxes).sort()).toEqual([0, 2]);
  await taxes.update(staff, (await taxNamed("MwSt. 7%")).id, { name: "Coffee" });
  const { id } = await db().taxRegion.findFirstOrThrow({ where: { vatCategory: "G" } });
  const edited = await taxRegions.update(staff, id, { name: "Abroad", mappings: [] });
  expect((await admin("POST /taxPresets", GERMANY)).body).toEqual({ taxes: 0, regions: 0, products: 0 });
  expect(await taxNames()).toEqual(["MwSt. 19%", "Coffee"]);
  expect(await taxRegions.get(staff, id)).toEqual(edited);
});

test("a rate that the merchant made is used, and their own regions are pointed out", async () => {
  const own = await taxes.create(staff, { name: "Mine", amount: "19", included: true, isDefault: true });
  const swapped = await taxes.create(staff, { name: "Thai", amount: "7", included: true });
  await taxRegions.create(staff, {
    name: "Thailand",
    places: ["TH"],
    mappings: [{ fromId: own.id, toIds: [swapped.id] }],
  });
  expect((await previewPreset(staff, GERMANY)).otherRegions).toEqual(["Thailand"]);
  await loadPreset(staff, GERMANY);
  expect(await taxNames()).toEqual(["Mine", "Thai", "MwSt. 7%"]);
  expect(await totalFor("119", "CH/8001")).toBe("100.00");
});

test("products with no tax get the standard rate only when that is asked for", async () => {
  const { id } = await product();
  const taxIdsNow = async () => (await db().product.findUniqueOrThrow({ where: { id } })).taxIds;
  await loadPreset(staff, GERMANY);
  expect(await taxIdsNow()).toEqual([]);
  await loadPreset(staff, { ...GERMANY, taxProducts: true });
  expect(await taxIdsNow()).toEqual([(await taxNamed("MwSt. 19%")).id]);
});
