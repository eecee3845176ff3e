import type { ReactNode } from "react";
import type { Outcome } from "@/components/ui/failure";
import type messages from "@/messages/en/admin.json";
import type { NeedKey } from "@/modules/office/conversations/needs";
import type { Grouped } from "@/platform/lists/browse";
import type { DateRange } from "@/platform/calendar/date-range";

export interface Filter {
  name: string;
  label: string;
  options: { value: string; label: string }[];
}

/** How a bulk action went. Records that refuse do not hold back the others. */
export interface BulkResult {
  done: number;
  refusals: string[];
  /** The record behind each refusal, so that the report can name it. */
  refusedIds?: number[];
}

export interface BulkAction {
  label: string;
  /** Names what happened, in `admin.list.done`. */
  verb: keyof (typeof messages)["list"]["done"];
  action: (ids: number[]) => Promise<Outcome<BulkResult>>;
  /** Set for an action that cannot be undone: the consequence that the user must confirm. */
  warning?: string;
}

/** Opens a PDF of the selected records. Their ids are added to `href`, with commas between them. */
export interface BulkPrint {
  label: string;
  href: string;
  /** The most records that one file takes. */
  max: number;
}

export interface Heading {
  /** Also its name in the address, if the list can sort by it. */
  key: string;
  label: string;
  isNumber?: boolean;
  /** Left out on a phone. */
  isMinor?: boolean;
  /** Left out until the user chooses it. */
  isOptional?: boolean;
}

export interface ListedRecord {
  id: number;
  /** For the label of its checkbox, and the report of a bulk action. */
  name: string;
  href?: string;
}

export interface Row extends ListedRecord {
  /** What somebody must do about it. */
  need?: NeedKey;
  /** By the key of their column. */
  cells: Record<string, ReactNode>;
}

export type GroupChoice = Pick<Filter, "name" | "label">;

export interface GroupRow extends Pick<Row, "cells"> {
  key: string;
  name: ReactNode;
  count: number;
}

export interface GroupRows {
  rows: GroupRow[];
  /** Includes the groups that the limit leaves out. */
  groupCount: number;
  overall: Pick<GroupRow, "count" | "cells">;
}

/** What the address says. */
export interface View {
  search: string;
  sort: string;
  sortable: string[];
  filters: Record<string, string>;
  /** Parameters that say which list this is. They outlast any search or filter. */
  kept?: Record<string, string>;
  dates?: DateRange;
  grouped?: Pick<Grouped, "by" | "open">;
  page: number;
  pages: number;
  total: number;
}
