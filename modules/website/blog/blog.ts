import type { Picture } from "@/modules/base/media/picture";
import { findPictures } from "@/modules/base/media/store";
import type { Visit } from "@/modules/storefront/visits/visit";
import { originOf } from "@/modules/base/sites/shop";
import { distinct } from "@/platform/values/collections";
import { db } from "@/platform/db/client";
import { escapeXml } from "@/platform/text/html";
import { translator } from "@/platform/language/i18n";
import { storableText } from "@/platform/input/fields";
import { blocksOfType } from "@/modules/website/documents/document";
import { prefixOf } from "@/platform/language/languages";
import { BLOG } from "@/modules/website/redirects/paths";
import { liveDocument, pageUrl } from "@/modules/website/pages/present";
import { findLivePages, readableBy } from "@/modules/website/pages/visibility";

export const POSTS_PER_PAGE = 9;
const POSTS_IN_FEED = 30;

export interface PostCard {
  id: number;
  title: string;
  url: string;
  description: string;
  author: string;
  tags: string[];
  publishedAt: string;
  picture: Picture | null;
}

export interface PostFilter {
  tag?: string;
  author?: string;
}

const NEWEST = [{ publishedAt: "desc" as const }, { id: "desc" as const }];

export async function listPosts(
  visit: Visit,
  { tag, author }: PostFilter,
  page = 1,
  size = POSTS_PER_PAGE,
): Promise<{ posts: PostCard[]; pages: number }> {
  const where = {
    kind: "post" as const,
    author: author ? storableText(author) : undefined,
    tags: tag ? { has: storableText(tag) } : undefined,
  };
  const pages = Math.max(
    1,
    Math.ceil((await db().page.count({ where: { AND: [readableBy(visit), where] } })) / size),
  );
  const rows =
    page > pages
      ? []
      : await findLivePages(visit, { where, orderBy: NEWEST, skip: (page - 1) * size, take: size });
  const found = rows.map((row) => ({ row, meta: liveDocument(visit, row).root.props }));
  const pictures = await findPictures(distinct(found.map(({ meta }) => meta.image)), visit.language);
  const posts = found.map(({ row, meta }) => ({
    id: row.id,
    title: meta.title,
    url: pageUrl(row, visit.language),
    description: meta.description,
    author: row.author,
    tags: row.tags,
    publishedAt: (row.publishedAt ?? row.updatedAt).toISOString(),
    picture: pictures.find(({ id }) => id === meta.image) ?? null,
  }));
  return { posts, pages };
}

export async function blogTags(visit: Visit): Promise<string[]> {
  const rows = await db().page.groupBy({ by: ["tags"], where: { ...readableBy(visit), kind: "post" } });
  return distinct(rows.flatMap(({ tags }) => tags)).sort(new Intl.Collator(visit.language).compare);
}

/** The latest posts as Atom. Give it a guest's visit, since feeds are cached and passed around. */
export async function blogFeed(visit: Visit): Promise<string> {
  const origin = originOf(visit.site) + prefixOf(visit);
  const rows = await findLivePages(visit, { where: { kind: "post" }, orderBy: NEWEST, take: POSTS_IN_FEED });
  const tag = (name: string, text: string): string => `<${name}>${escapeXml(text)}</${name}>`;
  const entries = rows.map((row) => {
    const { root, content } = liveDocument(visit, row);
    const html = blocksOfType(content, "text")
      .map(({ body }) => body)
      .join("");
    return [
      "<entry>",
      tag("id", `${origin}${BLOG}#${row.id}`),
      tag("title", root.props.title),
      `<link href="${escapeXml(origin + pageUrl(row, visit.language))}"/>`,
      tag("published", row.publishedAt?.toISOString() ?? ""),
      tag("updated", row.liveAt?.toISOString() ?? ""),
      `<author>${tag("name", row.author || visit.site.name)}</author>`,
      ...row.tags.map((term) => `<category term="${escapeXml(term)}"/>`),
      tag("summary", root.props.description),
      `<content type="html">${escapeXml(html)}</content>`,
      "</entry>",
    ].join("");
  });
  const updated = new Date(Math.max(0, ...rows.map((row) => row.liveAt?.getTime() ?? 0)));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<feed xmlns="http://www.w3.org/2005/Atom" xml:base="${escapeXml(origin)}/">`,
    tag("id", origin + BLOG),
    tag("title", `${translator(visit.language)("blog.title")} · ${visit.site.name}`),
    tag("updated", updated.toISOString()),
    `<link href="${escapeXml(origin + BLOG)}"/><link rel="self" href="${escapeXml(origin + BLOG)}/feed.xml"/>`,
    ...entries,
    "</feed>\n",
  ].join("\n");
}
