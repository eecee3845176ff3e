import { readSetting } from "@/platform/records/settings";
import { DEFAULT_FORMATS, type NumberedKind, type NumberFormat } from "./pattern";

export const NUMBERS_SETTING = "numbers";

export interface NumberFormats extends Record<NumberedKind, NumberFormat> {
  /** 0 until the merchant has changed something. */
  version: number;
}

export async function loadFormats(): Promise<NumberFormats> {
  return { version: 0, ...DEFAULT_FORMATS, ...(await readSetting<NumberFormats>(NUMBERS_SETTING)) };
}
