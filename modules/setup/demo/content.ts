import { createPage } from "@/modules/website/editing/pages";
import { updateMenus, type MenuItem } from "@/modules/website/menus/menus";
import { loadNavigation } from "@/modules/storefront/browsing/navigation";
import { openVisit } from "@/modules/storefront/visits/visit";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { demoPages, tradeSection, type DemoLookUp } from "./pages";
import { demoPosts } from "./posts";

/** Publishes the demo's pages and posts, and links them in the menus. */
export async function createDemoContent(
  actor: Actor,
  find: DemoLookUp,
): Promise<{ pageIds: number[]; menus: unknown }> {
  const section = await createPage(actor, { kind: "section", published: true, ...tradeSection });
  const pageIds = [];
  for (const page of demoPages(find, section.id))
    pageIds.push((await createPage(actor, { ...page, published: true })).id);
  for (const { daysAgo, ...post } of demoPosts(find, section.id)) {
    const { id } = await createPage(actor, { ...post, kind: "post", published: true });
    await db().page.update({
      where: { id },
      data: { publishedAt: new Date(Date.now() - daysAgo * 86_400_000) },
    });
    pageIds.push(id);
  }

  const visit = await openVisit(actor);
  const item = (label: string, url: string, isNested = false): MenuItem => ({ label, url, isNested });
  const shop = (isNested: boolean, categories: { name: string; url: string }[]): MenuItem[] => [
    item("All products", "/shop", isNested),
    ...categories.map(({ name, url }) => item(name, url, isNested)),
  ];
  const categories = await loadNavigation(visit);
  const company = [
    item("Our story", "/about", true),
    item("Trade terms", "/trade-terms", true),
    item("Journal", "/blog", true),
    item("Contact", "/contact", true),
  ];
  const { menus } = await updateMenus(actor, visit.site.id, {
    header: [...shop(false, categories), item("About", ""), ...company],
    footer: [item("Shop", ""), ...shop(true, categories), item("About us", ""), ...company],
  });
  return { pageIds: [...pageIds, section.id], menus };
}
