import cluster from "node:cluster";
import { once } from "node:events";
import { availableParallelism } from "node:os";

// A process for each core, as Caselot has.
if (cluster.isPrimary) {
  const workers = Array.from({ length: availableParallelism() }, () => cluster.fork());
  await Promise.all(workers.map((worker) => once(worker, "listening")));
  console.log("It is running.");
} else {
  const { bootstrap } = await import("@vendure/core");
  const { config } = await import("./config.js");
  await bootstrap(config);
}
