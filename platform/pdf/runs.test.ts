import { expect, test } from "vitest";
import { runsOf } from "./runs";

const pieces = (line: string) => runsOf(line, false, "en").map(({ text }) => text);
const fontOf = (text: string, language = "en", isBold = false) =>
  runsOf(text, isBold, language)[0]!.font.name;

test("right-to-left words are drawn last first, and a number among them keeps its order", () => {
  expect(pieces("طلب S001 جديد")).toEqual(["جديد", " ", "S001", " ", "طلب"]);
  expect(pieces("to שלום עולם now")).toEqual(["to ", "עולם", " ", "שלום", " now"]);
});

test("brackets are mirrored, and direction marks are not drawn", () => {
  expect(pieces("\u200fورد (أحمر)").join("")).toBe("(أحمر) ورد");
});

test("Arabic digits are handed over backwards, since the font turns them around", () => {
  expect(pieces("عدد ١٢٣")[0]).toBe("٣٢١");
});

test.each([
  "Zażółć €5",
  "Өглөөний цэцэг ҮҮ 5 000 ₮",
  "Τριαντάφυλλο",
  "Hoa hồng",
  "وردة",
  "ורד",
  "กุหลาบ",
  "गुलाब",
  "薔薇の花束",
  "玫瑰发票",
  "장미",
])("every character of %s has a font that can draw it", (line) => {
  const runs = runsOf(line, false, "en");
  expect(runs.map(({ text }) => text).join("")).toBe(line);
  expect(
    runs.flatMap(({ text, font }) =>
      [...text].filter((one) => !font.face.hasGlyphForCodePoint(one.codePointAt(0)!)),
    ),
  ).toEqual([]);
});

test("the language picks between Chinese and Japanese shapes, and an unknown character falls back", () => {
  expect(fontOf("直", "ja")).toContain("-jp-");
  expect(fontOf("直", "zh")).toContain("-sc-");
  expect(fontOf("\u{10FFFD}")).toContain("latin-400");
  expect(fontOf("A", "en", true)).toContain("latin-700");
});
