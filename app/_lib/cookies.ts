import { cookies } from "next/headers";
import { CART_LIFETIME_DAYS } from "@/modules/selling/cart/store";
import { config } from "@/platform/runtime/config";
import { cookieName, type CookieName } from "@/platform/http/cookie-names";

export function cookieOptions(): { httpOnly: true; sameSite: "lax"; secure: boolean; path: string } {
  return { httpOnly: true, sameSite: "lax", secure: config().origin.startsWith("https:"), path: "/" };
}

export async function readCookie(name: CookieName): Promise<string | undefined> {
  return (await cookies()).get(cookieName(name))?.value || undefined;
}

export async function writeCookie(name: CookieName, value: string | null): Promise<void> {
  (await cookies()).set(cookieName(name), value ?? "", {
    ...cookieOptions(),
    maxAge: value === null ? 0 : CART_LIFETIME_DAYS * 86_400,
  });
}
