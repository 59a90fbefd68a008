import { pageFileName, type PageData } from '../data.js';
import { html } from './dom.js';

/** The cache holds the page that is shown, and a few that may come next. */
const MOST_KEPT = 6;

const loaded = new Map<number, PageData | Promise<PageData>>();

/**
 * Loads a page's scan and texts from this file, or from the page's own file beside it. A page that is at hand is
 * returned without a promise, so that the next key press finds its line.
 */
export function loadPage(position: number): PageData | Promise<PageData> {
  const block = document.getElementById(`page-${position + 1}`);
  const data =
    loaded.get(position) ?? (block ? (JSON.parse(block.textContent) as PageData) : loadFile(position));
  loaded.delete(position);
  loaded.set(position, data);
  if (loaded.size > MOST_KEPT) loaded.delete(loaded.keys().next().value!);
  return data;
}

async function loadFile(position: number): Promise<PageData> {
  const name = pageFileName(position);
  const script: HTMLScriptElement & { pageData?: PageData } = html('script', { src: name });
  await new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(script);
  });
  script.remove();
  const notes = [`${name} is missing or damaged. It belongs in the same folder as this file.`];
  const data = script.pageData ?? { notes, width: 0, height: 0, lines: [] };
  if (loaded.has(position)) loaded.set(position, data);
  return data;
}
