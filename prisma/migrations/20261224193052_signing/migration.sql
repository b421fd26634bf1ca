-- CreateEnum
CREATE TYPE "SigningMethod" AS ENUM ('key', 'command');

-- AlterTable
ALTER TABLE "Build" ADD COLUMN     "signWith" "SigningMethod",
ADD COLUMN     "signature" JSON;

-- CreateTable
CREATE TABLE "SigningKey" (
    "workspaceId" UUID NOT NULL,
    "sealed" BYTEA NOT NULL,
    "certificate" JSON NOT NULL,
    "uploadedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "SigningKey_pkey" PRIMARY KEY ("workspaceId")
);

-- AddForeignKey
ALTER TABLE "SigningKey" ADD CONSTRAINT "SigningKey_workspaceId_fkey" FOREIGN KEY ("workspaceId") REFERENCES "Workspace"("id") ON DELETE CASCADE ON UPDATE CASCADE;
