import { randomUUID } from "node:crypto";
import pino, { type Logger } from "pino";
import { config } from "../runtime/config";
import { withoutSecrets } from "./log-secrets";
import { isRefusal, type Problem } from "../errors/refusal";
import { requestContext } from "../http/request-context";
import { singleton } from "../runtime/singleton";

export interface LogLine {
  level: number;
  time: number;
  msg?: string;
  module?: string;
  traceId?: string;
  err?: { type?: string; message?: string; stack?: string };
}

/** Takes one line of JSON, with its secrets gone. */
export type LogSink = (line: string) => void;

/** Logs go to standard error, since commands keep standard output for their result. */
export const logSinks: Map<string, LogSink> = singleton(
  "log sinks",
  () => new Map<string, LogSink>([["terminal", (line) => void process.stderr.write(line)]]),
);

export function newTraceId(): string {
  return randomUUID().replaceAll("-", "");
}

function rootLogger(): Logger {
  return pino(
    {
      level: config().logLevel,
      base: { pid: process.pid },
      mixin: () => ({ traceId: requestContext()?.traceId }),
      // A library's error may carry the request or the row that it failed on.
      serializers: {
        err: (error: unknown) => {
          const { type, message, stack, code } = pino.stdSerializers.err(error as Error) ?? {};
          return error instanceof Error ? { type, message, stack, code } : { message: String(error) };
        },
      },
    },
    {
      write(line) {
        const clean = withoutSecrets(line);
        for (const sink of logSinks.values()) sink(clean);
      },
    },
  );
}

/** Each module has a level of its own, which `--log-handler` sets. */
export function log(module: string = "shop"): Logger {
  return singleton(`log ${module}`, () =>
    singleton("log", rootLogger).child(
      { module },
      { level: config().logLevels[module] ?? config().logLevel },
    ),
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
