import { originOf, type Site } from "@/modules/base/sites/shop";
import { config } from "@/platform/runtime/config";
import { db } from "@/platform/db/client";
import { translator, type Translator } from "@/platform/language/i18n";
import { defaultLanguageOf, prefixOf } from "@/platform/language/languages";
import { syncOverrides } from "@/platform/language/overrides";
import { queueMail } from "./outbox";

/** The translator for a mail and the origin for its links, in the reader's language if the site still offers it. */
export async function mailContext(
  site: Site,
  wanted?: string,
): Promise<{ t: Translator; origin: string; language: string }> {
  const language = site.languages.find((one) => one === wanted) ?? defaultLanguageOf(site);
  await syncOverrides();
  return {
    language,
    t: translator(language, defaultLanguageOf(site)),
    origin: originOf(site) + prefixOf({ site, language }),
  };
}

/** The site's contact address, or else its administrators. */
export async function staffAddresses(site: Site): Promise<string[]> {
  if (site.email) return [site.email];
  return (
    await db().user.findMany({ where: { role: "admin", disabled: false }, select: { email: true } })
  ).map((user) => user.email);
}

/** Mails the site's contact address, if it has one, about something in the back office. */
export async function mailShop(
  site: Site,
  write: (t: Translator) => { subject: string; text: string },
  path: string,
): Promise<void> {
  if (!site.email) return;
  const { subject, text } = write((await mailContext(site)).t);
  await queueMail({
    recipient: site.email,
    subject,
    text: [text, config().origin + path].filter(Boolean).join("\n\n"),
  });
}
