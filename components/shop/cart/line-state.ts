import type { Correction } from "@/modules/goods/quantity/field";

/** What became of a request to add to a cart or to change one of its lines. */
export interface LineState {
  variantId?: number;
  /** Set when the cart grew. */
  added?: string;
  correction?: Correction | null;
  error?: string;
}
