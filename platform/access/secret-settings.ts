import type { z } from "zod";
import { type Actor, authorize } from "./access";
import { remembered } from "../cache/memo";
import { announce } from "../records/changes";
import { patched } from "../values/collections";
import { transaction } from "../db/client";
import { lockName } from "../db/locks";
import { parseInput } from "../input/parse";
import { checkVersion } from "../errors/refusal";
import { decrypt, encrypt } from "./secrets";
import { readSetting, writeSetting } from "../records/settings";

/** As administrators see them: the secret can be replaced, but never read back. */
export type Shown<Values> = Omit<Values, "secret"> & { version: number; hasSecret: boolean };

export interface SecretSettings<Values> {
  /** With the secret in the clear, for the code that uses it. */
  load(): Promise<Values>;
  show(actor: Actor): Promise<Shown<Values>>;
  update(actor: Actor, input: unknown): Promise<Shown<Values>>;
}

/** Settings for an outside service, whose `secret` is stored encrypted and kept out of history. */
export function secretSettings<Values extends { secret: string }>(
  key: string,
  defaults: Values,
  patchSchema: z.ZodType<Partial<Values> & { version?: number }>,
  check: (values: Values) => void,
): SecretSettings<Values> {
  async function load(): Promise<Values & { version: number }> {
    const stored = { ...defaults, version: 1, ...(await readSetting<Values>(key)) };
    return { ...stored, secret: decrypt(key, stored.secret) ?? "" };
  }
  const hide = ({ secret, ...rest }: Values & { version: number }): Shown<Values> =>
    ({ ...rest, hasSecret: secret !== "" }) as unknown as Shown<Values>;
  return {
    load: () => remembered(`setting ${key}`, load),
    async show(actor) {
      authorize(actor, "settings");
      return hide(await load());
    },
    async update(actor, input) {
      authorize(actor, "settings");
      const patch = parseInput(patchSchema, input);
      return transaction(async () => {
        await lockName(`setting ${key}`);
        const before = await load();
        checkVersion(before, patch.version);
        const after = { ...patched<Values>(before, patch), version: before.version + 1 };
        check(after);
        await writeSetting(key, { ...after, secret: encrypt(key, after.secret) });
        await announce(actor, { model: key, id: 1, before: hide(before), after: hide(after) });
        return hide(after);
      });
    },
  };
}
