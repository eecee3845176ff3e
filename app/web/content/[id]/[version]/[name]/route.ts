import contentDisposition from "content-disposition";
import { findByVersion } from "@/modules/media/store";
import { parseId } from "@/platform/input/fields";
import { getFile } from "@/platform/storage";

/** Always a download, so that an uploaded page or script can never run as part of the site. */
export async function GET(
  _request: Request,
  context: { params: Promise<{ id: string; version: string }> },
): Promise<Response> {
  const { id, version } = await context.params;
  const media = await findByVersion(parseId(id), version);
  const bytes = media && (await getFile("files", media.checksum));
  if (!media || !bytes) return new Response(null, { status: 404 });
  const headers = {
    "content-type": media.mimeType,
    "content-length": String(bytes.length),
    "content-disposition": contentDisposition(media.filename, {
      fallback: media.filename.replace(/[^ -~]|[/\\]/g, "_"),
    }),
    "content-security-policy": "default-src 'none'; sandbox",
    "cache-control": "public, max-age=3600",
  };
  return new Response(new Uint8Array(bytes), { headers });
}
