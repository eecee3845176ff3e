import { openImage, readHeader } from "@/modules/base/media/decode";
import { contrast } from "@/modules/base/sites/theme";
import { db } from "@/platform/db/client";
import { getFile } from "@/platform/storage/storage";
import type { Seller } from "./parties";

/** In points. */
export const LOGO_BOX = { width: 170, height: 48 };

const DOTS_PER_POINT = 4;
const PAPER = "#ffffff";

/** The logo as a PNG, or null if there is none. A document is never held up for a logo that has gone. */
export async function logoImage({ logo }: Seller): Promise<Buffer | null> {
  const media = logo && (await db().media.findUnique({ where: { id: logo.mediaId } }));
  const bytes = media?.mimeType.startsWith("image/") ? await getFile("files", media.checksum) : null;
  if (!logo || !bytes) return null;
  // A logo made for a dark site is pale, and would vanish on paper.
  const background = contrast(logo.background, PAPER) > 3 ? logo.background : PAPER;
  const image = await openImage(bytes, { ...(await readHeader(bytes)), pages: 1 });
  return image
    .resize(LOGO_BOX.width * DOTS_PER_POINT, LOGO_BOX.height * DOTS_PER_POINT, { fit: "inside" })
    .flatten({ background })
    .png({ palette: true })
    .toBuffer();
}
