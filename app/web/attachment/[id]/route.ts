import { jsonRoute, type RouteHandler } from "@/app/_lib/rest";
import { currentVisit } from "@/app/_lib/visit";
import { findAttachment } from "@/modules/office/conversations/own";
import { asDownload } from "@/modules/base/media/download";
import { refuse } from "@/platform/errors/refusal";

/** Always a download, so that nothing that came by mail can run as part of the site. */
export const GET: RouteHandler = jsonRoute(async ({ id }) => {
  const { filename, content } = (await findAttachment(await currentVisit(), id())) ?? refuse("NOT_FOUND");
  const headers = {
    "content-type": "application/octet-stream",
    "content-disposition": asDownload(filename),
    "cache-control": "private, no-store",
  };
  return new Response(new Uint8Array(content), { headers });
});
