import { useEffect, useState } from "react";
import type { Offer } from "@/modules/storefront/browsing/product-page";

/** Asks the server what an amount comes to. Null until it has answered for this very amount and offer. */
export function useLineTotal(offer: Offer, amount: string | undefined): string | null {
  const [answer, setAnswer] = useState<{ offer: Offer; amount: string; total: string } | null>(null);
  const isKnown = amount === offer.startAt && offer.startTotal !== null;
  useEffect(() => {
    if (!amount || isKnown) return;
    const request = new AbortController();
    const pause = setTimeout(() => {
      fetch(`/shop/cart/preview?variantId=${offer.variantId}&quantity=${amount}`, { signal: request.signal })
        .then((response) => response.json() as Promise<{ total?: string }>)
        .then(({ total }) => total && setAnswer({ offer, amount, total }))
        // The unit price is on the page already, so the total is simply left out.
        .catch(() => {});
    }, 80);
    return () => {
      clearTimeout(pause);
      request.abort();
    };
  }, [offer, amount, isKnown]);
  if (isKnown) return offer.startTotal;
  return answer?.offer === offer && answer.amount === amount ? answer.total : null;
}
