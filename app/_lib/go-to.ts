import { redirect } from "next/navigation";
import { withPrefix } from "@/platform/languages";
import { requestContext } from "@/platform/request-context";

/** Redirects within the language that the request was in. */
export function goTo(path: string): never {
  const language = requestContext()?.language;
  redirect(language ? withPrefix(`/${language.toLowerCase()}`, path) : path);
}
