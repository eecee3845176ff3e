import { type Command, Option } from "commander";
import { LOG_LEVELS } from "@/platform/runtime/config";

export interface LogFlags {
  logLevel?: string;
  logHandler?: string[];
  logSql?: boolean;
  logFile?: string;
  logDb?: boolean;
}

export function withLogFlags(command: Command): Command {
  return command
    .addOption(
      new Option("--log-level <level>", "the least that is logged (default: info)").choices(LOG_LEVELS),
    )
    .option(
      "--log-handler <module:level>",
      "one module's own level, such as mail:debug; may be repeated",
      (pair: string, earlier: string[] = []) => [...earlier, pair.toLowerCase()],
    )
    .option("--log-sql", "log every query, without its parameters")
    .option("--log-file <file>", "also write the log to this file, which is rotated")
    .option("--log-db", "store warnings and faults for the system screen");
}

/** The flags are passed on as settings, so that worker processes see them too. */
export function logSettings({
  logLevel,
  logHandler = [],
  logSql,
  logFile,
  logDb,
}: LogFlags): Record<string, string> {
  const handlers = [process.env.CASELOT_LOG_HANDLERS, ...logHandler, logSql && "sql:debug"].filter(Boolean);
  return {
    CASELOT_LOG_HANDLERS: handlers.join(),
    ...(logLevel && { CASELOT_LOG_LEVEL: logLevel }),
    ...(logFile && { CASELOT_LOG_FILE: logFile }),
    ...(logDb && { CASELOT_LOG_DB: "true" }),
  };
}
