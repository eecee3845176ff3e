import type { FileFormat } from "../../file-format";
import { peopleFormat, type PersonField } from "./people";
import { places } from "./shop-format";

const ADDRESS_SETS = 10;

export const wixContacts: FileFormat<PersonField> = peopleFormat({
  name: "wix-contacts",
  source: "Wix",
  headings: {
    email: ["Email 1"],
    firstName: ["First Name"],
    lastName: ["Last Name"],
    company: ["Company"],
    phone: ["Phone 1"],
    vatNumber: ["VAT ID"],
  },
  marks: ["Email subscriber status", "SMS subscriber status", "Created At (UTC+0)"],
  recognises: (has) => has("street 1") || has("region 1"),
  addresses: places(ADDRESS_SETS).map((place) => ({
    street: [`Address ${place} - Street`],
    street2: [`Address ${place} - Street Line 2`],
    city: [`Address ${place} - City`],
    region: [`Address ${place} - State/Region`],
    postcode: [`Address ${place} - Zip`],
    country: [`Address ${place} - Country`],
  })),
});
