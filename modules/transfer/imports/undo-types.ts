import type { Actor } from "@/platform/access/access";

export interface UndoNote {
  model: string;
  id: number;
  name: string;
  reason: "edited" | "ordered" | "inUse";
  /** Whether it was left as it is. */
  isKept: boolean;
}

export interface UndoReport {
  id: number;
  reverted: number;
  kept: number;
  /** The records that were edited or ordered since, or that something else now needs. */
  notes: UndoNote[];
}

export interface Undoing {
  actor: Actor;
  since: Date;
  /** Whether the import downloaded pictures. If not, any added since came from elsewhere and must stay. */
  hasImages: boolean;
  /** Also takes back what has been edited or ordered since. */
  force: boolean;
}
