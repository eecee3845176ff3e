import { config } from "@/platform/runtime/config";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";
import { loadAddons } from "./addons";
import { logToFile, prettifyOnTerminal } from "./logs/output";
import { serve } from "./serve";
import { stopRequested } from "./signals";

// One of several processes that share a port. The primary has migrated, and passes on the database's address.
const stopping = stopRequested();
const { databaseUrl = "" } = config();
await Promise.all([prettifyOnTerminal(), logToFile()]);
loadAddons();
connectDatabase(databaseUrl);
const running = await serve(databaseUrl);
await stopping;
await running.stop();
// A job that has outlasted its grace may still hold a connection.
await Promise.race([disconnectDatabase(), new Promise((resolve) => setTimeout(resolve, 2000))]);
process.exit(0);
