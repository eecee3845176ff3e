import { addonSettings, type SettingSpecs, type SettingValues } from "@/kit";

export const SETTINGS = {
  liveChat: { kind: "toggle", usual: true },
  waitMinutes: { kind: "number", usual: 2, min: 1, max: 60 },
} as const satisfies SettingSpecs;

export function loadSettings(): Promise<SettingValues<typeof SETTINGS>> {
  return addonSettings("discuss", SETTINGS).load();
}
