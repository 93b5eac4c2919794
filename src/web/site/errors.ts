import { html } from "hono/html";
import { REFUSALS } from "../../rescue/game/refusals.ts";

const withCode = (text: string) => text.split("`").map((part, i) => (i % 2 ? html`<code>${part}</code>` : part));

const entries = Object.entries(REFUSALS).map(
  ([anchor, { status, error, explanation }]) => html`
  <section class="refusal" id="${anchor}">
    <h2><span class="tag">${status}</span> <a href="#${anchor}">${error}</a></h2>
    <p>${withCode(explanation)}</p>
  </section>`,
);

export const errorsBody = html`
<div class="narrow">
  <header class="heading">
    <div>
      <h1>Rescue errors</h1>
      <p>A refusal has <code>error</code>, one of the titles below, and <code>documentation_url</code>, which leads
      here. It may add <code>detail</code>, which names the cause. A refused move changes nothing.</p>
    </div>
  </header>
  <div class="card divided">${entries}</div>
</div>`;
