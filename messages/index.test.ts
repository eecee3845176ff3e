import { createTranslator } from "use-intl/core";
import { expect, test } from "vitest";
import { english } from "./index";

test("every message is well-formed", () => {
  const broken: string[] = [];
  const onError = (error: Error) =>
    void (error.message.includes("INVALID_MESSAGE") && broken.push(error.message));
  const translate = createTranslator({ locale: "en", messages: english, onError });
  const keys = (node: object, path: string[]): string[] =>
    Object.entries(node).flatMap(([key, value]) =>
      typeof value === "string" ? [[...path, key].join(".")] : keys(value, [...path, key]),
    );
  for (const key of keys(english, [])) translate(key, { any: 1 });
  expect(broken).toEqual([]);
});
