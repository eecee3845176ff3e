import { z } from "zod";
import { databaseUrl, parseDatabaseUrl } from "@/modules/transfer/databases/address";
import { requiredText, textOrNull } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";
import { isSchedule } from "./schedule";

export const SQL_IMPORT_KINDS = ["products", "pricelists", "customers", "redirects"] as const;
export type SqlImportKind = (typeof SQL_IMPORT_KINDS)[number];

export const MAX_QUERY_LENGTH = 20_000;
const MAX_TIME_LIMIT_SECONDS = 900;

export interface SqlImportFields {
  name: string;
  /** Never with its password. */
  url: string;
  query: string;
  kind: SqlImportKind;
  schedule: string | null;
  /** Whether a row is imported although one of its links is not found. */
  keepUnlinked: boolean;
  /** A run that would change more of the prices than this waits for approval. At 100, none does. */
  holdAbovePercent: number;
  timeLimitSeconds: number;
}

export const BLANK_SQL_IMPORT: SqlImportFields = {
  name: "",
  url: "",
  query: "",
  kind: "products",
  schedule: null,
  keepUnlinked: false,
  holdAbovePercent: 30,
  timeLimitSeconds: 120,
};

export const SQL_IMPORT_SHAPE: { [Name in keyof SqlImportFields]: z.ZodType<SqlImportFields[Name]> } = {
  name: requiredText(100),
  url: requiredText(2000),
  query: requiredText(MAX_QUERY_LENGTH),
  kind: z.enum(SQL_IMPORT_KINDS),
  schedule: textOrNull(100).transform((text, context) =>
    text === null || isSchedule(text) ? text : reject(context, "INVALID_SCHEDULE"),
  ),
  keepUnlinked: z.boolean(),
  holdAbovePercent: z.number().int().min(0).max(100),
  timeLimitSeconds: z.number().int().min(1).max(MAX_TIME_LIMIT_SECONDS),
};

/** The password may come in the address or beside it. A blank one beside it means that there is none. */
export const loginInput = z.looseObject({
  url: SQL_IMPORT_SHAPE.url.optional(),
  password: z.string().max(1000).optional(),
});

/** Takes the password out of an input, before anything that is stored or announced sees it. */
export function splitPassword({ url, password, ...others }: z.output<typeof loginInput>): {
  fields: { url?: string };
  password?: string;
} {
  if (url === undefined) return { fields: others, password };
  const parsed = parseDatabaseUrl(url);
  return { fields: { ...others, url: databaseUrl(parsed.address) }, password: password ?? parsed.password };
}
