import { availableParallelism } from "node:os";
import path from "node:path";
import { z } from "zod";
import { SetupError } from "../errors/setup-error";
import { singleton } from "./singleton";

export interface Config {
  /** The folder that holds Caselot's own code. */
  root: string;
  dataDir: string;
  port: number;
  host: string;
  origin: string;
  databaseUrl: string | undefined;
  secret: string | undefined;
  logLevel: string;
  /** By module. */
  logLevels: Record<string, string | undefined>;
  logFile: string | undefined;
  storesWarnings: boolean;
  workers: number;
  runsJobs: boolean;
  poolSize: number;
  /** For each worker. */
  cacheMegabytes: number;
  bucket: Bucket | undefined;
  /** How many reverse proxies add to X-Forwarded-For. */
  trustedProxies: number;
  /** The request header in which a proxy names the visitor's country. */
  countryHeader: string | undefined;
  allowPrivateDownloads: boolean;
  /** Where VAT numbers are checked. */
  viesUrl: string;
}

export interface Bucket {
  /** With the bucket's name and any prefix, and a slash at its end. */
  url: string;
  region: string;
  accessKeyId: string;
  secretAccessKey: string;
}

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
const LOG_HANDLER = String.raw`[\w-]+:(${LOG_LEVELS.join("|")})`;

/** The default is a worker for each core, up to this. More would mostly use up memory and database connections. */
const USUAL_MAX_WORKERS = 8;

const VIES_URL = "https://ec.europa.eu/taxation_customs/vies/rest-api/check-vat-number";

function wholeNumber(min: number, max: number): z.ZodType<number> {
  const error = `a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number().min(min, error).max(max, error));
}

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  return url !== null && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const environment = z.object({
  CASELOT_ROOT: z.string().default("."),
  CASELOT_DATA_DIR: z.string().default(".caselot"),
  PORT: wholeNumber(1, 65535).default(3000),
  HOST: z
    .string()
    .regex(/^[\w.:-]+$/, "a host name or an IP address")
    .default("127.0.0.1"),
  CASELOT_URL: z
    .string()
    .refine(isOrigin, "an address with no path, like https://shop.example.com")
    .optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "an address like postgresql://user:password@host:5432/database")
    .optional(),
  CASELOT_SECRET: z.string().min(32, "at least 32 characters long").optional(),
  CASELOT_LOG_LEVEL: z.enum(LOG_LEVELS, `one of ${LOG_LEVELS.join(", ")}`).default("info"),
  CASELOT_LOG_HANDLERS: z
    .string()
    .regex(new RegExp(`^${LOG_HANDLER}(,${LOG_HANDLER})*$`), "modules and levels, like mail:debug,sql:debug")
    .optional(),
  CASELOT_LOG_FILE: z.string().optional(),
  CASELOT_LOG_DB: z.stringbool("true or false").default(false),
  CASELOT_WORKERS: wholeNumber(1, 16).default(Math.min(availableParallelism(), USUAL_MAX_WORKERS)),
  CASELOT_JOBS: z.stringbool("true or false").default(true),
  CASELOT_POOL_SIZE: wholeNumber(2, 100).default(10),
  CASELOT_CACHE_MB: wholeNumber(0, 16_384).default(64),
  CASELOT_S3_URL: z
    .url({
      protocol: /^https?$/,
      error: "a bucket's address, like https://s3.eu-west-1.amazonaws.com/my-shop",
    })
    .optional(),
  CASELOT_S3_REGION: z.string().default("us-east-1"),
  CASELOT_S3_KEY_ID: z.string().default(""),
  CASELOT_S3_SECRET: z.string().default(""),
  CASELOT_TRUSTED_PROXIES: wholeNumber(0, 10).default(0),
  CASELOT_COUNTRY_HEADER: z
    .string()
    .regex(/^[\w-]+$/, "a header's name, like CF-IPCountry")
    .optional(),
  CASELOT_ALLOW_PRIVATE_DOWNLOADS: z.stringbool("true or false").default(false),
  CASELOT_VIES_URL: z.url({ protocol: /^https?$/, error: `an address like ${VIES_URL}` }).default(VIES_URL),
});

const NEVER_ECHOED = ["DATABASE_URL", "CASELOT_SECRET"];

type Environment = z.infer<typeof environment>;

/** Checks the variables, and names the first that is wrong. A blank one counts as unset. */
function parseEnvironment(env: Record<string, string | undefined>): Environment {
  const given = Object.fromEntries(
    Object.entries(env).map(([name, value]) => [name, value?.trim() || undefined]),
  );
  const { data, error } = environment.safeParse(given);
  if (!data) {
    const name = String(error.issues[0]?.path[0]);
    const found = NEVER_ECHOED.includes(name) ? "" : `, not "${given[name]}"`;
    throw new SetupError(`${name} must be ${error.issues[0]?.message}${found}.`);
  }
  if (path.resolve(data.CASELOT_DATA_DIR).split(path.sep).includes("node_modules"))
    throw new SetupError(
      "The data folder must not be inside node_modules, which npm may wipe: set CASELOT_DATA_DIR.",
    );
  if (data.CASELOT_S3_URL && !(data.CASELOT_S3_KEY_ID && data.CASELOT_S3_SECRET))
    throw new SetupError("CASELOT_S3_URL needs CASELOT_S3_KEY_ID and CASELOT_S3_SECRET.");
  return data;
}

function bucketOf(data: Environment): Config["bucket"] {
  if (data.CASELOT_S3_URL === undefined) return undefined;
  return {
    url: data.CASELOT_S3_URL.replace(/\/*$/, "/"),
    region: data.CASELOT_S3_REGION,
    accessKeyId: data.CASELOT_S3_KEY_ID,
    secretAccessKey: data.CASELOT_S3_SECRET,
  };
}

export function readConfig(env: Record<string, string | undefined>): Config {
  const data = parseEnvironment(env);
  return {
    root: path.resolve(data.CASELOT_ROOT),
    dataDir: path.resolve(data.CASELOT_DATA_DIR),
    port: data.PORT,
    host: data.HOST,
    origin: new URL(data.CASELOT_URL ?? `http://localhost:${data.PORT}`).origin,
    databaseUrl: data.DATABASE_URL,
    secret: data.CASELOT_SECRET,
    logLevel: data.CASELOT_LOG_LEVEL,
    logLevels: Object.fromEntries(data.CASELOT_LOG_HANDLERS?.split(",").map((pair) => pair.split(":")) ?? []),
    logFile: data.CASELOT_LOG_FILE && path.resolve(data.CASELOT_LOG_FILE),
    storesWarnings: data.CASELOT_LOG_DB,
    workers: data.CASELOT_WORKERS,
    runsJobs: data.CASELOT_JOBS,
    poolSize: data.CASELOT_POOL_SIZE,
    cacheMegabytes: data.CASELOT_CACHE_MB,
    bucket: bucketOf(data),
    trustedProxies: data.CASELOT_TRUSTED_PROXIES,
    countryHeader: data.CASELOT_COUNTRY_HEADER,
    allowPrivateDownloads: data.CASELOT_ALLOW_PRIVATE_DOWNLOADS,
    viesUrl: data.CASELOT_VIES_URL,
  };
}

export function config(): Config {
  return singleton("config", () => readConfig(process.env));
}
