import NextAuth, { CredentialsSignin, type NextAuthConfig, type NextAuthResult } from "next-auth";
import type { Provider } from "next-auth/providers";
import Credentials from "next-auth/providers/credentials";
import { headers } from "next/headers";
import { oidcSettings, signInWithOidc } from "@/modules/office/accounts/oidc";
import { actorOf, closeSession, findSession, SESSION_DAYS } from "@/modules/office/accounts/sessions";
import { signInWithPassword } from "@/modules/office/accounts/sign-in";
import { mergeGuestCart } from "@/modules/selling/cart/merge";
import { openVisit } from "@/modules/storefront/visits/visit";
import { config } from "@/platform/runtime/config";
import { cookieName } from "@/platform/http/cookie-names";
import { log, reportFault } from "@/platform/logging/log";
import { isRefusal, type Refusal } from "@/platform/errors/refusal";
import { cookieOptions, readCookie, writeCookie } from "./cookies";
import { sessionSecret } from "@/platform/http/cookie-claims";

declare module "next-auth" {
  interface User {
    /** Our own session's token; null if this person may not come in. */
    session?: string | null;
  }
}

/** Carries our refusal through next-auth, which lets only its own errors pass. */
class SignInRefused extends CredentialsSignin {
  constructor(readonly refusal: Refusal) {
    super();
  }
}

/** A failed cart merge must not fail the sign-in. The guest's cart is then left as it was. */
export async function bringCartAlong(token: string | null | undefined): Promise<void> {
  const session = await findSession(token ?? undefined);
  if (!session?.user.customerId || session.needsCode) return;
  try {
    const visit = await openVisit(actorOf(session.user), (await headers()).get("host"));
    await mergeGuestCart(visit, await readCookie("cart"));
    await writeCookie("cart", null);
  } catch (error) {
    reportFault(error);
  }
}

async function providers(): Promise<Provider[]> {
  const password = Credentials({
    async authorize(credentials) {
      try {
        return { session: await signInWithPassword(credentials) };
      } catch (error) {
        throw isRefusal(error) ? new SignInRefused(error) : error;
      }
    },
  });
  const { issuer, clientId, secret: clientSecret, label: name } = await oidcSettings.load();
  if (!issuer) return [password];
  const profile = async (claims: unknown) => ({ session: await signInWithOidc(claims) });
  return [
    password,
    {
      id: "oidc",
      type: "oidc",
      name,
      issuer,
      clientId,
      clientSecret,
      checks: ["pkce", "state", "nonce"],
      profile,
    },
  ];
}

async function authConfig(): Promise<NextAuthConfig> {
  // The only way to tell next-auth its origin. Without it, redirects would use the address that we listen on.
  process.env.AUTH_URL = config().origin;
  return {
    secret: sessionSecret(),
    trustHost: true,
    providers: await providers(),
    session: { strategy: "jwt", maxAge: SESSION_DAYS * 86_400 },
    cookies: { sessionToken: { name: cookieName("session"), options: cookieOptions() } },
    pages: { signIn: "/login", error: "/login" },
    logger: {
      error: (error) =>
        void (error instanceof SignInRefused || log("accounts").warn({ err: error }, "A sign-in failed.")),
    },
    callbacks: {
      signIn: ({ user }) => Boolean(user.session),
      jwt: ({ token, user }) => (user ? { session: user.session } : token),
    },
    events: {
      signIn: ({ user }) => bringCartAlong(user.session),
      signOut: (message) => closeSession("token" in message ? String(message.token?.session) : undefined),
    },
  };
}

const auth = NextAuth(authConfig);

export const handlers: NextAuthResult["handlers"] = auth.handlers;

export async function signInWith(credentials: { email?: string; password?: string }): Promise<void> {
  try {
    await auth.signIn("credentials", {
      email: credentials.email ?? "",
      password: credentials.password ?? "",
      redirect: false,
      redirectTo: "/",
    });
  } catch (error) {
    throw (error as Partial<SignInRefused>).refusal ?? error;
  }
}

/** The provider's address to send the browser to. */
export async function beginSingleSignOn(returnTo: string): Promise<string> {
  return String(await auth.signIn("oidc", { redirect: false, redirectTo: returnTo }));
}

/** Also forgets the pricelist choice, which the next person at this browser should not inherit. */
export async function endSession(): Promise<void> {
  await auth.signOut({ redirect: false, redirectTo: "/" });
  for (const name of ["pricelist", "picked"] as const) await writeCookie(name, null);
}
