import type { Row } from "@/platform/db/client";
import { singleton } from "@/platform/runtime/singleton";
import { getFile, pathOrBytes } from "@/platform/storage/storage";
import { framesOf, readHeader } from "./decode";

export type Original = Pick<Row.Media, "checksum" | "mimeType" | "width" | "height" | "focalX" | "focalY">;

/** What only the file itself can tell. */
export interface Traits {
  isAnimated: boolean;
  hasAlpha: boolean;
  /** Any of the blocks in which a camera or an editor may have written a location. */
  hasMetadata: boolean;
}

/** The same placeholder is served whether a record is missing, hidden or without a picture. */
export const PLACEHOLDER: Original = {
  checksum: "placeholder",
  mimeType: "image/svg+xml",
  width: 512,
  height: 512,
  focalX: 50,
  focalY: 50,
};

const PLACEHOLDER_SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="512" viewBox="0 0 64 64">
  <path fill="#f1eee8" d="M0 0h64v64H0z"/>
  <path fill="none" stroke="#b9b3a6" stroke-width="1.2" stroke-linejoin="round"
    d="M32 21l11 5.500v12L32 44l-11-5.500v-12zM21 26.500L32 32l11-5.500M32 32v12"/>
</svg>`;

const MAX_REMEMBERED = 10_000;

const remembered = singleton("image traits", () => new Map<string, Traits>());

export async function bytesOf({ checksum }: Original): Promise<Buffer> {
  if (checksum === PLACEHOLDER.checksum) return Buffer.from(PLACEHOLDER_SVG);
  const bytes = await getFile("files", checksum);
  if (!bytes) throw new Error(`The image file ${checksum} is missing from storage.`);
  return bytes;
}

export async function traitsOf({ checksum, mimeType }: Original): Promise<Traits> {
  if (mimeType === "image/svg+xml") return { isAnimated: false, hasAlpha: true, hasMetadata: false };
  const known = remembered.get(checksum);
  if (known) return known;
  const header = await readHeader(await pathOrBytes("files", checksum));
  const { exif, xmp, iptc, comments, format, hasAlpha } = header;
  // A TIFF holds its EXIF as tags of its own, which the header does not report.
  const hasMetadata = Boolean(exif ?? xmp ?? iptc ?? comments) || format === "tiff";
  const traits = { isAnimated: framesOf(header) > 1, hasAlpha, hasMetadata };
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(checksum, traits);
  return traits;
}
