import type { Address } from "@/modules/buyers/customers/address";
import { vatNumber } from "@/modules/base/tax/vat-number";
import { distinct, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileCustomer } from "../../types";
import { findCountry } from "../customers";
import { places, shopFormat, warnIfSet } from "./shop-format";

type PersonPart = "firstName" | "lastName" | "name" | "company" | "phone" | "vatNumber";
export type AddressPart =
  PersonPart | "mobile" | "street" | "street2" | "city" | "region" | "postcode" | "country";

/** A `mark` is a heading that only this shop writes. */
export type PersonField =
  | PersonPart
  | "email"
  | "note"
  | "group"
  | "active"
  | "credit"
  | "isDefaultAddress"
  | "addressList"
  | `${AddressPart} ${number}`
  | `mark ${string}`;

export type PersonRow = RowReader<PersonField>;

/** One address, as the text of each part. */
export type AddressCells = (part: AddressPart) => string | undefined;

/** How one shop lays out its customers. */
export interface PeopleLayout {
  name: string;
  source: string;
  headings: Partial<Record<PersonField, string[]>>;
  /** Headings of which the file must have `marksNeeded`, which is one unless stated. */
  marks: string[];
  marksNeeded?: number;
  /** Its own test, where the telling headings are also ones that are read. */
  recognises?(has: (field: PersonField) => boolean): boolean;
  /** The headings of each address in a row, the default one first. */
  addresses: Partial<Record<AddressPart, string[]>>[];
  /** Addresses that are packed into one cell. */
  listedAddresses?(row: PersonRow): AddressCells[];
  /** The name of the customer's group, where the cell is not simply that. */
  groupOf?(row: PersonRow): string | undefined;
  /** The group that everyone is in unless moved. */
  defaultGroup?: RegExp;
  /** A row with no email address holds another address of the customer above. */
  hasContinuations?: boolean;
  /** Whether a row is about a customer at all. */
  isOfCustomer?(row: PersonRow): boolean;
}

const fullName = (cells: (part: PersonPart) => string | undefined): string =>
  cells("name") || [cells("firstName"), cells("lastName")].filter(Boolean).join(" ");

function readAddress(cells: AddressCells): Partial<Address> {
  const [street = "", ...more] = (cells("street") ?? "").split(/[\r\n]+/).map((line) => line.trim());
  return {
    name: fullName(cells) || undefined,
    company: cells("company"),
    street,
    street2: [...more, cells("street2")].filter(Boolean).join(", "),
    city: cells("city") ?? "",
    // Wix writes "US-NY".
    region: cells("region")?.replace(/^[A-Z]{2}-(?=[A-Z\d]{1,3}$)/, ""),
    postcode: cells("postcode")?.replace(/^"(.*)"$/, "$1"),
    country: findCountry(cells("country") ?? ""),
    phone: cells("phone") || cells("mobile"),
  };
}

function addressesIn(row: PersonRow, layout: PeopleLayout): AddressCells[] {
  const inColumns = places(layout.addresses.length).map(
    (place): AddressCells =>
      (part) =>
        ["postcode", "phone", "mobile"].includes(part)
          ? row.code(`${part} ${place}`)
          : row.text(`${part} ${place}`),
  );
  return [...inColumns, ...(layout.listedAddresses?.(row) ?? [])];
}

/** Other shops take any text as a VAT number. A wrong one must not keep the customer out. */
function validVatNumber(row: PersonRow, text: string | undefined): string | undefined {
  if (!text) return undefined;
  const valid = vatNumber.safeParse(text).data;
  if (!valid)
    row.warnings.push({
      code: "VAT_NUMBER_SKIPPED",
      row: row.row.number,
      params: { value: text.slice(0, 80) },
    });
  return valid;
}

function readGroup(
  main: PersonRow,
  layout: PeopleLayout,
): Pick<FileCustomer, "pricelist" | "pricelistIfAny"> {
  // A customer who was switched off must not regain their group's prices.
  if (main.boolean("active") === false) return {};
  const name = (layout.groupOf ? layout.groupOf(main) : main.text("group")) || undefined;
  return name && layout.defaultGroup?.test(name) ? { pricelistIfAny: name } : { pricelist: name };
}

function readCustomer(rows: [PersonRow, ...PersonRow[]], layout: PeopleLayout): FileCustomer {
  const [main] = rows;
  const isDefault = (row: PersonRow): number => Number(row.boolean("isDefaultAddress") ?? false);
  const cells = rows
    .toSorted((a, b) => isDefault(b) - isDefault(a))
    .flatMap((row) => addressesIn(row, layout));
  const ofAddresses = (part: AddressPart): string | undefined => cells.map((one) => one(part)).find(Boolean);
  const addresses = cells.map(readAddress).filter(({ street, city }) => street || city);
  const email = main.text("email");
  warnIfSet(main, "credit");
  return {
    row: main.row.number,
    fields: {
      email,
      name: fullName((part) => main.text(part)) || undefined,
      company: main.text("company") || ofAddresses("company"),
      phone: main.code("phone") || ofAddresses("phone") || ofAddresses("mobile"),
      note: main.text("note") || undefined,
      vatNumber: validVatNumber(main, main.text("vatNumber") || ofAddresses("vatNumber")),
    },
    nameIfNew: distinct(addresses.map(({ name }) => name))[0] ?? email,
    address: {},
    addresses,
    ...readGroup(main, layout),
    errors: rows.flatMap((row) => row.errors),
  };
}

function headingsOf({ headings, addresses, marks }: PeopleLayout): Record<PersonField, string[]> {
  const ofAddresses = addresses.flatMap((parts, index) =>
    Object.entries(parts).map(([part, names]) => [`${part} ${index + 1}`, names]),
  );
  const ofMarks = marks.map((mark) => [`mark ${mark}`, [mark]]);
  return Object.fromEntries([...Object.entries(headings), ...ofAddresses, ...ofMarks]) as Record<
    PersonField,
    string[]
  >;
}

/** A shop's file of customers or of addresses. All the rows for one email address make one customer. */
export function peopleFormat(layout: PeopleLayout): FileFormat<PersonField> {
  const { name, source, marks, marksNeeded = 1 } = layout;
  return shopFormat<PersonField>({
    name,
    source,
    kind: "customers",
    headings: headingsOf(layout),
    // No date or amount about a customer, such as what they spent, decides what they pay.
    ignores: /./,
    recognises: (has) =>
      has("email") &&
      (marks.filter((mark) => has(`mark ${mark}`)).length >= marksNeeded ||
        Boolean(layout.recognises?.(has))),
    numbers: [],
    read(rows) {
      let above: string | undefined;
      const byEmail = groupBy(
        rows.filter((row) => layout.isOfCustomer?.(row) ?? true),
        (row) => {
          const continues = layout.hasContinuations && !fullName((part) => row.text(part));
          above = row.text("email")?.toLowerCase() || (continues ? above : undefined);
          return above ?? row;
        },
      );
      const groups = [...byEmail.values()] as [PersonRow, ...PersonRow[]][];
      return { kind: "customers", items: groups.map((group) => readCustomer(group, layout)) };
    },
  });
}
