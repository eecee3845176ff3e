import { expect, test } from "vitest";
import { applyForAccount, decideApplication } from "@/modules/office/accounts/applications";
import { answerInvite, editTeam, inviteColleague, ownInvites, ownTeam } from "@/modules/office/accounts/team";
import { editOwnAddresses, ownAddressBook } from "@/modules/buyers/customers/address-book";
import type { Visit } from "@/modules/storefront/visits/visit";
import { db } from "@/platform/db/client";
import { lastMail, newAddress } from "@/testing/accounts";
import { buyer, guest, pricelist, refusal, staff } from "@/testing/shop";
import { company, customer } from "@/testing/trade";
import { companies, membersOf } from "./companies";

const ADDRESS = { ...buyer.address, region: "OR" };

async function apply(visit: Visit, email = newAddress()) {
  await applyForAccount(visit, { email, address: { ...ADDRESS, company: "Petal Co" } });
  return (await db().company.findFirstOrThrow({ orderBy: { id: "desc" } })).id;
}

test("a guest's application changes nothing until staff approve, and then invites them", async () => {
  const email = newAddress();
  const id = await apply(await guest(), email);
  expect([await membersOf(id), await lastMail(email)]).toEqual([[], null]);
  await Promise.all([decideApplication(staff, id, "approved"), decideApplication(staff, id, "approved")]);
  expect(await membersOf(id)).toMatchObject([{ email, isManager: true }]);
  expect((await lastMail(email))!.token).not.toBe("");
  expect(await db().mail.count({ where: { recipient: email } })).toBe(2);
});

test("a customer applies under their own address, and cannot approve themselves", async () => {
  const ada = await customer();
  const id = await apply(await ada.visit());
  expect((await refusal(decideApplication(ada.actor, id, "approved"))).code).toBe("FORBIDDEN");
  await decideApplication(staff, id, "rejected");
  expect((await ada.visit()).company).toBeNull();
  await decideApplication(staff, id, "approved");
  expect((await ada.visit()).company).toMatchObject({ id, isManager: true });
  expect((await refusal(apply(await ada.visit()))).code).toBe("ALREADY_IN_COMPANY");
});

test("members of a closed company lose its terms, and may apply anew", async () => {
  const { id, clerk } = await company({ pricelistId: (await pricelist([])).id });
  await companies.update(staff, id, { state: "rejected" });
  expect(await clerk.visit()).toMatchObject({ company: null, pricelist: null });
  const next = await apply(await clerk.visit());
  await decideApplication(staff, next, "approved");
  expect((await clerk.visit()).company).toMatchObject({ id: next });
});

test("an invited colleague joins by their own consent, and shares the pricelist and addresses", async () => {
  const list = await pricelist([]);
  const { manager, clerk } = await company({ pricelistId: list.id });
  const ada = await customer();
  const invitee = { name: "Ada", email: ada.email.toUpperCase() };
  expect((await refusal(inviteColleague(await clerk.visit(), invitee))).code).toBe("FORBIDDEN");
  await inviteColleague(await manager.visit(), invitee);
  expect([(await ada.visit()).company, (await ownTeam(await clerk.visit()))!.invites]).toEqual([null, []]);
  const { id } = (await ownInvites(ada.actor))[0]!;
  expect((await refusal(answerInvite(clerk.actor, id, true))).code).toBe("LINK_EXPIRED");
  await answerInvite(ada.actor, id, true);
  expect(await ada.visit()).toMatchObject({ company: { isManager: false }, pricelist: { id: list.id } });

  const edit = { edit: "add", address: ADDRESS };
  expect((await refusal(editOwnAddresses(ada.actor, edit))).code).toBe("FORBIDDEN");
  await editOwnAddresses(manager.actor, edit);
  expect(await ownAddressBook(ada.actor)).toMatchObject({ addresses: [ADDRESS], mayEdit: false });
  await editTeam(manager.actor, { edit: "remove", id: ada.id });
  expect([(await ada.visit()).pricelist, (await ownAddressBook(ada.actor)).addresses]).toEqual([null, []]);
});

test("managers edit only their own team, which keeps a manager even if two step down at once", async () => {
  const { id, manager, clerk } = await company();
  const stranger = await customer();
  expect((await refusal(editTeam(manager.actor, { edit: "promote", id: stranger.id }))).code).toBe(
    "NOT_FOUND",
  );
  expect((await refusal(editTeam(clerk.actor, { edit: "threshold", approvalAbove: "" }))).code).toBe(
    "FORBIDDEN",
  );
  await editTeam(manager.actor, { edit: "promote", id: clerk.id });
  await Promise.allSettled(
    [manager, clerk].map((one) => editTeam(one.actor, { edit: "demote", id: one.id })),
  );
  expect((await membersOf(id)).map(({ isManager }) => isManager)).toEqual([true, false]);
});
