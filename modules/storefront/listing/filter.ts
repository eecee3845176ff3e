import { distinct } from "@/platform/values/collections";
import { MAX_SEARCH_LENGTH } from "@/platform/db/search";
import { parseDecimal } from "@/platform/numbers/decimal";
import { plainNumber } from "@/platform/language/format";
import { storableText } from "@/platform/input/fields";
import { MAX_PRICE, MAX_PRICE_DECIMALS } from "@/platform/numbers/money";

export const SORTS = ["featured", "relevance", "newest", "name", "price-asc", "price-desc"] as const;

export type Sort = (typeof SORTS)[number];

export interface ProductFilter {
  search?: string;
  categoryId?: number;
  productIds?: number[];
  /** By the name of an option or a property. A product needs one of the values of each. */
  traits?: Record<string, string[]>;
  minPrice?: string;
  maxPrice?: string;
  inStock?: boolean;
}

const MAX_TRAITS = 10;
const MAX_VALUES = 30;
const TRAIT = "f.";

type Query = Record<string, string | string[] | undefined>;

/** Reads the filter from a listing's URL. Invalid parameters are ignored. */
export function readFilter(query: Query, language: string): ProductFilter {
  const all = (name: string): string[] =>
    distinct([query[name]].flat())
      .map((value) => storableText(value).slice(0, 500))
      .filter(Boolean);
  const amount = (name: string): string | undefined => {
    const value = parseDecimal(plainNumber(all(name)[0] ?? "", language));
    return value?.gte(0) && value.lte(MAX_PRICE)
      ? value.toDecimalPlaces(MAX_PRICE_DECIMALS).toFixed()
      : undefined;
  };
  const names = Object.keys(query).filter((name) => name.startsWith(TRAIT) && all(name).length > 0);
  return {
    search: all("search")[0]?.slice(0, MAX_SEARCH_LENGTH).trim() || undefined,
    traits: Object.fromEntries(
      names
        .slice(0, MAX_TRAITS)
        .map((name) => [storableText(name.slice(TRAIT.length)), all(name).slice(0, MAX_VALUES)]),
    ),
    minPrice: amount("min"),
    maxPrice: amount("max"),
    inStock: all("stock").length > 0 || undefined,
  };
}

export function filterQuery({ search, traits = {}, minPrice, maxPrice, inStock }: ProductFilter): Query {
  return {
    search,
    ...Object.fromEntries(Object.entries(traits).map(([name, values]) => [TRAIT + name, values])),
    min: minPrice,
    max: maxPrice,
    stock: inStock ? "1" : undefined,
  };
}

export function withTraitToggled(filter: ProductFilter, name: string, value: string): ProductFilter {
  const chosen = new Map(Object.entries(filter.traits ?? {})).get(name) ?? [];
  return {
    ...filter,
    traits: {
      ...filter.traits,
      [name]: chosen.includes(value) ? chosen.filter((one) => one !== value) : [...chosen, value],
    },
  };
}

export function isNarrowed({ traits = {}, minPrice, maxPrice, inStock }: ProductFilter): boolean {
  return Boolean(Object.keys(traits).length > 0 || minPrice || maxPrice || inStock);
}

export function usualSort({ search }: ProductFilter): Sort {
  return search ? "relevance" : "featured";
}

/** Whether a listing reads a parameter of this name from its address. */
export function isListingParam(name: string): boolean {
  return name.startsWith(TRAIT) || ["page", "sort", ...Object.keys(filterQuery({}))].includes(name);
}
