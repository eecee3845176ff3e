import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { unlessRefused } from "@/platform/errors/refusal";
import { sha256 } from "@/platform/access/secrets";
import { NO_SAMPLES, sample, SAMPLES } from "@/testing/samples";
import { splitEarlierText } from "./earlier-text";
import { MAX_MAIL_BYTES, readMail } from "./read-mail";

interface Expected {
  kind: string;
  action?: string;
  subject: string;
  bounced_recipients: string[];
  attachments: object[];
  text_starts?: string;
  reply_text_model_labelled?: string;
}

const squeezed = (text: string) => text.replace(/\s+/g, " ");
const read = (headers: string, body = "Hello") =>
  readMail(Buffer.from(`To: shop@shop.example\n${headers}\n\n${body}`));
const report = (type: string, part: string) =>
  [
    `Content-Type: multipart/report; report-type=${type}; boundary=b`,
    `--b\nContent-Type: text/plain\n\nAbout your mail.\n--b\nContent-Type: message/${type}\n\n${part}\n--b--`,
  ] as const;

describe.skipIf(!SAMPLES)(SAMPLES ? "real mail" : NO_SAMPLES, () => {
  const all: Record<string, Expected> = SAMPLES
    ? JSON.parse(readFileSync(sample("mail/expected.json"), "utf8"))
    : {};
  test.each(Object.entries(all))("%s", async (name, expected) => {
    const bytes = readFileSync(sample(`mail/${name}`));
    const mail = await readMail(bytes);
    expect({
      kind: mail.kind,
      subject: mail.subject,
      recipients: mail.report?.recipients.toSorted() ?? [],
      files: mail.files.map((file) => ({
        ...file,
        bytes: file.content.length,
        sha256: sha256(file.content),
      })),
    }).toMatchObject({
      kind: expected.action === "delayed" ? "delay" : expected.kind,
      subject: expected.subject,
      recipients: expected.bounced_recipients.toSorted(),
      files: expected.attachments,
    });
    const start = squeezed(expected.text_starts ?? "");
    expect(squeezed(mail.text).slice(0, start.length)).toBe(start);
    expect(mail.text).toBe(expected.reply_text_model_labelled ?? mail.text);
  });
});

test.each([
  [
    "qmail",
    "From: MAILER-DAEMON@mx.example\nSubject: failure notice",
    "Hi. This is the qmail-send program.\n\n<ada@example.com>:\n550 No such user\n\n--- Below this line is a copy of the message.\n\nbob@example.com",
    "bounce",
  ],
  [
    "Exim",
    "From: Mailer-Daemon@mx.example\nSubject: Mail delivery failed: returning message to sender",
    "The following address(es) failed:\n\n  ada@example.com\n    550 unknown\n\n------ This is a copy of the message ------\nbob@example.com",
    "bounce",
  ],
  [
    "Exim, still trying",
    "From: Mailer-Daemon@mx.example\nSubject: Warning: message 1a-2b delayed 24 hours",
    "The address to which the message has not yet been delivered is:\n\n  ada@example.com",
    "delay",
  ],
  [
    "Office 365",
    "From: postmaster@corp.example\nSubject: Undeliverable: Your order is delayed",
    "Your message to ada@example.com couldn't be delivered.\n\nOriginal Message Details\nbob@example.com",
    "bounce",
  ],
  [
    "Exchange, still trying",
    "From: postmaster@corp.example\nSubject: Delivery delayed: Your order",
    "Delivery is delayed to these recipients or groups:\n\nada@example.com<mailto:ada@example.com>",
    "delay",
  ],
  [
    "a status in the text",
    "From: MAILER-DAEMON\nSubject: Notice",
    "Sorry.\n\nFinal-Recipient: rfc822; ada@example.com\nAction: delayed\nStatus: 4.4.1",
    "delay",
  ],
  [
    "a status with no blank lines",
    `From: postmaster@mx.example\n${report("delivery-status", "")[0]}`,
    report(
      "delivery-status",
      "Final-Recipient: rfc822; bob@example.com\nAction: delivered\nFinal-Recipient: rfc822; ada@example.com\nAction: failed",
    )[1],
    "bounce",
  ],
])("a report from %s", async (_, headers, body, kind) => {
  expect((await read(headers, body)).report).toMatchObject({ kind, recipients: ["ada@example.com"] });
});

test.each([
  ["disposition-notification", "Disposition: manual-action/MDN-sent-manually; displayed"],
  ["delivery-status", "Action: delivered"],
])("a receipt (%s) is automatic, and no bounce", async (type, field) => {
  const [header, body] = report(type, `Final-Recipient: rfc822; ada@example.com\n${field}`);
  expect(await read(`From: ada@example.com\n${header}`, body)).toMatchObject({ kind: "auto-reply" });
});

