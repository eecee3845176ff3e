/**
 * Shows a step and how long it took. It writes to standard error, which leaves standard output to results.
 * @template T
 * @param {string} label
 * @param {() => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function withProgress(label, work) {
  const { stderr } = process;
  const started = Date.now();
  const seconds = () => (Date.now() - started) / 1000;
  const restart = stderr.isTTY ? "\r\x1b[K" : "";
  stderr.write(`  … ${label}${stderr.isTTY ? "" : "\n"}`);
  const ticker = setInterval(() => {
    if (stderr.isTTY) stderr.write(`${restart}  … ${label} (${seconds().toFixed(0)} s)`);
  }, 1000);
  try {
    const result = await work();
    if (stderr.isTTY) stderr.write(`${restart}  ✓ ${label} (${seconds().toFixed(1)} s)`);
    return result;
  } finally {
    clearInterval(ticker);
    if (stderr.isTTY) stderr.write("\n");
  }
}
