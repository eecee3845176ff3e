import { MAX_IMAGES } from "@/modules/catalog/limits";
import { getProduct, updateProduct } from "@/modules/catalog/products";
import { MAX_IMAGE_BYTES, storeImage } from "@/modules/media/store";
import { systemActor } from "@/platform/access";
import { distinct } from "@/platform/collections";
import { db, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { describeProblem } from "@/platform/i18n";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { log } from "@/platform/log";
import { download } from "@/platform/net/download";
import { isRefusal } from "@/platform/refusal";
import type { Applied } from "./apply-product";
import type { FileProduct } from "./types";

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

/** One dead address never holds back the product's other pictures. */
export const fetchProductImages: Job<{ productId: number; images: WantedImage[] }> = {
  name: "fetch_product_images",
  maxAttempts: 6,
  async run({ productId, images }) {
    const fetched = [];
    let passingFailure: unknown;
    for (const image of images) {
      try {
        fetched.push({ ...image, mediaId: await fetchImage(image) });
      } catch (error) {
        if (isRefusal(error)) log().warn({ productId, url: image.url }, describeProblem(error.problems[0]));
        else passingFailure = error;
      }
    }
    await attach(productId, fetched);
    if (passingFailure) throw passingFailure;
  },
};

/** Queues the pictures that the product does not have yet, and says how many. */
export async function queueImages(product: FileProduct, { record, variantIds }: Applied): Promise<number> {
  const urls = distinct([
    ...product.images.map(({ url }) => url),
    ...product.variants.map(({ imageUrl }) => imageUrl),
  ]);
  const present = await db().media.findMany({
    where: { id: { in: record.imageIds } },
    select: { sourceUrl: true },
  });
  const images = urls
    .slice(0, MAX_IMAGES)
    .filter((url) => !present.some(({ sourceUrl }) => sourceUrl === url))
    .map((url) => ({
      url,
      alt: product.images.find((image) => image.url === url)?.alt.replaceAll("\0", "") ?? "",
      variantIds: variantIds.filter((_, index) => product.variants[index]?.imageUrl === url),
    }));
  if (images.length > 0)
    await enqueue(fetchProductImages, { productId: record.id, images }, `images of ${record.id}`);
  return images.length;
}
