import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PostGrid } from "@/components/shop/blog";
import { CardPrice, ProductGrid } from "@/components/shop/listing/product-grid";
import { PriceNoteLine } from "@/components/shop/prices/price-labels";
import { Image } from "@/components/ui/image";
import { Link } from "@/components/ui/link";
import { withQuery } from "@/components/ui/query";
import { queryKey } from "@/modules/website/rendering/block-queries";
import type { CategoryEntry } from "@/modules/storefront/browsing/navigation";
import { Band, BlockButton, TITLE, Unfinished } from "./parts";
import type { ViewProps } from "./types";

const MOST_TILES = 20;

export function Products(props: ViewProps<"productGrid">): ReactNode {
  const { heading, category, around } = props;
  const cards = around.data.products[queryKey("productGrid", props)] ?? [];
  if (cards.length === 0) return <Unfinished around={around} needs="products" />;
  return (
    <Band heading={heading} more={findCategory(around.data.categories, category)?.url ?? "/shop"}>
      <ProductGrid cards={cards} />
    </Band>
  );
}

export function FeaturedProduct(props: ViewProps<"featuredProduct">): ReactNode {
  const t = useTranslations("home");
  const { eyebrow, text, around } = props;
  const [card] = around.data.products[queryKey("featuredProduct", props)] ?? [];
  if (!card) return <Unfinished around={around} needs="products" />;
  return (
    <Band>
      <div className="grid items-center overflow-hidden rounded-card border border-line bg-surface @2xl:grid-cols-[5fr_6fr]">
        <Image
          picture={card.picture}
          alt=""
          sizes="(min-width: 768px) 45vw, 100vw"
          className="aspect-square size-full object-cover @2xl:aspect-6/5"
        />
        <div className="p-6 @4xl:p-14">
          <p className="mb-2 text-sm font-semibold text-brand">{eyebrow}</p>
          <h2 className={TITLE}>{card.name}</h2>
          <p className="my-4 leading-relaxed whitespace-pre-line text-muted @4xl:text-lg">{text}</p>
          <CardPrice card={card} />
          <PriceNoteLine note={card.priceNote} />
          <BlockButton label={t("viewProduct")} href={card.url} className="mt-6" />
        </div>
      </div>
    </Band>
  );
}

function findCategory(entries: CategoryEntry[], id: number | null): CategoryEntry | undefined {
  return (
    entries.find((entry) => entry.id === id) ??
    (entries.length > 0
      ? findCategory(
          entries.flatMap(({ children }) => children),
          id,
        )
      : undefined)
  );
}

export function CategoryTiles({ heading, category, around }: ViewProps<"categoryTiles">): ReactNode {
  const t = useTranslations("home");
  const { categories } = around.data;
  const tiles = category ? (findCategory(categories, category)?.children ?? []) : categories;
  if (tiles.length === 0) return <Unfinished around={around} needs="categories" />;
  return (
    <Band heading={heading} more={tiles.length > MOST_TILES ? "/shop" : undefined}>
      <ul className="grid grid-cols-2 gap-x-4 gap-y-6 @xl:grid-cols-3 @4xl:grid-cols-5">
        {tiles.slice(0, MOST_TILES).map(({ id, name, url, picture, count }) => (
          <li key={id}>
            <Link href={url} className="group block text-center">
              <span className="block overflow-hidden rounded-t-[calc(var(--radius-card)*99)]">
                <Image
                  picture={picture}
                  alt=""
                  sizes="(min-width: 1024px) 240px, 45vw"
                  className="aspect-square w-full object-cover transition-transform duration-500 group-hover:scale-105"
                />
              </span>
              <span className="mt-3 block font-medium group-hover:underline">{name}</span>
              <span className="text-sm text-muted">{t("productCount", { count })}</span>
            </Link>
          </li>
        ))}
      </ul>
    </Band>
  );
}

export function LatestPosts(props: ViewProps<"latestPosts">): ReactNode {
  const { heading, tag, around } = props;
  const posts = around.data.posts[queryKey("latestPosts", props)] ?? [];
  if (posts.length === 0) return <Unfinished around={around} needs="posts" />;
  return (
    <Band heading={heading} more={withQuery("/blog", { tag: tag.trim() || null })}>
      <PostGrid posts={posts} />
    </Band>
  );
}
