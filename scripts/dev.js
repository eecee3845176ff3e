import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import path from "node:path";
import { runOrExplain, toolEnvironment } from "./lib/run.js";
import { prepareCommand, prepareTools, root } from "./lib/steps.js";

// Next reloads whatever it renders by itself. These folders run outside it, so they need a restart.
const restartOn = ["cli", "server", "prisma"];

/** @type {import("node:child_process").ChildProcess | undefined} */
let server;

async function stop() {
  const running = server;
  server = undefined;
  if (running?.kill("SIGTERM")) await once(running, "exit");
}

function start() {
  const args = [path.join(root, "bin/caselot.js"), "start", "--dev", ...process.argv.slice(2)];
  server = spawn(process.execPath, args, { stdio: "inherit", env: { ...process.env, ...toolEnvironment } });
}

await runOrExplain(prepareTools);
await runOrExplain(prepareCommand);
start();

let queue = Promise.resolve();
/** @type {NodeJS.Timeout | undefined} */
let pause;
for (const folder of restartOn) {
  watch(path.join(root, folder), { recursive: true }, () => {
    clearTimeout(pause);
    pause = setTimeout(() => (queue = queue.then(stop).then(start)), 300);
  });
}
for (const signal of ["SIGINT", "SIGTERM"]) {
  process.on(signal, () => (queue = queue.then(stop).then(() => process.exit(0))));
}
