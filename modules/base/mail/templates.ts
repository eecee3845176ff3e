import { Liquid, type Template } from "liquidjs";
import { LRUCache } from "lru-cache";
import type { Site } from "@/modules/base/sites/shop";
import { remembered } from "@/platform/cache/memo";
import { db } from "@/platform/db/client";
import { storableText } from "@/platform/input/fields";
import { defaultLanguageOf } from "@/platform/language/languages";
import { log } from "@/platform/logging/log";
import { refuse } from "@/platform/errors/refusal";
import { errorMessage } from "@/platform/errors/setup-error";
import { builtInWording, type TemplateValues, type Wording } from "./built-in-templates";
import { type NewMail, queueMail } from "./outbox";
import { mailContext } from "./context";

/** Liquid is given no templates to include, so a merchant's wording can read no files, only the values passed in. */
const liquid = new Liquid({
  templates: {},
  ownPropertyOnly: true,
  strictFilters: true,
  parseLimit: 50_000,
  renderLimit: 1000,
  memoryLimit: 5_000_000,
});
const MAX_TEXT_LENGTH = 500_000;

/** By their source, and bounded by its length. */
const parsedTemplates = new LRUCache<string, Template[]>({
  maxSize: 500_000,
  sizeCalculation: (_, source) => source.length + 1,
  memoMethod: (source) => liquid.parse(source),
});

export interface Rendered {
  subject: string;
  text: string;
}

export function renderWording(wording: Wording, values: TemplateValues): Rendered {
  const render = (field: keyof Wording): string => {
    try {
      return storableText(
        String(liquid.renderSync(parsedTemplates.memo(wording[field]), values)).slice(0, MAX_TEXT_LENGTH),
      ).trim();
    } catch (error) {
      return refuse("TEMPLATE_BROKEN", field, { cause: errorMessage(error).slice(0, 300) });
    }
  };
  return {
    subject: render("subject").replace(/\s+/g, " ").slice(0, 500),
    text: render("body")
      .replaceAll("\r", "")
      .replace(/\n{3,}/g, "\n\n"),
  };
}

export interface ChangeScope {
  site: Site;
  language?: string;
  values: TemplateValues;
  /** Ends the mail, however the shop has worded its template. */
  postscript?: string;
}

/**
 * The shop's wording in the reader's language, else the built-in one. A template that the shop created falls
 * back to any language.
 */
export async function mailTemplate(
  name: string,
  { site, language: wanted, values, postscript }: ChangeScope,
  mail: Omit<NewMail, "subject" | "text">,
): Promise<void> {
  const { t, language } = await mailContext(site, wanted);
  const rows = await remembered(`template ${name}`, () => db().mailTemplate.findMany({ where: { name } }));
  const usual = builtInWording(name, t);
  const own =
    rows.find((row) => row.language === language) ??
    (usual ? undefined : (rows.find((row) => row.language === defaultLanguageOf(site)) ?? rows[0]));
  const render = (wording: Wording | undefined): Rendered =>
    renderWording(wording ?? refuse("UNKNOWN_REFERENCE", "template"), { shop: site.name, ...values });
  let rendered: Rendered;
  try {
    rendered = render(own ?? usual);
  } catch (error) {
    // Do not throw: a broken template would roll back the order that the mail is about.
    if (!own || !usual) throw error;
    log("mail").warn(`The template "${name}" (${language}) failed, so the built-in wording was sent.`);
    rendered = render(usual);
  }
  if (postscript) rendered.text += `\n\n${postscript}`;
  await queueMail({ ...mail, ...rendered, language, senderName: site.name });
}
