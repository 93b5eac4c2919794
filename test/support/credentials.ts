export const ADMIN_TOKEN = "test-admin-token";
