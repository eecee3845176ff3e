import { z } from "zod";
import { country, requiredText, textOrBlank } from "@/platform/input/fields";

export interface Address {
  name: string;
  company: string;
  street: string;
  street2: string;
  city: string;
  region: string;
  postcode: string;
  country: string;
  phone: string;
}

/** Countries where an address commonly has no postcode. */
const WITHOUT_POSTCODES = (
  "AE AG AO AW BF BI BJ BO BS BW BZ CD CF CG CI CK CM DJ DM ER FJ GA GD GH GM GQ GY HK IE JM KI KM KN KP " +
  "ML MO MR NR NU PA QA RW SB SC SL SR ST SY TD TG TK TL TO TV UG VU YE ZW"
).split(" ");

export const addressInput: z.ZodType<Address> = z
  .strictObject({
    name: requiredText(200),
    company: textOrBlank(200),
    street: requiredText(200),
    street2: textOrBlank(200),
    city: requiredText(100),
    region: textOrBlank(100),
    postcode: textOrBlank(20),
    country,
    phone: textOrBlank(40),
  })
  .refine((address) => address.postcode !== "" || WITHOUT_POSTCODES.includes(address.country), {
    path: ["postcode"],
    params: { code: "REQUIRED" },
    // Checked alongside the other fields, so that the form shows everything that is missing at once.
    when: ({ value }) => typeof value === "object" && value !== null,
  });
