import { INDEX_WAIT_MS } from "@/modules/storefront/listing/index-products";
import type { Visit } from "@/modules/storefront/visits/visit";
import { remembered } from "@/platform/cache/memo";
import { LISTINGS } from "@/platform/cache/tags";
import { byId, chunks, distinct } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import { plainText } from "@/platform/text/html";
import type { Job } from "@/platform/jobs/queue";
import { defaultLanguageOf, translationsIn } from "@/platform/language/languages";
import { type SearchText, writeSearchTexts } from "@/platform/search/entries";
import { hitsQuery, queryWords, withSpellings } from "@/platform/search/query";
import { drainQueue, type Indexer } from "@/platform/search/queue";
import { fieldsOf, isWording } from "@/modules/website/documents/document";
import { liveDocument, pageUrl, translationFinder } from "./present";
import { storedDocument } from "@/modules/website/documents/validate";
import { findLivePages, readableBy } from "./visibility";

export interface PageHit {
  id: number;
  title: string;
  description: string;
  url: string;
  isPost: boolean;
}

function textIn(page: Row.Page, language: string, stemAs: string): SearchText {
  const find = translationFinder(translationsIn(page, language));
  const texts = fieldsOf(storedDocument(page.live))
    .filter(({ spec }) => isWording(spec))
    .map(({ key, spec, value }) => {
      const text = find(key, String(value))?.text ?? String(value);
      return { key, text: spec.kind === "rich" ? plainText(text) : text };
    });
  return {
    pageId: page.id,
    language,
    stemAs: language || stemAs,
    codes: [],
    title: texts.find(({ key }) => key === "page.title")?.text ?? "",
    traits: page.tags.join(" "),
    body: texts.map(({ text }) => text).join(" "),
  };
}

const indexPages: Indexer = async (ids) => {
  const texts = [];
  for (const some of chunks(ids, 50)) {
    const pages = await db().page.findMany({
      where: { id: { in: some }, published: true, path: { not: null } },
      include: { site: true },
    });
    texts.push(
      ...pages.flatMap((page) =>
        ["", ...Object.keys(page.translations as object)].map((language) =>
          textIn(page, language, defaultLanguageOf(page.site)),
        ),
      ),
    );
  }
  await writeSearchTexts("pageId", ids, texts);
};

export const updatePageIndex: Job<void> = {
  name: "index_pages",
  schedule: "* * * * *",
  run: async () => void (await drainQueue("page", indexPages, Infinity)),
};

/** The pages and posts that this visitor may read, best first. Buyers on different pricelists share the answer. */
export async function searchPages(visit: Visit, search: string, take: number): Promise<PageHit[]> {
  const read = async (): Promise<{ isWhole: boolean; hits: PageHit[] }> => ({
    isWhole: await drainQueue("page", indexPages, INDEX_WAIT_MS),
    hits: await findHits(visit, search, take),
  });
  const key = `page hits ${JSON.stringify([visit.language, readableBy(visit), search, take])}`;
  // Other spellings come from the words of products too.
  return (await remembered(key, read, { tags: [LISTINGS], holds: ({ isWhole }) => isWhole })).hits;
}

async function findHits(visit: Visit, search: string, take: number): Promise<PageHit[]> {
  const scope = {
    column: "pageId",
    language: visit.language,
    sourceLanguage: defaultLanguageOf(visit.site),
  } as const;
  async function find(groups: string[][]): Promise<number[]> {
    const hits = await db().$queryRaw<
      { id: number }[]
    >`${hitsQuery(scope, search, groups)} ORDER BY rank DESC, id`;
    if (hits.length === 0) return [];
    const readable = byId(
      await db().page.findMany({
        where: {
          ...readableBy(visit),
          noindex: false,
          id: { in: hits.slice(0, 10_000).map(({ id }) => id) },
        },
        select: { id: true },
      }),
    );
    return hits.flatMap(({ id }) => (readable.has(id) ? [id] : [])).slice(0, take);
  }
  const exact = await find(queryWords(search).map((word) => [word]));
  const ids = exact.length > 0 ? exact : await find(await withSpellings(queryWords(search)));
  const pages = byId(ids.length > 0 ? await findLivePages(visit, { where: { id: { in: ids } } }) : []);
  return distinct(ids.map((id) => pages.get(id))).map((page) => {
    const { title, description } = liveDocument(visit, page).root.props;
    return {
      id: page.id,
      title,
      description,
      url: pageUrl(page, visit.language),
      isPost: page.kind === "post",
    };
  });
}
