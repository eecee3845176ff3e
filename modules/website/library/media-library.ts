import { z } from "zod";
import { fileUrl, toPicture, type Picture } from "@/modules/base/media/picture";
import { authorizeMedia } from "@/modules/base/media/store";
import { can, type Actor } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { announce } from "@/platform/records/changes";
import { db, transaction, Prisma, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { byText } from "@/platform/lists/groupings";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { readOnly, requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { pageById, type Page, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";

export interface MediaRecord extends Pick<
  Row.Media,
  "id" | "version" | "filename" | "mimeType" | "size" | "width" | "height" | "alt" | "focalX" | "focalY"
> {
  /** Downloads the file under its own name. */
  url: string;
  /** Null for a file that is not an image. */
  picture: Picture | null;
  createdAt: string;
}

export interface MediaUse {
  kind: "page" | "product" | "category" | "theme";
  id: number;
  name: string;
}

const share = z.number().int().min(0).max(100);
export const mediaPatch = z
  .strictObject({
    ...readOnly("id", "mimeType", "size", "width", "height", "url", "picture", "createdAt"),
    version: z.number(),
    filename: requiredText(200),
    alt: text(500),
    focalX: share,
    focalY: share,
  })
  .partial();

export function toMediaRecord(row: Row.Media): MediaRecord {
  const { id, version, filename, mimeType, size, width, height, alt, focalX, focalY } = row;
  const picture = toPicture(row, DEFAULT_LANGUAGE);
  return {
    id,
    version,
    filename,
    mimeType,
    size,
    width,
    height,
    alt,
    focalX,
    focalY,
    url: fileUrl(row),
    picture,
    createdAt: row.createdAt.toISOString(),
  };
}

export async function getMedia(actor: Actor, id: number): Promise<MediaRecord> {
  authorizeMedia(actor);
  return toMediaRecord((await db().media.findUnique({ where: { id } })) ?? refuse("NOT_FOUND"));
}

export function listMedia(actor: Actor, request: PageRequest): Promise<Page<MediaRecord>> {
  authorizeMedia(actor);
  return pageById(
    request,
    async (window) => (await db().media.findMany(window)).map(toMediaRecord),
    () => db().media.count(),
  );
}

/** Where a file is shown or linked to. What the actor may not open is counted, but not named. */
export async function mediaUses(actor: Actor, id: number): Promise<MediaUse[]> {
  authorizeMedia(actor);
  const take = 100;
  const link = `%/web/content/${id}/%`;
  const pages = await db().$queryRaw<{ id: number; name: string }[]>`
    SELECT id, title AS name FROM "Page"
    WHERE "mediaIds" @> ARRAY[${id}::int] OR concat(draft, live, scheduled) LIKE ${link} ORDER BY id LIMIT ${take}`;
  const showing = [{ images: { some: { mediaId: id } } }, { variants: { some: { imageId: id } } }];
  const products = await db().product.findMany({
    where: { OR: showing },
    select: { id: true, name: true, published: true },
    take,
  });
  const named = { select: { id: true, name: true }, take } as const;
  const categories = await db().category.findMany({ where: { imageId: id }, ...named });
  const sites = await db().site.findMany({
    where: { OR: ["logoId", "faviconId"].map((field) => ({ theme: { path: [field], equals: id } })) },
    ...named,
  });
  return [
    ...pages.map((page) => ({
      kind: "page" as const,
      id: page.id,
      name: can(actor, "content") ? page.name : "",
    })),
    ...products.map((product) => ({
      kind: "product" as const,
      id: product.id,
      name: product.published || can(actor, "catalog") ? product.name : "",
    })),
    ...categories.map((category) => ({ kind: "category" as const, ...category })),
    ...sites.map((site) => ({ kind: "theme" as const, ...site })),
  ];
}

export async function updateMedia(actor: Actor, id: number, input: unknown): Promise<MediaRecord> {
  authorizeMedia(actor);
  const { version, filename, alt, focalX, focalY } = parseInput(mediaPatch, input);
  return transaction(async () => {
    await lockRows("Media", [id]);
    const before = await getMedia(actor, id);
    checkVersion(before, version);
    const after = toMediaRecord(
      await db().media.update({
        where: { id },
        data: { filename, alt, focalX, focalY, version: { increment: 1 } },
      }),
    );
    await announce(actor, { model: "media", id, before, after });
    return after;
  });
}

export function deleteMedia(actor: Actor, id: number): Promise<MediaRecord> {
  return transaction(async () => {
    const before = await getMedia(actor, id);
    const uses = await mediaUses(actor, id);
    if (uses.length > 0) refuse("MEDIA_IN_USE", undefined, { name: before.filename, count: uses.length });
    await db().media.delete({ where: { id } });
    await announce(actor, { model: "media", id, before, after: null });
    return before;
  });
}

export function browseMedia(actor: Actor, query: ListQuery): Promise<Listed<MediaRecord>> {
  authorizeMedia(actor);
  return browse<Prisma.MediaWhereInput, MediaRecord>(query, {
    sorts: { created: "id", name: "filename", size: "size" },
    defaultSort: "-created",
    search: (word) => ({ OR: [{ filename: word }, { alt: word }] }),
    filters: {
      kind: { image: { width: { gt: 0 } }, file: { width: 0 }, undescribed: { width: { gt: 0 }, alt: "" } },
    },
    date: "createdAt",
    grouping: { table: "Media", by: { type: byText("mimeType") }, sums: { size: Prisma.sql`t.size` } },
    count: (where) => db().media.count({ where }),
    find: async (args) => (await db().media.findMany(args)).map(toMediaRecord),
  });
}
