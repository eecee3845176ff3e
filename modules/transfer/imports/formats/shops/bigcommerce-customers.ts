import type { FileFormat } from "../../file-format";
import {
  type AddressCells,
  type AddressPart,
  peopleFormat,
  type PersonField,
  type PersonRow,
} from "./people";
import { places } from "./shop-format";

const ADDRESS_SETS = 20;

/** What each part is called in the Bulk Edit template's columns, and in the Default template's one cell. */
const LABELS: Partial<Record<AddressPart, string[]>> = {
  firstName: ["Address First Name"],
  lastName: ["Address Last Name"],
  company: ["Address Company"],
  street: ["Address Line 1"],
  street2: ["Address Line 2"],
  city: ["Address City", "City/Suburb"],
  region: ["Address State", "State/Province", "State Abbreviation"],
  postcode: ["Address Zip", "Zip/Postcode"],
  country: ["Address Country", "Country"],
  phone: ["Address Phone", "Phone"],
};

/** Reads "Address First Name: Ann, Address Line 1: 1 High St, ...|Address First Name: ...". */
function listedAddresses(row: PersonRow): AddressCells[] {
  return (row.text("addressList") ?? "").split("|").map((entry) => {
    const pairs = entry.split(/, (?=[A-Z][\w/ ]{1,30}:)/).map((pair) => {
      const [label = "", ...value] = pair.split(":");
      return [label.trim(), value.join(":").trim()] as const;
    });
    const values = new Map(pairs);
    return (part) => LABELS[part]?.map((label) => values.get(label)).find(Boolean);
  });
}

export const bigcommerceCustomers: FileFormat<PersonField> = peopleFormat({
  name: "bigcommerce-customers",
  source: "BigCommerce",
  headings: {
    email: ["Email Address", "Email"],
    firstName: ["First Name"],
    lastName: ["Last Name"],
    company: ["Company"],
    phone: ["Phone"],
    note: ["Notes"],
    group: ["Customer Group"],
    credit: ["Store Credit"],
    addressList: ["Addresses"],
  },
  marks: ["Receive Review/Abandoned Cart Emails?", "Tax Exempt Category", "Address ID - 1"],
  recognises: (has) => (has("street 1") && has("postcode 1")) || (has("credit") && has("addressList")),
  addresses: places(ADDRESS_SETS).map((place) =>
    Object.fromEntries(Object.entries(LABELS).map(([part, [label]]) => [part, [`${label} - ${place}`]])),
  ),
  listedAddresses,
});
