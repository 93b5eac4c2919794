import { errorsBody } from "./errors.ts";
import { homeBody } from "./home.ts";

export interface Page {
  path: string;
  file: string;
  title: string;
  /** Its word in the navigation bar, if it has one. */
  label?: string;
  /** Which game's colour it takes. */
  game?: "rescue";
  script?: string;
  /** Markup that is there without the script. */
  body?: unknown;
}

export const PAGES: Page[] = [
  { path: "/", file: "index.html", title: "Two programming games", script: "src/web/home/main.ts", body: homeBody },
  { path: "/hunt/", file: "hunt/index.html", title: "Play Hunt", label: "Hunt", script: "src/web/hunt/main.tsx" },
  {
    path: "/sandbox/",
    file: "sandbox/index.html",
    title: "Sandbox",
    label: "Sandbox",
    script: "src/web/sandbox/main.tsx",
  },
  {
    path: "/rescue/",
    file: "rescue/index.html",
    title: "Watch a rescue",
    label: "Rescue",
    game: "rescue",
    script: "src/web/rescue/main.tsx",
  },
  {
    path: "/leaderboards/",
    file: "leaderboards/index.html",
    title: "Leaderboards",
    label: "Leaderboards",
    script: "src/web/leaderboards/main.tsx",
  },
  { path: "/docs", file: "docs.html", title: "API reference", label: "API", script: "src/web/docs/main.tsx" },
  { path: "/api/errors/", file: "api/errors/index.html", title: "Rescue errors", game: "rescue", body: errorsBody },
];
