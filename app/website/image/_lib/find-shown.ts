import { currentActor } from "@/app/_lib/session";
import { findImage } from "@/modules/catalog/images";
import { type ImageRequest, LIBRARY_MODEL } from "@/modules/media/image-request";
import { findByVersion } from "@/modules/media/store";
import { findSite } from "@/modules/sites/shop";
import { ANONYMOUS, isStaff } from "@/platform/access";
import { dependOn, LISTINGS } from "@/platform/cache/tags";
import type { Row } from "@/platform/db/client";

export interface Shown {
  media: Row.Media;
  /** Whether anyone with this address gets it, so that a shared cache may keep it. */
  isPublic: boolean;
}

/** Null alike for a picture that is missing and for one that is hidden from the caller. */
export async function findShown(
  { model, id, version }: ImageRequest,
  host: string | null,
): Promise<Shown | null> {
  if (id === null) return null;
  const byAddress = model === LIBRARY_MODEL ? await findByVersion(id, version) : null;
  if (byAddress?.width) return { media: byAddress, isPublic: true };
  dependOn([LISTINGS]);
  const site = await findSite(host);
  const open = await findImage(ANONYMOUS, site, { model, id });
  if (open) return { media: open, isPublic: true };
  const actor = await currentActor();
  const media = isStaff(actor) ? await findImage(actor, site, { model, id }) : null;
  return media && { media, isPublic: false };
}
