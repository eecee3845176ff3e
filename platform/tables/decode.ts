import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { refuse } from "../errors/refusal";

export interface Decoded {
  text: string;
  /** Set when the file did not say what it is in, and we had to assume. */
  assumedEncoding?: string;
}

/** UTF-16 and UTF-32 show by their byte-order mark, or by the zero bytes between Latin letters. */
function wideEncoding(bytes: Buffer): string | null {
  const mark = bytes.subarray(0, 4).toString("hex");
  if (mark === "fffe0000" || mark === "0000feff") return "utf-32";
  const start = bytes.subarray(0, 200);
  const isMostlyZeros = start.filter((byte) => byte === 0).length > start.length / 4;
  return /^(fffe|feff)/.test(mark) || isMostlyZeros ? "utf-16" : null;
}

/** Western text has accents here and there. Other scripts fill whole words with high bytes. */
function looksWestern(bytes: Buffer): boolean {
  const raw = bytes.toString("latin1");
  const inRuns = raw.match(/[\x80-\xff]{3,}/g)?.join("").length ?? 0;
  const hasUtf8Part = /[\xc3\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]/.test(raw);
  return (
    !hasUtf8Part &&
    !/[\x81\x8d\x8f\x90\x9d]/.test(raw) &&
    inRuns * 10 <= (raw.match(/[\x80-\xff]/g)?.length ?? 0)
  );
}

/** The encoding that a web page or an XML file names for itself. Text that is valid UTF-8 hardly ever is another. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.subarray(0, 2000).toString("latin1");
  const name = /^\s*</.test(start) && /(?:charset|encoding)=["']?([\w-]+)/i.exec(start)?.[1];
  if (!name || /^utf/i.test(name) || !iconv.encodingExists(name) || isUtf8(bytes)) return undefined;
  // As in browsers, since such pages hold the euro sign, which Latin-1 lacks.
  return /^iso-8859-1$/i.test(name) ? "windows-1252" : name;
}

/** The one place where a text file's bytes become text. */
export function decodeText(bytes: Buffer, encoding?: string): Decoded {
  if (/^(504b0304|d0cf11e0)/.test(bytes.subarray(0, 4).toString("hex"))) refuse("FILE_IS_WORKBOOK");
  if (encoding && !iconv.encodingExists(encoding)) refuse("UNKNOWN_ENCODING", "encoding", { encoding });
  const known = wideEncoding(bytes) ?? encoding ?? (isUtf8(bytes) ? "utf-8" : null);
  if (known) return { text: iconv.decode(bytes, known) };
  if (looksWestern(bytes))
    return { text: iconv.decode(bytes, "windows-1252"), assumedEncoding: "windows-1252" };
  const line =
    bytes
      .toString("utf8")
      .split("\n")
      .findIndex((text) => text.includes("\ufffd")) + 1;
  return refuse("AMBIGUOUS_ENCODING", undefined, { line });
}
