-- AlterEnum
ALTER TYPE "QuoteState" ADD VALUE 'draft';
