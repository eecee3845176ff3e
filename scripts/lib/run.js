import { spawn } from "node:child_process";

/** Settings for every tool that we run: no telemetry, and no download outside the npm registry. */
export const toolEnvironment = {
  NEXT_TELEMETRY_DISABLED: "1",
  CHECKPOINT_DISABLE: "1",
  // `prisma generate` does not use its native engine, but fetches one unless this names an executable.
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
};

/**
 * Runs a program to its end. A quiet one shows its output only when it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd: string, quiet?: boolean, env?: Record<string, string> }} options
 * @returns {Promise<void>}
 */
export function run(program, args, { cwd, quiet = false, env = {} }) {
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...toolEnvironment, ...env },
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    shell: process.platform === "win32" && program === "npm",
  });
  let output = "";
  child.stdout?.setEncoding("utf8").on("data", (chunk) => (output += chunk));
  child.stderr?.setEncoding("utf8").on("data", (chunk) => (output += chunk));
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (code) => {
      if (code === 0) resolve();
      else reject(new Error(`${output}\n"${[program, ...args].join(" ")}" failed.`.trim()));
    });
  });
}

/**
 * Ends the process with the failure's message, since a stack trace of the launcher helps nobody.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function runOrExplain(work) {
  try {
    await work();
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exit(1);
  }
}
