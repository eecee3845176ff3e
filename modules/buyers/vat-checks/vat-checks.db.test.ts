import { json } from "node:stream/consumers";
import { beforeEach, expect, test } from "vitest";
import { updateSettings } from "@/modules/base/sites/settings";
import { companies } from "@/modules/buyers/companies/companies";
import { createCustomer, updateCustomer } from "@/modules/buyers/customers/customers";
import { eraseCustomer } from "@/modules/office/accounts/personal-data";
import { db } from "@/platform/db/client";
import { config } from "@/platform/runtime/config";
import { newAddress } from "@/testing/accounts";
import { workOffJobs } from "@/testing/addons";
import { listen, startApi } from "@/testing/api";
import { checkOut, filledCart, hurryJobs } from "@/testing/checkout";
import { refusal, staff } from "@/testing/shop";
import { RETRY_MINUTES } from "./job";
import { ordersWithInvalidVatNumber } from "./open-orders";
import { checkVatAgain, getVatStatus } from "./status";

const FRENCH = "FR40303265045";
const VALID = {
  valid: true,
  name: "SA SODIMAS",
  address: "11 RUE AMPERE\n26600 PONT",
  requestIdentifier: "WAPI1",
};
const failure = (error: string) => ({ actionSucceed: false, errorWrappers: [{ error }] });

/** The stand-in for VIES gives these replies in turn, and then repeats the last. */
let replies: (object | string)[];
let status: number;
let questions: unknown[];

const standIn = await listen(async (request, response) => {
  questions.push(await json(request));
  const reply = replies.length > 1 ? replies.shift() : replies[0];
  response.writeHead(status).end(typeof reply === "string" ? reply : JSON.stringify(reply));
});
const { admin } = await startApi();

beforeEach(async () => {
  config().viesUrl = standIn;
  replies = [VALID];
  status = 200;
  questions = [];
  await db().vatCheck.deleteMany();
  await updateSettings(staff, { checksVatNumbers: true, vatNumber: "DE136695976" });
});

async function customer(vatNumber = FRENCH) {
  const { id } = await createCustomer(staff, { email: newAddress(), name: "Ada", vatNumber });
  return { kind: "customer", id } as const;
}

async function order(vatNumber = FRENCH) {
  const { id } = await checkOut(await filledCart(), "transfer", { vatNumber });
  return { kind: "order", id } as const;
}

test("checkout asks nothing, and the answer is kept afterwards", async () => {
  const placed = await order();
  expect(questions).toEqual([]);
  expect(await getVatStatus(staff, placed)).toMatchObject({ state: "waiting", answers: [] });
  await workOffJobs();
  expect(questions).toEqual([
    {
      countryCode: "FR",
      vatNumber: "40303265045",
      requesterMemberStateCode: "DE",
      requesterNumber: "136695976",
    },
  ]);
  const answer = {
    valid: true,
    name: VALID.name,
    address: VALID.address,
    consultationNumber: "WAPI1",
    checkedAt: expect.stringMatching(/^\d{4}-/),
  };
  expect(await getVatStatus(staff, placed)).toMatchObject({
    state: "valid",
    answers: [answer],
    whenOrdered: answer,
  });
});

test("records share an answer for a day, and a later order asks again", async () => {
  await customer();
  const { id } = await companies.create(staff, { name: "Sodimas", vatNumber: FRENCH });
  await workOffJobs();
  await order();
  await workOffJobs();
  expect(questions).toHaveLength(1);
  expect((await getVatStatus(staff, { kind: "company", id })).state).toBe("valid");
  await db().vatCheck.updateMany({ data: { checkedAt: new Date(Date.now() - 25 * 3_600_000) } });
  replies = [{ ...VALID, requestIdentifier: "WAPI2" }];
  const later = await order();
  await workOffJobs();
  expect((await getVatStatus(staff, later)).whenOrdered?.consultationNumber).toBe("WAPI2");
});

test("a changed number is checked, and does not show the old one's answer", async () => {
  const holder = await customer();
  await workOffJobs();
  await updateCustomer(staff, holder.id, { vatNumber: "EL094259216" });
  expect(await getVatStatus(staff, holder)).toMatchObject({ state: "waiting", answers: [] });
  await workOffJobs();
  expect(questions[1]).toMatchObject({ countryCode: "EL", vatNumber: "094259216" });
});

