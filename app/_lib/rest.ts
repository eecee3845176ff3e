import { actorForKey } from "@/modules/accounts/api-keys";
import { openVisit, type Visit } from "@/modules/offers/visit";
import { ANONYMOUS, type Actor } from "@/platform/access";
import { describeProblem } from "@/platform/i18n";
import { onlyOnce } from "@/platform/idempotency";
import { parseId } from "@/platform/input/fields";
import { readAtMost } from "@/platform/net/download";
import { refuse, type Problem, type RefusalCode } from "@/platform/refusal";
import { clientAddress } from "@/platform/request-context";
import { problemsOf } from "./attempt";
import { currentActor } from "./session";

const PUBLIC_BODY_BYTES = 2 ** 20;
const KEYED_BODY_BYTES = 16 * 2 ** 20;

/** Every other refusal is a 422. */
const STATUSES: Partial<Record<RefusalCode, number>> = {
  BAD_JSON: 400,
  UNAUTHENTICATED: 401,
  SIGN_IN_FOR_PRICES: 401,
  FORBIDDEN: 403,
  CREDIT_LIMIT_EXCEEDED: 409,
  QUOTE_CLOSED: 409,
  PROPERTY_LOSES_VALUES: 409,
  COMPANY_HAS_OPEN_ORDERS: 409,
  NOT_FOUND: 404,
  NO_SUCH_ROUTE: 404,
  ALREADY_TAKEN: 409,
  CART_ALREADY_ORDERED: 409,
  CATEGORY_IN_USE: 409,
  CURRENCY_IN_USE: 409,
  EDIT_CONFLICT: 409,
  ORDER_LOCKED: 409,
  ORDER_MOVE_NOT_ALLOWED: 409,
  ORDER_NOT_DELETABLE: 409,
  OUT_OF_STOCK: 409,
  PATH_TAKEN: 409,
  SECTION_IN_USE: 409,
  MEDIA_IN_USE: 409,
  CUSTOMER_HAS_OPEN_ORDERS: 409,
  CUSTOMER_IS_STAFF: 409,
  PRICELIST_IN_USE: 409,
  TOTAL_CHANGED: 409,
  TAX_IN_USE: 409,
  COUPON_USED_UP: 409,
  PAYMENT_UNDER_WAY: 409,
  PROVIDER_DOWN: 409,
  TOO_BIG: 413,
  RATE_LIMITED: 429,
  FAULT: 500,
};

export interface Call {
  actor: Actor;
  body: Record<string, unknown>;
  query: Record<string, string>;
  /** A segment of the path. */
  param(name: string): string;
  id(name?: string): number;
  visit(): Promise<Visit>;
}

export type RouteHandler = (request: Request, context: { params: Promise<unknown> }) => Promise<Response>;

export async function readJson(
  request: Request,
  maxBytes: number = PUBLIC_BODY_BYTES,
): Promise<{ text: string; body: Record<string, unknown> }> {
  const stream = request.body as AsyncIterable<Uint8Array> | null;
  const text = stream ? (await readAtMost(stream, maxBytes)).toString("utf8").trim() : "";
  let body: unknown;
  try {
    body = JSON.parse(text || "{}");
  } catch {
    refuse("BAD_JSON");
  }
  if (typeof body !== "object" || body === null || Array.isArray(body)) refuse("BAD_JSON");
  return { text, body: body as Record<string, unknown> };
}

export function problemJson(problem: Problem): object {
  const { choices, ...params } = problem.params ?? {};
  return { ...params, code: problem.code, message: describeProblem(problem), field: problem.field };
}

export function errorResponse(error: unknown): Response {
  const problems = problemsOf(error);
  const [first] = problems;
  const status = STATUSES[first.code] ?? 422;
  const headers = new Headers({ "cache-control": "no-store" });
  if (status === 401) headers.set("www-authenticate", "Bearer");
  if (status === 429) headers.set("retry-after", String(first.params?.seconds));
  const all = problems.length > 1 ? { problems: problems.map(problemJson) } : {};
  return Response.json({ error: { ...problemJson(first), ...all } }, { status, headers });
}

export function bearerKey(request: Request): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
}

async function actorOf(request: Request): Promise<Actor> {
  const key = bearerKey(request);
  return key ? actorForKey(key) : ANONYMOUS;
}

/**
 * Makes a JSON route of a function: it reads the call, honours Idempotency-Key, and shapes the answer.
 * "session" goes by the browser's cookie, so it is never for a POST, which another site's form could send.
 */
export function rest(
  options: {
    access: "public" | "key" | "session";
    status?: number;
    isRepeatable?(body: Call["body"]): boolean;
  },
  handle: (call: Call) => Promise<unknown>,
): RouteHandler {
  return async (request, context) => {
    try {
      const actor = await (options.access === "session" ? currentActor() : actorOf(request));
      if (options.access !== "public" && actor.kind === "anonymous") refuse("UNAUTHENTICATED");
      const { text, body } = await readJson(
        request,
        options.access === "public" ? PUBLIC_BODY_BYTES : KEYED_BODY_BYTES,
      );
      const url = new URL(request.url);
      const params = ((await context.params) ?? {}) as Record<string, string | undefined>;
      const work = (): Promise<unknown> =>
        handle({
          actor,
          body,
          query: Object.fromEntries([...url.searchParams].filter(([, value]) => value !== "")),
          param: (name) => params[name] ?? "",
          id: (name = "id") => parseId(params[name]) ?? refuse("NOT_FOUND"),
          visit: () => openVisit(actor, request.headers.get("host")),
        });
      const key =
        request.method === "POST" && !options.isRepeatable?.(body) && request.headers.get("idempotency-key");
      // Two strangers may pick the same key, and must not get each other's cart.
      const caller = "id" in actor ? `${actor.kind} ${actor.id}` : (params.token ?? clientAddress());
      const answer = await (key ? onlyOnce(`${caller} ${url.pathname} ${key}`, text, work) : work());
      return Response.json(answer, {
        status: options.status ?? 200,
        headers: { "cache-control": "no-store" },
      });
    } catch (error) {
      return errorResponse(error);
    }
  };
}
