import { PackageOpen, SearchX, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Pager } from "@/components/ui/pager";
import { withQuery } from "@/components/ui/query";
import { SORTS, type CategoryPage, type ProductCard, type Sort } from "@/modules/offers/listing";
import type { CategoryEntry } from "@/modules/offers/navigation";
import { Breadcrumb } from "../frame/breadcrumb";
import { CategoryMenu } from "./category-menu";
import { ProductGrid } from "./product-grid";
import { SortForm } from "./sort-form";

export interface ListingProps {
  category: CategoryPage | null;
  categories: CategoryEntry[];
  search?: string;
  sort: Sort;
  page: number;
  pages: number;
  total: number;
  cards: ProductCard[];
}

export function Listing({
  category,
  categories,
  search,
  sort,
  page,
  pages,
  total,
  cards,
}: ListingProps): ReactNode {
  const t = useTranslations("listing");
  const path = category?.url ?? "/shop";
  const view = { search, sort: sort === "featured" ? undefined : sort };
  return (
    <div className="page-width pt-2">
      <div className="min-h-6 lg:min-h-11">{category && <Breadcrumb trail={category.trail} />}</div>
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">
        {category?.name ?? (search ? t("resultsFor", { search }) : t("title"))}
      </h1>
      {category?.description && <p className="mt-2 max-w-2xl text-muted">{category.description}</p>}
      <div className="mt-6 grid items-start gap-x-10 gap-y-4 lg:mt-8 lg:grid-cols-[14rem_1fr]">
        <CategoryMenu
          categories={categories}
          openIds={category ? [...category.trail, category].map(({ id }) => id) : []}
          hrefFor={(url) => withQuery(url, view)}
        />
        <div className="min-w-0">
          <div className="mb-5 flex flex-wrap items-center gap-3">
            <p className="text-sm text-muted">{t("count", { count: total })}</p>
            {search && (
              <ButtonLink
                href={withQuery(path, { sort: view.sort })}
                tone="secondary"
                size="small"
                aria-label={t("removeSearch", { search })}
              >
                <span className="max-w-40 truncate">{search}</span>
                <X aria-hidden className="size-4" />
              </ButtonLink>
            )}
            <div className="ms-auto">
              {total > 1 && <SortForm path={path} sorts={SORTS} sort={sort} search={search} />}
            </div>
          </div>
          {cards.length > 0 ? (
            <ProductGrid cards={cards} isAboveFold />
          ) : (
            <EmptyState
              icon={search ? SearchX : PackageOpen}
              title={t(search ? "noMatchesTitle" : "emptyTitle")}
              text={search && t("noMatchesText")}
            >
              {(search || category) && <ButtonLink href="/shop">{t("showAll")}</ButtonLink>}
            </EmptyState>
          )}
          <div className="mt-12">
            <Pager
              page={page}
              pages={pages}
              hrefFor={(number) => withQuery(path, { ...view, page: number > 1 ? number : null })}
            />
          </div>
        </div>
      </div>
    </div>
  );
}
