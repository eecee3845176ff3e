import { readFileSync } from "node:fs";

/** Resolves at the first request to stop. Later ones are ignored, since npm passes on the terminal's Ctrl-C again. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => resolve());
  });
}

/** Our parent, and if that is the shell that npm puts in between, its parent too. */
function launchers(): string {
  try {
    const shellsParent = /^\d+ \((?:da|ba)?sh\) \S+ (\d+)/.exec(
      readFileSync(`/proc/${process.ppid}/stat`, "utf8"),
    )?.[1];
    return `${process.ppid} ${shellsParent}`;
  } catch {
    return String(process.ppid);
  }
}

/** Resolves when the npm that started us is gone. Killed outright it cannot tell us, and we would keep the port. */
export function launcherGone(): Promise<void> {
  const atStart = launchers();
  return new Promise((resolve) => {
    if (["start", "npx", "dev"].includes(process.env.npm_lifecycle_event ?? ""))
      setInterval(() => launchers() !== atStart && resolve(), 200).unref();
  });
}
