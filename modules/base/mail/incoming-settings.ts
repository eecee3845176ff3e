import { z } from "zod";
import { emailOrBlank, requiredText, text } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { secretSettings, type SecretSettings } from "@/platform/access/secret-settings";
import { type Smtp, smtpPatch } from "./smtp";

export interface IncomingMailSettings {
  /** Replies come to this address, with a token after a plus sign. Blank leaves them to the sender's address. */
  catchall: string;
  /** Bounces come to this address (the envelope's sender), also with a token after a plus sign. */
  bounce: string;
  /** An alias that names no domain receives mail at these domains, and at the catchall's. */
  domains: string;
  maxRecords: number;
  withinMinutes: number;
  /** The IMAP server. Blank while none is set. */
  host: string;
  port: number;
  security: Smtp["security"];
  username: string;
  secret: string;
  mailbox: string;
}

const whole = (max: number): z.ZodType<number> => z.coerce.number().int().min(1).max(max);

export const incomingMailPatch = z
  .strictObject({
    ...smtpPatch.omit({ from: true }).shape,
    catchall: emailOrBlank,
    bounce: emailOrBlank,
    domains: text(2000),
    maxRecords: whole(100_000),
    withinMinutes: whole(43_200),
    mailbox: requiredText(255),
  })
  .partial();

export const incomingMailSettings: SecretSettings<IncomingMailSettings> =
  secretSettings<IncomingMailSettings>(
    // The key under which released versions stored these settings.
    "gateway",
    {
      catchall: "",
      bounce: "",
      domains: "",
      maxRecords: 20,
      withinMinutes: 120,
      host: "",
      port: 993,
      security: "tls",
      username: "",
      secret: "",
      mailbox: "INBOX",
    },
    incomingMailPatch,
    ({ host, username }) => void (host && !username && refuse("REQUIRED", "username")),
  );
