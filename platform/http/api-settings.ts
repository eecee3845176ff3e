import { z } from "zod";
import type { Actor } from "../access/access";
import { declaredSettings, type DeclaredSettings } from "../addons/settings";
import { text } from "../input/fields";
import { reject } from "../input/parse";
import { webAddress } from "../net/download";
import { refuse } from "../errors/refusal";
import { clientAddress } from "./request-context";
import { singleton } from "../runtime/singleton";

export interface ApiSettings {
  /** The sites whose scripts may call the API, or "*" for all. */
  corsOrigins: string[];
  /** The rate limit for each API key. Zero means no limit. */
  keyedPerMinute: number;
  /** The rate limit for each IP address that calls without a key. Zero means no limit. */
  publicPerMinute: number;
}

const origin = text(300).transform((typed, context) =>
  typed === "*" ? typed : (webAddress(typed)?.origin ?? reject(context, "INVALID_URL")),
);
const perMinute = z.coerce.number().int().min(0).max(100_000_000);

const shape = {
  corsOrigins: z.preprocess(
    (given) => (typeof given === "string" ? given.split(/[\s,]+/).filter(Boolean) : given),
    z.array(origin).max(100),
  ),
  keyedPerMinute: perMinute,
  publicPerMinute: perMinute,
};

export const apiSettings: DeclaredSettings<ApiSettings> = declaredSettings<Record<never, never>, ApiSettings>(
  "api",
  {},
  {
    usual: { corsOrigins: [], keyedPerMinute: 120_000, publicPerMinute: 1200 },
    shape: () => shape,
    check() {},
  },
);

/** More callers than this in one minute share a counter. */
const MAX_CALLERS = 100_000;

const counters = singleton("api calls", () => ({ minute: 0, calls: new Map<string, number>() }));

/** Counted in each process's memory, since a write for every call would cost more than most calls do. */
export function spendApiCall(actor: Actor, settings: ApiSettings, now: number = Date.now()): void {
  const isKeyed = actor.kind === "apiKey";
  const limit = isKeyed ? settings.keyedPerMinute : settings.publicPerMinute;
  // Behind a proxy that has not been declared, every visitor has the machine's own address.
  if (limit === 0 || (!isKeyed && /^(::ffff:)?127\.|^::1$/.test(clientAddress()))) return;
  const minute = Math.floor(now / 60_000);
  if (minute !== counters.minute) Object.assign(counters, { minute, calls: new Map() });
  const caller = isKeyed
    ? `key ${actor.id}`
    : counters.calls.size < MAX_CALLERS || counters.calls.has(clientAddress())
      ? clientAddress()
      : "others";
  const calls = (counters.calls.get(caller) ?? 0) + 1;
  counters.calls.set(caller, calls);
  if (calls > limit)
    refuse("RATE_LIMITED", undefined, { seconds: Math.ceil(60 - (now % 60_000) / 1000), minutes: 1 });
}
