import contentDisposition from "content-disposition";
import { getFile, hasFile } from "@/platform/storage/storage";
import { cachedOrMade } from "./cache";
import { openImage, readHeader } from "./decode";
import { bytesOf, traitsOf, type Original } from "./original";

/** The Content-Disposition that makes a browser save a file rather than show it. */
export function asDownload(filename: string): string {
  return contentDisposition(filename, { fallback: filename.replace(/[^ -~]|[/\\]/g, "_") });
}

async function withoutMetadata(bytes: Buffer): Promise<Buffer> {
  const header = await readHeader(bytes);
  const image = await openImage(bytes, header);
  if (header.format === "heif") return image.avif({ quality: 80, effort: 0 }).toBuffer();
  if (header.format === "tiff") return image.tiff({ compression: "lzw" }).toBuffer();
  return image.toFormat(header.format, header.format === "png" ? {} : { quality: 95 }).toBuffer();
}

/**
 * A file as it was uploaded; null if the data folder has lost it.
 * Anyone who sees a picture on a page can work out this address, so a file that may hold a location is re-encoded without it.
 */
export async function downloadOf(media: Original): Promise<Buffer | null> {
  if (!(await hasFile("files", media.checksum))) return null;
  if (!media.width || !(await traitsOf(media)).hasMetadata) return getFile("files", media.checksum);
  return cachedOrMade("odd", `${media.checksum}-whole`, async () => withoutMetadata(await bytesOf(media)));
}
