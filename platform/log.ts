import { randomBytes } from "node:crypto";
import pino, { type Logger } from "pino";
import { config } from "./config";
import { isRefusal, type Problem } from "./refusal";
import { requestContext } from "./request-context";
import { singleton } from "./singleton";

export function newTraceId(): string {
  return randomBytes(16).toString("hex");
}

/** Logs go to standard error, since commands keep standard output for their result. */
export function log(): Logger {
  return singleton("log", () =>
    pino({ level: config().logLevel, base: { pid: process.pid } }, pino.destination({ fd: 2, sync: true })),
  );
}

/** Logs a fault, and returns the only part of it that a user may see. */
export function reportFault(error: unknown): string {
  const traceId = requestContext()?.traceId ?? newTraceId();
  log().error({ err: error, traceId }, "fault");
  return traceId;
}

/** A refusal's own problems. Anything else is a fault of ours, which is logged. */
export function problemsOf(error: unknown): [Problem, ...Problem[]] {
  return isRefusal(error) ? error.problems : [{ code: "FAULT", params: { reference: reportFault(error) } }];
}
