import type { Picture } from "@/modules/base/media/picture";
import { findPictures } from "@/modules/base/media/store";
import { listCards, type ProductCard } from "@/modules/storefront/listing/cards";
import { loadNavigation, type CategoryEntry } from "@/modules/storefront/browsing/navigation";
import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { siteById } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { listPosts, type PostCard } from "@/modules/website/blog/blog";
import { MAX_LISTS, queryKey } from "./block-queries";
import {
  allBlocks,
  blocksOfType,
  idsIn,
  type Block,
  type PageDocument,
} from "@/modules/website/documents/document";
import { findPageRow } from "@/modules/website/pages/page-store";
import { liveDocument } from "@/modules/website/pages/present";
import { validateDocument } from "@/modules/website/documents/validate";
import { findLivePages } from "@/modules/website/pages/visibility";

/** Whatever a document's blocks show that is not in the document, as one visitor may see it. */
export interface BlockData {
  pictures: Record<number, Picture>;
  /** By `queryKey`, as are posts. */
  products: Record<string, ProductCard[]>;
  posts: Record<string, PostCard[]>;
  categories: CategoryEntry[];
  sections: Record<number, Block[]>;
  hasCode: boolean;
}

async function loadLists(visit: Visit, blocks: Block[]): Promise<Pick<BlockData, "products" | "posts">> {
  const lists: Pick<BlockData, "products" | "posts"> = { products: {}, posts: {} };
  const loaders = new Map<string, () => Promise<unknown>>();
  for (const props of blocksOfType(blocks, "productGrid")) {
    const key = queryKey("productGrid", props);
    const filter = { categoryId: props.category ?? undefined };
    loaders.set(
      key,
      async () =>
        (lists.products[key] = (
          await listCards(visit, filter, { sort: props.sort, size: props.count })
        ).cards),
    );
  }
  for (const props of blocksOfType(blocks, "featuredProduct")) {
    const key = queryKey("featuredProduct", props);
    loaders.set(
      key,
      async () =>
        (lists.products[key] = (
          await listCards(visit, { productIds: props.product ? [props.product] : undefined }, { size: 1 })
        ).cards),
    );
  }
  for (const props of blocksOfType(blocks, "latestPosts")) {
    const key = queryKey("latestPosts", props);
    loaders.set(
      key,
      async () =>
        (lists.posts[key] = (await listPosts(visit, { tag: props.tag.trim() }, 1, props.count)).posts),
    );
  }
  for (const load of [...loaders.values()].slice(0, MAX_LISTS)) await load();
  return lists;
}

/** A section inside a section is not shown, so that two can never include each other without end. */
export async function loadBlockData(visit: Visit, document: PageDocument): Promise<BlockData> {
  const sectionIds = idsIn(document, "section");
  const rows =
    sectionIds.length > 0
      ? await findLivePages(visit, { where: { id: { in: sectionIds }, kind: "section" } })
      : [];
  const sections = rows.map((row) => ({ id: row.id, document: liveDocument(visit, row) }));
  const documents = [document, ...sections.map((section) => section.document)];
  const blocks = documents.flatMap(({ content }) => content);
  const pictures = await findPictures(
    distinct(documents.flatMap((one) => idsIn(one, "image"))),
    visit.language,
  );
  return {
    ...(await loadLists(visit, blocks)),
    pictures: Object.fromEntries(pictures.map((picture) => [picture.id, picture])),
    categories: allBlocks(blocks).some(({ type }) => type === "categoryTiles" || type === "productGrid")
      ? await loadNavigation(visit)
      : [],
    sections: Object.fromEntries(sections.map(({ id, document: { content } }) => [id, content])),
    hasCode: visit.hasCode,
  };
}

/** The same, for a document that is still being edited. */
export async function loadEditorData(actor: Actor, pageId: number, document: unknown): Promise<BlockData> {
  const { host } = await siteById((await findPageRow(actor, pageId)).siteId);
  return loadBlockData(await openVisit(actor, host), validateDocument(document));
}
