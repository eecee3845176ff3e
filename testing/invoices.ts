import { mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { extractText } from "unpdf";
import { updateSettings } from "@/modules/base/sites/settings";
import { db } from "@/platform/db/client";
import { staff } from "./shop";

export const ROASTERY = {
  name: "Rösterei Funke",
  legalName: "Funke Kaffee GmbH",
  country: "DE",
  email: "hallo@funke.example",
  phone: "+49 341 5550100",
  postalAddress: { street: "Karl-Heine-Straße 12", postcode: "04229", city: "Leipzig", country: "DE" },
  vatNumber: "DE136695976",
  taxNumber: "232/118/05432",
  registerNumber: "HRB 31234",
  iban: "DE89 3704 0044 0532 0130 00",
  bic: "COBADEFFXXX",
  invoiceFooter: "Geschäftsführerin: Ida Funke\nAmtsgericht Leipzig",
};

export const CAFE = {
  name: "Jana Größe",
  company: "Café Süd & Söhne",
  street: "Südplatz 3",
  postcode: "04275",
  city: "Leipzig",
  country: "DE",
};

export const setUpRoastery = () => updateSettings(staff, { ...ROASTERY, currency: "EUR" });

export const invoiceRow = ({ id }: { id: number }) => db().invoice.findUniqueOrThrow({ where: { id } });

export async function pagesOf(pdf: Buffer) {
  return (await extractText(new Uint8Array(pdf))).text.map((page) => page.normalize("NFKC"));
}

export const textOf = async (pdf: Buffer) => (await pagesOf(pdf)).join("\n");

/** Saves a document for a person or an outside validator to look at, if CASELOT_TEST_DOCUMENTS names a folder. */
export function keepDocument(name: string, content: Buffer) {
  const folder = process.env.CASELOT_TEST_DOCUMENTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(path.join(folder, name.replace(/[^\w.]+/g, "-")), content);
}
