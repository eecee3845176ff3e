import { isGtin } from "@/platform/values/gtin";
import { stdnum } from "stdnum";
import type { z } from "zod";
import { email, text } from "@/platform/input/fields";
import { reject } from "@/platform/input/parse";

/** The schemes of the EAS code list that Peppol routes by. */
const SCHEMES = (
  "0002 0007 0009 0037 0060 0088 0096 0097 0106 0130 0135 0142 0147 0151 0154 0158 0170 0177 0183 0184 0188 " +
  "0190 0191 0192 0193 0194 0195 0196 0198 0199 0200 0201 0202 0203 0204 0205 0208 0209 0210 0211 0212 0213 " +
  "0215 0216 0217 0218 0221 0225 0230 0235 0240 9910 9913 9914 9915 9918 9919 9920 9922 9923 9924 9925 9926 " +
  "9927 9928 9929 9930 9931 9932 9933 9934 9935 9936 9937 9938 9939 9940 9941 9942 9943 9944 9945 9946 9947 " +
  "9948 9949 9950 9951 9952 9953 9957 9959"
).split(" ");

/** A GLN has the check digit of a barcode. */
function isGln(id: string): boolean {
  return id.length === 13 && isGtin(id);
}

function isNumberOf(country: string, name: string, length: number): (id: string) => boolean {
  return (id) =>
    /^\d+$/.test(id) && id.length === length && stdnum[country]?.[name]?.validate(id).isValid === true;
}

/** The schemes whose identifiers Peppol's rules test. */
const ID_CHECKS: Record<string, (id: string) => boolean> = {
  "0007": isNumberOf("SE", "orgnr", 10),
  "0088": isGln,
  "0151": isNumberOf("AU", "abn", 11),
  "0184": (id) => /^(DK)?\d{8}$/.test(id),
  "0192": isNumberOf("NO", "orgnr", 9),
  "0208": isNumberOf("BE", "vat", 10),
};

export const EMAIL_SCHEME = "EM";

/** Where a business takes e-invoices. */
export interface Endpoint {
  scheme: string;
  id: string;
}

/** Reads a stored address: an email address, or a Peppol ID such as "9930:DE136695976". */
export function endpointOf(address: string): Endpoint | null {
  const [, scheme, id] = /^(\d{4}):(.+)$/.exec(address) ?? [];
  if (scheme && id) return { scheme, id };
  return address ? { scheme: EMAIL_SCHEME, id: address } : null;
}

/** Peppol's directory and access points put a prefix before an ID, which people copy with it. */
const PREFIX = /^(iso6523-actorid-upis::|EM:)/i;

export const electronicAddress: z.ZodType<string, string> = text(254)
  .transform((typed, context) => {
    const address = typed.replace(PREFIX, "").replace(/\s/g, "");
    const endpoint = endpointOf(address);
    if (!endpoint) return "";
    if (endpoint.scheme === EMAIL_SCHEME) {
      return email.safeParse(address).data ?? reject(context, "INVALID_ELECTRONIC_ADDRESS");
    }
    const { scheme, id } = endpoint;
    if (!SCHEMES.includes(scheme)) return reject(context, "UNKNOWN_PEPPOL_SCHEME", { scheme });
    return ID_CHECKS[scheme]?.(id) === false ? reject(context, "INVALID_PEPPOL_ID", { scheme }) : address;
  })
  .meta({ description: "A Peppol ID as scheme:identifier, or an email address" });
