import { readSetting, writeSetting } from "@/platform/records/settings";

/** The ids of what presets have loaded, by key. */
export interface LoadedPresets {
  taxes: Record<string, number>;
  regions: Record<string, number>;
}

const SETTING = "taxPresets";

export async function findLoaded(): Promise<LoadedPresets> {
  return (await readSetting<LoadedPresets>(SETTING)) ?? { taxes: {}, regions: {} };
}

export function saveLoaded(loaded: LoadedPresets): Promise<void> {
  return writeSetting(SETTING, loaded);
}
