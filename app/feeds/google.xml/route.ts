import { streamText } from "@/app/_lib/stream";
import { openVisit } from "@/modules/storefront/visits/visit";
import { merchantFeed } from "@/modules/website/seo/merchant-feed";
import { ANONYMOUS } from "@/platform/access/access";

export async function GET(request: Request): Promise<Response> {
  const visit = await openVisit(ANONYMOUS, request.headers.get("host"));
  return streamText(merchantFeed(visit), {
    "content-type": "application/xml; charset=utf-8",
    "x-robots-tag": "noindex",
  });
}
