-- CreateEnum
CREATE TYPE "BankTransferState" AS ENUM ('open', 'booked', 'ignored', 'reversed');

-- CreateTable
CREATE TABLE "BankStatement" (
    "id" SERIAL NOT NULL,
    "filename" TEXT NOT NULL,
    "file" BYTEA,
    "options" JSONB NOT NULL DEFAULT '{}',
    "layout" TEXT NOT NULL DEFAULT '',
    "actorName" TEXT NOT NULL,
    "importedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BankStatement_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "BankTransfer" (
    "id" SERIAL NOT NULL,
    "statementId" INTEGER NOT NULL,
    "account" TEXT NOT NULL,
    "bookedOn" DATE NOT NULL,
    "amount" DECIMAL(30,6) NOT NULL,
    "currency" TEXT NOT NULL,
    "sentAmount" DECIMAL(30,6),
    "sentCurrency" TEXT,
    "payer" TEXT NOT NULL,
    "payerAccount" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "bankReference" TEXT NOT NULL,
    "isReversal" BOOLEAN NOT NULL,
    "source" TEXT NOT NULL,
    "mayBeDuplicate" BOOLEAN NOT NULL DEFAULT false,
    "state" "BankTransferState" NOT NULL DEFAULT 'open',
    "decidedBy" TEXT NOT NULL DEFAULT '',
    "paymentIds" INTEGER[] DEFAULT ARRAY[]::INTEGER[],
    "accountPaymentId" INTEGER,
    "reversesId" INTEGER,

    CONSTRAINT "BankTransfer_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "BankTransfer_reversesId_key" ON "BankTransfer"("reversesId");

-- CreateIndex
CREATE INDEX "BankTransfer_statementId_idx" ON "BankTransfer"("statementId");

-- CreateIndex
CREATE INDEX "BankTransfer_state_bookedOn_idx" ON "BankTransfer"("state", "bookedOn");

-- CreateIndex
CREATE INDEX "BankTransfer_bookedOn_idx" ON "BankTransfer"("bookedOn");

-- AddForeignKey
ALTER TABLE "BankTransfer" ADD CONSTRAINT "BankTransfer_statementId_fkey" FOREIGN KEY ("statementId") REFERENCES "BankStatement"("id") ON DELETE CASCADE ON UPDATE CASCADE;
