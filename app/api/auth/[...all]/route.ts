export { handleAuthRequest as GET, handleAuthRequest as POST } from "@/server/http/auth-handler";
