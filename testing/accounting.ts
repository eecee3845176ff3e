import { buffer } from "node:stream/consumers";
import { parse } from "csv-parse/sync";
import iconv from "iconv-lite";
import { afterEach, vi } from "vitest";
import { type DownloadName, DOWNLOADS } from "@/modules/selling/accounting/downloads";
import { addDays } from "@/platform/calendar/days";
import { updateSettings } from "@/modules/base/sites/settings";
import { taxes, taxRegions } from "@/modules/base/tax/taxes";
import { staff } from "./shop";

export const addressAt = (country: string, name = "Ada Florist") => ({
  name,
  street: "Ring 1",
  city: "Town",
  postcode: { DE: "04275", FR: "75001", AT: "1010", CH: "8001" }[country],
  country,
});

export const FRENCH_BUSINESS = { address: addressAt("FR"), vatNumber: "FR40303265045" };

/** A shop in Germany that sells without VAT to French businesses and to Switzerland, and with Austria's VAT there. */
export async function germanShop() {
  await updateSettings(staff, {
    currency: "EUR",
    country: "DE",
    vatNumber: "DE136695976",
    address: "Markt 1, 04109 Leipzig",
    invoicing: "byHand",
  });
  const tax = async (name: string, amount: string, more: object = {}) =>
    (await taxes.create(staff, { name, amount, included: false, ...more })).id;
  const ids = {
    standard: await tax("VAT 19%", "19"),
    reduced: await tax("VAT 7%", "7", { included: true }),
    deposit: await tax("Deposit", "0.125", { kind: "fixed" }),
    austrian: await tax("USt 20%", "20"),
  };
  const swap = (toIds: number[]) => [ids.standard, ids.reduced].map((fromId) => ({ fromId, toIds }));
  await taxRegions.create(staff, { name: "EU", places: ["FR"], needsVatNumber: true, mappings: swap([]) });
  await taxRegions.create(staff, { name: "Export", places: ["CH"], mappings: swap([]) });
  await taxRegions.create(staff, { name: "Austria", places: ["AT"], mappings: swap([ids.austrian]) });
  return ids;
}

/** Gives a function that moves the clock to a day on which nothing has been sold, and answers with it as a period. */
export function freshDays(first: string) {
  let count = 0;
  afterEach(() => void vi.useRealTimers());
  return () => {
    const day = addDays(first, count++);
    vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${day}T12:00:00Z`) });
    return { from: day, to: day };
  };
}

export const downloaded = async (name: DownloadName, query: object) =>
  buffer((await DOWNLOADS[name](staff, query)).bytes);

export async function csvRows(name: DownloadName, query: object) {
  return parse(await downloaded(name, query), { bom: true, columns: true }) as Record<string, string>[];
}

export async function datevFile(query: object) {
  const text = iconv.decode(await downloaded("datev", query), "windows-1252");
  const rows = parse(text, { delimiter: ";", from_line: 2, columns: true }) as Record<string, string>[];
  return { lines: text.split("\r\n"), rows };
}
