import { z } from "zod";
import { authorize, type Actor } from "@/platform/access/access";
import { requiredText, text } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { languageTag } from "@/platform/language/languages";
import type { Site } from "./shop";
import { writeSite } from "./sites";

export const MAX_LANGUAGES = 30;

/**
 * These language codes would hide the shop's own routes if used as URL prefixes. With a region, as in my-MM,
 * they are allowed.
 */
const TAKEN_PREFIXES = ["my", "api", "web", "iap", "und"];

const language = requiredText(20).transform((typed, context) => {
  const tag = languageTag(typed);
  const isKnown =
    tag && new Intl.DisplayNames(["en"], { type: "language", fallback: "none" }).of(tag.replace(/-.*/, ""));
  return isKnown && !TAKEN_PREFIXES.includes(tag)
    ? tag
    : reject(context, "UNKNOWN_LANGUAGE", { name: typed });
});

export const languagesAndCrawlersPatch = z
  .strictObject({
    version: z.number(),
    languages: z
      .array(language)
      .min(1)
      .max(MAX_LANGUAGES)
      .transform((tags) => [...new Set(tags)]),
    robots: text(100_000).nullable(),
    noindex: z.boolean(),
  })
  .partial();

/**
 * Saves a site's languages and its settings for search engines. A language that is turned off keeps its
 * translations.
 */
export function updateLanguagesAndCrawlers(actor: Actor, siteId: number, input: unknown): Promise<Site> {
  authorize(actor, "content");
  const { version, ...data } = parseInput(languagesAndCrawlersPatch, input);
  return writeSite(actor, siteId, version, () => data);
}
