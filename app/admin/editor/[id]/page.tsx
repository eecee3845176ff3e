import { BLOCK_ACTIONS } from "@/app/(shop)/_lib/content";
import { addToMenu, publishDraft } from "@/app/admin/_actions/pages";
import { adminPage } from "@/app/admin/_lib/admin-page";
import { loadEditorData } from "@/modules/website/rendering/block-data";
import { lacksMenuLink } from "@/modules/website/menus/menus";
import { getPage } from "@/modules/website/editing/pages";
import { previewLink } from "@/modules/website/pages/preview";
import { originOf, siteById } from "@/modules/base/sites/shop";
import { themeOf, themeVariables } from "@/modules/base/sites/theme";
import { messagesFor } from "@/platform/language/i18n";
import { DEFAULT_LANGUAGE, defaultLanguageOf } from "@/platform/language/languages";
import { editorBlocks } from "../../_lib/addons";
import { Editor } from "./editor";

export default adminPage("content", async ({ actor, id, visit }) => {
  const page = await getPage(actor, id ?? 0);
  const site = await siteById(page.siteId);
  return (
    <Editor
      key={page.id}
      addonBlocks={await editorBlocks(visit.language, defaultLanguageOf(site))}
      page={page}
      data={await loadEditorData(actor, page.id, page.content)}
      siteName={site.name}
      samples={messagesFor(site.languages[0] ?? DEFAULT_LANGUAGE).blocks.samples}
      theme={themeVariables(themeOf(site))}
      previewUrl={await previewLink(actor, page.id)}
      liveUrl={page.url && originOf(site) + page.url}
      blockActions={BLOCK_ACTIONS}
      publish={publishDraft.bind(null, page.id)}
      addToMenu={page.published && lacksMenuLink(page, site) ? addToMenu.bind(null, page.id) : null}
    />
  );
});
