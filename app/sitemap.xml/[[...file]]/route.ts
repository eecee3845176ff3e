import { openVisit } from "@/modules/offers/visit";
import { sitemapXml } from "@/modules/seo/sitemap";
import { ANONYMOUS } from "@/platform/access";
import { parseId } from "@/platform/input/fields";

/** Also answers /sitemap-<n>.xml, which next.config.js rewrites to here. */
export async function GET(
  request: Request,
  context: { params: Promise<{ file?: string[] }> },
): Promise<Response> {
  const { file } = await context.params;
  const number = file && parseId(file.join());
  const xml =
    number === null
      ? null
      : await sitemapXml(await openVisit(ANONYMOUS, request.headers.get("host")), number);
  if (xml === null) return new Response(null, { status: 404 });
  return new Response(xml, { headers: { "content-type": "application/xml; charset=utf-8" } });
}
