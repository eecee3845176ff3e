import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { afterAll, expect, test } from "vitest";
import { db, rehearse, transaction } from "@/platform/db/client";
import { runDueJobs } from "@/platform/jobs/runner";
import { refusal, staff } from "@/testing/shop";
import { queueMail, resendMail, sendMail, sendOverlookedMail, updateSmtp } from "./outbox";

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

test("mail that is being written while the shop gets its server leaves too, and only once", async () => {
  await updateSmtp(staff, { host: "" });
  received.length = 0;
  let commit = () => {};
  let writing = Promise.resolve();
  await new Promise<void>((written) => {
    writing = transaction(async () => {
      await queueMail({ recipient: "late@example.com", subject: "Late", text: "" });
      written();
      await new Promise<void>((resolve) => (commit = resolve));
    });
  });
  await updateSmtp(staff, { host: "127.0.0.1" });
  commit();
  await writing;
  await runDueJobs([sendMail]);
  expect(received).toEqual([]);

  await db().$executeRaw`
    SELECT graphile_worker.reschedule_jobs(ARRAY(SELECT id FROM graphile_worker.jobs), run_at => now())`;
  await runDueJobs([sendOverlookedMail]);
  await runDueJobs([sendMail]);
  expect(received).toMatchObject([{ envelope: { rcptTo: [{ address: "late@example.com" }] } }]);
});
