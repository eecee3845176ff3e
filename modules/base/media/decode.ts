import type { Metadata, Sharp } from "sharp";

/** The most pixels that an image may have, counting all of its frames. */
export const MAX_PIXELS = 50_000_000;

const MAX_SECONDS = 30;

async function loadSharp(): Promise<typeof import("sharp").default> {
  const { default: sharp } = await import("sharp");
  // Results are kept on disk, so libvips's own cache would only hold memory. More threads fragment it.
  sharp.cache(false);
  sharp.concurrency(1);
  return sharp;
}

/** Converts an SVG saved as UTF-16, which libvips cannot read. No other image format starts with a byte order mark. */
function withoutUtf16(bytes: Buffer): Buffer {
  const encoding = { fffe: "utf-16le", feff: "utf-16be" }[bytes.toString("hex", 0, 2)];
  return encoding ? Buffer.from(new TextDecoder(encoding).decode(bytes).replace(/^<\?xml[^>]*>/, "")) : bytes;
}

/** Reads no pixels, so it is safe at any size. Takes bytes, or the path of a file that is not SVG. */
export async function readHeader(source: Buffer | string): Promise<Metadata> {
  const input = typeof source === "string" ? source : withoutUtf16(source);
  return (await loadSharp())(input, { limitInputPixels: false }).metadata();
}

/** The further pages of a TIFF or HEIF are not frames. */
export function framesOf({ format, pages = 1 }: Metadata): number {
  return format === "gif" || format === "webp" ? pages : 1;
}

/**
 * Opens an image upright, with all its frames.
 * It takes bytes and never a path: an SVG that has no address of its own cannot refer to any other.
 */
export async function openImage(bytes: Buffer, header: Metadata): Promise<Sharp> {
  const image = (await loadSharp())(withoutUtf16(bytes), {
    autoOrient: true,
    animated: framesOf(header) > 1,
    limitInputPixels: MAX_PIXELS,
    // Some phones write JPEGs that raise a warning and display well.
    failOn: "error",
  }).timeout({ seconds: MAX_SECONDS });
  // sharp works on 16 bits in Display P3, and would write those numbers out as if they were sRGB.
  return header.space === "rgb16" ? image.pipelineColourspace("srgb") : image;
}
