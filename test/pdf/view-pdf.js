// Opens a PDF in pdf.js, which is Firefox's viewer and which Jest cannot load: node view-pdf.js FILE PHRASE...
// It prints how often the viewer's search finds each phrase, and the text of each page as it is shown.
import fs from 'node:fs';
import * as pdfjs from 'pdfjs-dist/legacy/build/pdf.mjs';

// The viewer's module looks at these when it is loaded.
Object.assign(globalThis, {
  pdfjsLib: pdfjs,
  window: globalThis,
  requestAnimationFrame: setImmediate,
  document: { documentElement: {}, createElement: () => ({ style: {} }) },
});
const { EventBus, PDFFindController } = await import('pdfjs-dist/legacy/web/pdf_viewer.mjs');

const [file, ...phrases] = process.argv.slice(2);
const data = new Uint8Array(fs.readFileSync(file));
const pdf = await pdfjs.getDocument({ data, stopAtErrors: true, verbosity: 0 }).promise;

function count(query) {
  const eventBus = new EventBus();
  const finder = new PDFFindController({ eventBus, linkService: { page: 1, pagesCount: pdf.numPages } });
  finder.setDocument(pdf);
  return new Promise((resolve) => {
    eventBus.on('updatetextlayermatches', () => {
      const searched = finder.pageMatches.filter(Boolean);
      if (searched.length === pdf.numPages) resolve([query, searched.flat().length]);
    });
    eventBus.dispatch('find', { type: 'again', query, highlightAll: true });
  });
}

/** A run of text starts at `x` and `y`, in percent of the page, and goes in the direction of `angle`. */
async function runsOn(number) {
  const page = await pdf.getPage(number);
  const { width, height, transform } = page.getViewport({ scale: 1 });
  const { items } = await page.getTextContent();
  return items
    .filter(({ str }) => str.trim())
    .map((item) => {
      const [a, b, , , x, y] = pdfjs.Util.transform(transform, item.transform);
      const angle = (Math.round((Math.atan2(b, a) * 180) / Math.PI) + 360) % 360;
      return { text: item.str, x: Math.round((100 * x) / width), y: Math.round((100 * y) / height), angle };
    });
}

const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, at) => runsOn(at + 1)));
const hits = Object.fromEntries(await Promise.all(phrases.map(count)));
const bookmarks = (await pdf.getOutline())?.map(({ title }) => title);
console.log(JSON.stringify({ hits, pages, bookmarks, title: (await pdf.getMetadata()).info.Title }));
