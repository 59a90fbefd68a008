// This module adds the breaks and zones of placed pages to an edition. It does no I/O.
import { Additions, markupFor } from '../formats/xml/additions.js';
import type { Attributes, XmlElement } from '../formats/xml/element.js';
import type { PlacedLine } from '../merge/place-lines.js';
import type { Edition } from './edition.js';
import { Ids } from './ids.js';
import { outlineOf } from './layout.js';
import { type LineBreak, type PageBreak, type PlannedPage, planBreaks } from './plan-breaks.js';
import type { Placement } from './placement.js';
import { type ScanPage, SURE } from './stretches.js';
import { type NewSurface, Surfaces, type Zone } from './surfaces.js';

export interface LinkOptions {
  cutoff?: number;
  /** This is the `@ed` of the breaks that are added. */
  ed?: string;
}

export interface LinkedPage {
  page: ScanPage;
  /** The edition had this page's links already, so nothing was added. */
  wasLinked: boolean;
  /** The lines that got a break are listed with their confidence. */
  linked: Map<PlacedLine, number>;
}

export function addLinks(edition: Edition, placement: Placement, options: LinkOptions) {
  const { naming, pages } = planBreaks(edition, placement, options);
  const writer = new LinkWriter(edition, naming, placement.pages);
  const linked = pages.map((page) => writer.link(page));
  return { text: writer.finish(), pages: linked };
}

class LinkWriter {
  private readonly additions: Additions;
  private readonly surfaces: Surfaces;
  private readonly ids: Ids;
  private readonly added: NewSurface[] = [];
  private readonly pagesOfImage = new Map<string | undefined, number>();

  constructor(
    edition: Edition,
    private readonly naming: Record<'lb' | 'pb', Partial<Attributes>>,
    pages: ScanPage[],
  ) {
    this.additions = new Additions(edition.map);
    this.surfaces = new Surfaces(edition);
    this.ids = new Ids(edition.root);
    for (const { url } of pages) this.pagesOfImage.set(url, (this.pagesOfImage.get(url) ?? 0) + 1);
  }

  link({ page, pageBreak, lineBreaks }: PlannedPage): LinkedPage {
    const showing = this.surfaces.showing(page, Ids.spell('facs', page.name));
    const isKnown = pageBreak ? this.isLinked(page, lineBreaks, showing) : showing.length > 0;
    if (isKnown)
      return {
        page,
        wasLinked: pageBreak !== undefined || showing.some((one) => this.surfaces.hasLines(one)),
        linked: new Map(),
      };

    const isOnlyOne = showing.length === 1 && this.pagesOfImage.get(page.url) === 1;
    const present =
      isOnlyOne && showing[0].rawEndTag && !this.surfaces.hasLines(showing[0]) ? showing[0] : undefined;
    const id = present
      ? this.idOf(present, 'facs', page.name)
      : (this.ids.claim(pageBreak?.present) ?? this.ids.make('facs', page.name));
    const linked = new Map(
      lineBreaks.flatMap(({ line, rest, confidence }) => [line, ...rest].map((part) => [part, confidence])),
    );
    const surface: NewSurface = {
      page,
      id,
      pageBreak: pageBreak && { ...pageBreak.spot, id: this.linkPage(pageBreak, page, id) },
      zones: pageBreak ? page.lines.flatMap((line) => this.linkLine(line, page, lineBreaks)) : [],
    };
    if (present) this.surfaces.extend(present, surface, this.additions);
    else this.added.push(surface);
    return { page, wasLinked: false, linked };
  }

  finish(): string {
    this.surfaces.add(this.added, this.additions);
    return String(this.additions);
  }

  /** A page is known by one line that has its zone on the page's image, or by most lines if the image was renamed. */
  private isLinked(page: ScanPage, lineBreaks: LineBreak[], showing: XmlElement[]): boolean {
    const found = lineBreaks.map(({ line, rest, standing }) =>
      standing.flatMap((lb) => this.surfaces.withZoneAt(lb, outlineOf([line, ...rest]), page)),
    );
    const withZone = found.filter((surfaces) => surfaces.length > 0);
    return found.flat().some((surface) => showing.includes(surface)) || 2 * withZone.length > found.length;
  }

  /** Returns the id of the `pb`. Viewers expect the image in its `@facs`. */
  private linkPage({ present, spot, isInWord }: PageBreak, page: ScanPage, surfaceId: string): string {
    const facs = page.url ?? `#${surfaceId}`;
    const id = this.idOf(present, 'pb', page.name);
    if (present) this.additions.addAttributes(present, { facs });
    else this.addBreak('pb', { spot, isInWord }, { 'xml:id': id, facs });
    return id;
  }

  /** An unmatched line gets a zone too, so that an editor can link it. */
  private linkLine(line: PlacedLine, page: ScanPage, lineBreaks: LineBreak[]): Zone[] {
    const own = lineBreaks.filter((one) => one.line === line);
    if (!line.outline || (own.length === 0 && lineBreaks.some(({ rest }) => rest.includes(line)))) return [];
    const id = this.ids.make('facs', page.name, line.id);
    const breakIds = own.map((one) => {
      const breakId = this.idOf(one.present, 'lb', page.name, line.id);
      if (one.present) this.additions.addValue(one.present, 'facs', `#${id}`);
      else this.addBreak('lb', one, { 'xml:id': breakId, facs: `#${id}` });
      return breakId;
    });
    const confidence = own[0]?.confidence ?? 1;
    const cert = confidence < SURE ? String(Math.floor(100 * confidence) / 100) : undefined;
    const corresp = own.length > 0 ? `#${breakIds[0]}` : undefined;
    const outline = outlineOf([line, ...own.flatMap(({ rest }) => rest)]);
    return [{ attributes: { 'xml:id': id, rendition: 'Line', corresp, cert }, outline }];
  }

  private addBreak(
    kind: 'lb' | 'pb',
    { spot, isInWord }: Pick<LineBreak, 'spot' | 'isInWord'>,
    link: Attributes,
  ): void {
    const attributes = { ...link, ...this.naming[kind], break: isInWord ? 'no' : undefined };
    this.additions.insert(spot.offset, markupFor(spot.holder, kind, attributes));
  }

  /** Gives the id of an element that the edition has, which gets one if need be, or else a new id. */
  private idOf(present: XmlElement | undefined, ...words: string[]): string {
    const id = present?.attributes['xml:id'] ?? this.ids.make(...words);
    if (present) this.additions.addAttributes(present, { 'xml:id': id });
    return id;
  }
}
