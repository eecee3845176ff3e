import type { Row } from "@/platform/db/client";
import { singleton } from "@/platform/singleton";
import { getFile, putFile } from "@/platform/storage";
import { PICTURE_WIDTHS } from "./picture";
import { resizeImage, type Box, type OutputFormat } from "./resize";

export const MAX_SIDE = 4096;

export type Original = Pick<Row.Media, "checksum" | "mimeType">;

/** Only these sizes are kept on disk, so asking for thousands of others cannot fill it. */
const KEPT_SIDES: readonly number[] = [0, 64, 1920, MAX_SIDE, ...PICTURE_WIDTHS];

const PLACEHOLDER = Buffer.from(
  `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512" viewBox="0 0 64 64">
    <path fill="#f1eee8" d="M0 0h64v64H0z"/>
    <path fill="none" stroke="#b9b3a6" stroke-width="1.2" stroke-linejoin="round"
      d="M32 21l11 5.500v12L32 44l-11-5.500v-12zM21 26.500L32 32l11-5.500M32 32v12"/>
  </svg>`,
);

const underWay = singleton("renditions", () => new Map<string, Promise<Buffer>>());

export function chooseFormat(original: Original | null, accept: string): OutputFormat {
  if (accept.includes("image/webp")) return "webp";
  return original?.mimeType === "image/jpeg" ? "jpeg" : "png";
}

export function renditionKey(original: Original | null, box: Box, format: OutputFormat): string {
  return `${original?.checksum ?? "placeholder"}-${box.width}x${box.height}.${format}`;
}

async function make(original: Original | null, box: Box, format: OutputFormat, key: string): Promise<Buffer> {
  const isKept = KEPT_SIDES.includes(box.width) && [0, box.width].includes(box.height);
  const cached = isKept ? await getFile("cache", key) : null;
  if (cached) return cached;
  const source = original ? await getFile("files", original.checksum) : PLACEHOLDER;
  if (!source) throw new Error(`The image file ${original?.checksum} is missing from the data folder.`);
  const bytes = await resizeImage(source, box, format);
  if (isKept) await putFile("cache", key, bytes);
  return bytes;
}

/** An image at one size; the placeholder if there is none. Simultaneous requests share the work. */
export function rendition(original: Original | null, box: Box, format: OutputFormat): Promise<Buffer> {
  const key = renditionKey(original, box, format);
  const result = underWay.get(key) ?? make(original, box, format, key).finally(() => underWay.delete(key));
  underWay.set(key, result);
  return result;
}
