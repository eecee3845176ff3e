import { refuse } from "@/platform/errors/refusal";
import { framesOf, MAX_PIXELS, openImage, readHeader } from "./decode";
import type { Size } from "./fit";
import { inTurn } from "./turns";

const MIME_TYPES: Record<string, string> = {
  jpeg: "image/jpeg",
  png: "image/png",
  webp: "image/webp",
  gif: "image/gif",
  heif: "image/avif",
  tiff: "image/tiff",
  svg: "image/svg+xml",
};

const LIMIT = { megapixels: MAX_PIXELS / 1e6 };

/** Tells HEIC by the brand code in the file, since it is often named .jpg and its header may not be readable. */
function refuseUnreadable(bytes: Buffer): never {
  const isHeic = /^ftyp(hei[cmsx]|hev[cmsx]|m[is]f1(?!.*avi[fs]))/s.test(bytes.toString("latin1", 4, 40));
  return isHeic ? refuse("HEIC_IMAGE", "file") : refuse("UNREADABLE_IMAGE", "file", LIMIT);
}

/** The type and displayed size of an upload. Its pixels are decoded too, since a sound header can sit on a broken body. */
export function inspectImage(bytes: Buffer): Promise<Size & { mimeType: string }> {
  return inTurn(async () => {
    const header = await readHeader(bytes).catch(() => refuseUnreadable(bytes));
    const mimeType = MIME_TYPES[header.format] ?? refuseUnreadable(bytes);
    const { width, height } = header.autoOrient;
    if (width * height * framesOf(header) > MAX_PIXELS) refuse("TOO_MANY_PIXELS", "file", LIMIT);
    const image = await openImage(bytes, header);
    await image
      .resize(8, 8, { fit: "fill" })
      .raw()
      .toBuffer()
      .catch(() => refuseUnreadable(bytes));
    return { mimeType, width, height };
  });
}
