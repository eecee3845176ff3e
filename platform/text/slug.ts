import { parseId } from "../input/fields";

const MAX_NAME_LENGTH = 80;

/** `<name>-<id>`. Latin letters lose their accents; other scripts are kept, so that they stay readable. */
export function slug(name: string, id: number): string {
  const words = name
    .normalize("NFKD")
    .replace(/(?<=\p{Script=Latin})\p{Mark}+/gu, "")
    .normalize("NFC")
    .toLowerCase()
    .replace(/['’]/g, "")
    .replace(/[^\p{Letter}\p{Mark}\p{Number}]+/gu, "-");
  const short = [...words].slice(0, MAX_NAME_LENGTH).join("").replace(/^-|-$/g, "");
  return encodeURIComponent(short ? `${short}-${id}` : String(id));
}

/** Only the trailing number identifies a record. */
export function idInSlug(text: string): number | null {
  return parseId(text.slice(text.lastIndexOf("-") + 1));
}