test.each([
  ["Subject: Fwd: Undeliverable: Your order", "new"],
  ["Subject: My parcel was not delivered", "new"],
  ["Subject: Out of office chairs?", "new"],
  ["Subject: Out of Office: Your order", "auto-reply"],
  ["Subject: Out of the office until Monday", "auto-reply"],
  ["Subject: Hello\nAuto-Submitted: no", "new"],
  ["Subject: AW: Bestellung", "reply"],
])("%j from a person is %s", async (headers, kind) => {
  expect((await read(`From: ada@example.com\n${headers}`)).kind).toBe(kind);
});

test.each([
  "On Mon, 1 Jun 2026 at 10:00, The Flower Shop <\nshop@shop.example>\nwrote:\n\n> Old",
  "Am 01.06.2026 um 10:00 schrieb Shop <shop@shop.example>:\n> Old",
  "Le 1 juin 2026 à 10:00, Shop a\nécrit :\n> Old",
  "пн, 1 июн. 2026 г. в 10:00, Shop <\nshop@shop.example>:\n\n> Old",
  "2026年6月1日(月) 10:00 Shop <shop@shop.example>:\n> Old",
  "________________\nVon: Shop\nGesendet: Montag\nAn: Ada\n\nOld",
  "Sent from my iPhone\n\n> On 1 Jun 2026, Shop wrote:\n> Old",
])("folds %j", (quoted) => {
  for (const text of ["Thanks", "2 more, please"])
    for (const gap of ["\n", "\n\n"]) expect(splitEarlierText(text + gap + quoted)).toEqual({ text, quoted });
});

test.each([
  "Hi\n\nOn 1 Jun 2026, Shop wrote:\n> Which colour?\nRed.\n> How many?\nTwenty.",
  "On 1 Jun 2026, Shop wrote:\n> Which colour?\n\nRed.",
  "Hi\nOn page 3 you wrote:\nfree delivery. Is that so?",
])("leaves the answers in %j in sight", (text) => {
  expect(splitEarlierText(text)).toEqual({ text, quoted: "" });
});

test("mail with only HTML has a text, and loads and runs nothing", async () => {
  const html =
    '<p onclick="x()">Red, please</p><script>x()</script><img src="https://spy.example/a.gif"><div>On 1 Jun 2026, Shop wrote:</div><blockquote>Which colour?</blockquote>';
  for (const mail of [
    await read("Content-Type: text/html", html),
    await read("Content-Type: multipart/mixed; boundary=b", `--b\nContent-Type: text/html\n\n${html}\n--b--`),
    await read(
      "Content-Type: multipart/related; boundary=b",
      `--b\nContent-Type: text/html\n\n${html}\n--b--`,
    ),
  ]) {
    expect(mail).toMatchObject({ text: "Red, please", quoted: expect.stringContaining("Which colour?") });
    expect(mail.html).not.toMatch(/script|onclick|spy/);
  }
});

test("a huge picture within the HTML does not make a mail unreadable", async () => {
  const html = `<p>See</p><img src="data:image/png;base64,${"A".repeat(2 ** 21)}">`;
  expect((await read("Content-Type: text/html", html)).text).toBe("See");
});

test("what is too big or no mail is refused", async () => {
  for (const bytes of [Buffer.alloc(MAX_MAIL_BYTES + 1), Buffer.alloc(0), Buffer.from("%PDF-1.4")])
    expect(await unlessRefused(readMail(bytes))).toBeFalsy();
});

const lines = fc
  .array(
    fc.oneof(
      fc.string({ unit: "binary", maxLength: 12 }),
      fc.constantFrom(
        ...["", "--", "> Old", "On 1 Jun, Shop wrote:", "-----Original Message-----", "Sent from my phone"],
        ...["From: MAILER-DAEMON", "From: a:;", "To: a@b.example", "Subject: =?x?B?AA?=", "Date: never"],
        ...["Content-Type: multipart/report; boundary=b", "--b", "Content-Type: text/html; charset=x"],
        ...["Content-Type: message/delivery-status", "Content-Type: ", "Final-Recipient: a@b.example"],
      ),
    ),
    { maxLength: 20, size: "max" },
  )
  .map((some) => some.join("\n"));

test("folding drops nothing, and reading fails only by refusing", () =>
  fc.assert(
    fc.asyncProperty(lines, async (whole) => {
      const { text, quoted } = splitEarlierText(whole);
      expect((text + quoted).replace(/\s/g, "")).toBe(whole.replace(/\s/g, ""));
      const mail = await unlessRefused(readMail(Buffer.from(whole)));
      expect(JSON.stringify({ ...mail, files: [] })).not.toContain("\\u0000");
    }),
    { numRuns: 300 },
  ));
