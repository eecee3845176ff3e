import { Newspaper, Rss } from "lucide-react";
import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentVisit } from "@/app/_lib/visit";
import { PostGrid } from "@/components/shop/blog";
import { buttonClasses, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { firstValue, withQuery } from "@/components/ui/query";
import { blogTags, listPosts } from "@/modules/website/blog/blog";
import { BLOG } from "@/modules/website/redirects/paths";
import { parseId } from "@/platform/input/fields";
import { prefixOf, type Reading } from "@/platform/language/languages";
import { describePage, pageQuery } from "../_lib/metadata";
import { MissingPage } from "../_lib/missing-page";
import type { RouteProps } from "../_lib/route-props";

const feedUrl = (reading: Reading): string => `${prefixOf(reading)}${BLOG}/feed.xml`;

async function readView({
  searchParams,
}: RouteProps): Promise<{ tag?: string; author?: string; page: number; title: string }> {
  const [query, t] = await Promise.all([searchParams, getTranslations("blog")]);
  const tag = firstValue(query.tag)?.slice(0, 200);
  const author = firstValue(query.author)?.slice(0, 200);
  return {
    tag,
    author,
    page: parseId(query.page) ?? 1,
    title: tag ? t("tagged", { tag }) : author ? t("by", { author }) : t("title"),
  };
}

export async function generateMetadata(props: RouteProps): Promise<Metadata> {
  const { tag, author, page, title } = await readView(props);
  const types = { "application/atom+xml": feedUrl(await currentVisit()) };
  const metadata = await describePage({
    title,
    paths: BLOG,
    query: pageQuery(page),
    noindex: Boolean(tag ?? author),
  });
  return { ...metadata, alternates: { ...metadata.alternates, types } };
}

export default async function BlogPage(props: RouteProps): Promise<ReactNode> {
  const [{ tag, author, page, title }, visit, t] = await Promise.all([
    readView(props),
    currentVisit(),
    getTranslations("blog"),
  ]);
  const [{ posts, pages }, tags] = await Promise.all([
    listPosts(visit, { tag, author }, page),
    blogTags(visit),
  ]);
  if (page > pages) return <MissingPage />;
  return (
    <div className="page-width space-y-8 pt-8 lg:pt-12">
      <div className="flex items-center justify-between gap-4">
        <h1 className="min-w-0 font-display text-3xl tracking-tight sm:text-4xl">{title}</h1>
        <a href={feedUrl(visit)} className={buttonClasses({ tone: "quiet" })}>
          <Rss aria-hidden className="size-4" /> {t("feed")}
        </a>
      </div>
      <nav aria-label={t("tags")} className="flex flex-wrap gap-2">
        {[undefined, ...tags].map((one) => (
          <ButtonLink
            key={one ?? ""}
            href={withQuery(BLOG, { tag: one })}
            tone={one === tag && !author ? "primary" : "secondary"}
            aria-current={one === tag && !author ? "page" : undefined}
          >
            {one ?? t("all")}
          </ButtonLink>
        ))}
      </nav>
      {posts.length > 0 ? <PostGrid posts={posts} /> : <EmptyState icon={Newspaper} title={t("empty")} />}
      <Pager
        page={page}
        pages={pages}
        hrefFor={(number) => withQuery(BLOG, { tag, author, page: number > 1 ? number : null })}
      />
    </div>
  );
}
