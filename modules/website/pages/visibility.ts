import type { Visit } from "@/modules/storefront/visits/visit";
import { type Actor, can, customerIdOf } from "@/platform/access/access";
import { remembered } from "@/platform/cache/memo";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { atPath, pathKey } from "@/modules/website/redirects/paths";

/** The one test of who may read a page. Every list, feed and lookup for visitors goes through it. */
export function readableBy({
  actor,
  site,
  pageIds,
}: {
  actor: Actor;
  site: { id: number };
  pageIds?: number[];
}): Prisma.PageWhereInput {
  const live = { siteId: site.id, published: true };
  if (actor.kind !== "user") return { ...live, audience: "public" };
  if (can(actor, "content")) return live;
  const named = pageIds ? { id: { in: pageIds } } : { customerIds: { has: customerIdOf(actor) ?? 0 } };
  const chosen = [{ roles: { has: actor.role } }, named];
  return { ...live, OR: [{ audience: { in: ["public", "signedIn"] } }, { audience: "chosen", OR: chosen }] };
}

/** The live pages that name this customer among their readers. */
export async function pagesForCustomer(site: { id: number }, customerId: number): Promise<number[]> {
  const pages = await remembered(`chosen pages ${site.id}`, () =>
    db().page.findMany({
      where: { siteId: site.id, published: true, audience: "chosen" },
      select: { id: true, customerIds: true },
      orderBy: { id: "asc" },
    }),
  );
  return pages.filter(({ customerIds }) => customerIds.includes(customerId)).map(({ id }) => id);
}

const VISITORS_PART = { omit: { draft: true, scheduled: true } } as const;

/** A page without its drafts, which therefore cannot end up in a response. */
export type LivePage = Omit<Row.Page, "draft" | "scheduled">;

export function findLivePages(
  visit: Visit,
  query: Pick<Prisma.PageFindManyArgs, "where" | "orderBy" | "skip" | "take">,
): Promise<LivePage[]> {
  return db().page.findMany({
    ...query,
    where: { AND: [readableBy(visit), query.where ?? {}] },
    ...VISITORS_PART,
  });
}

/** The page of extra blocks on a product or a category. Few have one, so most requests skip the query. */
export async function findAttachedPage(
  visit: Visit,
  kind: "product" | "category",
  id: number,
): Promise<LivePage | undefined> {
  const field = `${kind}Id` as const;
  const carriers = await remembered(`carriers ${kind}`, async () => {
    const rows = await db().page.findMany({
      where: { kind, published: true },
      select: { productId: true, categoryId: true },
    });
    return new Set(rows.map((row) => row[field]));
  });
  return carriers.has(id) ? (await findLivePages(visit, { where: { [field]: id } }))[0] : undefined;
}

/** "signIn" means that there is a page, which a guest would have to sign in for. */
export async function findPageAt(visit: Visit, address: string): Promise<LivePage | "signIn" | null> {
  const path = pathKey(address);
  const [page] = await findLivePages(visit, { where: atPath(path) });
  if (page || visit.actor.kind !== "anonymous") return page ?? null;
  return (await db().page.count({ where: { siteId: visit.site.id, ...atPath(path), published: true } }))
    ? "signIn"
    : null;
}
