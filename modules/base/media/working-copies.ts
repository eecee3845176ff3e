import { reportFault } from "@/platform/logging/log";
import { workingCopy } from "./cache";
import { fit, type Fit, type Size } from "./fit";
import { bytesOf, type Original, traitsOf } from "./original";
import { type OutputFormat, resizeImage } from "./resize";

/** A wider copy would take much disk and save little time. */
const COPY_WIDTHS = [512, 768, 1024];

/** A copy is worth keeping only if the original has this many times its pixels. */
const MIN_SAVING = 2;

/** What visitors get is compressed too hard to be resized again. A JPEG's copy keeps all its colour, and others lose nothing. */
const COPY_ENCODING = {
  jpeg: { quality: 94, chromaSubsampling: "4:4:4", optimiseCoding: false },
  png: { compressionLevel: 3, adaptiveFiltering: true },
};

const pixelsOf = ({ width, height }: Size): number => width * height;

/** An SVG is sharpest when drawn at each size, and a copy would have only one of an animation's frames. */
export async function isStillBitmap(original: Original): Promise<boolean> {
  if (original.mimeType === "image/svg+xml") return false;
  return original.mimeType === "image/jpeg" || !(await traitsOf(original)).isAnimated;
}

/** The smallest copy that covers this size. A crop gets none, since its edges would fall between the copy's pixels. */
function nearestCopy(original: Original, wanted: Fit): Fit | undefined {
  if (pixelsOf(wanted.region) < pixelsOf(original)) return undefined;
  return COPY_WIDTHS.map((width) => fit(original, { width, height: 0 })).find(
    (copy) =>
      copy.width >= wanted.width &&
      copy.height >= wanted.height &&
      pixelsOf(copy) * MIN_SAVING <= pixelsOf(original),
  );
}

/**
 * Resizes from the nearest larger working copy, since most of the time goes to decoding. A missing copy is made first,
 * always from the original, so that losses never add up and every node gives the same bytes.
 */
export async function resizeFromNearest(
  original: Original,
  wanted: Fit,
  format: OutputFormat,
): Promise<Buffer> {
  const fromOriginal = async (): Promise<Buffer> => resizeImage(await bytesOf(original), wanted, format);
  const copy = nearestCopy(original, wanted);
  if (!copy || !(await isStillBitmap(original))) return fromOriginal();
  const { width, height } = copy;
  const kind = original.mimeType === "image/jpeg" ? "jpeg" : "png";
  const bytes = await workingCopy(`${original.checksum}-${width}x${height}.${kind}`, async () =>
    resizeImage(await bytesOf(original), copy, kind, COPY_ENCODING[kind]),
  );
  const region = { left: 0, top: 0, width, height };
  // A power cut can leave half a file in the cache.
  return resizeImage(bytes, { ...wanted, region }, format).catch((error: unknown) => {
    reportFault(error);
    return fromOriginal();
  });
}
