import { refuse } from "@/platform/errors/refusal";

export const REPEATS = [
  "never",
  "every5",
  "every15",
  "every30",
  "hourly",
  "daily",
  "weekdays",
  "custom",
] as const;
export type Repeat = (typeof REPEATS)[number];

/** A schedule as the screen offers it. `time` counts for "daily" and "weekdays", and `cron` for "custom". */
export interface ScheduleChoice {
  repeat: Repeat;
  time: string;
  cron: string;
}

const INTERVALS: Partial<Record<Repeat, string>> = {
  every5: "*/5 * * * *",
  every15: "*/15 * * * *",
  every30: "*/30 * * * *",
  hourly: "0 * * * *",
};

const WORDS = new Map([
  ["hourly", "0 * * * *"],
  ["daily", "0 0 * * *"],
  ["weekly", "0 0 * * 0"],
  ["monthly", "0 0 1 * *"],
]);

export function asCron(schedule: string): string {
  return WORDS.get(schedule.toLowerCase().replace(/^@/, "")) ?? schedule.split(/\s+/).join(" ");
}

export function scheduleChoiceOf(schedule: string | null): ScheduleChoice {
  const cron = asCron(schedule ?? "");
  const [, minute = "0", hour = "6", days] = /^(\d+) (\d+) \* \* (\*|1-5)$/.exec(cron) ?? [];
  const atTime = days && (days === "*" ? "daily" : "weekdays");
  return {
    repeat: cron ? atTime || (REPEATS.find((repeat) => INTERVALS[repeat] === cron) ?? "custom") : "never",
    time: `${hour.padStart(2, "0")}:${minute.padStart(2, "0")}`,
    cron,
  };
}

export function scheduleOf({ repeat, time, cron }: ScheduleChoice): string | null {
  if (repeat === "custom") return cron.trim() || refuse("REQUIRED", "schedule");
  if (repeat !== "daily" && repeat !== "weekdays") return INTERVALS[repeat] ?? null;
  const [, hour, minute] = /^(\d\d):(\d\d)$/.exec(time) ?? refuse("REQUIRED", "time");
  return `${Number(minute)} ${Number(hour)} * * ${repeat === "daily" ? "*" : "1-5"}`;
}
