import { ArrowRight, SlidersHorizontal, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, buttonClasses, ButtonLink } from "@/components/ui/button";
import { CONTROL } from "@/components/ui/field";
import { HiddenQuery } from "@/components/ui/hidden-query";
import { Link } from "@/components/ui/link";
import { useWording } from "@/components/ui/use-wording";
import { TICKED } from "@/modules/goods/catalog/traits";
import type { Facets } from "@/modules/storefront/listing/facets";
import { filterQuery, type ProductFilter, withTraitToggled } from "@/modules/storefront/listing/filter";
import { moneyText } from "@/platform/numbers/money";
import { FacetGroup, FacetOptions } from "./facet-group";

export interface FiltersProps {
  facets: Facets;
  filter: ProductFilter;
  total: number;
  /** Null where prices are hidden. */
  currency: string | null;
  /** Where the price form goes, with the language's prefix. */
  action: string;
  sort: string | undefined;
  hrefFor(filter: ProductFilter): string;
}

function usePriceRange(currency: string | null): (min?: string, max?: string) => string {
  const t = useTranslations("listing");
  const { money } = useWording();
  const say = (amount = "0"): string =>
    money(amount.includes(".") ? moneyText(amount, { decimals: 2 }) : amount, currency ?? "XXX");
  return (min, max) =>
    t(min && max ? "priceBetween" : min ? "priceFrom" : "priceUpTo", { min: say(min), max: say(max) });
}

function useValueLabel(): (label: string) => string {
  const t = useTranslations("product");
  return (label) => (label === TICKED ? t("yes") : label);
}

/** Every filter is a link, so the address holds the state and no script is needed. */
export function Filters({ facets, filter, total, currency, action, sort, hrefFor }: FiltersProps): ReactNode {
  const t = useTranslations("listing");
  const range = usePriceRange(currency);
  const labelOf = useValueLabel();
  const { min, max, ...kept } = filterQuery(filter);
  const chosenIf = (isChosen?: boolean): string | null => (isChosen ? t("chosen") : null);
  const inStock = {
    key: "stock",
    href: hrefFor({ ...filter, inStock: !filter.inStock }),
    label: t("inStock"),
    count: facets.inStock,
    chosen: chosenIf(filter.inStock),
  };
  const bands = facets.prices.map((band) => {
    const isChosen = band.min === min && band.max === max;
    return {
      key: band.min ?? "",
      href: hrefFor({
        ...filter,
        minPrice: isChosen ? undefined : band.min,
        maxPrice: isChosen ? undefined : band.max,
      }),
      label: range(band.min, band.max),
      count: band.count,
      chosen: chosenIf(isChosen),
    };
  });
  return (
    <section aria-label={t("filters")} className="lg:mt-4">
      <input id="show-filters" type="checkbox" className="peer sr-only lg:hidden" />
      <label
        htmlFor="show-filters"
        className={buttonClasses({
          tone: "secondary",
          className: "w-full cursor-pointer peer-checked:mb-3 peer-focus-visible:outline-2 lg:hidden",
        })}
      >
        <SlidersHorizontal aria-hidden className="size-4" /> {t("filters")}
      </label>
      <div className="max-lg:hidden max-lg:peer-checked:block">
        {(filter.inStock || facets.inStock < total) && (
          <FacetOptions options={[inStock]} className="border-t border-line py-2" />
        )}
        {currency && (
          <FacetGroup title={t("price")}>
            <FacetOptions options={bands} />
            <form key={`${min} ${max}`} action={action} className="flex gap-1.5 px-3 py-2">
              <HiddenQuery query={{ ...kept, sort }} />
              {(["min", "max"] as const).map((name) => (
                <input
                  key={name}
                  name={name}
                  inputMode="decimal"
                  defaultValue={name === "min" ? min : max}
                  aria-label={t(`${name}Price`)}
                  placeholder={t(name)}
                  className={`${CONTROL} min-w-0 px-2!`}
                />
              ))}
              <Button tone="secondary" aria-label={t("filterByPrice")} className="shrink-0 px-3!">
                <ArrowRight aria-hidden className="size-4 rtl:rotate-180" />
              </Button>
            </form>
          </FacetGroup>
        )}
        {facets.traits.map(({ name, label, values }, index) => (
          <FacetGroup
            key={name}
            title={label}
            isOpen={(index < 3 && values.length <= 10) || values.some(({ isChosen }) => isChosen)}
          >
            <FacetOptions
              options={values.map(({ value, label, count, isChosen }) => ({
                key: value,
                href: hrefFor(withTraitToggled(filter, name, value)),
                label: labelOf(label),
                count,
                chosen: chosenIf(isChosen),
              }))}
            />
          </FacetGroup>
        ))}
      </div>
    </section>
  );
}

/** The active filters, each with a link that removes it. */
export function ActiveFilters({ facets, filter, currency, hrefFor }: FiltersProps): ReactNode {
  const t = useTranslations("listing");
  const range = usePriceRange(currency);
  const labelOf = useValueLabel();
  const { search, minPrice, maxPrice, inStock } = filter;
  const chips = [
    ...(search ? [{ label: search, rest: { ...filter, search: undefined } }] : []),
    ...(inStock ? [{ label: t("inStock"), rest: { ...filter, inStock: false } }] : []),
    ...(currency && (minPrice || maxPrice)
      ? [{ label: range(minPrice, maxPrice), rest: { ...filter, minPrice: undefined, maxPrice: undefined } }]
      : []),
    ...facets.traits.flatMap(({ name, label, values }) =>
      values.flatMap((one) =>
        one.isChosen
          ? [{ label: `${label}: ${labelOf(one.label)}`, rest: withTraitToggled(filter, name, one.value) }]
          : [],
      ),
    ),
  ];
  return (
    <>
      {chips.map(({ label, rest }, index) => (
        <ButtonLink
          key={index}
          href={hrefFor(rest)}
          scroll={false}
          rel="nofollow"
          tone="secondary"
          size="small"
          aria-label={search && index === 0 ? t("removeSearch", { search }) : t("removeFilter", { label })}
        >
          <span className="max-w-48 truncate">{label}</span>
          <X aria-hidden className="size-4" />
        </ButtonLink>
      ))}
      {chips.length > 1 && (
        <Link href={hrefFor({})} scroll={false} className="link py-3 text-sm">
          {t("clearAll")}
        </Link>
      )}
    </>
  );
}
