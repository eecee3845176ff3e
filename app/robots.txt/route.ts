import { robotsText } from "@/modules/seo/robots";
import { findSite } from "@/modules/sites/shop";

export async function GET(request: Request): Promise<Response> {
  const site = await findSite(request.headers.get("host"));
  return new Response(robotsText(site), { headers: { "content-type": "text/plain; charset=utf-8" } });
}
