/** An IANA name, such as "Europe/Berlin". */
export type TimeZone = string;

const DAY_MS = 86_400_000;

/** `Intl` still answers with these retired names, which some builds of PostgreSQL no longer know. */
const RENAMED: Record<string, TimeZone> = {
  "Africa/Asmera": "Africa/Asmara",
  "America/Buenos_Aires": "America/Argentina/Buenos_Aires",
  "America/Catamarca": "America/Argentina/Catamarca",
  "America/Coral_Harbour": "America/Atikokan",
  "America/Cordoba": "America/Argentina/Cordoba",
  "America/Godthab": "America/Nuuk",
  "America/Indianapolis": "America/Indiana/Indianapolis",
  "America/Jujuy": "America/Argentina/Jujuy",
  "America/Louisville": "America/Kentucky/Louisville",
  "America/Mendoza": "America/Argentina/Mendoza",
  "Asia/Calcutta": "Asia/Kolkata",
  "Asia/Katmandu": "Asia/Kathmandu",
  "Asia/Rangoon": "Asia/Yangon",
  "Asia/Saigon": "Asia/Ho_Chi_Minh",
  "Atlantic/Faeroe": "Atlantic/Faroe",
  "Europe/Kiev": "Europe/Kyiv",
  "Pacific/Enderbury": "Pacific/Kanton",
  "Pacific/Ponape": "Pacific/Pohnpei",
  "Pacific/Truk": "Pacific/Chuuk",
};

/** The zone's current name. Abbreviations are no zones: `Intl` would take "BST" for Bangladesh. */
export function parseTimeZone(typed: string): TimeZone | undefined {
  if (!/^(UTC|[a-z]+\/[\w/+-]+)$/i.test(typed)) return undefined;
  try {
    const { timeZone } = new Intl.DateTimeFormat("en", { timeZone: typed }).resolvedOptions();
    return RENAMED[timeZone] ?? timeZone;
  } catch {
    return undefined;
  }
}

export function timeZoneNames(): TimeZone[] {
  const places = Intl.supportedValuesOf("timeZone").filter((name) => name !== "UTC");
  return ["UTC", ...places.map((name) => RENAMED[name] ?? name).sort()];
}

export function timeZoneLabel(timeZone: TimeZone): string {
  return timeZone.replaceAll("_", " ");
}

/** Making a formatter takes far longer than using one. */
const offsetFormats = new Map<TimeZone, Intl.DateTimeFormat>();

/** How many milliseconds the zone's clocks are ahead of UTC at a moment. */
export function offsetAt(time: number, timeZone: TimeZone): number {
  if (timeZone === "UTC") return 0;
  const format =
    offsetFormats.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" });
  offsetFormats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === undefined || sign === "+" ? size : -size;
}

/** What the zone's clocks show at a moment, as "2026-03-31T14:30:00.000". */
export function clockTime(moment: Date, timeZone: TimeZone): string {
  const time = moment.getTime();
  return new Date(time + offsetAt(time, timeZone)).toISOString().slice(0, -1);
}

/**
 * The moment at which the zone's clocks show a time such as "2026-03-31T14:30". A time that they show twice means
 * the first. A time that they skip is moved on by the length of the skip.
 */
export function momentAt(time: string, timeZone: TimeZone): Date {
  const shown = new Date(`${time}Z`).getTime();
  const offsetBefore = offsetAt(shown - DAY_MS, timeZone);
  const offsetAfter = offsetAt(shown + DAY_MS, timeZone);
  const fitting = [offsetBefore, offsetAfter].find((offset) => offsetAt(shown - offset, timeZone) === offset);
  return new Date(shown - (fitting ?? offsetBefore));
}

/** An ISO 8601 time as the zone's clocks show it, with its offset: "2026-03-31T14:30:00.000+02:00". */
export function zonedTime(moment: Date, timeZone: TimeZone): string {
  const offset = offsetAt(moment.getTime(), timeZone);
  // The format cannot say the odd seconds that zones had long ago.
  if (offset === 0 || offset % 60_000 !== 0) return moment.toISOString();
  const size = new Date(Math.abs(offset)).toISOString().slice(11, 16);
  return `${clockTime(moment, timeZone)}${offset > 0 ? "+" : "-"}${size}`;
}
