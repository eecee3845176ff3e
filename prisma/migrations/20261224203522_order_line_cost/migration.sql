-- AlterTable
ALTER TABLE "OrderLine" ADD COLUMN     "cost" DECIMAL(18,6);
