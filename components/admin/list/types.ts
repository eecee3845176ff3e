import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import type { NeedKey } from "@/modules/conversations/needs";

export interface Filter {
  name: string;
  label: string;
  options: { value: string; label: string }[];
}

/** How a bulk action went. Records that refuse do not hold back the others. */
export interface BulkResult {
  done: number;
  refusals: string[];
}

export interface BulkAction {
  label: string;
  /** Names what happened, in `admin.list.done`. */
  verb:
    | "published"
    | "unpublished"
    | "deleted"
    | "confirmed"
    | "paid"
    | "revoked"
    | "handled"
    | "applied"
    | "queued";
  action: (ids: number[]) => Promise<Outcome<BulkResult>>;
  /** Set for what cannot be taken back: the consequence, to be confirmed. */
  warning?: string;
}

export interface Heading {
  /** Also its name in the address, if the list can sort by it. */
  key: string;
  label: string;
  isNumber?: boolean;
  /** Left out on a phone. */
  isMinor?: boolean;
}

export interface Row {
  id: number;
  /** For the label of its checkbox. */
  name: string;
  href?: string;
  /** What somebody must do about it. */
  need?: NeedKey;
  cells: ReactNode[];
}

/** What the address says. */
export interface View {
  search: string;
  sort: string;
  sortable: string[];
  filters: Record<string, string>;
  /** Parameters that say which list this is. They outlast any search or filter. */
  kept?: Record<string, string>;
  page: number;
  pages: number;
  total: number;
}
