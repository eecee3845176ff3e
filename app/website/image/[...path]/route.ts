import { currentActor } from "@/app/_lib/session";
import { findImage } from "@/modules/catalog/images";
import { parseImageRequest } from "@/modules/media/image-request";
import { versionOf } from "@/modules/media/picture";
import { chooseFormat, rendition, renditionKey } from "@/modules/media/rendition";
import { findByVersion } from "@/modules/media/store";
import { findSite } from "@/modules/sites/shop";
import { ANONYMOUS, isStaff } from "@/platform/access";

export async function GET(
  request: Request,
  context: { params: Promise<{ path: string[] }> },
): Promise<Response> {
  const wanted = parseImageRequest((await context.params).path, new URL(request.url).searchParams);
  if (!wanted) return new Response(null, { status: 404 });
  const { model, id, box, version } = wanted;
  const site = await findSite(request.headers.get("host"));
  const byAddress = model === "ir.attachment" ? await findByVersion(id, version) : null;
  const open = byAddress?.width
    ? byAddress
    : id === null
      ? null
      : await findImage(ANONYMOUS, site, { model, id });
  const actor = open ? ANONYMOUS : await currentActor();
  const media = open ?? (id !== null && isStaff(actor) ? await findImage(actor, site, { model, id }) : null);
  const lifetime = media && version === versionOf(media) ? "max-age=31536000, immutable" : "no-cache";
  const format = chooseFormat(media, request.headers.get("accept") ?? "");
  const headers = {
    etag: `"${renditionKey(media, box, format)}"`,
    vary: "Accept",
    "cache-control": `${open ? "public" : "private"}, ${lifetime}`,
    "content-security-policy": "default-src 'none'",
  };
  if (request.headers.get("if-none-match")?.includes(headers.etag))
    return new Response(null, { status: 304, headers });
  const bytes = await rendition(media, box, format);
  return new Response(new Uint8Array(bytes), {
    headers: { ...headers, "content-type": `image/${format}`, "content-length": String(bytes.length) },
  });
}
