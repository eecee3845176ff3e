import { cachedOrMade } from "./cache";
import { fit, MAX_SIDE, type Box } from "./fit";
import type { Original } from "./original";
import { PICTURE_WIDTHS } from "./picture";
import type { OutputFormat } from "./resize";
import { resizeFromNearest } from "./working-copies";

/** The sizes that our own pages ask for, and those of Odoo's sized image fields. */
const LISTED_BOXES: Box[] = [64, 1920, MAX_SIDE, ...PICTURE_WIDTHS].flatMap((side) => [
  { width: side, height: 0 },
  { width: side, height: side },
]);

/** Names the result rather than the request, so that all boxes with the same result share one file. */
export function renditionKey(original: Original, box: Box, format: OutputFormat): string {
  const { width, height, region } = fit(original, box);
  const part = `${region.left}-${region.top}-${region.width}x${region.height}`;
  return `${original.checksum}-${part}-${width}x${height}.${format}`;
}

/** An image at one size. */
export function rendition(original: Original, box: Box, format: OutputFormat): Promise<Buffer> {
  const key = renditionKey(original, box, format);
  const isListed = LISTED_BOXES.some((listed) => renditionKey(original, listed, format) === key);
  // The original is read only when its turn has come, so a long queue holds no files in memory.
  return cachedOrMade(isListed ? "listed" : "odd", key, () =>
    resizeFromNearest(original, fit(original, box), format),
  );
}
