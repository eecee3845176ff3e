import { remembered } from "@/platform/cache/memo";
import { today } from "@/platform/calendar/days";
import { advanceCounter, advanceOrderSequence, counterName } from "./counters";
import { loadFormats } from "./formats";
import { DEFAULT_FORMATS, formatNumber, type NumberedKind, type NumberFormat, TEST_PREFIX } from "./pattern";
import { isUsed } from "./used";

async function advance(kind: NumberedKind, format: NumberFormat): Promise<string> {
  const day = today();
  const serial = await (kind === "order"
    ? advanceOrderSequence()
    : advanceCounter(counterName(kind, format.pattern, day)));
  return formatNumber(format, serial, day);
}

/** Call it in the transaction that stores the number. */
export async function nextNumber(kind: NumberedKind): Promise<string> {
  const formats = await remembered("number formats", loadFormats);
  for (;;) {
    const number = await advance(kind, formats[kind]);
    // Two patterns can make the same number: "A1" and 1, and "A" and 11. The built-in ones cannot.
    if (formats.version === 0 || !(await isUsed(kind, number))) return number;
  }
}

/** Documents for test money stay out of the merchant's series, whatever it looks like. */
export function nextTestNumber(kind: "invoice" | "creditNote"): Promise<string> {
  const { pattern, padding } = DEFAULT_FORMATS[kind];
  return advance(kind, { pattern: TEST_PREFIX + pattern, padding });
}
