import { z } from "zod";
import { bearerKey, errorResponse } from "@/app/_lib/rest";
import { actorForKey } from "@/modules/accounts/api-keys";
import { toMediaRecord, type MediaRecord } from "@/modules/content/media-library";
import { authorizeMedia, MAX_IMAGE_BYTES, storeImage, type NewImage } from "@/modules/media/store";
import { onlyOnce } from "@/platform/idempotency";
import { text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { readAtMost } from "@/platform/net/download";
import { isRefusal, refuse } from "@/platform/refusal";
import { sha256 } from "@/platform/secrets";

/** The file, and room for the boundaries and fields around it. */
const MAX_FORM_BYTES = MAX_IMAGE_BYTES + 2 ** 16;

const otherFields = z.strictObject({ alt: text(500).optional() });

function refuseSize(): never {
  return refuse("TOO_BIG", "file", { megabytes: MAX_IMAGE_BYTES / 2 ** 20 });
}

async function readForm({ body, headers }: Request): Promise<FormData> {
  // Breaking off a body can cost the client our answer, so a declared length is judged first.
  if (Number(headers.get("content-length")) > MAX_FORM_BYTES) refuseSize();
  try {
    const bytes = await readAtMost(body as unknown as AsyncIterable<Uint8Array>, MAX_FORM_BYTES);
    return await new Response(new Uint8Array(bytes), { headers }).formData();
  } catch (error) {
    return isRefusal(error) ? refuseSize() : refuse("MULTIPART_EXPECTED", "file");
  }
}

async function readUpload(request: Request): Promise<NewImage> {
  const form = await readForm(request);
  const { file, ...fields } = Object.fromEntries(form);
  if (typeof file !== "object") refuse("MULTIPART_EXPECTED", "file");
  if (form.getAll("file").length > 1) refuse("TOO_MANY", "file", { max: 1 });
  return {
    ...parseInput(otherFields, fields),
    bytes: Buffer.from(await file.arrayBuffer()),
    filename: file.name.split(/[/\\]/).at(-1) || "image",
    anyFile: true,
  };
}

/** `POST /media`, the one call whose body is not JSON. The key is checked before any of the file is read. */
export async function uploadMedia(request: Request): Promise<Response> {
  try {
    const key = bearerKey(request);
    const actor = await actorForKey(key ?? refuse("UNAUTHENTICATED"));
    authorizeMedia(actor);
    const upload = await readUpload(request);
    const store = async (): Promise<MediaRecord> => toMediaRecord(await storeImage(actor, upload));
    const once = request.headers.get("idempotency-key");
    // A retry has other boundaries, so it is known by what the form holds.
    const content = (): string => JSON.stringify({ ...upload, bytes: sha256(upload.bytes) });
    const record = await (once ? onlyOnce(`${key} media ${once}`, content(), store) : store());
    return Response.json(record, { status: 201, headers: { "cache-control": "no-store" } });
  } catch (error) {
    return errorResponse(error);
  }
}
