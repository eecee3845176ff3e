import { config } from "@/platform/config";
import { connectDatabase, disconnectDatabase } from "@/platform/db/client";
import { loadAddons } from "./addons";
import { serve } from "./serve";
import { stopRequested } from "./signals";

// One of several processes that share a port. The primary has migrated, and passes on the database's address.
const stopping = stopRequested();
loadAddons();
connectDatabase(config().databaseUrl ?? "");
const running = await serve();
await stopping;
await running.stop();
await disconnectDatabase();
process.exit(0);
