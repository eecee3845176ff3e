import { robotsText } from "@/modules/website/seo/robots";
import { findSite } from "@/modules/base/sites/shop";

export async function GET(request: Request): Promise<Response> {
  const site = await findSite(request.headers.get("host"));
  return new Response(robotsText(site), { headers: { "content-type": "text/plain; charset=utf-8" } });
}
