import { z } from "zod";
import { fromShopCurrency } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { currencyCode } from "@/modules/base/sites/currencies";
import { isStaff } from "@/platform/access/access";
import type { Manifest } from "@/platform/addons/manifest";
import { installedAddons, loadableAddons } from "@/platform/addons/registry";
import {
  type DeclaredSettings,
  declaredSettings,
  settingPrefix,
  type SettingSpecs,
  type SettingValues,
} from "@/platform/addons/settings";
import { addonText } from "@/platform/addons/text";
import { db } from "@/platform/db/client";
import { decimal } from "@/platform/numbers/decimal";
import { country, price } from "@/platform/input/fields";
import type { Currency } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { type PaymentProvider, PROVIDER_STATES, type ProviderState } from "./provider";
import { OPEN_STATES } from "./states";

export type InstalledProvider = PaymentProvider & { addon: string };

/** What every provider has. Amounts are in the shop's currency, and an empty list is no limit. */
export interface Availability {
  state: ProviderState;
  currencies: string[];
  countries: string[];
  minimum: string | null;
  maximum: string | null;
}

export type OfferedProvider = InstalledProvider & { isTest: boolean; holdFor: number | null };

export async function installedProviders(): Promise<InstalledProvider[]> {
  const addons = await installedAddons(({ paymentProviders }) => paymentProviders);
  return addons.flatMap(({ name, paymentProviders = [] }) =>
    paymentProviders.map((provider) => ({ ...provider, addon: name })),
  );
}

export async function findProvider(code: string): Promise<InstalledProvider | undefined> {
  return (await installedProviders()).find((provider) => provider.code === code);
}

/** Whether paying this way means calling another server. */
export function isOnlineCode(code: unknown): boolean {
  return loadableAddons().some(({ paymentProviders = [] }) =>
    paymentProviders.some((one) => one.code === code && one.flow !== "offline"),
  );
}

export function statesOf({ isPretend, flow }: PaymentProvider): ProviderState[] {
  return PROVIDER_STATES.filter(
    (state) => !(state === "enabled" && isPretend) && !(state === "test" && flow === "offline"),
  );
}

export function providerSettings(
  provider: InstalledProvider,
): DeclaredSettings<Availability & SettingValues> {
  return declaredSettings<SettingSpecs, Availability>(
    `${settingPrefix(provider.addon)}provider ${provider.code}`,
    provider.settings ?? {},
    {
      usual: {
        state: provider.initialState ?? "disabled",
        currencies: [],
        countries: [],
        minimum: null,
        maximum: null,
      },
      shape: () => ({
        state: z.enum(statesOf(provider)),
        currencies: z.array(provider.currencies ? z.enum(provider.currencies) : currencyCode).max(200),
        countries: z.array(country).max(300),
        minimum: price.nullable(),
        maximum: price.nullable(),
      }),
      check(values) {
        const { state, minimum, maximum } = values;
        if (minimum && maximum && decimal(maximum).lt(minimum))
          refuse("TOO_SMALL", "maximum", { min: Number(minimum) });
        if (state !== "disabled") provider.checkSettings?.(values, state === "test");
      },
    },
  );
}

export function providerText(
  { addon, code }: InstalledProvider,
  language: string,
): { name: string; text: string } {
  const t = addonText(addon, language);
  return { name: t(`providers.${code}.name`), text: t(`providers.${code}.text`) };
}

/** An order that a manager must see first cannot be paid online until then. */
export async function checkoutPaymentOptions(
  visit: Visit,
  bill: Parameters<typeof offeredProviders>[1],
): Promise<{ offered: OfferedProvider[]; needsApproval: boolean }> {
  const { shop, company } = visit;
  const needsApproval = Boolean(
    company?.approvalAbove &&
    !company.isManager &&
    decimal(bill.amount).gt(fromShopCurrency(shop, company.approvalAbove, bill.currency)),
  );
  return {
    needsApproval,
    offered: (await offeredProviders(visit, bill)).filter(({ flow }) => !needsApproval || flow === "offline"),
  };
}

/** The ways in which this visitor may pay this amount. A live shop offers test mode to its staff alone. */
export async function offeredProviders(
  { shop, actor, company }: Visit,
  bill: { amount: string; currency: Currency; country: string },
): Promise<OfferedProvider[]> {
  const offered: OfferedProvider[] = [];
  const allows = (list: string[] | undefined, value: string): boolean =>
    !list?.length || list.includes(value);
  const above = (limit: string): number =>
    decimal(bill.amount).comparedTo(fromShopCurrency(shop, limit, bill.currency));
  for (const provider of await installedProviders()) {
    if (provider.isCredit && !company?.creditLimit) continue;
    const settings = await providerSettings(provider).load();
    const { state, currencies, countries, minimum, maximum } = settings;
    const isOn =
      state === "enabled" || (state === "test" && (!shop.isLive || (isStaff(actor) && !provider.isPretend)));
    const fits =
      allows(provider.currencies, bill.currency.code) &&
      allows(currencies, bill.currency.code) &&
      allows(countries, bill.country);
    if (!isOn || !fits || (minimum && above(minimum) < 0) || (maximum && above(maximum) > 0)) continue;
    offered.push({ ...provider, isTest: state === "test", holdFor: provider.holdMinutes(settings) });
  }
  // Real ways to pay come before those that are being tried out.
  return offered.sort((a, b) => Number(a.isTest) - Number(b.isTest));
}

/** The provider with this code. With no code, the first offline one that needs no credit limit. */
export function chosenProvider(offered: OfferedProvider[], code: string | undefined): OfferedProvider {
  if (offered.length === 0) refuse("NO_PAYMENT_METHOD", "paymentProvider");
  const chosen = offered.find((provider) =>
    code ? provider.code === code : provider.flow === "offline" && !provider.isCredit,
  );
  return (
    chosen ??
    refuse("PAYMENT_NOT_OFFERED", "paymentProvider", { offered: offered.map((provider) => provider.code) })
  );
}

export async function refuseOpenPayments({ name, paymentProviders = [] }: Manifest): Promise<void> {
  const codes = paymentProviders.flatMap(({ code, flow }) => (flow === "offline" ? [] : [code]));
  const open = await db().payment.count({
    where: { provider: { in: codes }, state: { in: OPEN_STATES }, isTest: false },
  });
  if (open > 0) refuse("ADDON_HAS_OPEN_PAYMENTS", undefined, { name, open });
}

/** A provider's own settings, for its routes. */
export async function loadProviderSettings<Specs extends SettingSpecs>(
  code: string,
): Promise<SettingValues<Specs>> {
  return (await providerSettings(
    (await findProvider(code)) ?? refuse("NOT_FOUND"),
  ).load()) as SettingValues<Specs>;
}
