import { rest, type RouteHandler } from "@/app/_lib/rest";
import { getSettings, updateSettings } from "@/modules/sites/settings";

export const GET: RouteHandler = rest({ access: "key" }, (call) => getSettings(call.actor));

export const PATCH: RouteHandler = rest({ access: "key" }, (call) => updateSettings(call.actor, call.body));
