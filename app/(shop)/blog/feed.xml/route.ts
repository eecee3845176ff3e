import { blogFeed } from "@/modules/content/blog";
import { openVisit } from "@/modules/offers/visit";
import { ANONYMOUS } from "@/platform/access";

export async function GET(request: Request): Promise<Response> {
  const xml = await blogFeed(await openVisit(ANONYMOUS, request.headers.get("host")));
  return new Response(xml, { headers: { "content-type": "application/atom+xml; charset=utf-8" } });
}
