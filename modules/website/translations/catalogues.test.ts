import { describe, expect, test } from "vitest";
import { ADMIN_LANGUAGES, english, SHIPPED } from "@/messages";
import { flatMessages, messagesFor, shippedMessages } from "@/platform/language/i18n";
import { placeholderProblem } from "./placeholders";

describe.each(Object.keys(SHIPPED))("%s", (language) => {
  const sources = flatMessages(english).filter(
    ([key]) => ADMIN_LANGUAGES.includes(language) || !key.startsWith("admin."),
  );
  const messages = shippedMessages(language);

  test("has every key, and no other", () =>
    expect([...messages.keys()].sort()).toEqual(sources.map(([key]) => key).sort()));

  test("keeps every placeholder", () => {
    const problems = sources.map(([key, source]) => [
      key,
      placeholderProblem(source, messages.get(key) ?? "", true),
    ]);
    expect(problems.filter(([, problem]) => problem)).toEqual([]);
  });
});

test("the back office comes in four languages, and others fall back to the site's default", () => {
  expect(ADMIN_LANGUAGES).toEqual(["en", "de", "es", "fr"]);
  expect([
    messagesFor("de-AT").frame.cart,
    messagesFor("pl", "de").frame.cart,
    messagesFor("pl").frame.cart,
  ]).toEqual(["Warenkorb", "Warenkorb", "Cart"]);
});

test.each([
  ["Hi {name}", "Hallo", "PLACEHOLDER_MISSING"],
  ["Hi {name}", "Hallo {name} {x}", "PLACEHOLDER_UNKNOWN"],
  ["Hi {name}", "Hallo {name, number}", "PLACEHOLDER_UNKNOWN"],
  ["Hi {name}", "Hallo {name", "MESSAGE_SYNTAX"],
  ["{n, plural, one {# a} other {# b}}", "{n} c", undefined],
])("%s as %s: %s", (source, translation, code) =>
  expect(placeholderProblem(source, translation, true)?.code).toBe(code),
);
