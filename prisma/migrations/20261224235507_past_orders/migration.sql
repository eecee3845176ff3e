-- CreateTable
CREATE TABLE "PastOrder" (
    "id" SERIAL NOT NULL,
    "source" TEXT NOT NULL,
    "number" TEXT NOT NULL,
    "externalId" TEXT,
    "placedAt" TIMESTAMPTZ(3) NOT NULL,
    "cancelledAt" TIMESTAMPTZ(3),
    "customerId" INTEGER,
    "email" TEXT NOT NULL,
    "buyerName" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "total" DECIMAL(24,6) NOT NULL,
    "details" JSONB NOT NULL,

    CONSTRAINT "PastOrder_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "PastOrder_number_idx" ON "PastOrder"("number");

-- CreateIndex
CREATE INDEX "PastOrder_customerId_placedAt_idx" ON "PastOrder"("customerId", "placedAt");

-- CreateIndex
CREATE INDEX "PastOrder_placedAt_id_idx" ON "PastOrder"("placedAt", "id");

-- AddForeignKey
ALTER TABLE "PastOrder" ADD CONSTRAINT "PastOrder_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;
