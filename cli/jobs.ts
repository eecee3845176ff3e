import { Command } from "commander";
import { syncAddons } from "@/modules/setup/addons/install";
import { ensureShop } from "@/modules/base/sites/shop";
import { openDatabase } from "@/platform/db/open";
import { logToFile } from "@/server/logs/output";
import { launcherGone, stopRequested } from "@/server/signals";
import { type LogFlags, logSettings, withLogFlags } from "./lib/log-flags";

const GRACE_MS = 10_000;

async function work(flags: LogFlags): Promise<void> {
  Object.assign(process.env, logSettings(flags));
  const stopping = Promise.race([stopRequested(), launcherGone()]);
  const file = await logToFile();
  const database = await openDatabase();
  try {
    await ensureShop();
    await syncAddons();
    const running = await (await import("@/server/background")).startBackground({ runsJobs: true });
    console.log("  Caselot is working off jobs. Press Ctrl-C to stop.");
    await stopping;
    await Promise.race([running.stopJobs(), new Promise((resolve) => setTimeout(resolve, GRACE_MS).unref())]);
    await running.stop();
  } finally {
    await database.release();
    await file.stop();
  }
}

export function jobsCommand(): Command {
  return withLogFlags(
    new Command("jobs").description(
      "work off jobs and schedules without serving, for nodes started with --no-jobs",
    ),
  ).action(work);
}
