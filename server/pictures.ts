import { imageResponse, shownByAddress } from "@/modules/base/media/image-response";
import { parseImageRequest } from "@/modules/base/media/image-request";
import type { Render } from "./render";

const LIBRARY = /^\/website\/image\/(ir\.attachment\/\d+\/datas\/\d+x\d+)\?(unique=\w+)$/;
const FORWARDED_HEADERS = ["accept", "if-none-match", "if-modified-since"];

/** Serves media library pictures without Next, whose routing would add a third to a resize. Failures go on to Next. */
export function picturesFirst(render: Render): Render {
  return async (request, response) => {
    const [, path, query] = LIBRARY.exec(request.url ?? "") ?? [];
    const wanted = path && parseImageRequest(path.split("/"), new URLSearchParams(query));
    const shown = wanted && (await shownByAddress(wanted));
    const asked = new Headers(
      FORWARDED_HEADERS.map((name) => [name, String(request.headers[name] ?? "")] as [string, string]),
    );
    const made = shown && (await imageResponse(asked, wanted, shown).catch(() => null));
    if (!made) return render(request, response);
    response
      .writeHead(made.status, Object.fromEntries(made.headers))
      .end(Buffer.from(await made.arrayBuffer()));
  };
}
