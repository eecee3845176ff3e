import type { Rounding } from "@/modules/base/tax/compute";
import { remembered } from "@/platform/cache/memo";
import { refreshShopZone } from "@/platform/calendar/refresh-zone";
import { config } from "@/platform/runtime/config";
import { db, type Row, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { decimal, type Decimal } from "@/platform/numbers/decimal";
import type { Currency } from "@/platform/numbers/money";
import { refuse } from "@/platform/errors/refusal";
import { readSetting } from "@/platform/records/settings";
import type { Invoicing } from "./payment-terms";

/** What all the sites of one installation have in common. */
export interface ShopSettings {
  /** The currency of list prices and costs. */
  currency: string;
  /** Decimals of a unit price, where that is more than the currency has. */
  priceDecimals: number;
  bankInstructions: string;
  taxRounding: Rounding;
  /** Sends buyers' VAT numbers to VIES in the background. */
  checksVatNumbers: boolean;
  /** Off while a shop is being tried out, when anyone may pay with test money. */
  isLive: boolean;
  /** Defaults. A company can override both `invoicing` and `paymentDays`, and a customer can override `paymentDays`. */
  invoicing: Invoicing;
  paymentDays: number;
  /** A reminder is mailed this many days after an invoice's due date. */
  reminderDays: number[];
  /** A company cannot order on account while one of its invoices is overdue. */
  stopsWhenOverdue: boolean;
  /** A staff order that names no way to pay goes on its company's account. Off in shops from the first version. */
  ordersOnAccount: boolean;
  /** The API refuses to invoice a buyer who has no address, as the screens do. Off in shops from the first version. */
  invoicesNeedAddress: boolean;
}

export interface Shop extends Omit<ShopSettings, "currency"> {
  currency: Currency;
  currencies: Currency[];
  /** Units of each currency for one unit of the shop's own. */
  rates: Map<string, Decimal>;
}

export type Site = Row.Site;

export const SHOP_SETTING = "shop";
export const DEMO_SETTING = "demo";
export const DEFAULT_SHOP_NAME = "My shop";

const DEFAULTS: ShopSettings = {
  currency: "USD",
  priceDecimals: 0,
  bankInstructions: "",
  taxRounding: "line",
  checksVatNumbers: false,
  isLive: true,
  invoicing: "onPayment",
  paymentDays: 30,
  reminderDays: [],
  stopsWhenOverdue: false,
  ordersOnAccount: true,
  invoicesNeedAddress: true,
};

export async function loadShopSettings(): Promise<ShopSettings> {
  return { ...DEFAULTS, ...(await readSetting<ShopSettings>(SHOP_SETTING)) };
}

export function loadShop(): Promise<Shop> {
  return remembered("shop", readShop);
}

async function readShop(): Promise<Shop> {
  const settings = await loadShopSettings();
  const currencies = await db().currency.findMany();
  const own = currencies.find(({ code }) => code === settings.currency);
  if (!own) throw new Error(`The shop's currency ${settings.currency} has no record.`);
  return {
    ...settings,
    currency: { code: own.code, decimals: own.decimals },
    currencies: currencies.map(({ code, decimals }) => ({ code, decimals })),
    rates: new Map(currencies.flatMap(({ code, rate }) => (rate ? [[code, decimal(rate)] as const] : []))),
  };
}

function loadSites(): Promise<Site[]> {
  return remembered("sites", () => db().site.findMany());
}

/** The site with this host, or else the one that answers for all the others. */
export async function findSite(host?: string | null): Promise<Site> {
  const name = host && URL.parse(`http://${host}`)?.hostname;
  const sites = await loadSites();
  const site = sites.find((one) => name && one.host === name) ?? sites.find((one) => one.host === null);
  if (!site) throw new Error("The shop has no main site.");
  return site;
}

export async function siteById(id: number): Promise<Site> {
  return (await loadSites()).find((site) => site.id === id) ?? refuse("UNKNOWN_REFERENCE", "siteId");
}

/** The configured origin, with the site's own host in it. Never the request's. */
export function originOf({ host }: Pick<Site, "host">): string {
  const url = new URL(config().origin);
  if (host) url.hostname = host;
  return url.origin;
}

/** A second site may show shared products in a language that they were not written in, even if it has only that one. */
export function mayBeTranslated({ languages, host }: Site): boolean {
  return languages.length > 1 || host !== null;
}

/** Selects content that belongs to this site or to all. */
export function onSite(site: Pick<Site, "id">): { OR: { siteId: number | null }[] } {
  return { OR: [{ siteId: null }, { siteId: site.id }] };
}

export function isOnSite(record: { siteId: number | null }, site: Pick<Site, "id">): boolean {
  return record.siteId === null || record.siteId === site.id;
}

/** Gives a new database the least that it needs to take an order, and tells this process the shop's zone. */
export function ensureShop(): Promise<void> {
  return transaction(async () => {
    await lockName("first run");
    if ((await db().site.count()) > 0) return refreshShopZone();
    await db().currency.create({ data: { code: DEFAULTS.currency, decimals: 2, rate: 1 } });
    await db().site.create({ data: { name: DEFAULT_SHOP_NAME } });
  });
}
