import type { SourceResult } from "@/modules/transfer/databases/read-source";
import type { Row } from "@/platform/db/client";
import { groupBy } from "@/platform/values/collections";
import type { Applied, Contents, FileItem, FileProblem } from "../types";
import type { Link } from "./links";
import type { LinkName, SourceRow, SourceRows } from "./source-rows";

/** A query's rows, made ready for the importer. */
export interface Linking {
  source: SourceRows;
  /** Points the records that the importer has read at those that their ids stand for. */
  adjust(contents: Contents): void;
  /** The links that saving this record has settled. */
  linksOf(applied: Applied): Link[];
}

export type Linker = (result: SourceResult, sqlImport: Row.SqlImport) => Promise<Linking>;

/** Notes a link that leads to no record, or to several. Only the first kind can be passed over. */
export function noteBrokenLink(
  source: SourceRows,
  row: SourceRow,
  name: LinkName,
  found: unknown[],
  keptAs: "SQL_LINK_LEFT_OUT" | "SQL_RULE_LEFT_OUT" | false,
): void {
  const place = {
    row: row.number,
    column: source.linkHeadings[name],
    params: { value: row.links[name] ?? "" },
  };
  if (found.length > 1) source.errors.push({ ...place, code: "SQL_LINK_SHARED" });
  else if (keptAs) source.warnings.push({ ...place, code: keptAs });
  else source.errors.push({ ...place, code: "SQL_LINK_NOT_FOUND" });
}

/** A record is left out whole if any of its rows has an error. */
export function handOutErrors<Item extends FileItem>(
  items: Item[],
  errors: FileProblem[],
  rowsOf: (item: Item) => number[],
): void {
  const byRow = groupBy(errors, ({ row }) => row);
  for (const item of items)
    item.errors = item.errors.concat(rowsOf(item).flatMap((row) => byRow.get(row) ?? []));
}
