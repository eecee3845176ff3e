import { addonText } from "../addons/text";
import type { RegisteredKind } from "./registry";

/** What an add-on calls its kind, or a field of it. Undefined for the core's kinds, which messages/ names. */
export function addonLabel(kind: RegisteredKind, language: string, field?: string): string | undefined {
  if (!kind.addon) return undefined;
  const t = addonText(kind.addon, language);
  const key = `kinds.${kind.name}.${field ? `fields.${field}` : "name"}`;
  return t.has(key) ? t(key) : (field ?? kind.name);
}
