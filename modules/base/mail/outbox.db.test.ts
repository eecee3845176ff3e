import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, expect, test } from "vitest";
import { db, rehearse } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { refusal, staff } from "@/testing/shop";
import { queueMail, resendMail, sendMail, updateSmtp } from "./outbox";

const received = [];
const server = new SMTPServer({
  disabledCommands: ["STARTTLS"],
  onAuth: ({ password }, _session, done) =>
    password === "hunter2" ? done(null, { user: "shop" }) : done(new Error("Wrong password")),
  onData: (stream, session, done) =>
    void simpleParser(stream).then((mail) =>
      done(null, String(received.push({ mail, envelope: session.envelope }))),
    ),
});
await once(server.listen(0, "127.0.0.1"), "listening");
afterAll(() => void server.close());

test("mail waits without a server, shows why it failed, and leaves once it can", async () => {
  const stored = () => runDueJobs([sendMail]).then(() => db().mail.findMany());
  await rehearse(() => queueMail({ recipient: "never@example.com", subject: "Rolled back", text: "" }));
  await queueMail({
    recipient: "ada@example.com",
    subject: "Hello\r\nBcc: eve@example.com",
    text: "Your link",
    isSecret: true,
  });
  const [waiting] = await stored();
  expect([waiting!.state, (await refusal(resendMail(staff, waiting!.id))).code]).toEqual([
    "waiting",
    "MISSING_SMTP",
  ]);

  const { port } = server.server.address();
  await updateSmtp(staff, {
    host: "127.0.0.1",
    port,
    security: "none",
    username: "shop",
    secret: "wrong",
    from: "shop@example.com",
  });
  expect(await stored()).toMatchObject([
    { state: "failed", error: expect.stringContaining("Wrong password") },
  ]);

  const shown = await updateSmtp(staff, { secret: "hunter2" });
  expect(await stored()).toMatchObject([{ state: "sent", text: "" }]);
  expect(received).toMatchObject([
    { envelope: { rcptTo: [{ address: "ada@example.com" }] }, mail: { text: "Your link" } },
  ]);
  expect(received[0].mail.bcc).toBeUndefined();
  expect(
    JSON.stringify([
      shown,
      await db().setting.findMany(),
      await db().change.findMany({ select: { after: true } }),
    ]),
  ).not.toContain("hunter2");
});
