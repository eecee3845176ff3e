import type { FileFormat } from "../../file-format";
import { peopleFormat, type PersonField } from "./people";

export const shopwareCustomers: FileFormat<PersonField> = peopleFormat({
  name: "shopware-customers",
  source: "Shopware",
  headings: {
    email: ["email"],
    firstName: ["first_name"],
    lastName: ["last_name"],
    company: ["company"],
    group: ["customer_group"],
    active: ["active"],
  },
  marks: [
    "billing_salutation",
    "shipping_salutation",
    "billing_id",
    "sales_channel",
    "customer_number",
    "guest",
  ],
  marksNeeded: 2,
  addresses: ["billing", "shipping"].map((use) => ({
    firstName: [`${use}_first_name`],
    lastName: [`${use}_last_name`],
    company: [`${use}_company`],
    street: [`${use}_street`],
    city: [`${use}_city`],
    postcode: [`${use}_zipcode`],
    country: [`${use}_country`],
    phone: [`${use}_phone_number`],
  })),
  defaultGroup: /^(standard customer group|standard-kundengruppe)$/i,
});
