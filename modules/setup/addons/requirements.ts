import { existsSync } from "node:fs";
import path from "node:path";
import type { Manifest } from "@/platform/addons/manifest";
import { config } from "@/platform/runtime/config";
import { packageFile } from "@/scripts/lib/packages.js";
import type { Problem } from "@/platform/errors/refusal";

function hasPackage(name: string): boolean {
  try {
    return Boolean(packageFile(config().root, name));
  } catch {
    return false;
  }
}

function hasProgram(name: string): boolean {
  return (process.env.PATH ?? "")
    .split(path.delimiter)
    .some((folder) => existsSync(path.join(/* turbopackIgnore: true */ folder, name)));
}

export function unmetRequirement({ name, installable = true, external = {} }: Manifest): Problem | null {
  if (!installable) return { code: "ADDON_NOT_INSTALLABLE", params: { name } };
  const lacking = {
    package: external.packages?.find((one) => !hasPackage(one)),
    program: external.programs?.find((one) => !hasProgram(one)),
    variable: external.environment?.find((one) => !process.env[one]),
  };
  const [kind, what] = Object.entries(lacking).find(([, one]) => one) ?? [];
  return kind && what ? { code: "ADDON_REQUIREMENT", params: { name, kind, what } } : null;
}
