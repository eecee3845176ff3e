-- CreateEnum
CREATE TYPE "MessageKind" AS ENUM ('answer', 'incoming', 'note', 'notice', 'automatic');

-- AlterEnum
-- This migration adds more than one value to an enum.
-- With PostgreSQL versions 11 and earlier, this is not possible
-- in a single migration. This can be worked around by creating
-- multiple migrations, each migration adding only one value to
-- the enum.


ALTER TYPE "MailState" ADD VALUE 'delayed';
ALTER TYPE "MailState" ADD VALUE 'bounced';

-- AlterTable
ALTER TABLE "User" ADD COLUMN     "wantsMail" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Submission" ADD COLUMN     "isAutomatic" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Mail" ADD COLUMN     "invoiceId" INTEGER,
ADD COLUMN     "language" TEXT NOT NULL DEFAULT 'en',
ADD COLUMN     "messageId" INTEGER,
ADD COLUMN     "senderName" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "threadId" INTEGER,
ADD COLUMN     "unsubscribeUrl" TEXT,
ADD COLUMN     "userId" INTEGER;

-- CreateTable
CREATE TABLE "AutomationRule" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL,
    "model" TEXT NOT NULL,
    "trigger" TEXT NOT NULL,
    "dateField" TEXT NOT NULL,
    "minutes" INTEGER NOT NULL,
    "conditions" JSONB NOT NULL,
    "expression" TEXT NOT NULL,
    "actions" JSONB NOT NULL,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AutomationRule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AutomationRun" (
    "id" SERIAL NOT NULL,
    "ruleId" INTEGER NOT NULL,
    "eventKey" TEXT NOT NULL,
    "recordId" INTEGER NOT NULL,
    "outcome" TEXT NOT NULL,
    "detail" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AutomationRun_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Thread" (
    "id" SERIAL NOT NULL,
    "orderId" INTEGER,
    "quoteId" INTEGER,
    "customerId" INTEGER,
    "productId" INTEGER,
    "pageId" INTEGER,
    "submissionId" INTEGER,
    "assigneeId" INTEGER,
    "awaitsAnswer" BOOLEAN NOT NULL DEFAULT false,

    CONSTRAINT "Thread_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Message" (
    "id" SERIAL NOT NULL,
    "threadId" INTEGER NOT NULL,
    "kind" "MessageKind" NOT NULL,
    "isPublic" BOOLEAN NOT NULL DEFAULT false,
    "authorName" TEXT NOT NULL DEFAULT '',
    "authorEmail" TEXT NOT NULL DEFAULT '',
    "userId" INTEGER,
    "subject" TEXT NOT NULL DEFAULT '',
    "text" TEXT NOT NULL,
    "quoted" TEXT NOT NULL DEFAULT '',
    "html" TEXT NOT NULL DEFAULT '',
    "headerId" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Message_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Attachment" (
    "id" SERIAL NOT NULL,
    "messageId" INTEGER NOT NULL,
    "filename" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Follower" (
    "threadId" INTEGER NOT NULL,
    "userId" INTEGER NOT NULL,
    "events" TEXT[],

    CONSTRAINT "Follower_pkey" PRIMARY KEY ("threadId","userId")
);

-- CreateTable
CREATE TABLE "Notification" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER NOT NULL,
    "threadId" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "by" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "isRead" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Notification_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Activity" (
    "id" SERIAL NOT NULL,
    "threadId" INTEGER NOT NULL,
    "userId" INTEGER,
    "summary" TEXT NOT NULL,
    "dueOn" DATE NOT NULL,

    CONSTRAINT "Activity_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MailTemplate" (
    "name" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "body" TEXT NOT NULL,

    CONSTRAINT "MailTemplate_pkey" PRIMARY KEY ("name","language")
);

-- CreateTable
CREATE TABLE "Unsubscribed" (
    "email" TEXT NOT NULL,

    CONSTRAINT "Unsubscribed_pkey" PRIMARY KEY ("email")
);

