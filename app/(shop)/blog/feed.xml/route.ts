import { blogFeed } from "@/modules/website/blog/blog";
import { openVisit } from "@/modules/storefront/visits/visit";
import { ANONYMOUS } from "@/platform/access/access";

export async function GET(request: Request): Promise<Response> {
  const xml = await blogFeed(await openVisit(ANONYMOUS, request.headers.get("host")));
  return new Response(xml, { headers: { "content-type": "application/atom+xml; charset=utf-8" } });
}
