import { authorize, can, type Actor } from "@/platform/access";
import { announce } from "@/platform/changes";
import { db, transaction, type Row } from "@/platform/db/client";
import { storableText } from "@/platform/input/fields";
import { refuse } from "@/platform/refusal";
import { sha256 } from "@/platform/secrets";
import { putFile } from "@/platform/storage";
import { toPicture, type Picture } from "./picture";
import { inspectImage } from "./resize";

export const MAX_IMAGE_BYTES = 20 * 2 ** 20;

export interface NewImage {
  bytes: Buffer;
  filename: string;
  alt?: string;
  sourceUrl?: string;
}

export async function storeImage(
  actor: Actor,
  { bytes, filename, alt = "", sourceUrl }: NewImage,
): Promise<Row.Media> {
  if (!can(actor, "content")) authorize(actor, "catalog");
  if (bytes.length > MAX_IMAGE_BYTES) refuse("TOO_BIG", "file", { megabytes: MAX_IMAGE_BYTES / 2 ** 20 });
  const described = {
    ...(await inspectImage(bytes)),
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
    return media;
  });
}

export async function refuseUnknownImages(ids: number[], field: string): Promise<void> {
  if (ids.length > 0 && (await db().media.count({ where: { id: { in: ids } } })) < ids.length) {
    refuse("UNKNOWN_REFERENCE", field);
  }
}

export async function findPictures(ids: number[], language: string): Promise<Picture[]> {
  const rows = await db().media.findMany({ where: { id: { in: ids } } });
  return rows.flatMap((row) => toPicture(row, language) ?? []);
}

export async function findPicture(id: number | null, language: string): Promise<Picture | null> {
  return id ? toPicture(await db().media.findUnique({ where: { id } }), language) : null;
}
