import { beforeAll, expect, test } from "vitest";
import { uninstallAddon } from "@/modules/setup/addons/install";
import { openVisit } from "@/modules/storefront/visits/visit";
import { createCurrency } from "@/modules/base/sites/currencies";
import { type Actor, ANONYMOUS } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { user } from "@/testing/accounts";
import { configureProvider } from "@/testing/addons";
import { addressIn, checkOut, filledCart, withCard } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { findProvider, offeredProviders, providerSettings } from "./providers";

const NO_LIMITS = { state: "enabled", currencies: [], countries: [], minimum: null, maximum: null };
const limitTo = (limits: object) => configureProvider("card", { ...NO_LIMITS, ...limits });

async function isOffered({ amount = "10", code = "USD", country = "US", actor = ANONYMOUS as Actor } = {}) {
  const offered = await offeredProviders(await openVisit(actor), {
    amount,
    currency: { code, decimals: 2 },
    country,
  });
  return offered.some((provider) => provider.code === "card");
}

beforeAll(async () => {
  await withCard({ settings: { key: { kind: "secret" } } });
  await createCurrency(staff, { code: "EUR", rate: "0.5" });
});

test("a live shop offers test mode to its staff alone, and a disabled provider to nobody", async () => {
  await limitTo({ state: "test" });
  expect([
    await isOffered(),
    await isOffered({ actor: await user() }),
    await isOffered({ actor: staff }),
  ]).toEqual([false, false, true]);
  await limitTo({ state: "disabled" });
  expect(await isOffered({ actor: staff })).toBe(false);
});

test("a provider is filtered by currency, and by amount in the shop's currency", async () => {
  await limitTo({ currencies: ["EUR"], minimum: "10", maximum: "20" });
  expect(await isOffered()).toBe(false);
  expect(
    await Promise.all(["4.99", "5", "10", "10.01"].map((amount) => isOffered({ amount, code: "EUR" }))),
  ).toEqual([false, true, true, false]);
});

test("checkout holds to the filter by country", async () => {
  await limitTo({ countries: ["DE"] });
  const cart = await filledCart();
  expect(await refusal(checkOut(cart, "card"))).toMatchObject({
    code: "PAYMENT_NOT_OFFERED",
    params: { offered: ["transfer"] },
  });
  expect((await checkOut(cart, "card", { address: addressIn("DE") })).placed.paymentProvider).toBe("card");
});

test("a secret is stored encrypted, never shown, and kept when other settings change", async () => {
  const settings = providerSettings((await findProvider("card"))!);
  await limitTo({ key: "open-sesame" });
  expect(await limitTo({})).toMatchObject({ values: { key: "" }, keptSecrets: ["key"] });
  expect((await settings.load()).key).toBe("open-sesame");
  const [dump] = await db().$queryRaw<
    { all: string }[]
  >`SELECT schema_to_xml('public', false, false, '')::text AS all`;
  expect(dump!.all).toContain("addon card provider card");
  expect(dump!.all).not.toContain("open-sesame");
});

test("only administrators see or change a provider's settings", async () => {
  const settings = providerSettings((await findProvider("card"))!);
  const sales = await user("sales");
  expect([
    (await refusal(settings.show(sales))).code,
    (await refusal(settings.update(sales, { key: "x" }))).code,
  ]).toEqual(["FORBIDDEN", "FORBIDDEN"]);
  expect((await settings.show(await user("admin"))).values.key).toBe("");
});

test("a provider with a payment open cannot be uninstalled", async () => {
  await limitTo({});
  await checkOut(await filledCart(), "card");
  expect((await refusal(uninstallAddon(staff, "card"))).code).toBe("ADDON_HAS_OPEN_PAYMENTS");
});
