import type { DecimalMark } from "@/platform/tables/cells";
import type { DateOrder } from "@/platform/tables/dates";
import type { RuleAnswers } from "./file-format";
import type { Mapping } from "./mapping";
import type { Contents } from "./types";

/** Answers to what a file can leave ambiguous. */
export interface ReadOptions extends RuleAnswers {
  encoding?: string;
  /** The currency that prices must be in. The import fills it in. */
  shopCurrency?: string;
  decimalMark?: DecimalMark;
  dateOrder?: DateOrder;
  /** The names of a workbook's sheets to read. */
  sheets?: string[];
  kind?: Contents["kind"];
  mapping?: Mapping;
}
