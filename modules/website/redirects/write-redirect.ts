import { originOf, type Site, siteById } from "@/modules/base/sites/shop";
import { safeLink } from "@/modules/website/documents/links";
import type { Actor } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { refuse } from "@/platform/errors/refusal";
import { announce, announceAll } from "@/platform/records/changes";
import { isLive } from "./live-addresses";
import { activeRedirect, findRedirect, spellingsOf, targetOf } from "./lookup";
import { pathKey } from "./paths";
import { covers, type Source, sourceKey, sourceOf } from "./source";

export type RedirectRecord = Omit<Row.Redirect, "toPath" | "fromPath" | "fromParams">;

export const RECORD = { omit: { toPath: true, fromPath: true, fromParams: true } } as const;

export interface RedirectWrite {
  after: RedirectRecord;
  /** The redirects that led to its address, and now lead to its target. */
  repointed: { before: RedirectRecord; after: RedirectRecord }[];
}

export function sourceColumns(source: Source): Pick<Row.Redirect, "from" | "fromPath" | "fromParams"> {
  return {
    from: sourceKey(source),
    fromPath: source.params.length > 0 ? source.path : null,
    fromParams: source.params,
  };
}

export function targetColumns(to: string): Pick<Row.Redirect, "to" | "toPath"> {
  return { to, toPath: to.startsWith("/") ? pathKey(to) : null };
}

/** Drops the site's own origin, so that a loop cannot hide behind an absolute address. */
function withinSite(site: Site, address: string): string {
  const origin = originOf(site);
  return `${address}/`.startsWith(`${origin}/`) ? address.slice(origin.length) || "/" : address;
}

function checkedLink(site: Site, typed: string): string {
  const link = withinSite(site, safeLink(typed) || safeLink(`/${typed}`.replace(/^\/[^/]*:.*/, "")));
  return /^(\/|https?:)/.test(link) ? link : refuse("INVALID_URL", "to");
}

function leadsBack(site: Site, source: Source, link: string): boolean {
  return link.startsWith("/") && spellingsOf(site, sourceOf(link)).some((end) => covers(source, end));
}

async function endOfChain(site: Site, link: string, exceptId?: number): Promise<string> {
  const onward = link.startsWith("/") ? await activeRedirect(site, link, exceptId) : null;
  return onward ? targetOf(site, onward, link) : link;
}

async function redirectsLeadingTo(site: Site, id: number, source: Source): Promise<RedirectRecord[]> {
  const toSamePath = await db().redirect.findMany({
    where: { siteId: site.id, toPath: source.path, to: source.params.length > 0 ? { contains: "?" } : {} },
    orderBy: { id: "asc" },
    ...RECORD,
  });
  const leading: RedirectRecord[] = [];
  for (const other of toSamePath) {
    const end = sourceOf(other.to);
    // A target with a query may be answered by a more specific redirect than this one.
    if (covers(source, end) && (end.params.length === 0 || (await findRedirect(site, other.to))?.id === id))
      leading.push(other);
  }
  return leading;
}

async function repoint(
  actor: Actor,
  others: RedirectRecord[],
  to: string,
): Promise<RedirectWrite["repointed"]> {
  if (others.length === 0) return [];
  await db().redirect.updateMany({
    where: { id: { in: others.map(({ id }) => id) } },
    data: { ...targetColumns(to), version: { increment: 1 } },
  });
  const changes = others.map((before) => ({ before, after: { ...before, to, version: before.version + 1 } }));
  await announceAll(
    actor,
    changes.map((change) => ({ model: "redirect", id: change.before.id, ...change })),
  );
  return changes;
}

/**
 * Keeps every redirect one hop long: it points this one at the end of any chain, and repoints those that led to its
 * address. The caller holds `lockPaths`, and has made sure that a new address is not a live one.
 */
export async function writeRedirect(
  actor: Actor,
  before: RedirectRecord | null,
  given: Omit<RedirectRecord, "id" | "version">,
): Promise<RedirectWrite> {
  const { siteId, status } = given;
  const site = await siteById(siteId);
  const source = sourceOf(given.from);
  const link = checkedLink(site, given.to);
  const to = await endOfChain(site, link, before?.id);
  if (leadsBack(site, source, link) || leadsBack(site, source, to)) refuse("REDIRECT_LOOP", "to");
  if (await db().redirect.count({ where: { siteId, from: sourceKey(source), id: { not: before?.id } } }))
    refuse("ALREADY_TAKEN", "from");
  const data = { siteId, ...sourceColumns(source), ...targetColumns(to), status };
  const after = before
    ? await db().redirect.update({
        where: { id: before.id },
        data: { ...data, version: { increment: 1 } },
        ...RECORD,
      })
    : await db().redirect.create({ data, ...RECORD });
  await announce(actor, { model: "redirect", id: after.id, before, after });
  const isIdle = before !== null && (await isLive(site, source));
  const others = isIdle ? [] : await redirectsLeadingTo(site, after.id, source);
  return { after, repointed: await repoint(actor, others, to) };
}
