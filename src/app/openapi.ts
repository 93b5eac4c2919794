import manifest from "../../package.json" with { type: "json" };
import type { Router } from "../platform/router.ts";

const SECURITY_SCHEMES = {
  adminToken: "The server's ADMIN_TOKEN.",
  huntToken: "An access token from POST /api/token.",
  groupToken: "A Rescue group's token.",
};

export function openApiDocument(app: Router): object {
  const document = app.getOpenAPI31Document({
    openapi: "3.1.0",
    info: {
      title: "Quarry",
      version: manifest.version,
      description: "Two programming games: Rescue (the Guavabot API) and Hunt (the Code Hunt API).",
      license: { name: "MIT" },
    },
    servers: [{ url: "/" }],
  });
  const securitySchemes = Object.fromEntries(
    Object.entries(SECURITY_SCHEMES).map(([name, description]) => [
      name,
      { type: "http", scheme: "bearer", description },
    ]),
  );
  return { ...document, components: { ...document.components, securitySchemes } };
}
