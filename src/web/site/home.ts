import { html } from "hono/html";

type Point = [x: number, y: number];

// biome-ignore format: a drawing
const VERTICES: Point[] = [
  [210, 88], [140, 52], [66, 36], [96, 112], [282, 120], [356, 138], [276, 44], [364, 52], [170, 146], [34, 140],
  [204, 22], [398, 98], [22, 80],
];
const ROADS = "0-1 1-2 1-3 0-4 4-5 0-6 6-7 0-8 3-8 3-9 1-10 6-10 4-6 4-8 7-11 5-11 2-12 9-12 3-12 4-7";
const ROUTE = "0-1 1-2 1-3 0-4 4-5";
const BOTS = [2, 3, 5];

const lines = (edges: string) =>
  edges
    .split(" ")
    .map((edge) => `M${edge.split("-").map((end) => VERTICES[Number(end)])}`)
    .join("");

const citySketch = html`
<svg class="sketch" viewBox="0 0 420 168" role="img" aria-label="Three bots and their routes home through a city">
  <path class="road" d="${lines(ROADS)}"/>
  <path class="travelled" d="${lines(ROUTE)}"/>
  ${VERTICES.map(
    ([x, y], i) =>
      i > 0 &&
      html`<circle class="${BOTS.includes(i) ? "bot" : "vertex"}" cx="${x}" cy="${y}" r="${BOTS.includes(i) ? 9 : 5}"/>`,
  )}
  <path class="home" d="M197 87l13-12 13 12v13h-26z"/>
</svg>`;

const duelSketch = html`
<table class="sketch cases" aria-label="A sample duel">
  <thead><tr><td></td><th>x</th><th>Expected</th><th>Yours</th></tr></thead>
  <tbody>
    <tr class="Failure"><td class="mark">✕</td><td>-3</td><td>9</td><td class="actual">-6</td></tr>
    <tr class="Success"><td class="mark">✓</td><td>0</td><td>0</td><td class="actual">0</td></tr>
    <tr class="Success"><td class="mark">✓</td><td>2</td><td>4</td><td class="actual">4</td></tr>
  </tbody>
</table>`;

const count = (name: string, label: string) => html`<div><dt>${label}</dt><dd data-count="${name}">–</dd></div>`;

export const homeBody = html`
<section class="hero">
  <h1>Something is hidden.<br><span>Write the program that finds it.</span></h1>
  <p>Quarry hosts two programming games for courses and contests. Play in the browser, or bring your own client.</p>
</section>
<div class="games">
  <section class="card game">
    <div class="picture">${duelSketch}</div>
    <h2>Hunt</h2>
    <p>A secret method hides behind a table of inputs and results. Write C# or Java that behaves the same way, while
    the engine searches for an input that tells the two apart.</p>
    <p class="row"><a class="button primary" href="/hunt/">Play Hunt</a><a href="/sandbox/">Explore any program</a></p>
    <dl class="figures">
      ${count("users", "Players")}${count("userPrograms", "Programs")}${count("userExplorations", "Explorations")}
    </dl>
  </section>
  <section class="card game rescue">
    <div class="picture">${citySketch}</div>
    <h2>Rescue</h2>
    <p>Bots are lost in a city, and the students who scout for you are often wrong. Write a solver that works out where
    the bots are and brings them home in the least time.</p>
    <p class="row"><a class="button primary" href="/rescue/?watch=solver">Watch a rescue</a><a href="/docs">Read the API</a></p>
    <dl class="figures">
      ${count("contests", "Contests")}${count("groups", "Groups")}${count("rescues", "Rescues")}
    </dl>
  </section>
</div>
<p class="notice bad" id="counts-fault" role="alert" hidden></p>`;
