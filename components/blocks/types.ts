import type { ReactNode } from "react";
import type { PriceCodeState } from "@/components/shop/price-code-form";
import type { FormAction } from "@/components/ui/failure";
import type { PlainFormState } from "@/components/ui/plain-form";
import type { BlockData } from "@/modules/website/rendering/block-data";
import type { BLOCKS, BlockType, ValuesOf } from "@/modules/website/documents/blocks";

/** An add-on's views, by the keys of its blocks. Each gets its fields, and `around`. */
export type BlockViews = Record<string, (props: never) => ReactNode>;

export interface BlockActions {
  submitForm: FormAction<PlainFormState>;
  enterCode: FormAction<PriceCodeState>;
}

/** What a block needs besides its own fields. It is a prop, because server components have no context. */
export interface Surroundings {
  data: BlockData;
  actions: BlockActions;
  /** The page or section whose document holds the block. */
  pageId: number;
  /** The block that opens the page, and so has its main heading and picture. */
  leadId?: string;
  /** By the name of each installed add-on. */
  addonViews: Record<string, BlockViews>;
  /** In the editor, a block with nothing to show says so rather than vanishing. */
  isEditing?: boolean;
  renderSection(sectionId: number): ReactNode;
}

export type ViewProps<Type extends BlockType> = ValuesOf<(typeof BLOCKS)[Type], ReactNode, ReactNode> & {
  id: string;
  around: Surroundings;
};
