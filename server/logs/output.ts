import cluster from "node:cluster";
import { accessSync, constants, mkdirSync } from "node:fs";
import path from "node:path";
import { config } from "@/platform/runtime/config";
import { log, logSinks } from "@/platform/logging/log";
import { errorCode, SetupError } from "@/platform/errors/setup-error";

const ROTATION = { size: "20M", rotate: 5 } as const;

/** Lines for people on a terminal, and JSON for everything else. */
export async function prettifyOnTerminal(): Promise<void> {
  if (!process.stderr.isTTY) return;
  const format = (await import("pino-pretty")).prettyFactory({
    colorize: process.stderr.hasColors(),
    translateTime: "SYS:HH:MM:ss",
    singleLine: true,
    ignore: "pid,module",
    messageFormat: "[{module}] {msg}",
  });
  logSinks.set("terminal", (line) => void process.stderr.write(format(line)));
}

/** Only one process can rotate a file, so workers hand their lines to the primary. */
export async function logToFile(): Promise<{ stop(): Promise<void> }> {
  const { logFile } = config();
  if (logFile && cluster.isWorker)
    logSinks.set("file", (logLine) => void (process.connected && process.send?.({ logLine }, () => {})));
  if (!logFile || cluster.isWorker) return { stop: async () => {} };
  const folder = path.dirname(logFile);
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new SetupError(`Cannot write the log ${logFile} (${errorCode(error)}).`);
  }
  const { createStream } = await import("rotating-file-stream");
  const file = createStream(path.basename(logFile), { ...ROTATION, path: folder, mode: 0o600 });
  file.on("error", (error) => {
    logSinks.delete("file");
    log("system").error(`The log file is no longer written: ${error.message}`);
  });
  logSinks.set("file", (line) => void file.write(line));
  cluster.on("message", (_, { logLine }: { logLine?: string }) => logLine && logSinks.get("file")?.(logLine));
  return {
    async stop() {
      if (logSinks.delete("file")) await new Promise((resolve) => file.end(resolve));
    },
  };
}
