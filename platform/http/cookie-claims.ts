import { decode } from "@auth/core/jwt";
import { keyFor, sign, unsign } from "../access/secrets";
import { cookieName } from "./cookie-names";
import { parseId } from "../input/fields";

// What a visitor's cookies mean. The page cache reads them too, so nothing here may need Next.

const CODE_PURPOSE = "pricelist code";

/** What a request itself says that can lead to a pricelist. */
export interface CookieClaims {
  code?: string | null;
  pickedId?: number | null;
  country?: string | null;
}

export function sessionSecret(): string {
  return keyFor("sessions").toString("hex");
}

/** next-auth's cookie carries only this token. Its user is read from the database. */
export async function tokenInSessionCookie(cookie: string | undefined): Promise<string | undefined> {
  if (!cookie) return undefined;
  const claims = await decode({ token: cookie, secret: sessionSecret(), salt: cookieName("session") }).catch(
    () => null,
  );
  return typeof claims?.session === "string" ? claims.session : undefined;
}

/** Signed, or the cookie would be a way to try codes without limit. */
export function pricelistCookie(code: string): string {
  return sign(CODE_PURPOSE, code);
}

export function listClaimsOf(given: {
  pricelist?: string;
  picked?: string;
  country?: string | null;
}): CookieClaims {
  return {
    code: given.pricelist && unsign(CODE_PURPOSE, given.pricelist),
    pickedId: parseId(given.picked),
    country: given.country?.toUpperCase(),
  };
}
