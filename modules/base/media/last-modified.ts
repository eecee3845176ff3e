import { db, type Row } from "@/platform/db/client";
import type { Box } from "./fit";

/** A file never changes after its upload, but its crops change when its focal point is edited. */
export async function lastModified(media: Row.Media, box: Box): Promise<Date> {
  if (!box.crop || media.version === 1) return media.createdAt;
  const edit = await db().change.findFirst({
    where: { model: "media", recordId: media.id },
    orderBy: { id: "desc" },
    select: { at: true },
  });
  return edit?.at ?? media.createdAt;
}
