import { currentActor } from "@/app/_lib/session";
import { type Access, type Actor, admit } from "@/platform/access/access";
import { refuse } from "@/platform/errors/refusal";
import { queryOf } from "@/platform/http/body";
import { errorResponse } from "@/platform/http/errors";
import { readAtMost } from "@/platform/net/download";

type Keep = (actor: Actor, file: { bytes: Buffer; filename: string }) => Promise<{ id: number }>;

/** Takes what `UploadButton` sends. It is a PUT, because no other site can make a browser send one without our consent. */
export async function answerUpload(
  request: Request,
  access: Access,
  maxBytes: number,
  keep: Keep,
): Promise<Response> {
  try {
    const actor = await currentActor();
    admit(actor, access);
    const body = (request.body as AsyncIterable<Uint8Array> | null) ?? refuse("FILE_EMPTY");
    const bytes = await readAtMost(body, maxBytes);
    const filename = queryOf(request.url).filename ?? "file";
    return Response.json(await keep(actor, { bytes, filename }), { status: 201 });
  } catch (error) {
    return errorResponse(error);
  }
}
