import { currentActor } from "@/app/_lib/session";
import { ADMIN_LANGUAGES } from "@/messages";
import { actorForKey } from "@/modules/office/accounts/api-keys";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, admit, ANONYMOUS } from "@/platform/access/access";
import type { AddonRoute } from "@/platform/addons/manifest";
import { findAddonRoute } from "@/platform/addons/routes";
import { bearerKey } from "@/platform/http/body";
import { errorResponse } from "@/platform/http/errors";
import { DEFAULT_LANGUAGE, defaultLanguageOf } from "@/platform/language/languages";
import { readAtMost } from "@/platform/net/download";
import { refuse } from "@/platform/errors/refusal";
import { requestContext } from "@/platform/http/request-context";

const USUAL_BODY_BYTES = 2 ** 20;

async function callerOf(request: Request, { access }: AddonRoute): Promise<Actor> {
  const key = access !== "public" && bearerKey(request.headers.get("authorization"));
  if (key) return actorForKey(key);
  // Another site's form must not act with this browser's session.
  const isForeign =
    request.method !== "GET" && /^(cross|same)-site$/.test(request.headers.get("sec-fetch-site") ?? "");
  return isForeign ? ANONYMOUS : currentActor();
}

/** Our own scripts name the language of the page that they run in. */
async function languageOf({ headers }: Request): Promise<string> {
  const named = headers.get("content-language");
  if (!named) return DEFAULT_LANGUAGE;
  const site = await findSite(headers.get("host"));
  return [...site.languages, ...ADMIN_LANGUAGES].find((one) => one === named) ?? defaultLanguageOf(site);
}

/** The server sends every add-on's routes here, whatever their addresses. */
async function dispatch(request: Request): Promise<Response> {
  try {
    const address = requestContext()?.url ?? "";
    const { route, params } = (await findAddonRoute(request.method, address)) ?? refuse("NO_SUCH_ROUTE");
    const actor = await callerOf(request, route);
    if (route.access !== "public" && actor.kind === "anonymous") refuse("UNAUTHENTICATED");
    if (route.access !== "public" && route.access !== "signedIn") admit(actor, route.access);
    const body = request.body as AsyncIterable<Uint8Array> | null;
    const read = async (): Promise<Buffer> =>
      body ? readAtMost(body, route.maxBodyBytes ?? USUAL_BODY_BYTES) : Buffer.alloc(0);
    const type = { "content-type": request.headers.get("content-type") ?? "" };
    return await route.handle({
      request,
      actor,
      params,
      query: Object.fromEntries(new URLSearchParams(address.replace(/^[^?]*/, ""))),
      text: async () => (await read()).toString("utf8"),
      form: async () =>
        new Response(new Uint8Array(await read()), { headers: type })
          .formData()
          .catch(() => refuse("MULTIPART_EXPECTED")),
      language: () => languageOf(request),
    });
  } catch (error) {
    return errorResponse(error, await languageOf(request).catch(() => undefined));
  }
}

export { dispatch as DELETE, dispatch as GET, dispatch as PATCH, dispatch as POST, dispatch as PUT };
