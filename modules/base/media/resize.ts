import { openImage, readHeader } from "./decode";
import type { Fit } from "./fit";

export type OutputFormat = "avif" | "webp" | "jpeg" | "png" | "gif";

/** A visitor is waiting, and higher efforts can take two or three times as long to save 2% of the bytes. */
const ENCODING = {
  avif: { quality: 60, effort: 0 },
  webp: { quality: 82, effort: 2 },
  jpeg: { quality: 84 },
  png: {},
  gif: { effort: 1, keepDuplicateFrames: true },
} satisfies Record<OutputFormat, object>;

/** The result is upright, in sRGB and without metadata. */
export async function resizeImage(
  bytes: Buffer,
  fit: Fit,
  format: OutputFormat,
  encoding: object = ENCODING[format],
): Promise<Buffer> {
  const header = await readHeader(bytes);
  const image = await openImage(bytes, header);
  const { region, width, height } = fit;
  // Only when needed, since cutting first keeps a JPEG from being decoded at a fraction of its size.
  if (region.width < header.autoOrient.width || region.height < header.autoOrient.height)
    image.extract(region);
  image.resize(width, height, { fit: "fill" });
  if (format === "jpeg" && header.hasAlpha) image.flatten({ background: "white" });
  return image.toFormat(format, encoding).toBuffer();
}
