-- DropForeignKey
ALTER TABLE "Blob" DROP CONSTRAINT "Blob_workspaceId_fkey";

-- AlterTable
ALTER TABLE "Blob" ADD COLUMN     "doomedAt" TIMESTAMPTZ(3),
ADD COLUMN     "erasedAt" TIMESTAMPTZ(3),
ADD COLUMN     "isPart" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "touchedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- AlterTable
ALTER TABLE "WorkerHeartbeat" ADD COLUMN     "host" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "startedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP;

-- CreateTable
CREATE TABLE "RateWindow" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "startedAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "RateWindow_pkey" PRIMARY KEY ("key")
);

-- CreateIndex
CREATE INDEX "Build_finishedAt_idx" ON "Build"("finishedAt");
