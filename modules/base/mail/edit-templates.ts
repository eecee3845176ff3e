import { z } from "zod";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { announce } from "@/platform/records/changes";
import { distinct, groupBy } from "@/platform/values/collections";
import { db, transaction } from "@/platform/db/client";
import { translator } from "@/platform/language/i18n";
import { requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { languageTag } from "@/platform/language/languages";
import { syncOverrides } from "@/platform/language/overrides";
import { refuse } from "@/platform/errors/refusal";
import { randomToken } from "@/platform/access/secrets";
import {
  BUILT_IN_TEMPLATES,
  builtInTemplate,
  builtInWording,
  RULE_SAMPLE,
  type TemplateValues,
  type Wording,
} from "./built-in-templates";
import { mailHtml } from "./html";
import { type Rendered, renderWording } from "./templates";

const MAX_OWN_TEMPLATES = 500;

export const wordingInput = z.strictObject({ subject: requiredText(1000), body: text(20_000).min(1) });

export interface TemplateRecord extends Wording {
  name: string;
  language: string;
  isEdited: boolean;
  variables: string[];
}

/** The built-in templates, then the shop's own, which only automation rules send. */
export async function templateNames(actor: Actor): Promise<{ name: string; edited: string[] }[]> {
  authorize(actor, "settings");
  const rows = groupBy(
    await db().mailTemplate.findMany({ select: { name: true, language: true }, orderBy: { name: "asc" } }),
    ({ name }) => name,
  );
  return distinct([...Object.keys(BUILT_IN_TEMPLATES), ...rows.keys()]).map((name) => ({
    name,
    edited: rows.get(name)?.map(({ language }) => language) ?? [],
  }));
}

function keyOf(name: string, language: string): { name: string; language: string } {
  return {
    name: parseInput(requiredText(100), name, "name"),
    language:
      languageTag(language) ?? refuse("UNKNOWN_LANGUAGE", "language", { name: language.slice(0, 40) }),
  };
}

const sampleOf = (name: string): TemplateValues => builtInTemplate(name)?.sample ?? RULE_SAMPLE;

export async function getTemplate(actor: Actor, name: string, language: string): Promise<TemplateRecord> {
  authorize(actor, "settings");
  const key = keyOf(name, language);
  const own = await db().mailTemplate.findUnique({ where: { name_language: key } });
  await syncOverrides();
  const { subject = "", body = "" } = own ?? builtInWording(name, translator(key.language)) ?? {};
  return {
    ...key,
    subject,
    body,
    isEdited: own !== null,
    variables: ["shop", ...Object.keys(sampleOf(name))],
  };
}

export async function previewTemplate(
  actor: Actor,
  name: string,
  language: string,
  input: unknown,
): Promise<Rendered & { html: string }> {
  authorize(actor, "settings");
  const { name: shop } = await findSite();
  const rendered = renderWording(parseInput(wordingInput, input), { shop, ...sampleOf(name) });
  return { ...rendered, html: mailHtml(rendered.text, shop, language) };
}

export function saveTemplate(
  actor: Actor,
  name: string,
  language: string,
  input: unknown,
): Promise<TemplateRecord> {
  return transaction(async () => {
    const before = await getTemplate(actor, name, language);
    const key = keyOf(name, language);
    const wording = parseInput(wordingInput, input);
    const needed = builtInTemplate(name)?.needs;
    const marker = randomToken();
    const { text: body } = renderWording(wording, { ...sampleOf(name), ...(needed && { [needed]: marker }) });
    if (needed && !body.includes(marker)) refuse("TEMPLATE_LACKS", "body", { variable: `{{ ${needed} }}` });
    if (!before.isEdited && (await db().mailTemplate.count()) >= MAX_OWN_TEMPLATES)
      refuse("TOO_MANY", undefined, { max: MAX_OWN_TEMPLATES });
    await db().mailTemplate.upsert({
      where: { name_language: key },
      create: { ...key, ...wording },
      update: wording,
    });
    await announce(actor, {
      model: "mailTemplate",
      id: 0,
      before: { ...key, subject: before.subject, body: before.body },
      after: { ...key, ...wording },
    });
    return getTemplate(actor, name, language);
  });
}

/** A built-in template goes back to its default wording. */
export async function resetTemplate(actor: Actor, name: string, language: string): Promise<void> {
  authorize(actor, "settings");
  await db().mailTemplate.deleteMany({ where: keyOf(name, language) });
}
