import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { pipeline } from "node:stream/promises";
import { admitCaller } from "@/modules/office/accounts/key-callers";
import { openVisit } from "@/modules/storefront/visits/visit";
import { admit } from "@/platform/access/access";
import { apiSettings } from "@/platform/http/api-settings";
import { bearerKey, queryOf } from "@/platform/http/body";
import { errorAnswer } from "@/platform/http/errors";
import { withIdempotencyKey } from "@/platform/http/idempotency";
import { parseId } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { clientAddress } from "@/platform/http/request-context";
import { errorCode } from "@/platform/errors/setup-error";
import { FileAnswer } from "./operation";
import { findOperation, findAddonOperation } from "./operations";
import { readCallBody } from "./read-call";

const PREFIX = "/api/v1";

export function isApiCall(request: IncomingMessage): boolean {
  return request.url?.startsWith(`${PREFIX}/`) ?? false;
}

/** The API never reads cookies, so letting a site call it gives that site no visitor's rights. */
async function allowOrigin(
  { headers: { origin } }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader("vary", "Origin, Authorization");
  if (!origin) return;
  const { corsOrigins } = await apiSettings.load();
  if (!corsOrigins.includes(origin) && !corsOrigins.includes("*")) return;
  response.setHeader("access-control-allow-origin", corsOrigins.includes("*") ? "*" : origin);
  response.setHeader("access-control-expose-headers", "ETag, Retry-After, X-Trace-Id, Content-Disposition");
}

const PREFLIGHT = {
  "access-control-allow-methods": "GET, POST, PUT, PATCH, DELETE",
  "access-control-allow-headers": "Authorization, Content-Type, Idempotency-Key, If-None-Match",
  "access-control-max-age": "600",
};

async function perform(request: IncomingMessage): Promise<{ status: number; answer: unknown }> {
  const { url = "", method = "GET", headers } = request;
  const path = url.slice(PREFIX.length).replace(/\?.*/s, "");
  const actor = await admitCaller(bearerKey(headers.authorization));
  if (actor.kind === "anonymous" && path.startsWith("/admin/")) refuse("UNAUTHENTICATED");
  const routedAs = method === "HEAD" ? "GET" : method;
  const { operation, params } =
    findOperation(routedAs, path) ?? (await findAddonOperation(routedAs, path)) ?? refuse("NO_SUCH_ROUTE");
  if (operation.access !== "public") admit(actor, operation.access);
  const { body, upload, identity } = await readCallBody(request, operation);
  const work = async (): Promise<unknown> =>
    (await operation.handle({
      actor,
      body,
      upload,
      query: queryOf(url),
      param: (name) => params[name] ?? "",
      id: (name = "id") => parseId(params[name]) ?? refuse("NOT_FOUND"),
      visit: () => openVisit(actor, headers.host),
    })) ?? {};
  const key = method === "POST" && !operation.isRepeatable?.(body) && headers["idempotency-key"];
  // Two anonymous callers may pick the same idempotency key, and must not get each other's cart.
  const caller = "id" in actor ? `${actor.kind} ${actor.id}` : (params.token ?? clientAddress());
  return {
    status: operation.status ?? 200,
    answer: await (key
      ? withIdempotencyKey(`${caller} ${PREFIX}${path} ${String(key)}`, identity(), work)
      : work()),
  };
}

function sendJson(
  request: IncomingMessage,
  response: ServerResponse,
  status: number,
  answer: unknown,
  headers: Record<string, string>,
): void {
  const text = JSON.stringify(answer);
  if (status === 200 && (request.method === "GET" || request.method === "HEAD")) {
    const etag = `"${hash("sha1", text, "base64url")}"`;
    Object.assign(headers, { etag, "cache-control": "private, no-cache" });
    if (request.headers["if-none-match"]?.includes(etag)) return void response.writeHead(304, headers).end();
  }
  response
    .writeHead(status, {
      ...headers,
      "content-type": "application/json",
      "content-length": Buffer.byteLength(text),
    })
    .end(text);
}

/** The API is served apart from Next, whose routing would cost more than most calls do. */
export async function serveApi(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    await allowOrigin(request, response);
    if (request.method === "OPTIONS") return void response.writeHead(204, PREFLIGHT).end();
    const { status, answer } = await perform(request);
    if (!(answer instanceof FileAnswer))
      return sendJson(request, response, status, answer, { "cache-control": "no-store" });
    const attachment = answer.filename
      ? { "content-disposition": `attachment; filename="${answer.filename}"` }
      : {};
    await pipeline(
      answer.parts,
      response.writeHead(status, { "content-type": answer.type, "cache-control": "no-store", ...attachment }),
    );
  } catch (error) {
    if (errorCode(error) === "ERR_STREAM_PREMATURE_CLOSE") return;
    if (response.headersSent) throw error;
    const { status, headers, body } = errorAnswer(error);
    request.resume();
    sendJson(request, response, status, body, headers);
  }
}
