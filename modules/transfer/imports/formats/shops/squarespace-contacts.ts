import type { FileFormat } from "../../file-format";
import { peopleFormat, type PersonField } from "./people";

export const squarespaceContacts: FileFormat<PersonField> = peopleFormat({
  name: "squarespace-contacts",
  source: "Squarespace",
  headings: { email: ["Email"], firstName: ["First Name"], lastName: ["Last Name"] },
  marks: [
    "Subscriber Since",
    "Subscriber Source",
    "Member Areas",
    "Donation Count",
    "Mailing Lists",
    "Has Account",
  ],
  marksNeeded: 2,
  recognises: (has) => has("region 2") && has("phone 2"),
  addresses: ["Billing", "Shipping"].map((use) => ({
    name: [`${use} Name`],
    street: [`${use} Address 1`],
    street2: [`${use} Address 2`],
    city: [`${use} City`],
    region: [`${use} Province/State`],
    postcode: [`${use} Zip`],
    country: [`${use} Country`],
    phone: [`${use} Phone Number`],
  })),
});
