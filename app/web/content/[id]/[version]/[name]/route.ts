import { asDownload, downloadOf } from "@/modules/base/media/download";
import { findByVersion } from "@/modules/base/media/store";
import { errorResponse } from "@/platform/http/errors";
import { parseId } from "@/platform/input/fields";

/** Always a download, so that an uploaded page, script or SVG can never run as part of the site. */
export async function GET(
  _request: Request,
  context: { params: Promise<{ id: string; version: string }> },
): Promise<Response> {
  try {
    const { id, version } = await context.params;
    const media = await findByVersion(parseId(id), version);
    const bytes = media && (await downloadOf(media));
    if (!media || !bytes) return new Response(null, { status: 404 });
    const headers = {
      "content-type": media.mimeType,
      "content-length": String(bytes.length),
      "content-disposition": asDownload(media.filename),
      "content-security-policy": "default-src 'none'; sandbox",
      "cache-control": "public, max-age=3600",
    };
    return new Response(new Uint8Array(bytes), { headers });
  } catch (error) {
    return errorResponse(error);
  }
}
