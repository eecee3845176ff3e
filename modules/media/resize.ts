import pLimit from "p-limit";
import type { Sharp } from "sharp";
import { refuse } from "@/platform/refusal";
import { singleton } from "@/platform/singleton";

export const MAX_PIXELS = 50_000_000;

/** A box to fit inside. A side of 0 is free. */
export interface Box {
  width: number;
  height: number;
}

export type OutputFormat = "webp" | "jpeg" | "png";

const READABLE = ["jpeg", "png", "webp", "gif", "heif", "tiff", "svg"];

/** Two at a time leaves threads free for everything else that the shop does. */
const inTurn = singleton("resizing", () => pLimit(2));

async function open(bytes: Buffer): Promise<Sharp> {
  const { default: sharp } = await import("sharp");
  return sharp(bytes, { autoOrient: true, limitInputPixels: MAX_PIXELS });
}

/** Decodes the pixels too, since a sound header can sit on a broken or unsupported body. */
export function inspectImage(bytes: Buffer): Promise<Box & { mimeType: string }> {
  return inTurn(async () => {
    try {
      const image = await open(bytes);
      const { format, autoOrient } = await image.metadata();
      if (!READABLE.includes(format)) throw new Error(format);
      await image.resize(8, 8).raw().toBuffer();
      const subtype = format === "svg" ? "svg+xml" : format === "heif" ? "avif" : format;
      return { mimeType: `image/${subtype}`, width: autoOrient.width, height: autoOrient.height };
    } catch {
      return refuse("UNREADABLE_IMAGE", "file", { megapixels: MAX_PIXELS / 1e6 });
    }
  });
}

/** Fits an image inside a box, upright and without its metadata. It never enlarges. */
export function resizeImage(bytes: Buffer, box: Box, format: OutputFormat): Promise<Buffer> {
  return inTurn(async () => {
    const image = (await open(bytes)).resize(box.width || null, box.height || null, {
      fit: "inside",
      withoutEnlargement: true,
    });
    if (format === "jpeg") image.flatten({ background: "white" });
    return image.toFormat(format, format === "png" ? {} : { quality: 84 }).toBuffer();
  });
}
