import type { IncomingMessage } from "node:http";
import { parseJsonObject, PUBLIC_BODY_BYTES, STAFF_BODY_BYTES } from "@/platform/http/body";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";
import { sha256 } from "@/platform/access/secrets";
import type { ApiCall, Operation } from "./operation";

/** Room for the boundaries and fields around a file. */
const FORM_BYTES = 2 ** 16;

export interface CallBody extends Pick<ApiCall, "body" | "upload"> {
  /** Identifies the request's content, so that a retry gives the same value. */
  identity(): string;
}

async function readUpload(request: IncomingMessage, maxBytes: number): Promise<CallBody> {
  const refuseSize = (): never => refuse("TOO_BIG", "file", { megabytes: maxBytes / 2 ** 20 });
  // Check the declared length first: if we stop reading mid-body, the client may never get our error.
  if (Number(request.headers["content-length"]) > maxBytes + FORM_BYTES) refuseSize();
  const whole = await readAtMost(request.iterator({ destroyOnReturn: false }), maxBytes + FORM_BYTES).catch(
    refuseSize,
  );
  const form = await new Response(new Uint8Array(whole), {
    headers: { "content-type": request.headers["content-type"] ?? "" },
  })
    .formData()
    .catch(() => refuse("MULTIPART_EXPECTED", "file"));
  const { file, ...body } = Object.fromEntries(form);
  if (typeof file !== "object") refuse("MULTIPART_EXPECTED", "file");
  if (form.getAll("file").length > 1) refuse("TOO_MANY", "file", { max: 1 });
  const upload = {
    filename: file.name.split(/[/\\]/).at(-1) || "file",
    bytes: Buffer.from(await file.arrayBuffer()),
  };
  // A retry has different multipart boundaries, so identify the call by the form's contents.
  return { body, upload, identity: () => JSON.stringify([body, upload.filename, sha256(upload.bytes)]) };
}

const NO_UPLOAD = { filename: "", bytes: Buffer.alloc(0) };

export async function readCallBody(
  request: IncomingMessage,
  { method, access, uploadBytes, raw }: Operation,
): Promise<CallBody> {
  if (uploadBytes) return readUpload(request, uploadBytes);
  if (raw) {
    const bytes = await readAtMost(request.iterator({ destroyOnReturn: false }), raw.maxBytes);
    return { body: {}, upload: { filename: "", bytes }, identity: () => sha256(bytes) };
  }
  const maxBytes = access === "public" ? PUBLIC_BODY_BYTES : STAFF_BODY_BYTES;
  const text =
    method === "GET"
      ? ""
      : (await readAtMost(request.iterator({ destroyOnReturn: false }), maxBytes)).toString("utf8").trim();
  return { body: parseJsonObject(text), upload: NO_UPLOAD, identity: () => text };
}
