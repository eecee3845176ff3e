import { distinct, groupBy } from "@/platform/values/collections";
import type { RowReader } from "../../row-reader";
import type { FileProduct } from "../../types";
import { asHtml } from "../description";
import { paragraphs } from "../headings";

/** The entries of a list in one cell. Undefined where the file has no such column. */
export function listIn(text: string | undefined, separator: string | RegExp): string[] | undefined {
  if (text === undefined) return undefined;
  return distinct(text.split(separator).map((entry) => entry.trim() || null));
}

/** One description from a summary and a long text, each of which may be plain or HTML. */
export function joinDescriptions(...parts: (string | undefined)[]): string | undefined {
  const given = distinct(parts);
  if (given.length === 0) return undefined;
  const blocks = given.filter(Boolean).map(asHtml);
  if (blocks.length === 1) return blocks[0];
  return blocks.map((html) => (/<(p|div|ul|ol|h\d|table)\b/i.test(html) ? html : paragraphs(html))).join("");
}

/** "Booster pack" for "booster-pack" and "booster_pack". */
export function labelOf(slug: string): string {
  const words = slug.replace(/[-_]+/g, " ").trim();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A product here has one category. Of several, the first of the deepest says most. */
export function deepest(paths: string[][] | undefined): string[] | undefined {
  return paths && (paths.toSorted((a, b) => b.length - a.length)[0] ?? []);
}

/** Collects the values of each attribute. */
export function attributesFrom(pairs: (readonly [string, string])[]): Record<string, string[]> {
  const byName = groupBy(
    pairs.filter(([name, value]) => name && value),
    ([name]) => name,
  );
  return Object.fromEntries(
    [...byName].map(([name, own]) => [name, distinct(own.map(([, value]) => value))]),
  );
}

/** A path on the old shop's disk cannot be fetched, since the file does not say where that shop is. */
export function pictureUrls<Field>(row: RowReader<Field>, field: NoInfer<Field>, parts: string[]): string[] {
  const addresses = parts.filter((part) => /^https?:/i.test(part));
  if (addresses.length < parts.filter(Boolean).length)
    row.warnings.push(row.problem(field, "PICTURES_LEFT_OUT"));
  return row.urls(field, addresses);
}

export function withoutAltTexts(urls: string[]): FileProduct["images"] {
  return distinct(urls).map((url) => ({ url, alt: "" }));
}
