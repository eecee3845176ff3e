import { db } from "@/platform/db/client";
import type { Job } from "@/platform/jobs/queue";
import { isHalfFull } from "./cache";
import { fit } from "./fit";
import { chooseFormat } from "./format";
import { PICTURE_WIDTHS } from "./picture";
import { rendition } from "./rendition";
import { isStillBitmap } from "./working-copies";

/** What current browsers accept. */
const BROWSERS_ACCEPT = "image/avif,image/webp";

/** Makes the sizes that pages ask for, before anyone waits for them. Those that exist are left as they are. */
export const makeListedSizes: Job<{ mediaId: number }> = {
  name: "make_listed_sizes",
  isSpareWork: true,
  maxAttempts: 3,
  async run({ mediaId }) {
    // Otherwise a large import would push out the sizes that visitors use, with sizes that nobody may ever ask for.
    if ((await isHalfFull("listed")) || (await isHalfFull("working"))) return;
    const media = await db().media.findUnique({ where: { id: mediaId } });
    if (!media || !(await isStillBitmap(media))) return;
    for (const width of PICTURE_WIDTHS) {
      const box = { width, height: 0 };
      await rendition(media, box, await chooseFormat(media, fit(media, box), BROWSERS_ACCEPT));
    }
  },
};
