import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { isRefusal } from "@/platform/errors/refusal";
import { NO_SAMPLES, sample, SAMPLES } from "@/testing/samples";
import { pluralIndex } from "./plural-formula";
import { fromForms, pluralHeader, toForms } from "./plurals";
import { isTranslated, poEntry, poHeader, readPo } from "./po-file";

const read = (text: string) => readPo(Buffer.from(text)).entries;

test("every sample file reads as expected", ({ skip }) => {
  skip(!SAMPLES, NO_SAMPLES);
  const expected = JSON.parse(readFileSync(sample("po/expected.json"), "utf8"));
  for (const name of readdirSync(sample("po")).filter((file) => file.endsWith(".po"))) {
    const { entries, language, pluralForms, obsolete } = readPo(readFileSync(sample(`po/${name}`)));
    const count = (test: (entry: (typeof entries)[number]) => unknown) => entries.filter(test).length;
    const formsOf = (id: string, context?: string) =>
      entries.find((entry) => entry.id === id && entry.context === (context ?? "") && isTranslated(entry))
        ?.forms;
    expect(expected[name], name).toMatchObject({
      language,
      plural_forms: pluralForms,
      obsolete,
      entries: entries.length,
      translated: count(isTranslated),
      fuzzy: count((entry) => entry.isFuzzy),
      plural_entries: count((entry) => entry.pluralId),
      msgctxt_entries: count((entry) => entry.context),
    });
    const { spot_checks: checks, plural_check: plural, fuzzy_msgid_not_to_use: fuzzy } = expected[name];
    for (const { msgid, msgctxt, msgstr } of checks) expect(formsOf(msgid, msgctxt)).toEqual([msgstr]);
    for (const [n, form] of Object.entries(plural?.by_n ?? {}))
      expect(formsOf(plural.msgid)![pluralIndex(pluralForms!, Number(n))!]).toBe(form);
    expect(formsOf(fuzzy)).toBeUndefined();
  }
});

test("the context is part of an entry's key", () => {
  expect(read('msgctxt "month"\nmsgid "May"\nmsgstr "Mai"\n\nmsgid "May"\nmsgstr "Darf"')).toHaveLength(2);
});

test("without blank lines, a fuzzy flag still belongs to the next entry alone", () => {
  const entries = read(
    '#, fuzzy\nmsgid "a"\nmsgstr "stale"\nmsgid "b"\nmsgstr "good"\n#~ msgid "c"\n#~ msgstr "old"',
  );
  expect(entries.filter(isTranslated).map(({ forms }) => forms[0])).toEqual(["good"]);
});

test.each([
  ["koi8-r", "KOI8-R"],
  ["utf-16", "UTF-8"],
  ["utf-8", "ISO-8859-1"],
])("a file saved as %s that says %s is read", (encoding, named) => {
  const text = `${poHeader({ "Content-Type": `text/plain; charset=${named}` })}msgid "Cart"\r\nmsgstr "Корзина"\r\n`;
  expect(readPo(iconv.encode(text, encoding)).entries[0]!.forms).toEqual(["Корзина"]);
});

test("any text survives writing and reading", () => {
  const text = fc.string({ minLength: 1, unit: fc.constantFrom(...'a "\\\n\t\r#é花%n') });
  fc.assert(
    fc.property(text, text, text, (context, id, form) => {
      const entry = { context, id, forms: [form], isFuzzy: false };
      expect(read(poEntry(entry))).toEqual([entry]);
    }),
  );
});

test("any jumble is read or refused, and never a fault", () => {
  const piece = fc.constantFrom(
    "msgid ",
    "msgstr ",
    "msgstr[1] ",
    "msgid_plural ",
    "msgctxt ",
    '"a"',
    '""',
    '"',
    "\n",
    "#~ ",
    "#, fuzzy",
    "x",
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
      try {
        read(pieces.join("")).forEach(isTranslated);
        return true;
      } catch (error) {
        return isRefusal(error);
      }
    }),
  );
});

test("plural forms go to ICU and back, by the file's own formula", () => {
  const forms = ["# товар", "# товара", "# товаров"];
  const message = fromForms(forms, "count", "ru", pluralHeader("ru"))!;
  expect(message).toContain("few {# товара}");
  expect(toForms(message, "ru", pluralHeader("ru"))).toEqual(forms);
  expect(fromForms(forms.slice(0, 2), "count", "ru", pluralHeader("ru"))).toBeNull();
  for (const formula of ["process.exit()", "(n", "n/0", "(".repeat(9999)])
    expect(pluralIndex(`plural=${formula};`, 1)).toBeNull();
});
