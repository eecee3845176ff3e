import type { ParsedMail } from "mailparser";
import type { NewFile } from "@/modules/office/conversations/post";
import { distinct } from "@/platform/values/collections";
import { sanitizeHtml } from "@/platform/text/html";
import { storableText } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { sha256 } from "@/platform/access/secrets";
import { splitEarlierText } from "./earlier-text";
import { type DeliveryReport, readReport } from "./reports";

export const MAX_MAIL_BYTES = 25 * 2 ** 20;
const MAX_TEXT_LENGTH = 200_000;
const MAX_REFERENCES = 32;

export interface ReadMail {
  kind: "new" | "reply" | "auto-reply" | "bounce" | "delay";
  /** The same for a mail that arrives twice. */
  key: string;
  headerId: string | null;
  /** Newest first. */
  references: string[];
  sender: string;
  senderName: string;
  recipients: string[];
  subject: string;
  text: string;
  /** The earlier text under a reply. It is named after the column that stores it. */
  quoted: string;
  html: string;
  files: NewFile[];
  report: DeliveryReport | null;
  /** From a program or a list. Such mail is kept, and never answered automatically. */
  isAutomatic: boolean;
}

const AWAY =
  /^\s*(auto(matic|mated)?[ -]?(reply|response|answer)|out of (the )?office(?=\s*($|[^\s\w]|(auto|re\b|reply|until|till|from|on|today|this|notif|message|alert|\d)))|automatische antwort|abwesenheitsnotiz|réponse automatique|respuesta automática|resposta automática|risposta automatica|automatisch antwoord|автоматический ответ|自动回复|自動応答|自動返信|رد تلقائي)/i;
const REPLY = /^\s*(\[[^\]]{0,60}\]\s*)?(re|aw|sv|antw|odp|res|rif|ответ|回复|答复|رد)\s*(\[\d+\])?\s*[:：]/i;
const FORWARD = /^\s*(fwd?|wg|tr|rv|enc|转发)\s*[:：]/i;
const REPORT_PART = /^(message\/(global-)?(delivery-status|rfc822|global|headers)|text\/rfc822-headers)$/;
const RECIPIENT_HEADERS = [
  "delivered-to",
  "x-original-to",
  "envelope-to",
  "to",
  "cc",
  "resent-to",
  "resent-cc",
];

/** Gives the first header with this name, or "" if there is none. */
type Header = (name: string) => string;

const clean = (text: string | undefined, length: number): string =>
  storableText((text ?? "").slice(0, length));

function isAutoReply(header: Header, subject: string): boolean {
  const isMarked =
    /^auto/i.test(header("auto-submitted")) ||
    /^auto[_-]?reply/i.test(header("precedence")) ||
    /vacation/i.test(header("x-apple-action"));
  return (
    isMarked ||
    Boolean(header("x-autoreply") || header("x-autorespond")) ||
    AWAY.test(subject) ||
    /multipart\/report/i.test(header("content-type"))
  );
}

const PARSING = {
  keepDeliveryStatus: true,
  skipImageLinks: true,
  skipTextToHtml: true,
  skipTextLinks: true,
  maxHtmlLengthToParse: 2 ** 21,
};

/** HTML that is too long or too deep to be made text does not make the whole mail unreadable. */
async function parse(bytes: Buffer): Promise<ParsedMail> {
  const { simpleParser } = await import("mailparser");
  return simpleParser(bytes, PARSING)
    .catch(() => simpleParser(bytes, { ...PARSING, skipHtmlToText: true }))
    .catch(() => refuse("NOT_A_MAIL"));
}

/** The parser gives no text for HTML that is nested in parts, and elsewhere lists the address of every image. */
async function textOf({ text = "" }: ParsedMail, type: string, html: string): Promise<string> {
  if (!html || (text.trim() && !/^text\/html/i.test(type))) return text;
  return (await parse(Buffer.from(`Content-Type: text/html; charset=utf-8\n\n${html}`))).text ?? "";
}

/** Skips a byte order mark and blank lines before the first header. */
function withoutLeadingSpace(bytes: Buffer): Buffer {
  const start = /^(\xef\xbb\xbf)?\s*/.exec(bytes.toString("latin1", 0, 1000))?.[0].length;
  return bytes.subarray(start);
}

/** The value of every header with this name, each on one line. */
function headerValues(mail: ParsedMail, name: string): string[] {
  return mail.headerLines
    .filter(({ key }) => key === name)
    .map(({ line }) =>
      line
        .slice(line.indexOf(":") + 1, 20_000)
        .replace(/\s+/g, " ")
        .trim(),
    );
}

