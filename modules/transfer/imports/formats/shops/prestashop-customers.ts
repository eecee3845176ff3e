import type { FileFormat } from "../../file-format";
import { peopleFormat, type PersonField, type PersonRow } from "./people";

/** 1 to 3 are the groups that PrestaShop is installed with: Visitor, Guest and Customer. */
function groupOf(row: PersonRow): string | undefined {
  const id = row.whole("group");
  if (!id || !/^\d+$/.test(id)) return id;
  if (Number(id) <= 3) return undefined;
  const name = `PrestaShop group ${id}`;
  row.warnings.push({ ...row.problem("group", "GROUP_NAME_ASSUMED"), params: { value: id, name } });
  return name;
}

/** The import template, and the list that the back office exports. */
export const prestashopCustomers: FileFormat<PersonField> = peopleFormat({
  name: "prestashop-customers",
  source: "PrestaShop",
  headings: {
    email: ["Email", "Email address", "Adresse e-mail"],
    firstName: ["First name", "Prénom"],
    lastName: ["Last name", "Nom"],
    company: ["Company", "Société"],
    group: ["Default group ID", "Group", "Groupe"],
    active: ["Active (0/1)", "Enabled", "Activé"],
  },
  marks: [
    "Titles ID (Mr = 1, Ms = 2, else 0)",
    "Groups (x,y,z...)",
    "Opt-in (0/1)",
    "Newsletter (0/1)",
    "Social title",
    "Partner offers",
    "Offres partenaires",
  ],
  addresses: [],
  groupOf,
  defaultGroup: /^(customer|guest|visitor|client|invité|visiteur)$/i,
});

export const prestashopAddresses: FileFormat<PersonField> = peopleFormat({
  name: "prestashop-addresses",
  source: "PrestaShop",
  headings: { email: ["Customer e-mail"], active: ["Active (0/1)"] },
  marks: ["Alias", "Manufacturer", "Supplier", "DNI"],
  marksNeeded: 3,
  recognises: (has) => has("mark Alias") && has("street 1"),
  // The same file holds the addresses of brands and suppliers.
  isOfCustomer: (row) =>
    Boolean(row.text("email")) || !(row.text("mark Manufacturer") || row.text("mark Supplier")),
  addresses: [
    {
      firstName: ["Firstname"],
      lastName: ["Lastname"],
      company: ["Company"],
      street: ["Address 1", "Address"],
      street2: ["Address 2"],
      city: ["City"],
      region: ["State"],
      postcode: ["Zipcode", "Zip/postal code"],
      country: ["Country"],
      phone: ["Phone"],
      mobile: ["Mobile Phone"],
      vatNumber: ["VAT number"],
    },
  ],
});
