import { distinct } from "@/platform/values/collections";

/** What a mail server says became of a mail. */
export interface DeliveryReport {
  kind: "bounce" | "delay";
  recipients: string[];
  reason: string;
}

export interface ReportSource {
  sender: string;
  subject: string;
  text: string;
  header(name: string): string;
  /** The machine-readable part, if there is one. */
  status: string;
  /** The report's own recipients, who are the senders of the mail that failed. */
  to: string[];
}

const ADDRESS = /[\w.+=%'-]{1,64}@(?:[a-z\d-]{1,63}\.){1,8}[a-z]{2,24}/gi;
const DAEMON = /^(mailer[-_.]?daemon|mail[-_.]?delivery[-_.\w]*|mdaemon)(@|$)/i;
const FAILED =
  /undeliver|not (be )?delivered|delivery (status|failure|has failed|failed|problem|report|notification)|returned mail|failure notice|mail (system error|failure)|unzustellbar|non remis|no se (puede|pudo) entregar|不達|配信不能|не доставлен/i;
const DELAYED = /\bdelay(ed)?\b|warning: could not send|still undelivered|verzöger|retardé/i;
/** What follows a colon is the subject of the mail that failed, and may say anything. */
const verdictOf = (subject: string): string => subject.replace(/(?<!^warning):.*/i, "");
const ORIGINAL =
  /^[-=\s]*(original message|this is a copy of|below this line|the (header|original message)|received:|return-path:)/im;

const addressesIn = (text: string): string[] =>
  distinct(text.match(ADDRESS)?.map((address) => address.toLowerCase().replace(/^['.-]+/, "")) ?? []);

/** Some servers leave no blank line between recipients. The next one starts where the first field comes again. */
function splitRecipients(block: string): string[] {
  const first = /^((original|final)-recipient|action):/im.exec(block)?.[0];
  return first ? block.split(new RegExp(`^(?=${first})`, "im")) : [];
}

/** RFC 3464: a block of fields for each recipient. */
function readStatus(status: string): { address: string; action: string; reason: string }[] {
  return status
    .replace(/\r/g, "")
    .replace(/\n[ \t]+(?=\S)/g, " ")
    .split(/\n\s*\n/)
    .flatMap(splitRecipients)
    .flatMap((block) => {
      const field = (name: string): string =>
        new RegExp(`^${name}:(.*)`, "im").exec(block)?.[1]?.trim() ?? "";
      // The final recipient may be where a forward led. The original one is who was written to.
      const [address] = [
        ...addressesIn(field("Original-Recipient")),
        ...addressesIn(field("Final-Recipient")),
      ];
      return address
        ? [
            {
              address,
              action: field("Action").toLowerCase(),
              reason: field("Diagnostic-Code").replace(/^[\w-]+;\s*/, "") || field("Status"),
            },
          ]
        : [];
    });
}

/** For servers that only write prose: the addresses that stand alone, or else all that are not the mail's own. */
function recipientsInText({ text, sender, to }: ReportSource): string[] {
  const lines = (text.split(ORIGINAL)[0] ?? "")
    .slice(0, 20_000)
    .split("\n")
    .filter((line) => !/^\s*(to|from|cc|subject|message-id|sender|reply-to):/i.test(line));
  const others = (some: string[]): string[] =>
    addressesIn(some.join("\n")).filter(
      (address) =>
        address !== sender && !to.includes(address) && !/^postmaster@/.test(address) && !DAEMON.test(address),
    );
  const leading = others(lines.map((line) => /^[\s<*"-]*(\S+@\S+)/.exec(line)?.[1] ?? ""));
  return leading.length > 0 ? leading : others(lines);
}

/** Null for a mail that reports no trouble, which includes a receipt and a person's forward of a bounce. */
export function readReport(source: ReportSource): DeliveryReport | null {
  const { sender, subject, text, header, status } = source;
  const blocks = readStatus(status);
  const isDeclared =
    /multipart\/report/i.test(header("content-type")) &&
    !/disposition-notification|feedback-report/i.test(header("content-type"));
  const isSystem =
    /^(postmaster|no-?reply)@/i.test(sender) || !sender || /^<\s*>$/.test(header("return-path"));
  const isTold =
    DAEMON.test(sender) ||
    header("x-failed-recipients") ||
    (isSystem &&
      (blocks.length > 0 ||
        FAILED.test(subject) ||
        (DELAYED.test(verdictOf(subject)) && /deliver/i.test(subject)))) ||
    /^undeliverable:/i.test(subject);
  if (!isDeclared && !isTold) return null;
  const failed = blocks.filter(({ action }) => /^(fail|expired)/.test(action) || !action);
  const late = blocks.filter(({ action }) => action.startsWith("delay"));
  const told = failed.length > 0 ? failed : late;
  if (blocks.length > 0 && told.length === 0) return null;
  const isLate =
    blocks.length > 0
      ? failed.length === 0
      : DELAYED.test(verdictOf(subject)) || /this is a warning (message )?only/i.test(text.slice(0, 2000));
  const recipients =
    [
      told.map(({ address }) => address),
      addressesIn(header("x-failed-recipients")),
      recipientsInText(source),
    ].find((some) => some.length > 0) ?? [];
  const reason = told[0]?.reason || /^.*\b[45]\d\d[ -].*$/m.exec(text.slice(0, 5000))?.[0] || subject;
  return {
    kind: isLate ? "delay" : "bounce",
    recipients: distinct(recipients),
    reason: reason.trim().slice(0, 400),
  };
}
