// Times `npm start` in a fresh clone of this checkout: the first start, then three more.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";

const clone = mkdtempSync(path.join(tmpdir(), "caselot-bench-"));
chmodSync(clone, 0o755);
execFileSync("git", ["clone", "--quiet", path.resolve(import.meta.dirname, ".."), clone]);

/** @returns {Promise<number>} Seconds until the home page has answered. */
async function timeStart() {
  const started = performance.now();
  const shop = spawn("npm", ["start", "--", "--port", "3950"], {
    cwd: clone,
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const closed = once(shop, "close");
  for await (const line of createInterface(shop.stdout)) if (line.includes("is running")) break;
  shop.stdout.resume();
  const { ok } = await fetch("http://127.0.0.1:3950/");
  const seconds = (performance.now() - started) / 1000;
  process.kill(-Number(shop.pid), "SIGINT");
  await closed;
  if (!ok) throw new Error("The home page failed.");
  return seconds;
}

for (const label of ["first start", "later start", "later start", "later start"]) {
  console.log(`${label}: ${(await timeStart()).toFixed(1)} s`);
}
rmSync(clone, { recursive: true });
