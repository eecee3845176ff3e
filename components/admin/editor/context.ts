import { createUsePuck } from "@puckeditor/core";
import { createContext, use } from "react";
import type { BlockActions, BlockViews } from "@/components/blocks/types";
import type { Outcome } from "@/components/ui/failure";
import type { FieldSpecs } from "@/modules/website/documents/blocks";
import type { PageRecord } from "@/modules/website/pages/page-store";
import type { Draft } from "./use-draft";

/** An installed add-on's blocks, with its `blocks.*` messages in the editor's language and in the site's. */
export interface AddonBlocks {
  name: string;
  blocks: Record<string, FieldSpecs>;
  words: Record<string, string>;
  samples: Record<string, string>;
}

export interface EditorSetup {
  addonBlocks: AddonBlocks[];
  addonViews: Record<string, BlockViews>;
  page: PageRecord;
  /** The site's theme, as CSS variables. */
  theme: Record<string, string>;
  siteName: string;
  previewUrl: string;
  liveUrl: string | null;
  blockActions: BlockActions;
  publish(revision: number): Promise<Outcome<unknown>>;
  /** Only for a published page that no menu leads to. */
  addToMenu: (() => Promise<Outcome<unknown>>) | null;
}

export const EditorContext = createContext<(EditorSetup & { draft: Draft }) | null>(null);

export function useEditor(): EditorSetup & { draft: Draft } {
  const editor = use(EditorContext);
  if (!editor) throw new Error("This belongs inside the page editor.");
  return editor;
}

export const usePuckState: ReturnType<typeof createUsePuck> = createUsePuck();
