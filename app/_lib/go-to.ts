import { redirect } from "next/navigation";
import { keepOutOfCache } from "@/platform/cache/tags";
import { withPrefix } from "@/platform/language/languages";
import { requestContext } from "@/platform/http/request-context";

/** Redirects within the language that the request was in. */
export function goTo(path: string): never {
  // Next answers a client-side redirect with status 200, which must not be cached as a page.
  keepOutOfCache();
  const language = requestContext()?.language;
  redirect(language ? withPrefix(`/${language.toLowerCase()}`, path) : path);
}
