import { z } from "zod";
import { TAX_DISPLAYS } from "@/modules/base/tax/display";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { refreshShopZone } from "@/platform/calendar/refresh-zone";
import { shopTimeZone } from "@/platform/calendar/shop-zone";
import { announce } from "@/platform/records/changes";
import { config } from "@/platform/runtime/config";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { lockName, lockRows } from "@/platform/db/locks";
import { country, emailOrBlank, id, requiredText, text, timeZone } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { postalAddressColumn, sellerFields } from "./seller";
import { isOnSite, type Site, siteById } from "./shop";
import { FONTS, RADII, type Theme } from "./theme";

/** What every site has, the main one included. */
export const siteFields = {
  version: z.number(),
  name: requiredText(100),
  tagline: text(400),
  email: emailOrBlank,
  phone: text(40),
  address: text(400),
  country,
  timeZone,
  pricelistId: id.nullable(),
  vatNumber,
  taxDisplay: z.enum(TAX_DISPLAYS),
  hidesPrices: z.boolean(),
  ...sellerFields,
};

const host = requiredText(253).transform((typed, context) => {
  const name = URL.parse(typed.includes("//") ? typed : `http://${typed}`)?.hostname ?? "";
  return /^[a-z\d.-]+$/.test(name) ? name : reject(context, "INVALID_HOST");
});

export const sitePatch = z.strictObject({ ...siteFields, host }).partial();

const colour = z
  .string()
  .toLowerCase()
  .regex(/^#[\da-f]{6}$/);
const font = z.enum(Object.keys(FONTS) as Theme["bodyFont"][]);
export const themePatch = z
  .strictObject({
    version: z.number(),
    logoId: id.nullable(),
    faviconId: id.nullable(),
    brand: colour,
    background: colour,
    text: colour,
    headingFont: font,
    bodyFont: font,
    radius: z.enum(Object.keys(RADII) as Theme["radius"][]),
  })
  .partial();

export async function checkDefaultList(
  siteId: number,
  pricelistId: number | null | undefined,
): Promise<void> {
  if (!pricelistId) return;
  const list = await db().pricelist.findUnique({ where: { id: pricelistId } });
  if (!list || !isOnSite(list, { id: siteId })) refuse("UNKNOWN_REFERENCE", "pricelistId");
  if (list.code) refuse("CODED_LIST_AS_DEFAULT", "pricelistId");
}

/** Call this once the main site has its new zone. Sites that shared the old one move with it. */
export async function moveShopZone(from: string, to: string): Promise<void> {
  if (from === to) return;
  await db().site.updateMany({
    where: { timeZone: from },
    data: { timeZone: to, version: { increment: 1 } },
  });
  await refreshShopZone();
}

export function allSites(): Promise<Site[]> {
  return db().site.findMany({ orderBy: { id: "asc" } });
}

async function save(
  actor: Actor,
  before: Site | null,
  { version, ...data }: z.output<typeof sitePatch>,
): Promise<Site> {
  await lockName("pricelists");
  if (before) checkVersion(before, version);
  // The main site answers for its own address and for every host that no other has.
  const isMains = data.host === new URL(config().origin).hostname || (data.host && before?.host === null);
  if (
    isMains ||
    (data.host && (await db().site.count({ where: { host: data.host, id: { not: before?.id } } })))
  )
    refuse("ALREADY_TAKEN", "host");
  await checkDefaultList(before?.id ?? 0, data.pricelistId);
  const columns = { ...data, postalAddress: postalAddressColumn(data.postalAddress) };
  const after = before
    ? await db().site.update({ where: { id: before.id }, data: { ...columns, version: { increment: 1 } } })
    : await db().site.create({ data: { name: "", timeZone: shopTimeZone(), ...columns } });
  if (before?.host === null) await moveShopZone(before.timeZone, after.timeZone);
  await announce(actor, { model: "site", id: after.id, before, after });
  return after;
}

export async function createSite(actor: Actor, input: unknown): Promise<Site> {
  authorize(actor, "settings");
  const patch = parseInput(sitePatch.required({ name: true, host: true }), input);
  return transaction(() => save(actor, null, patch));
}

export async function updateSite(actor: Actor, siteId: number, input: unknown): Promise<Site> {
  authorize(actor, "settings");
  const patch = parseInput(sitePatch, input);
  return transaction(async () => {
    await lockName("pricelists");
    return save(actor, await lockedSite(siteId), patch);
  });
}

async function lockedSite(siteId: number): Promise<Site> {
  await lockRows("Site", [siteId]);
  return siteById(siteId);
}

/** Deletes a site with its pages. A site that still has goods or orders is refused. */
export async function deleteSite(actor: Actor, siteId: number): Promise<void> {
  authorize(actor, "settings");
  await transaction(async () => {
    const before = await lockedSite(siteId);
    const none = { none: {} };
    const isEmpty = await db().site.count({
      where: { id: siteId, products: none, categories: none, pricelists: none, orders: none },
    });
    if (before.host === null || !isEmpty) refuse("SITE_IN_USE");
    await db().site.delete({ where: { id: siteId } });
    await announce(actor, { model: "site", id: siteId, before, after: null });
  });
}

/** Checks no permission: the caller must have done so. */
export function writeSite(
  actor: Actor,
  siteId: number,
  version: number | undefined,
  change: (before: Site) => Prisma.SiteUpdateInput,
): Promise<Site> {
  return transaction(async () => {
    const before = await lockedSite(siteId);
    checkVersion(before, version);
    const after = await db().site.update({
      where: { id: siteId },
      data: { ...change(before), version: { increment: 1 } },
    });
    await announce(actor, { model: "site", id: siteId, before, after });
    return after;
  });
}

/** The part of a site that editors may change. Fields that the patch leaves out keep their values. */
export async function updateSiteDesign(
  actor: Actor,
  siteId: number,
  part: "theme" | "menus",
  parse: () => Promise<{ version?: number }>,
): Promise<Site> {
  authorize(actor, "content");
  const { version, ...patch } = await parse();
  return writeSite(actor, siteId, version, (before) => ({
    [part]: { ...(before[part] as object), ...patch },
  }));
}

export function updateTheme(actor: Actor, siteId: number, input: unknown): Promise<Site> {
  return updateSiteDesign(actor, siteId, "theme", async () => parseInput(themePatch, input));
}

export function browseSites(actor: Actor, query: ListQuery): Promise<Listed<Site>> {
  authorize(actor, "settings");
  return browse<Prisma.SiteWhereInput, Site>(query, {
    sorts: { created: "id", name: "name" },
    defaultSort: "created",
    search: (word) => ({ OR: [{ name: word }, { host: word }] }),
    count: (where) => db().site.count({ where }),
    find: (args) => db().site.findMany(args),
  });
}
