import { currentActor } from "@/app/_lib/session";
import { MAX_UPLOAD_BYTES, uploadImport } from "@/modules/transfer/imports/runs";
import { admit } from "@/platform/access/access";
import { queryOf } from "@/platform/http/body";
import { errorResponse } from "@/platform/http/errors";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";

/** PUT, because no other site can make a browser send one without our consent. */
export async function PUT(request: Request): Promise<Response> {
  try {
    const actor = await currentActor();
    admit(actor, "staff");
    const bytes = await readAtMost(
      (request.body as AsyncIterable<Uint8Array> | null) ?? refuse("FILE_EMPTY"),
      MAX_UPLOAD_BYTES,
    );
    return Response.json(
      await uploadImport(actor, { bytes, filename: queryOf(request.url).filename ?? "file" }),
      { status: 201 },
    );
  } catch (error) {
    return errorResponse(error);
  }
}
