import { allBlocks, fieldsOf, isWording, type PageDocument } from "@/modules/website/documents/document";
import { documentsOf } from "@/modules/website/pages/page-store";
import { HOME, pagePath, pathUrl } from "@/modules/website/redirects/paths";
import { translationFinder } from "@/modules/website/pages/present";
import { lockPaths } from "@/modules/website/redirects/redirects";
import { writeRedirect } from "@/modules/website/redirects/write-redirect";
import { isPathTaken } from "@/modules/website/editing/rename";
import type { Actor } from "@/platform/access/access";
import { db, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { translationsIn, type Translations } from "@/platform/language/languages";
import { refuse } from "@/platform/errors/refusal";
import { textOf, withEdits, type Edit, type Subject } from "./subject";
import type { Text } from "./texts";

/** Whole fields are translated, under the ids of their blocks, so a translation need not mirror its source's paragraphs. */
function documentTexts(document: PageDocument, own: Translations): Text[] {
  const find = translationFinder(own);
  const types = new Map(allBlocks(document.content).map(({ type, props }) => [props.id, type]));
  return fieldsOf(document).flatMap(({ key, spec, value }) => {
    const source = isWording(spec) ? String(value).trim() : "";
    const found = find(key, source);
    const steps = key.split(".");
    const format =
      spec.kind === "rich" ? "rich" : spec.kind === "text" || ("rows" in spec && spec.rows) ? "text" : "line";
    const label = [types.get(steps[0] ?? "") ?? "page", steps.at(-1) ?? ""];
    return source
      ? [
          {
            key,
            label,
            format,
            source,
            translation: found?.text ?? "",
            isOutdated: found?.isOutdated ?? false,
          },
        ]
      : [];
  });
}

/** A translated path follows the rules of any other, and leaves a 301 when it changes. */
async function checkedPath(actor: Actor, page: Row.Page, { text, translation }: Edit): Promise<Edit> {
  const path = translation && pagePath(translation, page.kind === "post" ? "post" : "page");
  const { siteId } = page;
  if (path === HOME || (path && (await isPathTaken(siteId, path, page.id))))
    refuse("PATH_TAKEN", "path", { path });
  const from = text.translation;
  if (
    from &&
    from !== path &&
    from !== page.path &&
    page.publishedAt &&
    !(await db().redirect.count({ where: { siteId, from } }))
  )
    await writeRedirect(actor, null, { siteId, from, to: pathUrl(text.source), status: 301 });
  return { text, translation: path };
}

export const pages: Subject = {
  permission: "content",
  async lock({ site }, id) {
    await lockPaths(site.id);
    await lockRows("Page", [id]);
  },
  async sheets({ site, language }, window) {
    // A page's three documents can come to 3 MB, so a batch of them is small.
    const rows = await db().page.findMany({
      ...window,
      take: Math.min(window.take, 25),
      where: { ...window.where, siteId: site.id },
    });
    return rows.map((page) => {
      const { live, draft } = documentsOf(page);
      const own = translationsIn(page, language);
      const path = textOf(own, "path", "path", page.path === HOME ? "" : (page.path ?? ""));
      return {
        id: page.id,
        name: page.title,
        texts: [...path, ...documentTexts(page.published && live ? live : draft, own)],
      };
    });
  },
  async write(actor, { language }, { id, texts }, given) {
    const page = await db().page.findUniqueOrThrow({ where: { id } });
    // List items that have moved are stored again where they now stand, before their old places are overwritten.
    const edits: Edit[] = texts
      .filter((text) => text.translation && !text.isOutdated)
      .map((text) => ({ text, translation: text.translation }));
    for (const edit of given)
      edits.push(edit.text.format === "path" ? await checkedPath(actor, page, edit) : edit);
    const translations = withEdits(page, language, edits);
    const otherPaths = Object.values(translations).flatMap(({ path }) => path ?? []);
    await db().page.update({
      where: { id },
      data: { translations, otherPaths, ...(page.published && { liveAt: new Date() }) },
    });
  },
};
