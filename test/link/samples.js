// Builders for editions and pages, and a look at what linking added.
export const HEADER =
  '<teiHeader><fileDesc><titleStmt><title>Test</title></titleStmt><publicationStmt><p/></publicationStmt><sourceDesc><p/></sourceDesc></fileDesc></teiHeader>';

export const tei = (body, { prolog = '', facsimile = '' } = {}) =>
  `${prolog}<TEI xmlns="http://www.tei-c.org/ns/1.0">${HEADER}${facsimile}<text><body>${body}</body></text></TEI>\n`;

const escaped = (text) => text.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A line is its text, or `[text, box]`. Without a box it fills its row, and is as wide as its text. */
export function pageOf(lines, image = 'scan.png') {
  const markup = lines.map((line, at) => {
    const [text, [left, top, right, bottom] = [10, 30 * at, 10 + 10 * text.length, 30 * at + 20]] = [
      line,
    ].flat();
    const points = `${left},${top} ${right},${top} ${right},${bottom} ${left},${bottom}`;
    return `<TextLine id="l${at + 1}"><Coords points="${points}"/><TextEquiv><Unicode>${escaped(text)}</Unicode></TextEquiv></TextLine>`;
  });
  return `<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">
<Metadata><Creator/><Created>2020-01-01T00:00:00</Created><LastChange>2020-01-01T00:00:00</LastChange></Metadata>
<Page imageFilename="${image}" imageWidth="1000" imageHeight="2000"><TextRegion id="r"><Coords points="0,0 9,0 9,9"/>
${markup.join('\n')}</TextRegion></Page></PcGts>`;
}

export const ADDED_BREAK = /<(?:\w+:)?([lp]b) xml:id="[lp]b_[^>]* ed="scan\d*"( break="no")?\/>/g;
const ADDED_FACSIMILE = /<(\w+:)?facsimile>.*?<\/\1facsimile>/gs;
const ADDED_LINK = / xml:id="[lp]b_[^"]*"( facs="[^"]*")?/g;

/** This restores an edition that had no facsimile. */
export const withoutLinks = (text) =>
  text.replace(ADDED_FACSIMILE, '').replace(ADDED_BREAK, '').replace(ADDED_LINK, '');

/** Gives the body with `|` for a new `lb`, `¶` for a new `pb`, `~` before one inside a word, and `*` in a break that got a link. */
export const sketch = (text) =>
  /<body>(.*)<\/body>/s
    .exec(text)[1]
    .replace(ADDED_BREAK, (_, name, inWord) => (inWord ? '~' : '') + (name === 'lb' ? '|' : '¶'))
    .replace(ADDED_LINK, ' *');
