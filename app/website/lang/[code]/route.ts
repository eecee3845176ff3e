import { cookies } from "next/headers";
import { cookieOptions } from "@/app/_lib/cookies";
import { findSite } from "@/modules/base/sites/shop";
import {
  defaultLanguageOf,
  LANGUAGE_COOKIE,
  languageTag,
  prefixOf,
  withPrefix,
} from "@/platform/language/languages";
import { localPath } from "@/platform/http/local-path";

/** Remembers a visitor's choice of language, and goes on to the page named by `r`. */
export async function GET(
  request: Request,
  context: { params: Promise<{ code: string }> },
): Promise<Response> {
  const site = await findSite(request.headers.get("host"));
  const tag = languageTag((await context.params).code);
  const language = site.languages.find((one) => one === tag) ?? defaultLanguageOf(site);
  const path = localPath(new URL(request.url).searchParams.get("r") ?? undefined) ?? "/";
  (await cookies()).set(LANGUAGE_COOKIE, language, { ...cookieOptions(), maxAge: 365 * 86_400 });
  return new Response(null, {
    status: 303,
    headers: { location: withPrefix(prefixOf({ site, language }), path) },
  });
}
