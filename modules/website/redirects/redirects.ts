import { z } from "zod";
import { findSite, originOf, type Site, siteById } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { byText } from "@/platform/lists/groupings";
import { id, readOnly, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { safeLink } from "@/modules/website/documents/links";
import { pathKey, pathUrl } from "./paths";

export const REDIRECT_STATUSES = [301, 302, 307, 308] as const;

export type RedirectRecord = Omit<Row.Redirect, "toPath">;

const RECORD = { omit: { toPath: true } } as const;

export const redirectPatch = z
  .strictObject({
    ...readOnly("id"),
    version: z.number(),
    siteId: id,
    from: requiredText(600),
    to: requiredText(2000),
    status: z.literal(REDIRECT_STATUSES),
  })
  .partial();

/** Pages and redirects share one namespace on a site, and so one lock. */
export function lockPaths(siteId: number): Promise<void> {
  return lockName(`paths of site ${siteId}`);
}

/** Drops the site's own origin, so that a loop cannot hide behind an absolute address. */
function withinSite(site: Site, address: string): string {
  const origin = originOf(site);
  return `${address}/`.startsWith(`${origin}/`) ? address.slice(origin.length) || "/" : address;
}

async function liveRedirect(siteId: number, path: string, except?: number): Promise<Row.Redirect | null> {
  if (await db().page.count({ where: { siteId, path, published: true } })) return null;
  return db().redirect.findFirst({ where: { siteId, from: path, id: { not: except } } });
}

/**
 * Keeps every redirect one hop long: it points this one at the end of any chain, and repoints those that led
 * to its path.
 */
export async function writeRedirect(
  actor: Actor,
  before: RedirectRecord | null,
  given: Omit<RedirectRecord, "id" | "version">,
): Promise<RedirectRecord> {
  const { siteId, status } = given;
  const site = await siteById(siteId);
  const from = pathKey(URL.parse(given.from)?.pathname ?? given.from);
  const link = withinSite(site, safeLink(given.to) || safeLink(`/${given.to}`.replace(/^\/[^/]*:.*/, "")));
  if (!/^(\/|https?:)/.test(link)) refuse("INVALID_URL", "to");
  const onward = link.startsWith("/") ? await liveRedirect(siteId, pathKey(link), before?.id) : null;
  const to = onward?.to ?? link;
  const toPath = to.startsWith("/") ? pathKey(to) : null;
  if (toPath === from) refuse("REDIRECT_LOOP", "to");
  if (await db().redirect.count({ where: { siteId, from, id: { not: before?.id } } }))
    refuse("ALREADY_TAKEN", "from");
  if (from === "/" || (await db().page.count({ where: { siteId, path: from, published: true } })))
    refuse("PATH_HAS_PAGE", "from");
  await db().redirect.updateMany({
    where: { siteId, toPath: from },
    data: { to, toPath, version: { increment: 1 } },
  });
  const data = { siteId, from, to, toPath, status };
  const after = before
    ? await db().redirect.update({
        where: { id: before.id },
        data: { ...data, version: { increment: 1 } },
        ...RECORD,
      })
    : await db().redirect.create({ data, ...RECORD });
  await announce(actor, { model: "redirect", id: after.id, before, after });
  return after;
}

export function findRedirect(site: Site, address: string): Promise<Row.Redirect | null> {
  return db().redirect.findUnique({ where: { siteId_from: { siteId: site.id, from: pathKey(address) } } });
}

export async function getRedirect(actor: Actor, redirectId: number): Promise<RedirectRecord> {
  authorize(actor, "content");
  return (await db().redirect.findUnique({ where: { id: redirectId }, ...RECORD })) ?? refuse("NOT_FOUND");
}

export function listRedirects(actor: Actor, request: PageRequest): Promise<Page<RedirectRecord>> {
  authorize(actor, "content");
  return pageById(
    request,
    (window) => db().redirect.findMany({ ...window, ...RECORD }),
    () => db().redirect.count(),
  );
}

export async function createRedirect(actor: Actor, input: unknown): Promise<RedirectRecord> {
  authorize(actor, "content");
  const {
    from,
    to,
    status = 301,
    siteId = (await findSite()).id,
  } = parseInput(redirectPatch.required({ from: true, to: true }), input);
  return transaction(async () => {
    await lockPaths(siteId);
    return writeRedirect(actor, null, { siteId, from, to, status });
  });
}

export function updateRedirect(actor: Actor, redirectId: number, input: unknown): Promise<RedirectRecord> {
  return transaction(async () => {
    await lockPaths((await getRedirect(actor, redirectId)).siteId);
    const before = await getRedirect(actor, redirectId);
    const {
      version,
      from = pathUrl(before.from),
      to = before.to,
      status = before.status,
    } = parseInput(redirectPatch, input);
    checkVersion(before, version);
    return writeRedirect(actor, before, { siteId: before.siteId, from, to, status });
  });
}

export function deleteRedirect(actor: Actor, redirectId: number): Promise<RedirectRecord> {
  return transaction(async () => {
    const before = await getRedirect(actor, redirectId);
    await db().redirect.delete({ where: { id: redirectId } });
    await announce(actor, { model: "redirect", id: redirectId, before, after: null });
    return before;
  });
}

export function browseRedirects(
  actor: Actor,
  siteId: number,
  query: ListQuery,
): Promise<Listed<RedirectRecord>> {
  authorize(actor, "content");
  return browse<Prisma.RedirectWhereInput, RedirectRecord>(query, {
    sorts: { from: "from", to: "to", created: "id" },
    defaultSort: "-created",
    scope: { siteId },
    search: (word) => ({ OR: [{ from: word }, { to: word }] }),
    grouping: { table: "Redirect", by: { to: byText("to") } },
    count: (where) => db().redirect.count({ where }),
    find: (args) => db().redirect.findMany({ ...args, ...RECORD }),
  });
}
