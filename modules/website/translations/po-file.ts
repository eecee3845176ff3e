import { po, type GetTextTranslations } from "gettext-parser";
import iconv from "iconv-lite";
import { refuse } from "@/platform/errors/refusal";
import { decodeText } from "@/platform/tables/decode";

export const MAX_PO_BYTES = 20 * 2 ** 20;

export interface PoEntry {
  context: string;
  id: string;
  pluralId?: string;
  forms: string[];
  isFuzzy: boolean;
}

export interface PoFile {
  language: string | null;
  pluralForms: string | null;
  /** Without the header and the obsolete ones. */
  entries: PoEntry[];
  obsolete: number;
}

export function isTranslated({ forms, isFuzzy }: PoEntry): boolean {
  return !isFuzzy && forms.length > 0 && forms.every(Boolean);
}

/** The header names the charset, but an editor that saved the file again may have changed it and not said so. */
function decode(bytes: Buffer): string {
  const named = /charset=([\w.:-]+)/i.exec(bytes.subarray(0, 65_536).toString("latin1"))?.[1] ?? "";
  const isLegacy = !/^(utf|ascii|us-ascii|charset$)/i.test(named) && iconv.encodingExists(named);
  return isLegacy && bytes.toString("utf8").includes("\ufffd")
    ? iconv.decode(bytes, named)
    : decodeText(bytes).text;
}

function parsed(source: string): GetTextTranslations {
  try {
    return po.parse(source);
  } catch (error) {
    return refuse("PO_UNREADABLE", "file", { line: Number(/line (\d+)/.exec(String(error))?.[1] ?? 1) });
  }
}

export function readPo(bytes: Buffer): PoFile {
  if (bytes.length > MAX_PO_BYTES) refuse("TOO_BIG", "file", { megabytes: MAX_PO_BYTES / 2 ** 20 });
  const source = decode(bytes).replace(/\r\n?/g, "\n");
  if (!/^\s*msgid\s*"/m.test(source)) refuse("PO_UNREADABLE", "file", { line: 1 });
  const {
    headers = {},
    translations,
    obsolete = {},
  } = parsed(source) as GetTextTranslations & { obsolete?: GetTextTranslations["translations"] };
  const all = (table: typeof translations) =>
    Object.values(table)
      .flatMap((byId) => Object.values(byId))
      .filter(({ msgid }) => msgid);
  return {
    language: headers.Language || null,
    pluralForms: headers["Plural-Forms"] || null,
    obsolete: all(obsolete).length,
    entries: all(translations).map((entry) => ({
      context: entry.msgctxt ?? "",
      id: entry.msgid,
      pluralId: entry.msgid_plural,
      forms: entry.msgstr ?? [],
      isFuzzy: /\bfuzzy\b/.test(entry.comments?.flag ?? ""),
    })),
  };
}

const ESCAPES: Record<string, string> = { "\n": "n", "\r": "r", "\t": "t", '"': '"', "\\": "\\" };

function poString(text: string): string {
  return `"${text.replace(/[\n\r\t"\\]/g, (character) => `\\${ESCAPES[character]}`)}"`;
}

/** Entries are written one at a time, so that a large catalogue can be streamed. */
export function poEntry({ context, id, pluralId, forms, isFuzzy }: PoEntry, comment?: string): string {
  const lines = [
    comment && `#. ${comment.replace(/\s+/g, " ")}`,
    isFuzzy && "#, fuzzy",
    context && `msgctxt ${poString(context)}`,
    `msgid ${poString(id)}`,
    pluralId && `msgid_plural ${poString(pluralId)}`,
    ...forms.map((form, index) => `msgstr${pluralId ? `[${index}]` : ""} ${poString(form)}`),
  ];
  return `${lines.filter(Boolean).join("\n")}\n\n`;
}

export function poHeader(fields: Record<string, string>): string {
  const lines = Object.entries(fields).map(([name, value]) => poString(`${name}: ${value}\n`));
  return `msgid ""\nmsgstr ""\n${lines.join("\n")}\n\n`;
}
