import { type RequestOptions, request } from "../shared/api.ts";

/** Every item of a list that the Rescue API gives a page at a time. */
export async function readAll<Page extends { next: string | null }, Item>(
  path: string,
  itemsOf: (page: Page) => Item[],
  options?: RequestOptions,
): Promise<Item[]> {
  let page = await request<Page>(path, options);
  const items = itemsOf(page);
  while (page.next) {
    page = await request<Page>(`${path}?cursor=${encodeURIComponent(page.next)}`, options);
    items.push(...itemsOf(page));
  }
  return items;
}
