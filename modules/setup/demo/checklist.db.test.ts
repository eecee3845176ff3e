import { expect, test } from "vitest";
import { findSite } from "@/modules/base/sites/shop";
import { getSettings, updateSettings } from "@/modules/base/sites/settings";
import { createCurrency, deleteCurrency } from "@/modules/base/sites/currencies";
import { deletePricelist } from "@/modules/goods/pricing/pricelists";
import { salesReport } from "@/modules/office/reports/sales";
import { deliveryMethods } from "@/modules/selling/shipping/methods";
import { loadPreset } from "@/modules/setup/tax-presets/load";
import { db, transaction } from "@/platform/db/client";
import { checkOut, filledCart } from "@/testing/checkout";
import { pricelist, refusal, staff } from "@/testing/shop";
import { setupChecklist, skipSetupStep } from "./checklist";
import { loadDemo } from "./load";
import { removeDemo } from "./remove";

const doneSteps = async () =>
  (await setupChecklist(staff)).filter(({ isDone }) => isDone).map(({ step }) => step);

test("a shop with the demo can choose its currency first, and then sells in it", async () => {
  await transaction(() => loadDemo(new Map()));
  expect(await doneSteps()).toEqual([]);
  for (const currency of ["GBP", "EUR"]) await updateSettings(staff, { currency });
  expect((await db().pricelist.findMany()).map(({ currencyCode }) => currencyCode)).toEqual(["EUR", "EUR"]);
  expect((await checkOut(await filledCart(), "transfer")).placed).toMatchObject({
    currency: "EUR",
    total: "10.00",
  });
  expect((await salesReport(staff, 30)).total).toBe("10.00");
});

test("the merchant's own tax, delivery and address count as done, and a step can be skipped", async () => {
  await loadPreset(staff, { country: "DE", included: true });
  await deliveryMethods.create(staff, { name: "Post" });
  const postalAddress = { street: "Karl-Heine-Straße 1", city: "Leipzig", postcode: "04229", country: "DE" };
  await db().site.update({ where: { id: (await findSite()).id }, data: { postalAddress } });
  await skipSetupStep(staff, "legal");
  expect(await doneSteps()).toEqual(["seller", "tax", "product", "delivery", "legal"]);
  await expect(async () => skipSetupStep(staff, "demo")).rejects.toThrow();
});

test("a list in a third currency needs the new currency's rate", async () => {
  const yen = await createCurrency(staff, { code: "JPY", rate: "160" });
  const list = await pricelist([], { currency: "JPY" });
  expect((await refusal(updateSettings(staff, { currency: "CHF" }))).code).toBe("MISSING_RATE");
  await deletePricelist(staff, list.id);
  await deleteCurrency(staff, yen.id);
});

test("a live shop with orders and pricelists needs the new currency's rate", async () => {
  await removeDemo(staff);
  await pricelist([]);
  expect((await refusal(updateSettings(staff, { currency: "CHF" }))).code).toBe("MISSING_RATE");
  expect((await getSettings(staff)).currency).toBe("EUR");
});
