-- CreateEnum
CREATE TYPE "TaxKind" AS ENUM ('percent', 'fixed');

-- CreateEnum
CREATE TYPE "TaxDisplay" AS ENUM ('entered', 'included', 'excluded');

-- CreateEnum
CREATE TYPE "DeliveryKind" AS ENUM ('flat', 'weight', 'pickup');

-- CreateEnum
CREATE TYPE "PromotionKind" AS ENUM ('percent', 'amount', 'freeDelivery');

-- CreateEnum
CREATE TYPE "PaymentState" AS ENUM ('draft', 'pending', 'authorized', 'done', 'cancel', 'error');

-- CreateEnum
CREATE TYPE "InvoiceKind" AS ENUM ('invoice', 'creditNote');

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "needsDelivery" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "taxIds" INTEGER[] DEFAULT ARRAY[]::INTEGER[];

-- AlterTable
ALTER TABLE "Customer" ADD COLUMN     "taxDisplay" "TaxDisplay",
ADD COLUMN     "taxExempt" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "vatNumber" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Cart" ADD COLUMN     "choices" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "couponCode" TEXT;

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "billingAddress" JSONB,
ADD COLUMN     "extras" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "isHeld" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "isTest" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "taxNote" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "vatNumber" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "OrderLine" ADD COLUMN     "charge" JSONB,
ADD COLUMN     "refunded" DECIMAL(15,3) NOT NULL DEFAULT 0,
ALTER COLUMN "unitPrice" SET DATA TYPE DECIMAL(24,6);

-- AlterTable
ALTER TABLE "Site" ADD COLUMN     "taxDisplay" "TaxDisplay" NOT NULL DEFAULT 'entered',
ADD COLUMN     "vatNumber" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "Addon" (
    "name" TEXT NOT NULL,
    "version" TEXT NOT NULL,
    "installed" BOOLEAN NOT NULL,
    "migrations" INTEGER NOT NULL DEFAULT 0,
    "records" JSONB NOT NULL DEFAULT '[]',

    CONSTRAINT "Addon_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "Tax" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "translations" JSONB NOT NULL DEFAULT '{}',
    "kind" "TaxKind" NOT NULL,
    "amount" DECIMAL(18,6) NOT NULL,
    "included" BOOLEAN NOT NULL,
    "isDefault" BOOLEAN NOT NULL,

    CONSTRAINT "Tax_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "TaxRegion" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "places" TEXT[],
    "needsVatNumber" BOOLEAN NOT NULL,
    "mappings" JSONB NOT NULL,
    "note" TEXT NOT NULL,
    "translations" JSONB NOT NULL DEFAULT '{}',

    CONSTRAINT "TaxRegion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "DeliveryMethod" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "siteId" INTEGER,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "translations" JSONB NOT NULL DEFAULT '{}',
    "active" BOOLEAN NOT NULL,
    "kind" "DeliveryKind" NOT NULL,
    "places" TEXT[],
    "price" DECIMAL(18,6) NOT NULL,
    "pricePerKg" DECIMAL(18,6) NOT NULL,
    "maxKg" DECIMAL(15,3),
    "freeAbove" DECIMAL(18,6),
    "taxIds" INTEGER[],

    CONSTRAINT "DeliveryMethod_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Promotion" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "siteId" INTEGER,
    "name" TEXT NOT NULL,
    "translations" JSONB NOT NULL DEFAULT '{}',
    "code" TEXT,
    "active" BOOLEAN NOT NULL,
    "kind" "PromotionKind" NOT NULL,
    "amount" DECIMAL(18,6) NOT NULL,
    "minimum" DECIMAL(18,6) NOT NULL,
    "startsAt" TIMESTAMPTZ(3),
    "endsAt" TIMESTAMPTZ(3),
    "maxUses" INTEGER,
    "maxUsesPerCustomer" INTEGER,

    CONSTRAINT "Promotion_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PromotionUse" (
    "promotionId" INTEGER NOT NULL,
    "orderId" INTEGER NOT NULL,

    CONSTRAINT "PromotionUse_pkey" PRIMARY KEY ("promotionId","orderId")
);

-- CreateTable
CREATE TABLE "Payment" (
    "id" SERIAL NOT NULL,
    "reference" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "orderId" INTEGER NOT NULL,
    "parentId" INTEGER,
    "provider" TEXT NOT NULL,
    "operation" TEXT NOT NULL,
    "state" "PaymentState" NOT NULL DEFAULT 'draft',
    "isTest" BOOLEAN NOT NULL,
    "paidOrder" BOOLEAN NOT NULL DEFAULT false,
    "amount" DECIMAL(30,6) NOT NULL,
    "providerReference" TEXT,
    "prompt" JSONB,
    "attention" TEXT,
    "message" TEXT NOT NULL DEFAULT '',
    "expiresAt" TIMESTAMPTZ(3),
    "checkedAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Payment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PaymentEvent" (
    "paymentId" INTEGER NOT NULL,
    "eventId" TEXT NOT NULL,

    CONSTRAINT "PaymentEvent_pkey" PRIMARY KEY ("paymentId","eventId")
);

-- CreateTable
CREATE TABLE "Invoice" (
    "id" SERIAL NOT NULL,
    "number" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "kind" "InvoiceKind" NOT NULL,
    "orderId" INTEGER NOT NULL,
    "total" DECIMAL(30,6) NOT NULL,
    "document" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Invoice_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Counter" (
    "series" TEXT NOT NULL,
    "last" INTEGER NOT NULL,

    CONSTRAINT "Counter_pkey" PRIMARY KEY ("series")
);

-- CreateIndex
CREATE UNIQUE INDEX "Promotion_code_key" ON "Promotion"("code");

-- CreateIndex
CREATE INDEX "PromotionUse_orderId_idx" ON "PromotionUse"("orderId");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_reference_key" ON "Payment"("reference");

-- CreateIndex
CREATE UNIQUE INDEX "Payment_token_key" ON "Payment"("token");

-- CreateIndex
CREATE INDEX "Payment_orderId_idx" ON "Payment"("orderId");

-- CreateIndex
CREATE INDEX "Payment_provider_providerReference_idx" ON "Payment"("provider", "providerReference");

-- CreateIndex
CREATE INDEX "Payment_attention_idx" ON "Payment"("attention");

-- CreateIndex
CREATE INDEX "Payment_state_expiresAt_idx" ON "Payment"("state", "expiresAt");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_number_key" ON "Invoice"("number");

-- CreateIndex
CREATE UNIQUE INDEX "Invoice_token_key" ON "Invoice"("token");

-- CreateIndex
CREATE INDEX "Invoice_orderId_idx" ON "Invoice"("orderId");

-- AddForeignKey
ALTER TABLE "DeliveryMethod" ADD CONSTRAINT "DeliveryMethod_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Promotion" ADD CONSTRAINT "Promotion_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PromotionUse" ADD CONSTRAINT "PromotionUse_promotionId_fkey" FOREIGN KEY ("promotionId") REFERENCES "Promotion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PromotionUse" ADD CONSTRAINT "PromotionUse_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PaymentEvent" ADD CONSTRAINT "PaymentEvent_paymentId_fkey" FOREIGN KEY ("paymentId") REFERENCES "Payment"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Invoice" ADD CONSTRAINT "Invoice_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
