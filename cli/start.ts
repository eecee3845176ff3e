import { Command, InvalidArgumentError, Option } from "commander";
import { issueSetupLink } from "@/modules/office/accounts/links";
import { syncAddons } from "@/modules/setup/addons/install";
import { isUntouched, markStarted, startWithDemo } from "@/modules/setup/demo/first-start";
import { refreshProductIndex } from "@/modules/storefront/listing/index-products";
import { ensureShop } from "@/modules/base/sites/shop";
import { config } from "@/platform/runtime/config";
import { openDatabase } from "@/platform/db/open";
import { ensurePortIsFree } from "@/platform/net/ports";
import { errorMessage, SetupError } from "@/platform/errors/setup-error";
import { checkStorage } from "@/platform/storage/storage";
import { withProgress } from "@/scripts/lib/progress.js";
import { prepareWebsite } from "@/scripts/lib/steps.js";
import { logToFile } from "@/server/logs/output";
import type { Running } from "@/server/background";
import { launcherGone, stopRequested } from "@/server/signals";
import { type LogFlags, logSettings, withLogFlags } from "./lib/log-flags";

interface Flags extends LogFlags {
  empty?: boolean;
  port?: number;
  host?: string;
  workers?: number;
  jobs: boolean;
  dev?: boolean;
}

function wholeNumberUpTo(max: number): (text: string) => number {
  return (text) => {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 1 to ${max}.`);
  };
}

async function prepareShop({ empty }: Flags): Promise<void> {
  await checkStorage();
  await ensureShop();
  if (!empty && (await isUntouched())) await withProgress("Stocking the demo shop", startWithDemo);
  else await markStarted();
  await syncAddons();
  await refreshProductIndex();
}

async function buildWebsite({ dev }: Flags): Promise<void> {
  if (dev) return;
  await prepareWebsite().catch((error: unknown) => Promise.reject(new SetupError(errorMessage(error))));
}

async function startServing({ dev }: Flags, databaseUrl: string): Promise<Running> {
  const { workers } = config();
  if (workers > 1 && !dev) return (await import("@/server/workers")).serveWithWorkers(workers, databaseUrl);
  return (await import("@/server/serve")).serve(databaseUrl, { dev });
}

async function start(flags: Flags): Promise<void> {
  // The flags are passed on as settings, so that worker processes see them too.
  Object.assign(process.env, {
    ...(flags.port && { PORT: String(flags.port) }),
    ...(flags.host && { HOST: flags.host }),
    ...(flags.workers && { CASELOT_WORKERS: String(flags.workers) }),
    ...(!flags.jobs && { CASELOT_JOBS: "false" }),
    ...logSettings(flags),
    NODE_ENV: flags.dev ? "development" : "production",
    NEXT_TELEMETRY_DISABLED: "1",
  });
  const { port, host, origin, databaseUrl } = config();
  await ensurePortIsFree(port, host);
  const logFile = await logToFile();

  let isStopping = false;
  const stopping = Promise.race([stopRequested(), launcherGone()]).then(() => (isStopping = true));
  const database = await withProgress(
    databaseUrl ? "Connecting to the database" : "Starting PostgreSQL",
    openDatabase,
  );
  try {
    for (const step of [buildWebsite, prepareShop]) if (!isStopping) await step(flags);
    if (isStopping) return;
    const running = await withProgress("Starting the server", () => startServing(flags, database.url));
    const setupLink = await issueSetupLink();
    const backOffice = setupLink
      ? `Create your administrator, with this one-time link:\n  ${setupLink}`
      : `The back office is at ${origin}/admin`;
    console.log(`\n  Caselot is running at ${origin}\n\n  ${backOffice}\n\n  Press Ctrl-C to stop.\n`);
    await stopping;
    await running.stop();
  } catch (error) {
    // Ctrl-C also stops the build, which then fails. That is not worth reporting.
    if (!isStopping) throw error;
  } finally {
    await database.release();
    await logFile.stop();
  }
  console.error("  Stopped.");
}

export function startCommand(): Command {
  const command = new Command("start")
    .description("serve the shop; a first start loads the demo")
    .option("--empty", "on a first start, leave the demo out")
    .option("--port <number>", "the port to listen on (default: PORT, or 3000)", wholeNumberUpTo(65535))
    .option("--host <address>", "the address to listen on (default: HOST, or 127.0.0.1)")
    .option(
      "--workers <number>",
      "how many processes serve requests (default: one for each core, up to 8)",
      wholeNumberUpTo(16),
    )
    .option("--no-jobs", "leave jobs to another node, or to the jobs command")
    .addOption(new Option("--dev").hideHelp());
  return withLogFlags(command).action(start);
}
