import { errorResponse } from "@/app/_lib/rest";
import { currentActor } from "@/app/_lib/session";
import { admit } from "@/app/admin/_lib/staff";
import { toPicture } from "@/modules/media/picture";
import { MAX_IMAGE_BYTES, storeImage } from "@/modules/media/store";
import { DEFAULT_LANGUAGE } from "@/platform/i18n";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/refusal";

/** PUT, because no other site can make a browser send one without our consent. */
export async function PUT(request: Request): Promise<Response> {
  try {
    const actor = await currentActor();
    admit(actor, "staff");
    const bytes = await readAtMost(
      (request.body as AsyncIterable<Uint8Array> | null) ?? refuse("REQUIRED", "file"),
      MAX_IMAGE_BYTES,
    );
    const filename = new URL(request.url).searchParams.get("filename") ?? "image";
    return Response.json(toPicture(await storeImage(actor, { bytes, filename }), DEFAULT_LANGUAGE), {
      status: 201,
    });
  } catch (error) {
    return errorResponse(error);
  }
}
