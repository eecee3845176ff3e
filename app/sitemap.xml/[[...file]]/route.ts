import { streamText } from "@/app/_lib/stream";
import { sitemapXml } from "@/modules/website/seo/sitemap";
import { parseId } from "@/platform/input/fields";

/** Also answers /sitemap-<n>.xml, which next.config.js rewrites to here. */
export async function GET(
  request: Request,
  context: { params: Promise<{ file?: string[] }> },
): Promise<Response> {
  const { file } = await context.params;
  const number = file && parseId(file.join());
  const xml = number === null ? null : await sitemapXml(request.headers.get("host"), number);
  return xml
    ? streamText(xml, { "content-type": "application/xml; charset=utf-8" })
    : new Response(null, { status: 404 });
}