test.each([
  [200, failure("MS_UNAVAILABLE"), "MS_UNAVAILABLE"],
  [500, failure("MS_MAX_CONCURRENT_REQ"), "MS_MAX_CONCURRENT_REQ"],
  [200, { valid: false, userError: "TIMEOUT" }, "TIMEOUT"],
  [503, "<html>Maintenance</html>", "UNREACHABLE"],
  [200, {}, "UNREADABLE"],
  [200, { valid: "no" }, "UNREADABLE"],
  [200, { valid: false, name: "x".repeat(70_000) }, "UNREACHABLE"],
])("an outage is not taken for an invalid number, and is tried again: %#", async (code, reply, problem) => {
  status = code;
  replies = [reply];
  const holder = await customer();
  await workOffJobs();
  expect(await getVatStatus(staff, holder)).toMatchObject({ state: "waiting", problem, answers: [] });
  status = 200;
  replies = [VALID];
  await hurryJobs();
  expect(await getVatStatus(staff, holder)).toMatchObject({ state: "valid", problem: "" });
});

test("after the last retry the check is given up, and the earlier answer stays", async () => {
  const holder = await customer();
  await workOffJobs();
  replies = [failure("MS_UNAVAILABLE")];
  await checkVatAgain(staff, holder);
  for (let round = 0; round < RETRY_MINUTES.length + 2; round++) await hurryJobs();
  expect(questions).toHaveLength(2 + RETRY_MINUTES.length);
  expect(await getVatStatus(staff, holder)).toMatchObject({
    state: "unanswered",
    answers: [{ valid: true }],
  });
});

test("checking again brings a retry forward, and pressing twice asks once", async () => {
  replies = [failure("MS_UNAVAILABLE"), VALID];
  const holder = await customer();
  await workOffJobs();
  await Promise.all([checkVatAgain(staff, holder), checkVatAgain(staff, holder)]);
  await workOffJobs();
  expect(questions).toHaveLength(2);
  expect((await getVatStatus(staff, holder)).answers).toHaveLength(1);
});

test("an order keeps the answer of its day, and is flagged once its number turns invalid", async () => {
  const placed = await order("BE1000000021");
  await workOffJobs();
  expect(await ordersWithInvalidVatNumber(staff, 5)).toEqual([]);
  replies = [{ valid: false, name: "---", address: "---", requestIdentifier: "" }];
  expect((await admin(`POST /orders/${placed.id}/vatCheck`)).body.state).toBe("waiting");
  await workOffJobs();
  expect((await admin(`GET /orders/${placed.id}/vatCheck`)).body).toMatchObject({
    state: "invalid",
    answers: [{ valid: false, name: "", address: "" }, { valid: true }],
    whenOrdered: { valid: true },
  });
  expect(await ordersWithInvalidVatNumber(staff, 5)).toMatchObject([{ id: placed.id }]);
});

test("if VIES refuses the seller's own number, it is asked without", async () => {
  replies = [failure("INVALID_REQUESTER_INFO"), { valid: true, name: "A\u0000B" }];
  const holder = await customer();
  await workOffJobs();
  expect(questions[1]).toEqual({ countryCode: "FR", vatNumber: "40303265045" });
  expect((await getVatStatus(staff, holder)).answers).toMatchObject([
    { valid: true, consultationNumber: "" },
  ]);
});

test("nothing is sent for a number outside VIES, or once checks are off", async () => {
  const british = await customer("GB980780684");
  expect((await refusal(checkVatAgain(staff, british))).code).toBe("NOT_IN_VIES");
  const queued = await customer();
  await updateSettings(staff, { checksVatNumbers: false });
  await customer("DE136695976");
  await workOffJobs();
  expect(questions).toEqual([]);
  expect(await getVatStatus(staff, queued)).toMatchObject({ state: "unchecked", canCheck: false });
  expect((await refusal(checkVatAgain(staff, queued))).code).toBe("VAT_CHECKS_OFF");
});

test("erasing the last customer with a number erases its answers", async () => {
  const first = await customer("IT00743110157");
  const second = await customer("IT00743110157");
  await workOffJobs();
  await eraseCustomer(staff, first.id);
  expect(await db().vatCheck.count()).toBe(1);
  await eraseCustomer(staff, second.id);
  expect(await db().vatCheck.count()).toBe(0);
});
