import { html } from "hono/html";
import { PAGES, type Page } from "./pages.ts";

function navigation(current: Page) {
  return PAGES.filter((page) => page.label).map(
    (page) => html`<a href="${page.path}" aria-current="${page === current ? "page" : "false"}">${page.label}</a>`,
  );
}

export function renderDocument(page: Page, stylesUrl: string, scriptUrl?: string): string {
  return String(html`<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${page.title} · Quarry</title>
  <link rel="icon" href="/icon.svg">
  <link rel="stylesheet" href="${stylesUrl}">
  ${scriptUrl && html`<script type="module" src="${scriptUrl}"></script>`}
</head>
<body class="${page.game}">
  <a class="skip" href="#main">Skip to the content</a>
  <header class="masthead">
    <a class="brand" href="/"><img src="/icon.svg" alt="" width="28" height="28">Quarry</a>
    <nav aria-label="Pages">${navigation(page)}</nav>
  </header>
  <main id="main">${page.body ?? html`<noscript>This page needs JavaScript.</noscript>`}</main>
  <footer class="colophon">
    <a href="/openapi.json">openapi.json</a>
    <a href="/api/errors/">Rescue errors</a>
    <a href="/licences.txt">Licences</a>
  </footer>
</body>
</html>
`);
}
