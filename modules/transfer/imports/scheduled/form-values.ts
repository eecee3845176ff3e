import { z } from "zod";
import {
  databaseUrl,
  DEFAULT_PORTS,
  type Engine,
  ENGINES,
  parseDatabaseUrl,
  TLS_MODES,
  type TlsMode,
} from "@/modules/transfer/databases/address";
import { requiredText } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import type { SqlImportFields } from "./fields";
import { type Repeat, REPEATS, scheduleChoiceOf, scheduleOf } from "./schedule-choice";

/** The screen has a field for each part of the address and of the schedule. */
export interface SqlImportValues extends Pick<SqlImportFields, "name" | "kind" | "query" | "keepUnlinked"> {
  engine: Engine;
  host: string;
  port: string;
  database: string;
  user: string;
  /** Blank keeps the saved one. */
  password: string;
  tls: TlsMode;
  repeat: Repeat;
  time: string;
  cron: string;
  holdAbovePercent: string;
  timeLimitSeconds: string;
}

export function formValuesOf(fields: SqlImportFields): SqlImportValues {
  const address = fields.url ? parseDatabaseUrl(fields.url).address : null;
  return {
    name: fields.name,
    kind: fields.kind,
    query: fields.query,
    keepUnlinked: fields.keepUnlinked,
    engine: address?.engine ?? "postgres",
    host: address?.host ?? "",
    port: address && address.port !== DEFAULT_PORTS[address.engine] ? String(address.port) : "",
    database: address?.database ?? "",
    user: address?.user ?? "",
    password: "",
    tls: address?.tls ?? "disable",
    ...scheduleChoiceOf(fields.schedule),
    holdAbovePercent: String(fields.holdAbovePercent),
    timeLimitSeconds: String(fields.timeLimitSeconds),
  };
}

const MAX_PORT = 65_535;

const wholeNumber = z
  .string()
  .trim()
  .transform((text, context) =>
    /^\d{1,9}$/.test(text) ? Number(text) : reject(context, text ? "INVALID_VALUE" : "REQUIRED"),
  );

const connectionInput = z.object({
  engine: z.enum(ENGINES),
  host: requiredText(255).regex(/^(?:[\w.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i),
  port: z.preprocess((text) => text || "0", wholeNumber.pipe(z.number().max(MAX_PORT))),
  database: requiredText(200),
  user: requiredText(200),
  password: z.string(),
  tls: z.enum(TLS_MODES),
  query: z.string(),
});

const formInput = connectionInput.extend({
  version: z.number().optional(),
  name: requiredText(100),
  kind: z.string(),
  keepUnlinked: z.boolean(),
  repeat: z.enum(REPEATS),
  time: z.string(),
  cron: z.string(),
  holdAbovePercent: wholeNumber,
  timeLimitSeconds: wholeNumber,
});

/** What trying a query takes. */
export function connectionOfForm(values: unknown): { url: string; password?: string; query: string } {
  const { password, query, port, ...address } = parseInput(connectionInput, values);
  return {
    url: databaseUrl({ ...address, port: port || DEFAULT_PORTS[address.engine] }),
    password: password || undefined,
    query,
  };
}

/** What saving takes. */
export function inputOfForm(values: unknown): object {
  const form = parseInput(formInput, values);
  return {
    ...connectionOfForm(values),
    ...(form.version && { version: form.version }),
    name: form.name,
    kind: form.kind,
    keepUnlinked: form.keepUnlinked,
    schedule: scheduleOf(form),
    holdAbovePercent: form.holdAbovePercent,
    timeLimitSeconds: form.timeLimitSeconds,
  };
}
