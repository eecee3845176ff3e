import type { Site } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { db, type Row } from "@/platform/db/client";
import { prefixOf, splitLanguage, withPrefix } from "@/platform/language/languages";
import { distinct } from "@/platform/values/collections";
import { isLive } from "./live-addresses";
import { queryWithout, type Source, sourceOf } from "./source";

/** next.config.js sends these of Odoo's addresses on before any page sees them. */
const SENT_ON_BY_NEXT = /^\/shop\/(product\/|(category\/[^/]+\/)?page\/)/;

export function storedSource({ from, fromPath, fromParams }: Row.Redirect): Source {
  return { path: fromPath ?? from, params: fromParams };
}

/** A redirect with no language prefix serves every language. */
export function spellingsOf(site: Site, { path, params }: Source): Source[] {
  return distinct([path, splitLanguage(path, site.languages).rest]).map((one) => ({ path: one, params }));
}

/** The redirect that matches the most parameters. Of equals, one with a language prefix wins, and then the oldest. */
export async function findRedirect(site: Site, address: string, exceptId = 0): Promise<Row.Redirect | null> {
  const source = sourceOf(address);
  const paths = spellingsOf(site, source).map(({ path }) => path);
  const [best] = await db().$queryRaw<Row.Redirect[]>`
    SELECT * FROM "Redirect"
    WHERE "siteId" = ${site.id} AND id <> ${exceptId} AND (
      ("from" = ANY(${paths}::text[]) AND "fromPath" IS NULL)
      OR ("fromPath" = ANY(${paths}::text[]) AND "fromParams" <@ ${source.params}::text[]))
    ORDER BY cardinality("fromParams") DESC, length(coalesce("fromPath", "from")) DESC, id
    LIMIT 1`;
  return best ?? null;
}

/** As `findRedirect`, but a redirect lies idle while the site itself answers at its address. */
export async function activeRedirect(
  site: Site,
  address: string,
  exceptId?: number,
): Promise<Row.Redirect | null> {
  const found = await findRedirect(site, address, exceptId);
  return found && !(await isLive(site, storedSource(found))) ? found : null;
}

/** A redirect's target, in the language that `address` was in unless either end of the redirect names one. */
export function targetOf(site: Site, redirect: Row.Redirect, address: string): string {
  const { language } = splitLanguage(address, site.languages);
  const namesLanguage = [redirect.from, redirect.to].some(
    (end) => splitLanguage(end, site.languages).language,
  );
  return language && !namesLanguage ? withPrefix(prefixOf({ site, language }), redirect.to) : redirect.to;
}

/** Carries over the parameters that the redirect did not match, unless the target has a query of its own. */
export function locationOf(to: string, address: string, matched: string[] = []): string {
  const location = /[?#]/.test(to) ? to : to + queryWithout(address, matched);
  // A header takes ASCII only, and an editor may have typed any script.
  return location.replace(/[^!-~]+/g, encodeURIComponent);
}

function pathsWithQueries(site: Site): Promise<Set<string | null>> {
  return remembered(`redirects with queries ${site.id}`, async () => {
    const rows = await db().redirect.groupBy({
      by: ["fromPath"],
      where: { siteId: site.id, fromPath: { not: null } },
    });
    return new Set(rows.map(({ fromPath }) => fromPath));
  });
}

function hasRedirectsBelow(site: Site, prefix: string): Promise<boolean> {
  return remembered(`redirects below ${site.id} ${prefix}`, async () => {
    const where = { siteId: site.id, from: { startsWith: prefix } };
    return (await db().redirect.findFirst({ where, select: { id: true } })) !== null;
  });
}

/**
 * Most redirects are looked up once a page turns out to be missing. That is too late for an address with a query on a
 * live path, or with a language prefix, which is dropped on the way. Other requests cost no query here.
 */
export async function redirectBeforeRouting(site: Site, address: string): Promise<Row.Redirect | null> {
  const { path, params } = sourceOf(address);
  const { language, rest } = splitLanguage(path, site.languages);
  const queried = params.length > 0 ? await pathsWithQueries(site) : new Set();
  const mayHaveOne =
    queried.has(path) ||
    queried.has(rest) ||
    SENT_ON_BY_NEXT.test(rest) ||
    (language !== undefined && (await hasRedirectsBelow(site, `/${path.split("/")[1]}/`)));
  return mayHaveOne ? activeRedirect(site, address) : null;
}
