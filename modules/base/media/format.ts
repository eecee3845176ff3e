import type { Size } from "./fit";
import { traitsOf, type Original } from "./original";
import type { OutputFormat } from "./resize";

/** AVIF is the smaller but takes over twice as long as WebP to make, so large sizes go without. */
const AVIF_PIXELS = { preferred: 1024 * 1024, atMost: 2048 * 2048 };

/** A wildcard does not count: clients that send nothing else often cannot read the newer formats. */
function weightOf(type: string, accept: string): number {
  const range = accept
    .toLowerCase()
    .split(",")
    .find((entry) => entry.split(";")[0]?.trim() === type);
  return range ? Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1) || 0 : 0;
}

/** The best format that the client names and that loses neither transparency nor animation. */
export async function chooseFormat(original: Original, size: Size, accept: string): Promise<OutputFormat> {
  const { mimeType } = original;
  const { isAnimated, hasAlpha } =
    mimeType === "image/jpeg" ? { isAnimated: false, hasAlpha: false } : await traitsOf(original);
  const avif = weightOf("image/avif", accept);
  const webp = weightOf("image/webp", accept);
  const avifPixels = webp > 0 ? AVIF_PIXELS.preferred : AVIF_PIXELS.atMost;
  // AVIF is written as a still, and WebP's encoder would merge a GIF's repeated frames.
  if (isAnimated) return mimeType === "image/webp" && webp > 0 ? "webp" : "gif";
  if (avif > 0 && avif >= webp && size.width * size.height <= avifPixels) return "avif";
  if (webp > 0) return "webp";
  const wantsOnlyJpeg = weightOf("image/jpeg", accept) > 0 && !/image\/png|\/\*/i.test(accept);
  const needsPng = hasAlpha || mimeType === "image/png" || mimeType === "image/gif";
  return needsPng && !wantsOnlyJpeg ? "png" : "jpeg";
}
