-- CreateTable
CREATE TABLE "Reservation" (
    "id" UUID NOT NULL,
    "workspaceId" UUID NOT NULL,
    "size" BIGINT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "Reservation_pkey" PRIMARY KEY ("id")
);
