export type SettingSpec =
  | { kind: "text" | "lines"; usual?: string }
  /** Stored encrypted. It can be replaced, but never read back. */
  | { kind: "secret" }
  | { kind: "toggle"; usual?: boolean }
  | { kind: "number"; usual: number; min: number; max: number };

export type SettingSpecs = Record<string, SettingSpec>;

export type SettingValues<Specs extends SettingSpecs = SettingSpecs> = {
  [Name in keyof Specs]: ValueOf<Specs[Name]>;
};

type ValueOf<Spec> = Spec extends { kind: "toggle" }
  ? boolean
  : Spec extends { kind: "number" }
    ? number
    : string;
