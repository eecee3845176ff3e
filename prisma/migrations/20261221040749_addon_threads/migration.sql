-- AlterTable
ALTER TABLE "Thread" ADD COLUMN     "addon" TEXT,
ADD COLUMN     "href" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "title" TEXT NOT NULL DEFAULT '';
