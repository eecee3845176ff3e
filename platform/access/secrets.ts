import {
  createCipheriv,
  createDecipheriv,
  createHash,
  createHmac,
  randomBytes,
  timingSafeEqual,
} from "node:crypto";
import { linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { config } from "../runtime/config";
import { errorCode } from "../errors/setup-error";
import { singleton } from "../runtime/singleton";

/** 192 random bits, safe in a URL. */
export function randomToken(): string {
  return randomBytes(24).toString("base64url");
}

export function isToken(text: string): boolean {
  return /^[\w-]{32}$/.test(text);
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Reads a secret from the data folder, generating it on first use. */
export function storedSecret(dataDir: string, name: string): string {
  const file = path.join(dataDir, "secrets", name);
  try {
    return readFileSync(file, "utf8").trim();
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
  mkdirSync(dataDir, { recursive: true });
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  // Linking a finished file means that two first starts agree on one whole secret.
  const draft = `${file}.${process.pid}`;
  writeFileSync(draft, randomBytes(32).toString("hex"), { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if (errorCode(error) !== "EEXIST") throw error;
  } finally {
    rmSync(draft);
  }
  return storedSecret(dataDir, name);
}

export function shopSecret(): string {
  return singleton("secret", () => config().secret ?? storedSecret(config().dataDir, "application"));
}

/** A key of its own for each purpose, all from the shop's one secret. */
export function keyFor(purpose: string): Buffer {
  return createHmac("sha256", shopSecret()).update(purpose).digest();
}

/** For secrets that must be read back. A copy of the database alone does not open them. */
export function encrypt(purpose: string, text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv("aes-256-gcm", keyFor(purpose), nonce);
  const sealed = Buffer.concat([cipher.update(text), cipher.final()]);
  return Buffer.concat([nonce, cipher.getAuthTag(), sealed]).toString("base64url");
}

/** Null if the text was altered, or sealed under another secret. */
export function decrypt(purpose: string, text: string): string | null {
  const bytes = Buffer.from(text, "base64url");
  try {
    const cipher = createDecipheriv("aes-256-gcm", keyFor(purpose), bytes.subarray(0, 12), {
      authTagLength: 16,
    });
    cipher.setAuthTag(bytes.subarray(12, 28));
    return Buffer.concat([cipher.update(bytes.subarray(28)), cipher.final()]).toString();
  } catch {
    return null;
  }
}

export function sign(purpose: string, value: string): string {
  return `${value}.${createHmac("sha256", keyFor(purpose)).update(value).digest("base64url")}`;
}

/** The value inside a signed text, or null if the signature is not ours. */
export function unsign(purpose: string, signed: string): string | null {
  const value = signed.slice(0, Math.max(0, signed.lastIndexOf(".")));
  return timingSafeEqual(Buffer.from(sha256(sign(purpose, value))), Buffer.from(sha256(signed)))
    ? value
    : null;
}
