import type { SendMailOptions } from "nodemailer";
import { z } from "zod";
import { emailOrBlank, text } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { secretSettings, type SecretSettings } from "@/platform/access/secret-settings";

export const SMTP_SECURITIES = ["starttls", "tls", "none"] as const;

export interface Smtp {
  /** Blank while no server is set. */
  host: string;
  port: number;
  security: (typeof SMTP_SECURITIES)[number];
  username: string;
  secret: string;
  from: string;
}

export const smtpPatch = z
  .strictObject({
    version: z.number(),
    host: text(255).regex(/^[\w.:-]*$/),
    port: z.coerce.number().int().min(1).max(65535),
    security: z.enum(SMTP_SECURITIES),
    username: text(255),
    secret: z.string().max(1000),
    from: emailOrBlank,
  })
  .partial();

export const smtpSettings: SecretSettings<Smtp> = secretSettings<Smtp>(
  "smtp",
  { host: "", port: 587, security: "starttls", username: "", secret: "", from: "" },
  smtpPatch,
  ({ host, from }) => void (host && !from && refuse("REQUIRED", "from")),
);

export interface Letter extends Pick<
  SendMailOptions,
  "html" | "replyTo" | "references" | "inReplyTo" | "attachments" | "list"
> {
  /** Where bounces go, if not to the sender's address. */
  returnPath?: string;
  isPersonal?: boolean;
  senderName: string;
  recipient: string;
  subject: string;
  text: string;
  /** The same on every try, so that a reader's mailbox can drop a repeat. */
  messageId?: string;
}

export async function deliver(
  smtp: Smtp,
  { senderName, recipient, returnPath, isPersonal, ...content }: Letter,
): Promise<void> {
  const { createTransport } = await import("nodemailer");
  await createTransport({
    host: smtp.host,
    port: smtp.port,
    secure: smtp.security === "tls",
    requireTLS: smtp.security === "starttls",
    ignoreTLS: smtp.security === "none",
    auth: smtp.username ? { user: smtp.username, pass: smtp.secret } : undefined,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
  }).sendMail({
    ...content,
    from: { name: senderName, address: smtp.from },
    to: { name: "", address: recipient },
    envelope: { from: returnPath ?? smtp.from, to: [recipient] },
    headers: isPersonal
      ? {}
      : { "Auto-Submitted": "auto-generated", "X-Auto-Response-Suppress": "OOF, AutoReply" },
  });
}
