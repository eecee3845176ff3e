import { randomUUID } from "node:crypto";
import {
  type Actor,
  countryCodes,
  createCustomer,
  db,
  eraseCustomer,
  getCustomer,
  isRefusal,
  lockRows,
  orRefusal,
  Prisma,
  storableText,
  updateCustomer,
} from "@/kit";
import { fail } from "../fault";
import { ALWAYS, commonFields, dates, field, type Input, lines, link, type OdooModel } from "../model";

/** The shop needs an email address for every customer, and Odoo does not. No mail can reach this domain. */
const NO_EMAIL = "@no-email.invalid";

/** An address waits here until it is whole, since clients write one part at a time. */
export const PARTNER_TABLES = [
  'CREATE TABLE partial_address (id int PRIMARY KEY REFERENCES public."Customer" ON DELETE CASCADE, parts jsonb NOT NULL)',
];

/** Saved parts are ignored if the customer's address has changed since they were written. */
const WAITING = `(SELECT parts - 'over' FROM addon_odoo_rpc.partial_address WHERE id = $.id AND parts -> 'over' = coalesce($.addresses -> 0, 'null'))`;

const part = (name: string): string => `coalesce(${WAITING}, $.addresses -> 0) ->> '${name}'`;

export async function waitingAddress(id: number): Promise<Input | null> {
  const [row] = await db().$queryRaw<{ parts: Input | null }[]>`
    SELECT ${Prisma.raw(WAITING.replaceAll("$", "c"))} AS parts FROM "Customer" c WHERE c.id = ${id}`;
  return row?.parts ?? null;
}

// A country's id is made from its two letters, and so never changes.
const countryId = (code: string): string => `(ascii(${code}) * 100 + ascii(right(${code}, 1)))`;
const countryCode = (id: unknown): string =>
  id ? String.fromCharCode(Math.floor(Number(id) / 100), Number(id) % 100) : "";

async function writeAddress(actor: Actor, id: number, given: Input): Promise<void> {
  await lockRows("Customer", [id]);
  const { name, addresses } = await getCustomer(actor, id);
  const waiting = await waitingAddress(id);
  await db().$executeRaw`DELETE FROM addon_odoo_rpc.partial_address WHERE id = ${id}`;
  const { countryId: country, ...rest } = given;
  const parts = {
    name,
    ...(waiting ?? addresses[0]),
    ...rest,
    ...("countryId" in given && { country: countryCode(country) }),
  };
  const saved = await orRefusal(updateCustomer(actor, id, { addresses: [parts, ...addresses.slice(1)] }));
  if (!isRefusal(saved)) return;
  if (saved.problems.some(({ code }) => code !== "REQUIRED")) throw saved;
  const json = JSON.stringify(parts, (_, value: unknown) =>
    typeof value === "string" ? storableText(value) : value,
  );
  await db().$executeRaw`
    INSERT INTO addon_odoo_rpc.partial_address
    SELECT id, ${json}::jsonb || jsonb_build_object('over', addresses -> 0) FROM "Customer" WHERE id = ${id}`;
}

function customerInput({ address, ...fields }: Input): Input {
  return fields.email === "" ? { ...fields, email: randomUUID() + NO_EMAIL } : fields;
}

export const partner: OdooModel = {
  table: '"Customer"',
  permission: "customers",
  order: "name, id desc",
  fields: {
    ...commonFields("$.name"),
    ...dates('$."createdAt"', '$."updatedAt"'),
    name: field("char", "Name", "$.name", "name"),
    email: field("char", "Email", `CASE WHEN $.email NOT LIKE '%${NO_EMAIL}' THEN $.email END`, "email"),
    phone: field("char", "Phone", "$.phone", "phone"),
    vat: field("char", "Tax ID", '$."vatNumber"', "vatNumber"),
    company_name: field("char", "Company Name", "$.company", "company"),
    comment: field("html", "Notes", "$.note", "note"),
    active: field("boolean", "Active", "true", "active", ALWAYS),
    is_company: field("boolean", "Is a Company", "$.company = $.name", "isCompany"),
    customer_rank: field("integer", "Customer Rank", "1", "rank", {
      choices: { 1: ["Customer", undefined] },
    }),
    street: field("char", "Street", part("street"), "address.street"),
    street2: field("char", "Street2", part("street2"), "address.street2"),
    city: field("char", "City", part("city"), "address.city"),
    zip: field("char", "Zip", part("postcode"), "address.postcode"),
    country_code: field("char", "Country Code", part("country"), "address.country"),
    country_id: link(
      "res.country",
      "Country",
      countryId(`nullif(upper(${part("country")}), '')`),
      "address.countryId",
    ),
    property_product_pricelist: link("product.pricelist", "Pricelist", '$."pricelistId"', "pricelistId"),
    sale_order_ids: lines("sale.order", "Sales Orders", "partner_id"),
  },
  async create(actor, { isCompany, ...input }) {
    if (!input.name) fail("A contact needs a name.");
    const { id } = await createCustomer(
      actor,
      customerInput({ email: "", ...(isCompany ? { company: input.name } : {}), ...input }),
    );
    if (input.address) await writeAddress(actor, id, input.address as Input);
    return id;
  },
  async write(actor, id, { isCompany, ...input }) {
    const { name, company } = await updateCustomer(actor, id, customerInput(input));
    if (isCompany !== undefined && isCompany !== (name === company))
      await updateCustomer(actor, id, { company: isCompany ? name : "" });
    if (input.address) await writeAddress(actor, id, input.address as Input);
  },
  unlink: eraseCustomer,
};

const names = new Intl.DisplayNames("en", { type: "region" });
const COUNTRIES = countryCodes().map(
  (code) => `('${code}', '${(names.of(code) ?? code).replaceAll("'", "''")}')`,
);

export const country: OdooModel = {
  table: `(SELECT ${countryId("code")} AS id, * FROM (VALUES ${COUNTRIES.join(", ")}) AS known (code, name))`,
  permission: "staff",
  order: "name",
  fields: {
    ...commonFields("$.name"),
    name: field("char", "Country Name", "$.name"),
    code: field("char", "Country Code", "$.code"),
  },
};
