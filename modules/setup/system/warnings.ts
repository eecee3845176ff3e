import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, type Prisma, type Row } from "@/platform/db/client";
import { byText, byValue } from "@/platform/lists/groupings";
import { storableText } from "@/platform/input/fields";
import type { LogLine } from "@/platform/logging/log";

export const WARNINGS_KEPT = 10_000;
const FAULT = 50;

export async function saveWarnings(lines: LogLine[]): Promise<void> {
  const data = lines.map(({ level, time, msg = "", module = "", traceId = "", ...rest }) => ({
    at: new Date(time),
    isFault: level >= FAULT,
    module,
    traceId,
    message: storableText((rest.err?.message?.trim() || msg).slice(0, 500)),
    detail: storableText([msg, rest.err?.stack ?? JSON.stringify(rest)].join("\n").slice(0, 10_000)),
  }));
  const saved = await db().logEntry.createManyAndReturn({ data, select: { id: true } });
  await db().logEntry.deleteMany({ where: { id: { lte: (saved.at(-1)?.id ?? 0) - WARNINGS_KEPT } } });
}

export function browseWarnings(actor: Actor, query: ListQuery): Promise<Listed<Row.LogEntry>> {
  authorize(actor, "settings");
  return browse<Prisma.LogEntryWhereInput, Row.LogEntry>(query, {
    sorts: { time: "id", module: "module" },
    defaultSort: "-time",
    search: (word) => ({ OR: [{ message: word }, { traceId: word }, { module: word }] }),
    filters: { level: { fault: { isFault: true }, warning: { isFault: false } } },
    date: "at",
    grouping: {
      table: "LogEntry",
      by: { level: byValue("isFault", { fault: true, warning: false }), module: byText("module") },
    },
    count: (where) => db().logEntry.count({ where }),
    find: (args) => db().logEntry.findMany(args),
  });
}
