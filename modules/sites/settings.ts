import { z } from "zod";
import { authorize, type Actor } from "@/platform/access";
import { announce, changedFields } from "@/platform/changes";
import { patched } from "@/platform/collections";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { country, emailOrBlank, id, requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { MAX_PRICE_DECIMALS } from "@/platform/money";
import { checkVersion, refuse } from "@/platform/refusal";
import { writeSetting } from "@/platform/settings";
import { currencyCode, rebaseRates } from "./currencies";
import { findSite, loadShopSettings, SHOP_SETTING, type ShopSettings, type Site } from "./shop";

type SiteFields = Omit<Site, "id" | "host" | "languages" | "translations">;

/** The shop's settings together with those of its main site. */
export type Settings = ShopSettings & SiteFields;

const settingsPatch = z
  .strictObject({
    version: z.number(),
    name: requiredText(100),
    headline: text(150),
    tagline: text(400),
    email: emailOrBlank,
    phone: text(40),
    address: text(400),
    country,
    heroImageId: id.nullable(),
    pricelistId: id.nullable(),
    currency: currencyCode,
    priceDecimals: z.number().int().min(0).max(MAX_PRICE_DECIMALS),
    bankInstructions: text(2000),
  })
  .partial();

export async function getSettings(actor: Actor): Promise<Settings> {
  authorize(actor, "settings");
  const { id, host, languages, translations, ...site } = await findSite();
  return { ...site, ...(await loadShopSettings()) };
}

async function checkReferences({ pricelistId, heroImageId }: Settings): Promise<void> {
  if (heroImageId && !(await db().media.count({ where: { id: heroImageId } }))) {
    refuse("UNKNOWN_REFERENCE", "heroImageId");
  }
  if (!pricelistId) return;
  const list = await db().pricelist.findUnique({ where: { id: pricelistId } });
  if (!list) refuse("UNKNOWN_REFERENCE", "pricelistId");
  if (list.code) refuse("CODED_LIST_AS_DEFAULT", "pricelistId");
}

export async function updateSettings(actor: Actor, input: unknown): Promise<Settings> {
  authorize(actor, "settings");
  const patch = parseInput(settingsPatch, input);
  return transaction(async () => {
    await lockName("pricelists");
    const before = await getSettings(actor);
    checkVersion(before, patch.version);
    const after = { ...patched(before, patch), version: before.version + 1 };
    if (changedFields(before, after).length === 0) return before;
    await checkReferences(after);
    const { currency, priceDecimals, bankInstructions, ...site } = after;
    if (currency !== before.currency) await rebaseRates(actor, currency);
    await writeSetting(SHOP_SETTING, { currency, priceDecimals, bankInstructions });
    const saved = await db().site.update({ where: { id: (await findSite()).id }, data: site });
    await announce(actor, { model: "settings", id: saved.id, before, after });
    return after;
  });
}