-- CreateTable
CREATE TABLE "IncomingMail" (
    "id" SERIAL NOT NULL,
    "key" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "sender" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "raw" BYTEA,
    "isWaiting" BOOLEAN NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "IncomingMail_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "MailAlias" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "policy" TEXT NOT NULL,
    "topic" TEXT NOT NULL,
    "assigneeId" INTEGER,
    "followerIds" INTEGER[],

    CONSTRAINT "MailAlias_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "AutomationRun_ruleId_recordId_idx" ON "AutomationRun"("ruleId", "recordId");

-- CreateIndex
CREATE INDEX "AutomationRun_createdAt_idx" ON "AutomationRun"("createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "AutomationRun_ruleId_eventKey_key" ON "AutomationRun"("ruleId", "eventKey");

-- CreateIndex
CREATE UNIQUE INDEX "Thread_orderId_key" ON "Thread"("orderId");

-- CreateIndex
CREATE UNIQUE INDEX "Thread_quoteId_key" ON "Thread"("quoteId");

-- CreateIndex
CREATE UNIQUE INDEX "Thread_customerId_key" ON "Thread"("customerId");

-- CreateIndex
CREATE UNIQUE INDEX "Thread_productId_key" ON "Thread"("productId");

-- CreateIndex
CREATE UNIQUE INDEX "Thread_pageId_key" ON "Thread"("pageId");

-- CreateIndex
CREATE UNIQUE INDEX "Thread_submissionId_key" ON "Thread"("submissionId");

-- CreateIndex
CREATE INDEX "Thread_awaitsAnswer_idx" ON "Thread"("awaitsAnswer");

-- CreateIndex
CREATE INDEX "Message_threadId_id_idx" ON "Message"("threadId", "id");

-- CreateIndex
CREATE INDEX "Message_headerId_idx" ON "Message"("headerId");

-- CreateIndex
CREATE INDEX "Attachment_messageId_idx" ON "Attachment"("messageId");

-- CreateIndex
CREATE INDEX "Notification_userId_isRead_id_idx" ON "Notification"("userId", "isRead", "id");

-- CreateIndex
CREATE INDEX "Notification_threadId_idx" ON "Notification"("threadId");

-- CreateIndex
CREATE INDEX "Activity_threadId_idx" ON "Activity"("threadId");

-- CreateIndex
CREATE INDEX "Activity_dueOn_idx" ON "Activity"("dueOn");

-- CreateIndex
CREATE UNIQUE INDEX "IncomingMail_key_key" ON "IncomingMail"("key");

-- CreateIndex
CREATE INDEX "IncomingMail_isWaiting_id_idx" ON "IncomingMail"("isWaiting", "id");

-- CreateIndex
CREATE INDEX "IncomingMail_sender_createdAt_idx" ON "IncomingMail"("sender", "createdAt");

-- CreateIndex
CREATE UNIQUE INDEX "MailAlias_name_key" ON "MailAlias"("name");

-- CreateIndex
CREATE INDEX "Mail_messageId_idx" ON "Mail"("messageId");

-- CreateIndex
CREATE INDEX "Mail_threadId_idx" ON "Mail"("threadId");

-- AddForeignKey
ALTER TABLE "AutomationRun" ADD CONSTRAINT "AutomationRun_ruleId_fkey" FOREIGN KEY ("ruleId") REFERENCES "AutomationRule"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_pageId_fkey" FOREIGN KEY ("pageId") REFERENCES "Page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_submissionId_fkey" FOREIGN KEY ("submissionId") REFERENCES "Submission"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Thread" ADD CONSTRAINT "Thread_assigneeId_fkey" FOREIGN KEY ("assigneeId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Message" ADD CONSTRAINT "Message_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Attachment" ADD CONSTRAINT "Attachment_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "Message"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Follower" ADD CONSTRAINT "Follower_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Follower" ADD CONSTRAINT "Follower_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Notification" ADD CONSTRAINT "Notification_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Activity" ADD CONSTRAINT "Activity_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_threadId_fkey" FOREIGN KEY ("threadId") REFERENCES "Thread"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Mail" ADD CONSTRAINT "Mail_messageId_fkey" FOREIGN KEY ("messageId") REFERENCES "Message"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Ready-made rules, switched off.
INSERT INTO "AutomationRule" (name, active, model, trigger, "dateField", minutes, conditions, expression, actions) VALUES
('Abandoned cart', false, 'cart', 'timed', 'updatedAt', 240,
  '[{"field": "lineCount", "operator": "above", "value": "0"}, {"field": "isOrdered", "operator": "is", "value": "false"}, {"field": "email", "operator": "contains", "value": "@"}]',
  '', '[{"type": "mail", "template": "abandonedCart", "to": "customer"}]'),
('Unpaid transfer', false, 'order', 'timed', 'createdAt', 7200,
  '[{"field": "paymentProvider", "operator": "is", "value": "transfer"}, {"field": "due", "operator": "above", "value": "0"}]',
  '', '[{"type": "mail", "template": "transferReminder", "to": "customer"}]'),
('Low stock', false, 'variant', 'changed', '', 0,
  '[{"field": "stock", "operator": "fellBelow", "value": "10"}]',
  '', '[{"type": "activity", "summary": "Order more stock", "days": 0}, {"type": "mail", "template": "alert", "to": "shop"}]'),
('Large order', false, 'order', 'created', '', 0,
  '[{"field": "total", "operator": "above", "value": "1000"}]',
  '', '[{"type": "mail", "template": "alert", "to": "shop"}]');
