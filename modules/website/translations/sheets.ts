import { z } from "zod";
import { findSite, mayBeTranslated } from "@/modules/base/sites/shop";
import { type Actor, authorize, can } from "@/platform/access/access";
import { type Listed, type ListQuery, ROWS_PER_PAGE } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { inBatches } from "@/platform/db/batches";
import { transaction } from "@/platform/db/client";
import { MAX_SEARCH_LENGTH } from "@/platform/db/search";
import { parseId } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { defaultLanguageOf } from "@/platform/language/languages";
import { refuse } from "@/platform/errors/refusal";
import { interfaceTexts } from "./interface";
import { pages } from "./pages";
import {
  categories,
  deliveryTexts,
  media,
  products,
  promotionNames,
  sites,
  taxNames,
  taxNotes,
} from "./records";
import type { Scope, Subject } from "./subject";
import { checkedTranslation, isMissing, type Kind, KINDS, type Sheet } from "./texts";

const SUBJECTS: Record<Kind, Subject> = {
  page: pages,
  product: products,
  category: categories,
  site: sites,
  media,
  delivery: deliveryTexts,
  promotion: promotionNames,
  tax: taxNames,
  taxRegion: taxNotes,
  interface: interfaceTexts,
};

const BATCH = 500;

/** A lone site with one language writes its content in it, and can only reword the interface. */
export function kindsFor(actor: Actor, { site, language }: Scope): Kind[] {
  return KINDS.filter(
    (kind) =>
      can(actor, SUBJECTS[kind].permission) &&
      (kind === "interface" || language !== defaultLanguageOf(site) || mayBeTranslated(site)),
  );
}

function subjectFor(actor: Actor, scope: Scope, kind: Kind): Subject {
  authorize(actor, SUBJECTS[parseInput(z.enum(KINDS), kind, "kind")].permission);
  return kindsFor(actor, scope).includes(kind) ? SUBJECTS[kind] : refuse("NOT_FOUND");
}

export async function* allSheets(actor: Actor, scope: Scope, kind: Kind): AsyncGenerator<Sheet> {
  const subject = subjectFor(actor, scope, kind);
  for await (const sheets of inBatches(BATCH, (batch) => subject.sheets(scope, batch, actor)))
    yield* sheets.filter(({ texts }) => texts.length > 0);
}

export async function getSheet(actor: Actor, scope: Scope, kind: Kind, id: number): Promise<Sheet> {
  const window = { where: { id }, orderBy: { id: "asc" }, take: 1 } as const;
  const [sheet] = await subjectFor(actor, scope, kind).sheets(scope, window, actor);
  return sheet ?? refuse("NOT_FOUND");
}

/** Saves translations by key, and leaves the others alone. Saving an outdated one again makes it current. */
export function saveSheet(actor: Actor, scope: Scope, kind: Kind, id: number, input: unknown): Promise<void> {
  const subject = subjectFor(actor, scope, kind);
  const given = parseInput(z.record(z.string(), z.unknown()), input);
  return transaction(async () => {
    await subject.lock(scope, id);
    const sheet = await getSheet(actor, scope, kind, id);
    const edits = Object.entries(given).map(([key, value]) => {
      const text = sheet.texts.find((one) => one.key === key) ?? refuse("TEXT_GONE", key);
      return { text, translation: checkedTranslation(text, value, key) };
    });
    await subject.write(actor, scope, sheet, edits);
    const state = (pick: (edit: (typeof edits)[number]) => string): object =>
      Object.fromEntries(edits.map((edit) => [`${scope.language} ${edit.text.key}`, pick(edit)]));
    await announce(actor, {
      model: `${kind} translation`,
      id,
      before: state(({ text }) => text.translation),
      after: state((edit) => edit.translation),
    });
  });
}

export interface SheetSummary {
  id: number;
  name: string;
  texts: number;
  missing: number;
  outdated: number;
}

/** What is missing or outdated shows only by reading every text, which is done in batches. */
export async function browseSheets(
  actor: Actor,
  scope: Scope,
  kind: Kind,
  query: ListQuery,
): Promise<Listed<SheetSummary>> {
  const search = (query.q ?? "").slice(0, MAX_SEARCH_LENGTH).trim();
  const state = (["missing", "outdated"] as const).find((one) => one === query.state);
  const has = (text: string): boolean => text.toLowerCase().includes(search.toLowerCase());
  const writtenOn = kind === "page" || kind === "site" ? scope.site : await findSite();
  const isSourceLanguage = kind !== "interface" && scope.language === defaultLanguageOf(writtenOn);
  const found: SheetSummary[] = [];
  for await (const { id, name, texts } of allSheets(actor, scope, kind)) {
    const summary = {
      id,
      name,
      texts: texts.length,
      missing: isSourceLanguage ? 0 : texts.filter(isMissing).length,
      outdated: texts.filter((text) => text.isOutdated).length,
    };
    const matches = has(name) || texts.some(({ source, translation }) => has(source) || has(translation));
    if (matches && (!state || summary[state] > 0)) found.push(summary);
  }
  const pageCount = Math.max(1, Math.ceil(found.length / ROWS_PER_PAGE));
  const page = Math.min(parseId(query.page) ?? 1, pageCount);
  const items = found.slice((page - 1) * ROWS_PER_PAGE, page * ROWS_PER_PAGE);
  return {
    items,
    total: found.length,
    page,
    pages: pageCount,
    search,
    sort: "",
    sortable: [],
    filters: state ? { state } : {},
  };
}
