export const ADMIN_TOKEN = "test-admin-token";
export const SIGNING_KEY = "test-signing-key";
