import { currentActor } from "@/app/_lib/session";
import { toMediaRecord } from "@/modules/website/library/media-library";
import { MAX_IMAGE_BYTES, storeImage } from "@/modules/base/media/store";
import { admit } from "@/platform/access/access";
import { errorResponse } from "@/platform/http/errors";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";

/** PUT, because no other site can make a browser send one without our consent. */
export async function PUT(request: Request): Promise<Response> {
  try {
    const actor = await currentActor();
    admit(actor, "staff");
    const bytes = await readAtMost(
      (request.body as AsyncIterable<Uint8Array> | null) ?? refuse("REQUIRED", "file"),
      MAX_IMAGE_BYTES,
    );
    const query = new URL(request.url).searchParams;
    const file = { bytes, filename: query.get("filename") ?? "image", anyFile: query.has("any") };
    return Response.json(toMediaRecord(await storeImage(actor, file)), { status: 201 });
  } catch (error) {
    return errorResponse(error);
  }
}
