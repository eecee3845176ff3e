import { specOf } from "@/modules/website/documents/blocks";
import {
  allBlocks,
  idsIn,
  isWording,
  type Block,
  type PageDocument,
} from "@/modules/website/documents/document";

/** The same for two blocks that list the same things, whatever their headings say. */
export function queryKey(type: string, props: object): string {
  const asked = Object.entries(specOf(type) ?? {}).filter(([, spec]) => !isWording(spec));
  return JSON.stringify([type, ...asked.map(([name]) => (props as Record<string, unknown>)[name])]);
}

/** Each list costs queries on every view. Blocks past this many different ones show nothing, and the editor says so. */
export const MAX_LISTS = 24;

const LISTING = ["productGrid", "featuredProduct", "latestPosts"];
const LOADING = [...LISTING, "categoryTiles", "section"];

function queriesOf(blocks: Block[], types: string[]): Set<string> {
  return new Set(
    allBlocks(blocks).flatMap(({ type, props }) => (types.includes(type) ? [queryKey(type, props)] : [])),
  );
}

export function countLists(blocks: Block[]): number {
  return queriesOf(blocks, LISTING).size;
}

/** Changes only when a document needs other data, so that the editor does not ask on every keystroke. */
export function dataSignature(document: PageDocument): string {
  return JSON.stringify([idsIn(document, "image").sort(), [...queriesOf(document.content, LOADING)].sort()]);
}
