import { decode } from "next-auth/jwt";
import type { ListClaims } from "@/modules/goods/pricing/visitor-list";
import { keyFor, sign, unsign } from "@/platform/access/secrets";
import { cookieName } from "@/platform/http/cookie-names";
import { parseId } from "@/platform/input/fields";

// What a visitor's cookies mean. The page cache reads them too, so nothing here may need Next.

const CODE_PURPOSE = "pricelist code";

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
}): ListClaims {
  return {
    code: given.pricelist && unsign(CODE_PURPOSE, given.pricelist),
    pickedId: parseId(given.picked),
    country: given.country?.toUpperCase(),
  };
}
