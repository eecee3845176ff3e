import {
  type AddonRoute,
  admitCaller,
  answerJsonRpc,
  bearerKey,
  isRefusal,
  orRefusal,
  parseJsonObject,
  type RouteCall,
} from "@/kit";
import { fail, type Fault, FAULTS, shown, toFault } from "./fault";
import { callModel } from "./methods";
import { answerXml, faultXml, readCall } from "./xml-rpc";

const VERSION = {
  server_version: "17.0",
  server_version_info: [17, 0, 0, "final", 0, ""],
  server_serie: "17.0",
  protocol_version: 1,
};

/** The API key identifies the caller. The database name, login and user id are ignored. */
async function callService(service: unknown, method: unknown, args: unknown): Promise<unknown> {
  const [, , password, model, name, ...rest] = Array.isArray(args) ? (args as unknown[]) : [];
  switch (`${String(service)}.${String(method)}`) {
    case "common.version":
      return VERSION;
    case "common.login":
    case "common.authenticate": {
      const actor = await orRefusal(admitCaller(String(password)));
      if (isRefusal(actor) && actor.code !== "UNAUTHENTICATED") throw actor;
      return "id" in actor && actor.id;
    }
    case "object.execute_kw":
      return callModel(await admitCaller(String(password)), model, name, rest[0] ?? [], rest[1] || {});
    case "object.execute":
      return callModel(await admitCaller(String(password)), model, name, rest, {});
    default:
      return fail(`The service ${shown(service)} has no method ${shown(method)}.`, "missing");
  }
}

function errorJson({ kind, message }: Fault): { name: string; message: string } & Record<string, unknown> {
  return { name: FAULTS[kind].name, message, arguments: [message], context: {}, debug: "" };
}

async function xmlRpc({ params, text }: RouteCall): Promise<Response> {
  const answer = async (): Promise<string> => {
    const call = readCall(await text());
    return answerXml(await callService(params.service, call.method, call.params));
  };
  return new Response(await answer().catch((error: unknown) => faultXml(toFault(error))), {
    headers: { "content-type": "text/xml; charset=utf-8" },
  });
}

function jsonRpc({ text }: RouteCall): Promise<Response> {
  return answerJsonRpc(
    text,
    ({ service, method, args }) => callService(service, method, args),
    (error) => errorJson(toFault(error)),
  );
}

async function json2({ request, params: { model, method }, text }: RouteCall): Promise<Response> {
  try {
    const actor = await admitCaller(bearerKey(request.headers.get("authorization")) ?? "");
    const result = await callModel(actor, model, method, [], parseJsonObject(await text()));
    return Response.json(method === "create" ? [result].flat() : result);
  } catch (error) {
    const fault = toFault(error);
    return Response.json(errorJson(fault), { status: FAULTS[fault.kind].status });
  }
}

// Each call carries its own key, and no cookie counts.
const POSTED: Omit<AddonRoute, "path" | "handle"> = {
  methods: ["POST"],
  access: "public",
  maxBodyBytes: 8 * 2 ** 20,
};

export const routes: AddonRoute[] = [
  { ...POSTED, path: "/xmlrpc/2/:service", handle: xmlRpc },
  { ...POSTED, path: "/jsonrpc", handle: jsonRpc },
  { ...POSTED, path: "/json/2/:model/:method", handle: json2 },
];
