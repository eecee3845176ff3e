import { refuse } from "@/platform/errors/refusal";
import type { Table } from "@/platform/tables/csv";
import { readTable } from "@/platform/tables/read-table";
import type { ReadOptions } from "./read-options";
import { headingScore } from "./recognise";

export const MAX_FILE_BYTES = 200 * 2 ** 20;

export type FoundTable = Table & { assumedEncoding?: string };

export async function findTable(bytes: Buffer, options: ReadOptions = {}): Promise<FoundTable> {
  if (bytes.length > MAX_FILE_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_FILE_BYTES / 2 ** 20 });
  return (await readTable(bytes, headingScore(options), options.encoding)) ?? refuse("FORMAT_NOT_RECOGNISED");
}
