import { saveWarnings } from "@/modules/setup/system/warnings";
import { type LogLine, logSinks } from "@/platform/logging/log";

const WARNING = 40;
const SAVE_EVERY_MS = 1000;

/** A flood of faults must not become a flood of writes. The other outputs still get them all. */
const MAX_WAITING = 100;

/** Gives the function that ends it. */
export function storeWarnings(): () => Promise<void> {
  const waiting: LogLine[] = [];
  let isSaving = false;
  logSinks.set("database", (line) => {
    const entry = JSON.parse(line) as LogLine;
    if (entry.level >= WARNING && waiting.length < MAX_WAITING) waiting.push(entry);
  });
  async function save(): Promise<void> {
    if (isSaving || waiting.length === 0) return;
    isSaving = true;
    const lines = [...waiting];
    // Those about a database that is away wait until it is back.
    await saveWarnings(lines).then(
      () => waiting.splice(0, lines.length),
      () => {},
    );
    isSaving = false;
  }
  const timer = setInterval(() => void save(), SAVE_EVERY_MS).unref();
  return async () => {
    clearInterval(timer);
    logSinks.delete("database");
    await save();
  };
}
