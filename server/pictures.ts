import { imageResponse, shownByAddress } from "@/modules/base/media/image-response";
import { parseImageRequest } from "@/modules/base/media/image-request";
import type { Render } from "./render";

const LIBRARY = /^\/website\/image\/(ir\.attachment\/\d+\/datas\/\d+x\d+)\?(unique=\w+)$/;
const ASKED = ["accept", "if-none-match", "if-modified-since"];

/** The pictures in our own pages skip Next, which costs a third as much as a resize. It still gets every failure. */
export function picturesFirst(render: Render): Render {
  return async (request, response) => {
    const [, path, query] = LIBRARY.exec(request.url ?? "") ?? [];
    const wanted = path && parseImageRequest(path.split("/"), new URLSearchParams(query));
    const shown = wanted && (await shownByAddress(wanted));
    const asked = new Headers(
      ASKED.map((name) => [name, String(request.headers[name] ?? "")] as [string, string]),
    );
    const made = shown && (await imageResponse(asked, wanted, shown).catch(() => null));
    if (!made) return render(request, response);
    response
      .writeHead(made.status, Object.fromEntries(made.headers))
      .end(Buffer.from(await made.arrayBuffer()));
  };
}
