import type { Actor } from "../access/access";
import type { CookieClaims } from "../http/cookie-claims";

/** Everything about a signed-in customer that changes what a public page shows. None of it says who they are. */
export interface Audience {
  pricelistId: number | null;
  /** Whether a code that they entered gave them that list. */
  hasCode: boolean;
  /** The list that they would have without the shop's switcher. */
  usualListId: number | null;
  taxRegionId: number | null;
  isTaxExempt: boolean;
  taxDisplay: string;
  /** The pages for chosen customers that they may read. */
  pageIds: number[];
}

/** What a customer has done with the one product that a page is about. */
export interface ProductTies {
  wishedVariantIds: number[];
  hasBought: boolean;
}

/** Set on a request whose page is rendered for everyone who is like its visitor. */
export interface SharedRender {
  /** Null for guests, whose render sees the few cookies that are in the cache's key. */
  audience: Audience | null;
  ties: ProductTies;
  visitor: {
    actor: Actor;
    claims: CookieClaims;
  };
  /** The language of the cart's label. The layout sets it. */
  languages?: [language: string, fallback: string | undefined];
}

export const NO_TIES: ProductTies = { wishedVariantIds: [], hasBought: false };
