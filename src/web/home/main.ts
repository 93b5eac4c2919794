import { request } from "../shared/api.ts";

const REFRESH_MS = 30_000;
const fault = document.getElementById("counts-fault")!;

async function showCounts(): Promise<void> {
  if (document.hidden) return;
  try {
    const replies = await Promise.all(["/api/statistics", "/statistics"].map((path) => request<object>(path)));
    const counts: Record<string, number> = Object.assign({}, ...replies);
    for (const cell of document.querySelectorAll<HTMLElement>("[data-count]")) {
      cell.textContent = counts[cell.dataset.count!]!.toLocaleString();
    }
    fault.hidden = true;
  } catch (error) {
    fault.textContent = `The counts could not be loaded. ${(error as Error).message}`;
    fault.hidden = false;
  }
}

showCounts();
setInterval(showCounts, REFRESH_MS);
document.addEventListener("visibilitychange", showCounts);
