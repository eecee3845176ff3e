import { remembered } from "../cache/memo";
import { setOverrides } from "./i18n";
import type { Translations } from "./languages";
import { randomToken } from "../access/secrets";
import { readSetting, writeSetting } from "../records/settings";
import { singleton } from "../runtime/singleton";

const TEXTS = "wording";
const STAMP = "wording stamp";

const loaded = singleton("wording stamp", () => ({ stamp: "" }));

/** The merchant's own wording of the interface, by language. */
export async function readOverrides(): Promise<Record<string, Translations>> {
  return (await readSetting<Record<string, Translations>>(TEXTS)) ?? {};
}

export async function writeOverrides(overrides: Record<string, Translations>): Promise<void> {
  await writeSetting(TEXTS, overrides);
  await writeSetting(STAMP, { stamp: randomToken() });
}

/** Brings this process up to date, for the price of one small read when nothing has changed. */
export async function syncOverrides(): Promise<void> {
  const { stamp = "" } = (await remembered(STAMP, () => readSetting<{ stamp: string }>(STAMP))) ?? {};
  if (stamp === loaded.stamp) return;
  setOverrides(await readOverrides());
  loaded.stamp = stamp;
}
