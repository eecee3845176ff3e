import { createUsePuck } from "@puckeditor/core";
import { createContext, use } from "react";
import type { BlockActions } from "@/components/blocks/types";
import type { Outcome } from "@/components/ui/failure";
import type { PageRecord } from "@/modules/content/page-store";
import type { Draft } from "./use-draft";

export interface EditorSetup {
  page: PageRecord;
  /** The site's theme, as CSS variables. */
  theme: Record<string, string>;
  siteName: string;
  previewUrl: string;
  liveUrl: string | null;
  blockActions: BlockActions;
  publish(revision: number): Promise<Outcome<unknown>>;
}

export const EditorContext = createContext<(EditorSetup & { draft: Draft }) | null>(null);

export function useEditor(): EditorSetup & { draft: Draft } {
  const editor = use(EditorContext);
  if (!editor) throw new Error("This belongs inside the page editor.");
  return editor;
}

export const usePuckState: ReturnType<typeof createUsePuck> = createUsePuck();
