import type { Site } from "@/modules/base/sites/shop";
import type { Actor, Permission } from "@/platform/access/access";
import { fingerprint } from "@/platform/values/fingerprint";
import { sourceKey, translationsIn, type Translations } from "@/platform/language/languages";
import type { Format, Sheet, Text } from "./texts";

export interface Scope {
  site: Site;
  language: string;
}

/** A batch in the order of ids, or one record. */
export interface Window {
  where: { id: number | { gt: number } };
  orderBy: { id: "asc" };
  take: number;
}

export type Edit = { text: Text; translation: string };

/** One kind of thing that can be translated. */
export interface Subject {
  permission: Permission;
  sheets(scope: Scope, window: Window, actor: Actor): Promise<Sheet[]>;
  lock(scope: Scope, id: number): Promise<unknown>;
  /** Call this with the record locked. It writes one language, and leaves the others as they are. */
  write(actor: Actor, scope: Scope, sheet: Sheet, edits: Edit[]): Promise<unknown>;
}

/** A field's text, or nothing if the field is blank. */
export function textOf(
  own: Translations,
  key: string,
  format: Format,
  source: string,
  label: string[] = [key],
): Text[] {
  const translation = own[key] ?? "";
  const isOutdated = translation !== "" && own[sourceKey(key)] !== fingerprint(source);
  return source.trim() ? [{ key, label, format, source: source.trim(), translation, isOutdated }] : [];
}

/** A record's whole `translations` column, after some edits in one language. */
export function withEdits(
  record: { translations: unknown },
  language: string,
  edits: Edit[],
): Record<string, Record<string, string>> {
  const changes = edits.flatMap(({ text, translation }) => [
    [text.key, translation],
    [sourceKey(text.key), translation && fingerprint(text.source)],
  ]);
  const own = Object.entries({ ...translationsIn(record, language), ...Object.fromEntries(changes) }).filter(
    ([, value]) => value,
  );
  return {
    ...(record.translations as object),
    [language]: Object.fromEntries(own) as Record<string, string>,
  };
}
