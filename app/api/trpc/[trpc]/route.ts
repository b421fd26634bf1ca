export { handleTrpcRequest as GET, handleTrpcRequest as POST } from "@/server/http/trpc-handler";
