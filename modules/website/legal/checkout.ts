import { type CheckoutOptions, placeOrder } from "@/modules/selling/checkout/place";
import type { Placed } from "@/modules/selling/checkout/start";
import { legalVersionOf, needsAcceptance } from "@/modules/selling/orders/legal-texts";
import type { Visit } from "@/modules/storefront/visits/visit";
import { currentLegalTexts, type LegalLink, legalLinks } from "./pages";

/** What a checkout shows above its button. */
export interface CheckoutTerms {
  pages: LegalLink[];
  needsAcceptance: boolean;
  /** Sent back with the checkout, so that nobody accepts a text that has changed since they saw it. */
  legalVersion: string;
}

export async function checkoutTerms(visit: Visit): Promise<CheckoutTerms> {
  const texts = await currentLegalTexts(visit);
  return {
    pages: await legalLinks(visit),
    needsAcceptance: needsAcceptance(visit.site, texts),
    legalVersion: legalVersionOf(texts),
  };
}

/** Every buyer's checkout comes through here, since orders may not import the pages whose text they keep. */
export async function placeOrderOnTerms(
  visit: Visit,
  token: string,
  input: unknown,
  options: Pick<CheckoutOptions, "checksAddresses"> = {},
): Promise<Placed> {
  return placeOrder(visit, token, input, { ...options, legalTexts: await currentLegalTexts(visit) });
}
