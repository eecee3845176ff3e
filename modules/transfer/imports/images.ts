import { MAX_IMAGES } from "@/modules/goods/catalog/limits";
import type { ProductDraft } from "@/modules/goods/catalog/product-draft";
import type { SavedProduct } from "@/modules/goods/catalog/product-save";
import { getProduct, updateProduct } from "@/modules/goods/catalog/products";
import { MAX_IMAGE_BYTES, storeImage } from "@/modules/base/media/store";
import { systemActor } from "@/platform/access/access";
import { byId, distinct } from "@/platform/values/collections";
import { config } from "@/platform/runtime/config";
import { db, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { describeProblem } from "@/platform/language/i18n";
import { storableText } from "@/platform/input/fields";
import { enqueue, enqueueAll, type Job } from "@/platform/jobs/queue";
import { log } from "@/platform/logging/log";
import { download } from "@/platform/net/download";
import { isRefusal } from "@/platform/errors/refusal";
import { errorMessage } from "@/platform/errors/setup-error";
import { reportedProblem } from "./report";
import { rowOnSheet } from "./sheet-rows";
import type { FileProblem, FileProduct } from "./types";

interface WantedImage {
  url: string;
  alt: string;
  /** The variants that show it. */
  variantIds: number[];
}

const importer = systemActor("Import");

async function fetchImage({ url, alt }: WantedImage): Promise<number> {
  const known = await db().media.findFirst({ where: { sourceUrl: url }, select: { id: true } });
  if (known) return known.id;
  const bytes = await download(url, MAX_IMAGE_BYTES);
  const filename = new URL(url).pathname.split("/").at(-1) || "image";
  return (await storeImage(importer, { bytes, filename, alt, sourceUrl: url })).id;
}

function attach(productId: number, fetched: (WantedImage & { mediaId: number })[]): Promise<void> {
  return transaction(async () => {
    await lockRows("Product", [productId]);
    if ((await db().product.count({ where: { id: productId } })) === 0) return;
    const product = await getProduct(importer, productId);
    await updateProduct(importer, productId, {
      imageIds: distinct([...product.imageIds, ...fetched.map((image) => image.mediaId)]).slice(
        0,
        MAX_IMAGES,
      ),
      variants: product.variants.map(({ id }) => ({
        id,
        imageId: fetched.find((image) => image.variantIds.includes(id))?.mediaId,
      })),
    });
  });
}

const MAX_ATTEMPTS = 6;

interface ImageJob {
  productId: number;
  images: WantedImage[];
  /** Where to report a picture that cannot be had. */
  source?: { runId: number; row: number };
  attempt?: number;
}

export function imageJobKey(productId: number): string {
  return `images of ${productId}`;
}

/** A URL that fails to download does not hold back the product's other pictures. */
export const fetchProductImages: Job<ImageJob> = {
  name: "fetch_product_images",
  isBulk: true,
  async run({ productId, images, source, attempt = 1 }) {
    const fetched: (WantedImage & { mediaId: number })[] = [];
    const again: WantedImage[] = [];
    const failed: FileProblem[] = [];
    for (const image of images) {
      try {
        fetched.push({ ...image, mediaId: await fetchImage(image) });
      } catch (error) {
        const reason = isRefusal(error) ? describeProblem(error.problems[0]) : errorMessage(error);
        if (!isRefusal(error) && attempt < MAX_ATTEMPTS) again.push(image);
        else failed.push({ code: "IMAGE_FAILED", row: source?.row, params: { url: image.url, reason } });
      }
    }
    await attach(productId, fetched);
    for (const problem of failed) log("imports").warn({ productId }, describeProblem(problem));
    // One at a time, since Prisma would push a list as a single JSON value.
    for (const problem of source ? failed : [])
      await db().importRun.updateMany({
        where: { id: source?.runId },
        data: { imageWarnings: { push: { ...reportedProblem(problem) } } },
      });
    if (again.length > 0)
      await enqueue(
        fetchProductImages,
        { productId, images: again, source, attempt: attempt + 1 },
        imageJobKey(productId),
        new Date(Date.now() + 4 ** attempt * 1000),
      );
  },
};

/** How an export names a picture that was uploaded rather than downloaded. */
export function ownImageUrl(mediaId: number): string {
  return `${config().origin}/web/image/ir.attachment/${mediaId}/datas`;
}

/** Queues the pictures that each product does not have yet, and says how many. */
export async function queueImages(
  runId: number | null,
  saved: (SavedProduct & { product: FileProduct; places: number[] })[],
): Promise<number[]> {
  const shown = ({ imageIds, variants }: ProductDraft): number[] =>
    distinct([...imageIds, ...variants.map(({ imageId }) => imageId)]);
  const media = byId(
    await db().media.findMany({
      where: { id: { in: distinct(saved.flatMap(({ after }) => shown(after))) } },
      select: { id: true, sourceUrl: true },
    }),
  );
  const jobs = saved.map(({ id: productId, after, product, places }): ImageJob => {
    const present = new Set(shown(after).flatMap((id) => [media.get(id)?.sourceUrl, ownImageUrl(id)]));
    const images = distinct([
      ...product.images.map(({ url }) => url),
      ...product.variants.map(({ imageUrl }) => imageUrl),
    ])
      .slice(0, MAX_IMAGES)
      .filter((url) => !present.has(url))
      .map((url) => ({
        url,
        alt: storableText(product.images.find((image) => image.url === url)?.alt ?? ""),
        variantIds: distinct(
          places.map((place, index) =>
            product.variants[index]?.imageUrl === url ? after.variants[place]?.id : null,
          ),
        ),
      }));
    return { productId, images, source: runId ? { runId, row: rowOnSheet(product.row) } : undefined };
  });
  if (runId)
    await enqueueAll(
      fetchProductImages,
      jobs.filter(({ images }) => images.length > 0),
      ({ productId }) => imageJobKey(productId),
    );
  return jobs.map(({ images }) => images.length);
}
