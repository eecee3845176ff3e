import { PackageOpen, SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { withQuery } from "@/components/ui/query";
import type { PageHit } from "@/modules/website/pages/search";
import type { CardPage } from "@/modules/storefront/listing/cards";
import {
  filterQuery,
  isNarrowed,
  type ProductFilter,
  type Sort,
  SORTS,
  usualSort,
} from "@/modules/storefront/listing/filter";
import type { CategoryPage } from "@/modules/storefront/browsing/category-page";
import type { CategoryEntry } from "@/modules/storefront/browsing/navigation";
import { Breadcrumb } from "../frame/breadcrumb";
import { CategoryMenu } from "./category-menu";
import { ActiveFilters, Filters } from "./filters";
import { ProductGrid } from "./product-grid";
import { SortForm } from "./sort-form";

export interface ListingProps extends CardPage {
  category: CategoryPage | null;
  categories: CategoryEntry[];
  filter: ProductFilter;
  sort: Sort;
  page: number;
  /** Null where prices are hidden. */
  currency: string | null;
  prefix: string;
  pageHits: PageHit[];
}

function PageHits({ hits }: { hits: PageHit[] }): ReactNode {
  const t = useTranslations("listing");
  if (hits.length === 0) return null;
  return (
    <section className="mt-12">
      <h2 className="font-display text-xl">{t("pageHits")}</h2>
      <ul className="mt-3 divide-y divide-line border-y border-line">
        {hits.map(({ id, title, description, url }) => (
          <li key={id}>
            <Link href={url} className="group block py-3">
              <span className="font-medium group-hover:underline">{title}</span>
              <span className="line-clamp-1 text-sm text-muted">{description}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}

function recounted(
  entries: CategoryEntry[],
  counts: Record<number, number>,
  openIds: number[],
): CategoryEntry[] {
  return entries.flatMap((entry) =>
    counts[entry.id] || openIds.includes(entry.id)
      ? [{ ...entry, count: counts[entry.id] ?? 0, children: recounted(entry.children, counts, openIds) }]
      : [],
  );
}

export function Listing({
  category,
  categories,
  filter,
  sort,
  page,
  pages,
  total,
  cards,
  facets,
  currency,
  prefix,
  pageHits,
}: ListingProps): ReactNode {
  const t = useTranslations("listing");
  const path = category?.url ?? "/shop";
  const { search } = filter;
  const chosenSort = sort === usualSort(filter) ? undefined : sort;
  const view = { ...filterQuery(filter), sort: chosenSort };
  const openIds = category ? [...category.trail, category].map(({ id }) => id) : [];
  const isFiltered = Boolean(search) || isNarrowed(filter);
  const filters = facets && {
    facets,
    filter,
    total,
    currency,
    action: prefix + path,
    sort: chosenSort,
    hrefFor: (other: ProductFilter) => withQuery(path, { ...filterQuery(other), sort: chosenSort }),
  };
  const sorts = SORTS.filter(
    (one) => (one !== "relevance" || search) && (currency || !one.startsWith("price")),
  );
  return (
    <div className="page-width pt-2">
      <div className="min-h-6 lg:min-h-11">{category && <Breadcrumb trail={category.trail} />}</div>
      <h1 className="font-display text-3xl tracking-tight sm:text-4xl">
        {category?.name ?? (search ? t("resultsFor", { search }) : t("title"))}
      </h1>
      {category?.description && <p className="mt-2 max-w-2xl text-muted">{category.description}</p>}
      <div className="mt-6 grid items-start gap-x-10 gap-y-4 lg:mt-8 lg:grid-cols-[14rem_1fr]">
        <div className="min-w-0 max-lg:space-y-3">
          <CategoryMenu
            categories={facets?.categories ? recounted(categories, facets.categories, openIds) : categories}
            openIds={openIds}
            hrefFor={(url) => withQuery(url, view)}
          />
          {filters && (total > 0 || isNarrowed(filter)) && <Filters {...filters} />}
        </div>
        <div className="min-w-0">
          <div className="mb-5 flex flex-wrap items-center gap-x-3 gap-y-2">
            <p role="status" className="text-sm text-muted">
              {t("count", { count: total })}
            </p>
            {filters && <ActiveFilters {...filters} />}
            <div className="ms-auto">
              {total > 1 && (
                <SortForm
                  path={path}
                  sorts={sorts.map((value) => ({ value, label: t(`sort.${value}`) }))}
                  sort={sort}
                  kept={filterQuery(filter)}
                  label={t("sortBy")}
                  submit={t("apply")}
                />
              )}
            </div>
          </div>
          {cards.length > 0 ? (
            <ProductGrid cards={cards} isAboveFold />
          ) : (
            <EmptyState
              icon={isFiltered ? SearchX : PackageOpen}
              title={t(isFiltered ? "noMatchesTitle" : "emptyTitle")}
              text={isNarrowed(filter) ? t("fewerFilters") : search && t("noMatchesText")}
            >
              {(isFiltered || category) && <ButtonLink href="/shop">{t("showAll")}</ButtonLink>}
            </EmptyState>
          )}
          <div className="mt-12">
            <Pager
              page={page}
              pages={pages}
              hrefFor={(number) => withQuery(path, { ...view, page: number > 1 ? number : null })}
            />
          </div>
          <PageHits hits={pageHits} />
        </div>
      </div>
    </div>
  );
}
