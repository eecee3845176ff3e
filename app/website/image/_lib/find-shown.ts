import { currentActor } from "@/app/_lib/session";
import { findImage } from "@/modules/goods/catalog/images";
import type { ImageRequest } from "@/modules/base/media/image-request";
import { type Shown, shownByAddress } from "@/modules/base/media/image-response";
import { findSite } from "@/modules/base/sites/shop";
import { ANONYMOUS, isStaff } from "@/platform/access/access";
import { dependOn, LISTINGS } from "@/platform/cache/tags";

/** Null both for a missing picture and for one that the caller may not see. */
export async function findShown(wanted: ImageRequest, host: string | null): Promise<Shown | null> {
  const { model, id } = wanted;
  if (id === null) return null;
  const byAddress = await shownByAddress(wanted);
  if (byAddress) return byAddress;
  dependOn([LISTINGS]);
  const site = await findSite(host);
  const open = await findImage(ANONYMOUS, site, { model, id });
  if (open) return { media: open, isPublic: true };
  const actor = await currentActor();
  const media = isStaff(actor) ? await findImage(actor, site, { model, id }) : null;
  return media && { media, isPublic: false };
}
