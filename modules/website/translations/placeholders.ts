import { parse, TYPE, type MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import type { Problem } from "@/platform/errors/refusal";

/** Each placeholder, and what it has to be given: anything, a number, a date, or a function for a tag. */
function collect(elements: MessageFormatElement[], found = new Map<string, string>()): Map<string, string> {
  for (const element of elements) {
    if (element.type === TYPE.literal || element.type === TYPE.pound) continue;
    const isNumber = element.type === TYPE.number || element.type === TYPE.plural;
    const isDate = element.type === TYPE.date || element.type === TYPE.time;
    const name = element.type === TYPE.tag ? `<${element.value}>` : `{${element.value}}`;
    found.set(name, isNumber ? "number" : isDate ? "date" : (found.get(name) ?? ""));
    if (element.type === TYPE.tag) collect(element.children, found);
    if ("options" in element) for (const { value } of Object.values(element.options)) collect(value, found);
  }
  return found;
}

function inMessage(message: string): Map<string, string> | null {
  try {
    return collect(parse(message));
  } catch {
    return null;
  }
}

function inContent(content: string): Map<string, string> {
  return new Map([...content.matchAll(/\{\{\s*(\w+)\s*\}\}/g)].map(([, name]) => [`{{${name}}}`, ""]));
}

/** A translation must keep its source's placeholders: ICU ones in the interface, and site values in content. */
export function placeholderProblem(source: string, translation: string, isMessage: boolean): Problem | null {
  const read = isMessage ? inMessage : inContent;
  const wanted = read(source) ?? new Map<string, string>();
  const given = read(translation);
  if (!given) return { code: "MESSAGE_SYNTAX" };
  const missing = [...wanted.keys()].find((name) => !given.has(name));
  if (missing) return { code: "PLACEHOLDER_MISSING", params: { name: missing } };
  const [unknown] =
    [...given].find(([name, need]) => !wanted.has(name) || (need && need !== wanted.get(name))) ?? [];
  return unknown ? { code: "PLACEHOLDER_UNKNOWN", params: { name: unknown } } : null;
}
