import { openVisit, type Visit } from "@/modules/storefront/visits/visit";
import { type Access, type Actor, admit } from "@/platform/access/access";
import { parseJsonObject, PUBLIC_BODY_BYTES, queryOf, STAFF_BODY_BYTES } from "@/platform/http/body";
import { errorResponse } from "@/platform/http/errors";
import { parseId } from "@/platform/input/fields";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";
import { currentActor } from "./session";

export interface Call {
  actor: Actor;
  body: Record<string, unknown>;
  query: Record<string, string>;
  id(): number;
  visit(): Promise<Visit>;
}

export type RouteHandler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

export async function readJson(
  request: Request,
  maxBytes: number = PUBLIC_BODY_BYTES,
): Promise<{ body: Record<string, unknown> }> {
  const stream = request.body as AsyncIterable<Uint8Array> | null;
  return { body: parseJsonObject(stream ? (await readAtMost(stream, maxBytes)).toString("utf8") : "") };
}

/**
 * A JSON route for our own pages, authenticated by cookie. Never use it for a POST, which another site's form could
 * forge.
 */
export function jsonRoute(handle: (call: Call) => Promise<unknown>, access?: Access): RouteHandler {
  return async (request, context) => {
    try {
      const actor = await currentActor();
      if (access) admit(actor, access);
      const { body } = await readJson(request, access ? STAFF_BODY_BYTES : PUBLIC_BODY_BYTES);
      const params = (await context.params) as { id?: string } | undefined;
      const answer = await handle({
        actor,
        body,
        query: queryOf(request.url),
        id: () => parseId(params?.id) ?? refuse("NOT_FOUND"),
        visit: () => openVisit(actor, request.headers.get("host")),
      });
      return answer instanceof Response
        ? answer
        : Response.json(answer, { headers: { "cache-control": "no-store" } });
    } catch (error) {
      return errorResponse(error);
    }
  };
}

export function staffRoute(handle: (call: Call) => Promise<unknown>): RouteHandler {
  return jsonRoute(handle, "staff");
}
