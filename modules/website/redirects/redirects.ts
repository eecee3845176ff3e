import { z } from "zod";
import { findSite, type Site, siteById } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { db, type Prisma, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { byText } from "@/platform/lists/groupings";
import { id, readOnly, requiredText } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { isLive } from "./live-addresses";
import { storedSource } from "./lookup";
import { sourceKey, sourceOf, typedSource } from "./source";
import {
  RECORD,
  type RedirectRecord,
  type RedirectWrite,
  sourceColumns,
  targetColumns,
  writeRedirect,
} from "./write-redirect";

export const REDIRECT_STATUSES = [301, 302, 307, 308] as const;

export type { RedirectRecord };

export interface RedirectSave extends RedirectWrite {
  before: RedirectRecord | null;
}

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

const newRedirect = redirectPatch.required({ from: true, to: true });

/** Pages and redirects share one namespace on a site, and so one lock. */
export function lockPaths(siteId: number): Promise<void> {
  return lockName(`paths of site ${siteId}`);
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

async function refuseLive(siteId: number, from: string): Promise<void> {
  if (await isLive(await siteById(siteId), sourceOf(from))) refuse("PATH_HAS_PAGE", "from");
}

async function create(actor: Actor, input: unknown): Promise<RedirectSave> {
  authorize(actor, "content");
  const { from, to, status = 301, siteId = (await findSite()).id } = parseInput(newRedirect, input);
  return transaction(async () => {
    await lockPaths(siteId);
    await refuseLive(siteId, from);
    return { before: null, ...(await writeRedirect(actor, null, { siteId, from, to, status })) };
  });
}

async function lockedRedirect(actor: Actor, redirectId: number): Promise<RedirectRecord> {
  await lockPaths((await getRedirect(actor, redirectId)).siteId);
  return getRedirect(actor, redirectId);
}

function update(actor: Actor, redirectId: number, input: unknown): Promise<RedirectSave> {
  return transaction(async () => {
    const before = await lockedRedirect(actor, redirectId);
    const { siteId } = before;
    const { version, to = before.to, status = before.status, ...patch } = parseInput(redirectPatch, input);
    checkVersion(before, version);
    const stored = typedSource(
      storedSource(await db().redirect.findUniqueOrThrow({ where: { id: redirectId } })),
    );
    const from = patch.from === undefined || patch.from === before.from ? stored : patch.from;
    // A redirect whose address is live can still be edited. It takes effect if that page goes.
    if (sourceKey(sourceOf(from)) !== before.from) await refuseLive(siteId, from);
    return { before, ...(await writeRedirect(actor, before, { siteId, from, to, status })) };
  });
}

export async function createRedirect(actor: Actor, input: unknown): Promise<RedirectRecord> {
  return (await create(actor, input)).after;
}

export async function updateRedirect(
  actor: Actor,
  redirectId: number,
  input: unknown,
): Promise<RedirectRecord> {
  return (await update(actor, redirectId, input)).after;
}

/** Edits the site's redirect from this address, or else makes one. */
export async function saveRedirectFrom(actor: Actor, site: Site, input: object): Promise<RedirectSave> {
  const from = sourceKey(sourceOf(parseInput(newRedirect, input).from));
  const found = await db().redirect.findUnique({ where: { siteId_from: { siteId: site.id, from } } });
  return found ? update(actor, found.id, input) : create(actor, { ...input, siteId: site.id });
}

/** Puts a redirect back exactly as it was. No chain is shortened, so no other redirect changes. */
export function restoreRedirect(actor: Actor, { id, from, to, status }: RedirectRecord): Promise<void> {
  return transaction(async () => {
    const before = await lockedRedirect(actor, id);
    if (await db().redirect.count({ where: { siteId: before.siteId, from, id: { not: id } } }))
      refuse("ALREADY_TAKEN", "from");
    const source = from === before.from ? {} : sourceColumns(sourceOf(from));
    const after = await db().redirect.update({
      where: { id },
      data: { ...source, ...targetColumns(to), status, version: { increment: 1 } },
      ...RECORD,
    });
    await announce(actor, { model: "redirect", id, before, after });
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
