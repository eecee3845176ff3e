import type { Actor } from "../access/access";
import { requestContext } from "../http/request-context";
import { keepOutOfCache } from "./tags";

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
    claims: { code?: string | null; pickedId?: number | null; country?: string | null };
  };
  /** The language of the cart's label. The layout sets it. */
  languages?: [language: string, fallback: string | undefined];
}

export const NO_TIES: ProductTies = { wishedVariantIds: [], hasBought: false };

/** What a shared render is given in place of a person. Undefined for a render that is one visitor's own. */
export function sharedRender(): Omit<SharedRender, "visitor"> | undefined {
  return requestContext()?.shared;
}

/** The only way from a shared render to the person who asked for it. The page is then theirs alone. */
export function revealVisitor(): SharedRender["visitor"] | undefined {
  const shared = requestContext()?.shared;
  if (!shared?.audience) return undefined;
  keepOutOfCache();
  return shared.visitor;
}
