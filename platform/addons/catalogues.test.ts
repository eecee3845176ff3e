import { expect, test } from "vitest";
import { ADMIN_LANGUAGES } from "@/messages";
import { manifests } from "@/addons/generated/manifests";
import { placeholderProblem } from "@/modules/website/translations/placeholders";
import type { MessageTree } from "./manifest";

const flat = (tree: MessageTree, prefix = ""): [string, string][] =>
  Object.entries(tree).flatMap(([key, value]): [string, string][] =>
    typeof value === "string" ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );

const catalogues = manifests.flatMap(({ name, messages }) =>
  Object.entries(messages).map(([language, tree]) => ({
    name,
    language,
    // The back office speaks fewer languages than the shop.
    english: new Map(
      flat(messages.en).filter(([key]) => ADMIN_LANGUAGES.includes(language) || !key.startsWith("admin.")),
    ),
    own: new Map(flat(tree)),
  })),
);

test.each(catalogues)(
  "$name in $language has every key and placeholder of its English",
  ({ english, own }) => {
    expect([...own.keys()].sort()).toEqual([...english.keys()].sort());
    expect(
      [...english].filter(
        ([key, source]) => !own.get(key) || placeholderProblem(source, own.get(key)!, true),
      ),
    ).toEqual([]);
  },
);
