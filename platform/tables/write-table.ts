import { csvText } from "./write-csv";
import { type TableCell, XLSX_TYPE, xlsxBytes } from "./write-xlsx";

export const TABLE_FORMATS = ["csv", "xlsx"] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

export const TABLE_TYPES: Record<TableFormat, string> = { csv: "text/csv; charset=utf-8", xlsx: XLSX_TYPE };

async function* asText(batches: AsyncIterable<TableCell[][]>): AsyncGenerator<string[][]> {
  for await (const rows of batches)
    yield rows.map((row) => row.map((cell) => (typeof cell === "string" ? cell : cell.number)));
}

export async function* tableBytes(
  format: TableFormat,
  batches: AsyncIterable<TableCell[][]>,
): AsyncGenerator<Uint8Array> {
  if (format === "xlsx") return yield* xlsxBytes(batches);
  for await (const text of csvText(asText(batches))) yield Buffer.from(text);
}
