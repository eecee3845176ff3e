/** Resolves at the first request to stop. Later ones are ignored, since npm passes on the terminal's Ctrl-C again. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}

/** Resolves when whoever started us is gone. A killed npm cannot pass anything on, and we would keep its port. */
export function launcherGone(): Promise<void> {
  const launcher = process.ppid;
  return new Promise((resolve) => {
    if (["start", "npx", "dev"].includes(process.env.npm_lifecycle_event ?? ""))
      setInterval(() => process.ppid !== launcher && resolve(), 200).unref();
  });
}
