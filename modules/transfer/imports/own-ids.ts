import { db } from "@/platform/db/client";
import { parseId } from "@/platform/input/fields";
import { randomToken, sha256 } from "@/platform/access/secrets";
import { readSetting } from "@/platform/records/settings";

const SETTING = "export prefix";

/** Exports name a record by its id, after a prefix that keeps another shop from taking that id for its own. */
export async function ownIdPrefix(model: "product" | "pricelist"): Promise<string> {
  const made = { key: SETTING, value: { prefix: sha256(randomToken()).slice(0, 8) } };
  if (!(await readSetting(SETTING))) await db().setting.createMany({ data: [made], skipDuplicates: true });
  return `caselot.${(await readSetting<{ prefix: string }>(SETTING))?.prefix}.${model}_`;
}

export function ownIdIn(externalId: string | undefined, prefix: string): number | null {
  return externalId?.startsWith(prefix) ? parseId(externalId.slice(prefix.length)) : null;
}