function recipientsOf(mail: ParsedMail): string[] {
  const addresses = RECIPIENT_HEADERS.flatMap((name) => headerValues(mail, name))
    .join(",")
    .toLowerCase()
    .split(/[\s<>,;:"()]+/)
    .filter((part) => part.includes("@"));
  return distinct(addresses).slice(0, 500);
}

/** The machine-readable part of a delivery report. Some servers put it in the text instead of attaching it. */
function deliveryStatusOf(mail: ParsedMail, text: string): string {
  const attached = mail.attachments
    .filter(({ contentType }) => contentType.endsWith("delivery-status"))
    .map(({ content }) => storableText(content.toString("utf8", 0, MAX_TEXT_LENGTH)));
  return attached.join("\n\n") || (/^(Reporting-MTA|(Original|Final)-Recipient):.*/ims.exec(text)?.[0] ?? "");
}

const messageIdsIn = (value: string): string[] => clean(value, 20_000).match(/<[^\s<>]{1,500}>/g) ?? [];

function referencesOf(header: Header): string[] {
  const newestFirst = [
    ...messageIdsIn(header("in-reply-to")),
    ...messageIdsIn(header("references")).reverse(),
  ];
  return distinct(newestFirst).slice(0, MAX_REFERENCES);
}

/** The parts that make up a delivery report are not attachments. */
function attachmentsOf(mail: ParsedMail, report: DeliveryReport | null): NewFile[] {
  return mail.attachments
    .filter(({ contentType }) => !report || !REPORT_PART.test(contentType))
    .map(({ filename, contentType: type, content }) => ({
      filename: clean(filename, 1000) || (type === "message/rfc822" ? "message.eml" : "attachment"),
      type,
      content,
    }));
}

function isFromListOrProgram(header: Header, sender: string): boolean {
  return (
    Boolean(header("list-id") || header("list-unsubscribe")) ||
    /^(bulk|list|junk)/i.test(header("precedence")) ||
    /^(no-?reply|do-?not-?reply)\b/.test(sender) ||
    header("return-path") === "<>"
  );
}

/** Covers the content as well as the Message-ID, because programs reuse ids and a stranger could send one first. */
function duplicateKey(
  idOrDate: string,
  sender: string,
  subject: string,
  text: string,
  files: NewFile[],
): string {
  const fileHashes = files.map(({ content }) => sha256(content));
  return sha256(JSON.stringify([idOrDate, sender, subject, text, fileHashes]));
}

/** Reads a raw mail (an .eml file's bytes), without touching the database. */
export async function readMail(bytes: Buffer): Promise<ReadMail> {
  if (bytes.length > MAX_MAIL_BYTES) refuse("TOO_BIG", undefined, { megabytes: MAX_MAIL_BYTES / 2 ** 20 });
  const mail = await parse(withoutLeadingSpace(bytes));
  const header: Header = (name) => headerValues(mail, name)[0] ?? "";
  if (!["from", "to", "subject", "message-id"].some(header)) refuse("NOT_A_MAIL");

  const html = mail.html ? sanitizeHtml(clean(mail.html, MAX_TEXT_LENGTH * 5)) : "";
  const from = mail.from?.value[0];
  const sender = clean(from?.address || from?.name, 254).toLowerCase();
  const subject = clean(mail.subject, 1000).trim();
  const whole = clean(await textOf(mail, header("content-type"), html), MAX_TEXT_LENGTH);
  const recipients = recipientsOf(mail);
  const references = referencesOf(header);
  const headerId = messageIdsIn(header("message-id"))[0] ?? null;
  const status = deliveryStatusOf(mail, whole);
  const report = readReport({ sender, subject, header, text: whole, to: recipients, status });
  const files = attachmentsOf(mail, report);

  const isForward = FORWARD.test(subject);
  const { text, quoted: earlierText } =
    report || isForward ? { text: whole.trim(), quoted: "" } : splitEarlierText(whole);
  const isReply = !isForward && (references.length > 0 || REPLY.test(subject) || earlierText !== "");
  const kind = report?.kind ?? (isAutoReply(header, subject) ? "auto-reply" : isReply ? "reply" : "new");
  return {
    kind,
    headerId,
    references,
    sender,
    recipients,
    subject,
    text,
    quoted: earlierText,
    files,
    report,
    key: duplicateKey(headerId ?? header("date"), sender, subject, whole, files),
    senderName: clean(from?.name, 200),
    html,
    isAutomatic: (kind !== "new" && kind !== "reply") || isFromListOrProgram(header, sender),
  };
}
