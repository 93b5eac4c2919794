import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto";

export interface SigningKeys {
  SIGNING_KEY: string;
  /** Still accepted, never used to sign: set it while rotating SIGNING_KEY. */
  PREVIOUS_SIGNING_KEY?: string;
}

/** Lower-case hex, so that it survives URLs, spreadsheets and command lines. */
export function randomToken(bytes = 16): string {
  return randomBytes(bytes).toString("hex");
}

/** SHA-256 in hex. It takes no key, so stored hashes outlive a key rotation and a move to another server. */
export function sha256(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

export function safeEqual(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));
}

/** The token of an `Authorization: Bearer` header. */
export function bearerToken(request: Request): string | undefined {
  return /^bearer\s+(\S.*)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
}

export function isAdmin(request: Request, env: { ADMIN_TOKEN: string }): boolean {
  const token = bearerToken(request);
  return token !== undefined && safeEqual(token, env.ADMIN_TOKEN);
}

function signature(key: string, purpose: string, payload: string): string {
  return createHmac("sha256", key).update(`${purpose}.${payload}`).digest("base64url");
}

/** Signed, not encrypted: anyone can read the claims. A token made for one purpose is refused for any other. */
export function signToken(keys: SigningKeys, purpose: string, claims: object): string {
  const payload = Buffer.from(JSON.stringify(claims)).toString("base64url");
  return `${payload}.${signature(keys.SIGNING_KEY, purpose, payload)}`;
}

/** The claims that `signToken` was given, or undefined for anything that we did not sign. */
export function verifyToken<Claims>(keys: SigningKeys, purpose: string, token: string): Claims | undefined {
  const [payload, given, ...rest] = token.split(".");
  if (!payload || !given || rest.length > 0) return undefined;
  const signed = [keys.SIGNING_KEY, keys.PREVIOUS_SIGNING_KEY].some(
    (key) => key && safeEqual(given, signature(key, purpose, payload)),
  );
  return signed ? JSON.parse(Buffer.from(payload, "base64url").toString()) : undefined;
}
