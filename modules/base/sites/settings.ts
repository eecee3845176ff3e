import { z } from "zod";
import { ROUNDINGS } from "@/modules/base/tax/compute";
import { type Actor, authorize } from "@/platform/access/access";
import { announce, changedFields } from "@/platform/records/changes";
import { patched } from "@/platform/values/collections";
import { db, Prisma, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { MAX_PRICE_DECIMALS } from "@/platform/numbers/money";
import { checkVersion } from "@/platform/errors/refusal";
import { queueProducts } from "@/platform/search/queue";
import { writeSetting } from "@/platform/records/settings";
import { currencyCode, rebaseRates } from "./currencies";
import { INVOICING, paymentDays, reminderDays } from "./payment-terms";
import { postalAddressColumn } from "./seller";
import { findSite, loadShopSettings, SHOP_SETTING, type ShopSettings, type Site } from "./shop";
import { checkDefaultList, moveShopZone, siteFields } from "./sites";

/** The shop's settings together with those of its main site. */
export type Settings = ShopSettings & Pick<Site, keyof typeof siteFields>;

export const settingsPatch = z
  .strictObject({
    ...siteFields,
    currency: currencyCode,
    priceDecimals: z.number().int().min(0).max(MAX_PRICE_DECIMALS),
    bankInstructions: text(2000),
    taxRounding: z.enum(ROUNDINGS),
    checksVatNumbers: z.boolean(),
    isLive: z.boolean(),
    invoicing: z.enum(INVOICING),
    paymentDays,
    reminderDays,
    stopsWhenOverdue: z.boolean(),
    ordersOnAccount: z.boolean(),
    invoicesNeedAddress: z.boolean(),
  })
  .partial();

function picked(settings: Settings, isWanted: (name: string) => boolean): Partial<Settings> {
  return Object.fromEntries(Object.entries(settings).filter(([name]) => isWanted(name)));
}

export async function getSettings(actor: Actor): Promise<Settings> {
  authorize(actor, "settings");
  const own = Object.entries(await findSite()).filter(([name]) => name in siteFields);
  return {
    ...(Object.fromEntries(own) as Pick<Site, keyof typeof siteFields>),
    ...(await loadShopSettings()),
  };
}

export async function updateSettings(actor: Actor, input: unknown): Promise<Settings> {
  authorize(actor, "settings");
  const patch = parseInput(settingsPatch, input);
  return transaction(async () => {
    await lockName("pricelists");
    const before = await getSettings(actor);
    const { id } = await findSite();
    checkVersion(before, patch.version);
    const after = { ...patched(before, patch), version: before.version + 1 };
    if (changedFields(before, after).length === 0) return before;
    await checkDefaultList(id, after.pricelistId);
    const { currency, priceDecimals } = after;
    if (currency !== before.currency) await rebaseRates(actor, currency);
    // The prices that listings filter by are stored rounded.
    if (currency !== before.currency || priceDecimals !== before.priceDecimals)
      await queueProducts(Prisma.sql`true`);
    await writeSetting(
      SHOP_SETTING,
      picked(after, (name) => !(name in siteFields)),
    );
    const ofSite = picked(after, (name) => name in siteFields);
    const data = { ...ofSite, postalAddress: postalAddressColumn(ofSite.postalAddress) };
    await db().site.update({ where: { id }, data });
    await moveShopZone(before.timeZone, after.timeZone);
    await announce(actor, { model: "site", id, before, after });
    return after;
  });
}
