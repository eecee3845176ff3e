import { headers } from "next/headers";
import { cache } from "react";
import { createCart, findOpenCart, type Cart } from "@/modules/cart/store";
import { loadNavigation, type CategoryEntry } from "@/modules/offers/navigation";
import { openVisit, type Visit } from "@/modules/offers/visit";
import { ANONYMOUS } from "@/platform/access";
import { sign, unsign } from "@/platform/secrets";
import { readCookie, writeCookie } from "./cookies";

const CODE_PURPOSE = "pricelist code";

/** The visitor behind this browser request. A page and its layouts share one. */
export const currentVisit: () => Promise<Visit> = cache(async () => {
  const host = (await headers()).get("host");
  // Signed, or the cookie would be a way to try codes without limit.
  const signedCode = await readCookie("pricelist");
  return openVisit(ANONYMOUS, host, { code: signedCode && unsign(CODE_PURPOSE, signedCode) });
});

export function rememberPricelistCode(code: string | null): Promise<void> {
  return writeCookie("pricelist", code && sign(CODE_PURPOSE, code));
}

export const currentCart: () => Promise<Cart | null> = cache(async () =>
  findOpenCart(await currentVisit(), await readCookie("cart")),
);

export const currentNavigation: () => Promise<CategoryEntry[]> = cache(async () =>
  loadNavigation(await currentVisit()),
);

/** The token of this browser's open cart, which is made on demand. */
export async function ensureCartToken(visit: Visit): Promise<string> {
  const { token } = (await findOpenCart(visit, await readCookie("cart"))) ?? (await createCart(visit));
  await writeCookie("cart", token);
  return token;
}
