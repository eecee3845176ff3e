import { isDeepStrictEqual } from "node:util";
import type { Site } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { baseLanguage, languageTag } from "@/platform/language/languages";
import { isRefusal, refuse, type Problem } from "@/platform/errors/refusal";
import { fromForms, pluralHeader, sourceForms, toForms } from "./plurals";
import { isTranslated, poEntry, poHeader, readPo, type PoEntry } from "./po-file";
import { allSheets, kindsFor, saveSheet } from "./sheets";
import type { Scope } from "./subject";
import { checkedTranslation, type Kind, type Sheet, type Text } from "./texts";

/** The code for "undetermined language". No site has it, so exporting it gives a template with blank translations. */
const TEMPLATE = "und";

export function checkedLanguage(typed: string): string {
  return languageTag(typed) ?? refuse("UNKNOWN_LANGUAGE", "lang", { name: typed.slice(0, 40) });
}

function entryOf(kind: Kind, sheet: Sheet, text: Text, language: string, header: string): PoEntry {
  const plural = text.format === "message" ? sourceForms(text.source) : null;
  return {
    context: kind === "interface" ? text.key : `${kind}:${sheet.id}:${text.key}`,
    id: plural?.forms[0] ?? text.source,
    pluralId: plural?.forms[1],
    forms: plural ? toForms(text.translation, language, header) : [text.translation],
    isFuzzy: text.isOutdated,
  };
}

/** The interface and the site's content as a PO file, or with no language as a template. Outdated texts are fuzzy. */
export async function* exportPo(actor: Actor, site: Site, lang?: string): AsyncGenerator<string> {
  const scope = { site, language: lang ? checkedLanguage(lang) : TEMPLATE };
  const header = pluralHeader(scope.language);
  yield poHeader({
    "Project-Id-Version": "Caselot",
    "PO-Revision-Date": `${new Date().toISOString().slice(0, 16).replace("T", " ")}+0000`,
    "Last-Translator": "",
    "Language-Team": "",
    Language: lang ? scope.language.replaceAll("-", "_") : "",
    "MIME-Version": "1.0",
    "Content-Type": "text/plain; charset=UTF-8",
    "Content-Transfer-Encoding": "8bit",
    "Plural-Forms": header,
  });
  for (const kind of kindsFor(actor, scope)) {
    for await (const sheet of allSheets(actor, scope, kind)) {
      yield sheet.texts
        .map((text) => poEntry(entryOf(kind, sheet, text, scope.language, header), sheet.name))
        .join("");
    }
  }
}

export interface PoReport {
  entries: number;
  /** Complete and not fuzzy. */
  translated: number;
  /** The texts that changed. */
  applied: number;
  fuzzy: number;
  obsolete: number;
  /** Translated, but for a text that this shop does not have. */
  unmatched: number;
  skipped: { context: string; source: string; problem: Problem }[];
  /** The file's own language, if that is another. */
  otherLanguage: string | null;
}

function translationIn(entry: PoEntry, text: Text, { language }: Scope, header: string): string {
  const plural = text.format === "message" ? sourceForms(text.source) : null;
  const given =
    plural && entry.pluralId ? fromForms(entry.forms, plural.name, language, header) : entry.forms[0];
  return checkedTranslation(text, given ?? refuse("PLURAL_FORM_MISSING"), text.key);
}

/** The import of one PO file, while it is under way. */
interface PoImport {
  actor: Actor;
  scope: Scope;
  /** The Plural-Forms header that the file's entries follow. */
  header: string;
  entriesByKey: Map<string, PoEntry>;
  unmatched: Set<PoEntry>;
  report: PoReport;
}

/** Joins a context and a source with the separator that gettext uses. */
function entryKey(context: string, source: string): string {
  return `${context}\u0004${source}`;
}

function startReport(file: ReturnType<typeof readPo>, language: string): PoReport {
  const isOther = baseLanguage(languageTag(file.language ?? "") ?? language) !== baseLanguage(language);
  return {
    entries: file.entries.length,
    translated: file.entries.filter(isTranslated).length,
    applied: 0,
    unmatched: 0,
    skipped: [],
    fuzzy: file.entries.filter(({ isFuzzy }) => isFuzzy).length,
    obsolete: file.obsolete,
    otherLanguage: isOther ? file.language : null,
  };
}

/** Runs `work`. If that is refused, the entry is reported as skipped and the import goes on. */
async function skipIfRefused<Value>(
  report: PoReport,
  entry: PoEntry,
  work: () => Value | Promise<Value>,
): Promise<Value | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!isRefusal(error)) throw error;
    report.skipped.push({
      context: entry.context,
      source: entry.id.slice(0, 200),
      problem: error.problems[0],
    });
  }
}

async function importSheet(poImport: PoImport, kind: Kind, sheet: Sheet): Promise<void> {
  const { actor, scope, header, entriesByKey, unmatched, report } = poImport;
  const edits: Record<string, string> = {};
  const save = async (changes: Record<string, string>): Promise<void> => {
    await saveSheet(actor, scope, kind, sheet.id, changes);
    report.applied += Object.keys(changes).length;
  };
  for (const text of sheet.texts) {
    const stored = entryOf(kind, sheet, text, scope.language, header);
    const entry =
      entriesByKey.get(entryKey(stored.context, stored.id)) ?? entriesByKey.get(entryKey("", stored.id));
    if (!entry || !isTranslated(entry)) continue;
    unmatched.delete(entry);
    if (!text.isOutdated && isDeepStrictEqual(entry.forms, stored.forms)) continue;
    const translation = await skipIfRefused(report, stored, () => translationIn(entry, text, scope, header));
    if (!translation || (translation === text.translation && !text.isOutdated)) continue;
    // A path is saved by itself, so that the page's other texts are still saved if the path is taken.
    if (text.format === "path") await skipIfRefused(report, stored, () => save({ path: translation }));
    else edits[text.key] = translation;
  }
  if (Object.keys(edits).length > 0) await save(edits);
}

/** An entry applies to the text with its context and source. One with no context applies wherever its source is. */
export async function importPo(actor: Actor, site: Site, lang: string, bytes: Buffer): Promise<PoReport> {
  const scope = { site, language: checkedLanguage(lang) };
  const file = readPo(bytes);
  const poImport: PoImport = {
    actor,
    scope,
    header: file.pluralForms ?? pluralHeader(scope.language),
    entriesByKey: new Map(file.entries.map((entry) => [entryKey(entry.context, entry.id), entry])),
    unmatched: new Set(file.entries.filter(isTranslated)),
    report: startReport(file, scope.language),
  };
  for (const kind of kindsFor(actor, scope)) {
    for await (const sheet of allSheets(actor, scope, kind)) await importSheet(poImport, kind, sheet);
  }
  return { ...poImport.report, unmatched: poImport.unmatched.size };
}
