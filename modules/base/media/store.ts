import { type Actor, authorize, can } from "@/platform/access/access";
import { remembered } from "@/platform/cache/memo";
import { announce } from "@/platform/records/changes";
import { db, type Row, transaction } from "@/platform/db/client";
import { storableText } from "@/platform/input/fields";
import { enqueue } from "@/platform/jobs/queue";
import { refuse } from "@/platform/errors/refusal";
import { sha256 } from "@/platform/access/secrets";
import { putFile } from "@/platform/storage/storage";
import { inspectImage } from "./inspect";
import { makeListedSizes } from "./listed-sizes";
import { type Picture, toPicture, versionOf } from "./picture";

export const MAX_IMAGE_BYTES = 20 * 2 ** 20;

export interface NewImage {
  bytes: Buffer;
  filename: string;
  alt?: string;
  sourceUrl?: string;
  /** Whether a file that is not an image, such as a PDF, is taken too. */
  anyFile?: boolean;
  /** Whether to leave the sizes that pages use until they are asked for. */
  defersSizes?: boolean;
}

const LOOKS_LIKE_IMAGE = /\.(jpe?g|jfif|png|webp|gif|avif|hei[cf]|tiff?|svg)$|^[^.]*$/i;
const PLAIN_TYPES: Record<string, string> = {
  ".pdf": "application/pdf",
  ".mp4": "video/mp4",
  ".webm": "video/webm",
};

/** The library serves both those who write pages and those who keep the catalogue. */
export function authorizeMedia(actor: Actor): void {
  if (!can(actor, "content")) authorize(actor, "catalog");
}

export async function storeImage(
  actor: Actor,
  { bytes, filename, alt = "", sourceUrl, anyFile, defersSizes }: NewImage,
): Promise<Row.Media> {
  authorizeMedia(actor);
  if (bytes.length > MAX_IMAGE_BYTES) refuse("TOO_BIG", "file", { megabytes: MAX_IMAGE_BYTES / 2 ** 20 });
  const described = {
    ...(anyFile && !LOOKS_LIKE_IMAGE.test(filename)
      ? {
          mimeType: PLAIN_TYPES[filename.toLowerCase().replace(/.*\./, ".")] ?? "application/octet-stream",
          width: 0,
          height: 0,
        }
      : await inspectImage(bytes)),
    filename: storableText(filename.slice(-200)),
    alt: storableText(alt.slice(0, 500)),
  };
  const checksum = sha256(bytes);
  await putFile("files", checksum, bytes);
  return transaction(async () => {
    const media = await db().media.create({
      data: { ...described, checksum, size: bytes.length, sourceUrl },
    });
    await announce(actor, { model: "media", id: media.id, before: null, after: described });
    if (media.width && !defersSizes) await enqueue(makeListedSizes, { mediaId: media.id });
    return media;
  });
}

export async function refuseUnknownImages(ids: number[], field: string): Promise<void> {
  if (
    ids.length > 0 &&
    (await db().media.count({ where: { id: { in: ids }, width: { gt: 0 } } })) < ids.length
  ) {
    refuse("UNKNOWN_REFERENCE", field);
  }
}

export async function findPictures(ids: number[], language: string): Promise<Picture[]> {
  if (ids.length === 0) return [];
  const rows = await db().media.findMany({ where: { id: { in: ids } } });
  return rows.flatMap((row) => toPicture(row, language) ?? []);
}

/** An upload clears no cache, so a file that was not found is looked up again. */
function findMedia(id: number): Promise<Row.Media | null> {
  return remembered(`media ${id}`, () => db().media.findUnique({ where: { id } }), {
    holds: (media) => media !== null,
  });
}

export async function findPicture(id: number | null, language: string): Promise<Picture | null> {
  return id ? toPicture(await findMedia(id), language) : null;
}

/** A file for whoever has its address, even one from before its focal point moved. */
export async function findByVersion(id: number | null, version: string | null): Promise<Row.Media | null> {
  const media = id && version ? await findMedia(id) : null;
  return media && version?.startsWith(versionOf(media)) ? media : null;
}
