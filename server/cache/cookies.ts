import { cookieName } from "@/platform/http/cookie-names";

const NAMES = ["session", "cart", "pricelist", "picked"] as const;

/** The cookies that change what a public page shows. */
export type Cookies = Partial<Record<(typeof NAMES)[number], string>>;

const MAX_VALUE_LENGTH = 1000;

function decoded(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return "";
  }
}

/** Null if one of them is longer than we ever write it. Of two with one name the last counts, as it does in Next. */
export function readCookies(header: string | undefined): Cookies | null {
  const cookies: Cookies = {};
  for (const pair of header?.split(/; */) ?? []) {
    const split = pair.indexOf("=");
    const name = NAMES.find((one) => cookieName(one) === pair.slice(0, split));
    if (name && pair.length > MAX_VALUE_LENGTH) return null;
    if (name) cookies[name] = decoded(pair.slice(split + 1)) || undefined;
  }
  return cookies;
}

/** A header with only these of the cookies. */
export function cookieHeader(cookies: Cookies, names: (keyof Cookies)[]): string {
  return names
    .flatMap((name) => (cookies[name] ? `${cookieName(name)}=${encodeURIComponent(cookies[name])}` : []))
    .join("; ");
}
