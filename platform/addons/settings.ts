import { z } from "zod";
import { type Actor, authorize } from "../access/access";
import { remembered } from "../cache/memo";
import { announce } from "../records/changes";
import { patched } from "../values/collections";
import { transaction } from "../db/client";
import { lockName } from "../db/locks";
import { text } from "../input/fields";
import { parseInput } from "../input/parse";
import { checkVersion } from "../errors/refusal";
import { decrypt, encrypt } from "../access/secrets";
import { readSetting, writeSetting } from "../records/settings";
import type { SettingSpec, SettingSpecs, SettingValues } from "./setting-specs";

export type { SettingSpec, SettingSpecs, SettingValues };

export interface ShownSettings<Values> {
  /** Secrets are blank. */
  values: Values;
  version: number;
  keptSecrets: string[];
}

export interface DeclaredSettings<Values> {
  schema: z.ZodType;
  /** With the secrets in the clear, for the code that uses them. */
  load(): Promise<Values>;
  show(actor: Actor): Promise<ShownSettings<Values>>;
  update(actor: Actor, input: unknown): Promise<ShownSettings<Values>>;
}

function schemaOf(spec: SettingSpec): z.ZodType {
  if (spec.kind === "number") return z.coerce.number().int().min(spec.min).max(spec.max);
  return spec.kind === "toggle" ? z.boolean() : text(spec.kind === "lines" ? 5000 : 1000);
}

function defaultOf(spec: SettingSpec): string | number | boolean {
  if (spec.kind === "secret") return "";
  return spec.usual ?? (spec.kind === "toggle" ? false : "");
}

/** A copy of the values, with the named ones changed. */
function mapFields(values: object, names: string[], change: (text: string) => string): object {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      names.includes(name) ? change(String(value)) : value,
    ]),
  );
}

/** Every setting that an add-on stores has a key with this prefix, and is deleted when it is uninstalled. */
export function settingPrefix(addon: string): string {
  return `addon ${addon} `;
}

/** Settings that are described by data. `common` adds fields that the core defines beside them. */
export function declaredSettings<Specs extends SettingSpecs, Common extends object = object>(
  key: string,
  specs: Specs,
  common?: { usual: Common; shape(): z.ZodRawShape; check(values: Common & SettingValues<Specs>): void },
): DeclaredSettings<Common & SettingValues<Specs>> {
  type Values = Common & SettingValues<Specs>;
  const entries = Object.entries(specs);
  const secrets = entries.flatMap(([name, { kind }]) => (kind === "secret" ? [name] : []));
  const usual = {
    ...common?.usual,
    ...Object.fromEntries(entries.map(([name, spec]) => [name, defaultOf(spec)])),
  };
  // Built on demand: every checkout loads settings, and building a schema costs more than that.
  const patchSchema = (): z.ZodType<{ version?: number }> =>
    z
      .strictObject({
        version: z.number(),
        ...common?.shape(),
        ...Object.fromEntries(entries.map(([name, spec]) => [name, schemaOf(spec)])),
      })
      .partial();
  const mapSecrets = (values: object, change: (secret: string) => string): Values =>
    mapFields(values, secrets, change) as Values;

  async function read(): Promise<{ values: Values; version: number }> {
    const { version = 1, ...stored } = (await readSetting<{ version?: number }>(key)) ?? {};
    return { version, values: mapSecrets(patched(usual, stored), (secret) => decrypt(key, secret) ?? "") };
  }

  const withBlankSecrets = ({
    values,
    version,
  }: {
    values: Values;
    version: number;
  }): ShownSettings<Values> => ({
    version,
    values: mapSecrets(values, () => ""),
    keptSecrets: secrets.filter((name) => values[name]),
  });

  return {
    get schema() {
      return patchSchema();
    },
    load: async () => (await remembered(`setting ${key}`, read)).values,
    async show(actor) {
      authorize(actor, "settings");
      return withBlankSecrets(await read());
    },
    async update(actor, input) {
      authorize(actor, "settings");
      const { version, ...patch } = parseInput(patchSchema(), input);
      return transaction(async () => {
        await lockName(`setting ${key}`);
        const before = await read();
        checkVersion(before, version);
        const after = {
          version: before.version + 1,
          values: patched(before.values, patch as Partial<Values>),
        };
        common?.check(after.values);
        await writeSetting(key, {
          version: after.version,
          ...mapSecrets(after.values, (secret) => encrypt(key, secret)),
        });
        await announce(actor, {
          model: key,
          id: 1,
          before: withBlankSecrets(before).values,
          after: withBlankSecrets(after).values,
        });
        return withBlankSecrets(after);
      });
    },
  };
}

export function addonSettings<Specs extends SettingSpecs>(
  addon: string,
  specs: Specs,
): DeclaredSettings<SettingValues<Specs>> {
  return declaredSettings(`${settingPrefix(addon)}settings`, specs);
}
