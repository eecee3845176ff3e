import { z } from "zod";
import { threadIdOf } from "@/modules/base/mail/threads";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { db, type Prisma, type Row, transaction } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { byText } from "@/platform/lists/groupings";
import { text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { refuse } from "@/platform/errors/refusal";
import { type ReadMail, readMail } from "./read-mail";
import { createEnquiry, postReply } from "./routing";

export type WaitingMail = Omit<Row.IncomingMail, "raw" | "key">;

export function browseUnrouted(actor: Actor, query: ListQuery): Promise<Listed<WaitingMail>> {
  authorize(actor, "settings");
  return browse<Prisma.IncomingMailWhereInput, WaitingMail>(query, {
    sorts: { created: "id" },
    defaultSort: "-created",
    scope: { isWaiting: true },
    search: (word) => ({ OR: [{ sender: word }, { subject: word }] }),
    date: "createdAt",
    grouping: { table: "IncomingMail", by: { sender: byText("sender") } },
    count: (where) => db().incomingMail.count({ where }),
    find: (args) => db().incomingMail.findMany({ ...args, omit: { raw: true, key: true } }),
  });
}

async function readWaiting(actor: Actor, id: number): Promise<[WaitingMail, ReadMail | null]> {
  authorize(actor, "settings");
  const { raw, key, ...row } =
    (await db().incomingMail.findUnique({ where: { id, isWaiting: true } })) ?? refuse("NOT_FOUND");
  return [row, raw && (await readMail(Buffer.from(raw)))];
}

export async function getUnrouted(
  actor: Actor,
  id: number,
): Promise<WaitingMail & { text: string; recipients: string[]; filenames: string[] }> {
  const [row, mail] = await readWaiting(actor, id);
  return {
    ...row,
    text: [mail?.text, mail?.quoted].filter(Boolean).join("\n\n"),
    recipients: mail?.recipients ?? [],
    filenames: mail?.files.map(({ filename }) => filename) ?? [],
  };
}

export const routingInput = z.strictObject({
  to: z.enum(["enquiry", "order", "nowhere"]),
  orderNumber: text(40).default(""),
});

export function routeByHand(actor: Actor, id: number, input: unknown): Promise<void> {
  const { to, orderNumber } = parseInput(routingInput, input);
  return transaction(async () => {
    await lockRows("IncomingMail", [id]);
    const [, mail] = await readWaiting(actor, id);
    if (to === "enquiry") await createEnquiry(actor, mail ?? refuse("NOT_A_MAIL"));
    if (to === "order") {
      const order =
        (await db().order.findFirst({
          where: { number: { in: [orderNumber, orderNumber.toUpperCase()] } },
        })) ?? refuse("UNKNOWN_REFERENCE", "orderNumber");
      await postReply(mail ?? refuse("NOT_A_MAIL"), {
        threadId: await threadIdOf({ model: "order", id: order.id }),
        address: order.email,
        isInternal: false,
      });
    }
    await db().incomingMail.update({
      where: { id },
      data: { isWaiting: false, raw: null, outcome: to === "nowhere" ? "dismissed" : "byHand" },
      select: { id: true },
    });
  });
}
