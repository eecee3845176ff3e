import type { FileFormat } from "../../file-format";
import { type AddressPart, peopleFormat, type PersonField, type PersonRow } from "./people";

/** The file has only a group's id. Magento is installed with these. */
const GROUPS = new Map([
  ["1", "General"],
  ["2", "Wholesale"],
  ["3", "Retailer"],
]);

function groupOf(row: PersonRow): string | undefined {
  const id = row.whole("group");
  if (!id || id === "0") return undefined;
  if (!/^\d+$/.test(id)) return id;
  const name = GROUPS.get(id) ?? `Magento group ${id}`;
  if (id !== "1")
    row.warnings.push({ ...row.problem("group", "GROUP_NAME_ASSUMED"), params: { value: id, name } });
  return name;
}

function addressHeadings(prefix: string): Partial<Record<AddressPart, string[]>> {
  return {
    firstName: [`${prefix}firstname`],
    lastName: [`${prefix}lastname`],
    company: [`${prefix}company`],
    street: [`${prefix}street`],
    city: [`${prefix}city`],
    region: [`${prefix}region`],
    postcode: [`${prefix}postcode`],
    country: [`${prefix}country_id`],
    phone: [`${prefix}telephone`],
    vatNumber: [`${prefix}vat_id`],
  };
}

/** "Customers Main File", and the composite file that has addresses too. */
export const magentoCustomers: FileFormat<PersonField> = peopleFormat({
  name: "magento-customers",
  source: "Magento",
  headings: {
    email: ["email"],
    firstName: ["firstname"],
    lastName: ["lastname"],
    vatNumber: ["taxvat"],
    group: ["group_id"],
    isDefaultAddress: ["_address_default_billing_"],
  },
  marks: ["_website", "_store", "disable_auto_group_change", "rp_token", "created_in", "website_id"],
  marksNeeded: 3,
  recognises: (has) =>
    (has("mark _website") && (has("vatNumber") || has("group"))) || (has("country 1") && has("street 1")),
  addresses: [addressHeadings("_address_")],
  groupOf,
  defaultGroup: /^general$/i,
  hasContinuations: true,
});

export const magentoAddresses: FileFormat<PersonField> = peopleFormat({
  name: "magento-addresses",
  source: "Magento",
  headings: { email: ["_email"], isDefaultAddress: ["_address_default_billing_"] },
  marks: ["_entity_id", "_website", "_address_default_shipping_"],
  marksNeeded: 2,
  addresses: [addressHeadings("")],
});

/** What the back office's list of customers exports. */
export const magentoCustomerList: FileFormat<PersonField> = peopleFormat({
  name: "magento-customer-list",
  source: "Magento",
  headings: { email: ["Email"], name: ["Name"], group: ["Group"], vatNumber: ["Tax VAT Number"] },
  marks: ["Confirmed email", "Account Created in", "Account Lock"],
  marksNeeded: 2,
  addresses: [
    {
      firstName: ["Billing Firstname"],
      lastName: ["Billing Lastname"],
      company: ["Company"],
      street: ["Street Address"],
      city: ["City"],
      region: ["State/Province"],
      postcode: ["ZIP"],
      country: ["Country"],
      phone: ["Phone"],
      vatNumber: ["VAT Number"],
    },
  ],
  defaultGroup: /^general$/i,
});
