import { z } from "zod";
import { findSite } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { today } from "@/platform/calendar/days";
import { transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { readOnly, text } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { announce } from "@/platform/records/changes";
import { writeSetting } from "@/platform/records/settings";
import { counterName, lockCounter, restartOrderSequence } from "./counters";
import { loadFormats, NUMBERS_SETTING } from "./formats";
import {
  formatNumber,
  MAX_AFFIX_LENGTH,
  MAX_DIGITS,
  NUMBERED_KINDS,
  type NumberedKind,
  type NumberFormat,
  parsePattern,
  TEST_PREFIX,
} from "./pattern";
import { counterPosition, currentPosition, storePosition } from "./position";
import { highestUsed } from "./used";

export interface Series extends NumberFormat {
  next: number;
  /** What the next document would be called today. */
  nextNumber: string;
}

export interface NumberSeries extends Record<NumberedKind, Series> {
  version: number;
}

const pattern = text(100).transform((typed, context) => {
  if (typed.toUpperCase().startsWith(TEST_PREFIX)) return reject(context, "PATTERN_FOR_TESTS");
  return parsePattern(typed) ?? reject(context, "INVALID_PATTERN", { max: MAX_AFFIX_LENGTH });
});

const wholeNumber = (max: number) =>
  z.preprocess(
    (value) => (typeof value === "string" && /^\s*\d+\s*$/.test(value) ? Number(value) : value),
    z.number().int().min(1).max(max),
  );

const seriesPatch = z
  .strictObject({
    pattern: pattern.describe("A prefix, or text with {number} and any of {year}, {yy} and {month}"),
    padding: wholeNumber(MAX_DIGITS),
    next: wholeNumber(10 ** MAX_DIGITS - 1),
    ...readOnly("nextNumber"),
  })
  .partial();

export const numberSeriesPatch = z
  .strictObject({
    version: z.number(),
    invoice: seriesPatch,
    creditNote: seriesPatch,
    order: seriesPatch,
    quote: seriesPatch,
  })
  .partial();

function toSeries({ pattern, padding }: NumberFormat, next: number): Series {
  return { pattern, padding, next, nextNumber: formatNumber({ pattern, padding }, next, today()) };
}

export async function getNumberSeries(actor: Actor): Promise<NumberSeries> {
  authorize(actor, "settings");
  const formats = await loadFormats();
  const read = async (kind: NumberedKind): Promise<Series> =>
    toSeries(formats[kind], (await currentPosition(kind, formats[kind].pattern, today())).next);
  return {
    version: formats.version,
    invoice: await read("invoice"),
    creditNote: await read("creditNote"),
    order: await read("order"),
    quote: await read("quote"),
  };
}

/** Puts a pattern's counter where the merchant asks, or else past the numbers that are in use. */
async function moveCounter(kind: NumberedKind, format: NumberFormat, wanted?: number): Promise<Series> {
  const day = today();
  const series = counterName(kind, format.pattern, day);
  await lockCounter(series);
  const stored = await counterPosition(series);
  const last = Math.max(stored.last, await highestUsed(kind, format.pattern, day));
  const next = wanted ?? Math.max(stored.next, last + 1);
  const facts = { last: formatNumber(format, last, day), next: String(last + 1) };
  if (next <= last) refuse("NUMBER_USED", `${kind}.next`, facts);
  const isGapless = kind === "invoice" || kind === "creditNote";
  if (isGapless && last > 0 && next > last + 1) refuse("NUMBER_LEAVES_GAP", `${kind}.next`, facts);
  await storePosition(series, { last, next });
  return toSeries(format, next);
}

/** Notes in the pattern's counter how far the sequence has come, so that the pattern can be taken up again. */
async function recordOrderPosition({ pattern }: NumberFormat): Promise<void> {
  const day = today();
  await storePosition(counterName("order", pattern, day), await currentPosition("order", pattern, day));
}

function forHistory(series: NumberSeries): object {
  return Object.fromEntries(NUMBERED_KINDS.map((kind) => [`${kind}Series`, series[kind].nextNumber]));
}

export async function updateNumberSeries(actor: Actor, input: unknown): Promise<NumberSeries> {
  authorize(actor, "settings");
  const patch = parseInput(numberSeriesPatch, input);
  return transaction(async () => {
    await lockName(NUMBERS_SETTING);
    const before = await getNumberSeries(actor);
    checkVersion(before, patch.version);
    const formats = { ...(await loadFormats()), version: before.version + 1 };
    const after = { ...before, version: formats.version };
    let orderRestart: number | undefined;
    for (const kind of NUMBERED_KINDS) {
      const old = before[kind];
      const { pattern = old.pattern, padding = old.padding, next } = patch[kind] ?? {};
      formats[kind] = { pattern, padding };
      after[kind] = toSeries(formats[kind], old.next);
      if (pattern === old.pattern && (next ?? old.next) === old.next) continue;
      if (kind === "order") await recordOrderPosition(old);
      after[kind] = await moveCounter(kind, formats[kind], next);
      if (kind === "order") orderRestart = after.order.next;
    }
    await writeSetting(NUMBERS_SETTING, formats);
    const { id } = await findSite();
    await announce(actor, { model: "site", id, before: forHistory(before), after: forHistory(after) });
    if (orderRestart) await restartOrderSequence(orderRestart);
    // Invoices and credit notes may share a counter, so one can have moved the other.
    return getNumberSeries(actor);
  });
}
