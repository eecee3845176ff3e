import { type BuiltInName, builtInTemplate } from "@/modules/base/mail/built-in-templates";
import type { AdminText } from "./admin-page";

export function templateLabel(t: AdminText, name: string): string {
  return builtInTemplate(name) ? t(`templates.names.${name as BuiltInName}`) : name;
}
