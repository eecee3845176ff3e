const WIDTH = 30;

/** A bar that redraws itself on a terminal, and is silent in a pipe. */
export function showProgress(stage: string, done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  const bar = "█".repeat(Math.floor((Math.min(done, total) / total) * WIDTH) || 0).padEnd(WIDTH, "░");
  process.stderr.write(
    `\r\x1b[K${done < total ? `${bar} ${stage}: ${done.toLocaleString("en")} of ${total.toLocaleString("en")}` : ""}`,
  );
}
