import type { Format } from '../../languages/format.ts';
import { BOOK_STYLE } from '../exports/book-style.ts';
import { type Content, type Markup, markup } from '../exports/markup.ts';
import type { Block, Entry, MapFigure, ReportDocument, Table } from './document.ts';

const STYLE = markup`
@page { margin: 14mm 16mm 16mm; }
section + section { break-before: auto; }
section.page, section.page + section { break-before: page; }
section.short { break-inside: avoid; }
section:has(figure) + section { break-before: page; }
h2 { margin: 7mm 0 2mm; padding-bottom: 1mm; border-bottom: 0.4mm solid #1a3c8c; font-size: 14pt; color: #1a3c8c; }
h3 { margin: 4mm 0 1mm; font-size: 10.5pt; break-after: avoid; }
p { margin: 0 0 2.5mm; }
h2 + p { break-after: avoid; }
#chapter-0 { font-size: 10.5pt; }
#chapter-0 h2 { margin-top: 0; }
#chapter-0 h3 { color: #1a3c8c; }
.warning { padding: 1.5mm 3mm; border-left: 1.2mm solid #b00020; background: #fdecee; break-inside: avoid; }
.lead { font-size: 15pt; font-weight: bold; }
.note { margin: 1mm 0 3mm; font-size: 8.5pt; color: #444; break-after: avoid; }
.columns { columns: 3; column-gap: 6mm; margin-bottom: 3mm; }
.whole { break-inside: avoid; }
tbody tr:first-child, tbody tr:nth-last-child(2) { break-after: avoid; }
.figure + :not(.figure) { padding-left: 4mm; }
table { margin-bottom: 3mm; font-size: 8.5pt; line-height: 1.2; }
th, td { padding: 0.6mm 1.5mm; border-width: 0 0 0.2mm; border-color: #ccc; overflow-wrap: break-word; }
.figure { text-align: right; font-variant-numeric: tabular-nums; }
td.figure { white-space: nowrap; }
td small { display: inline-block; min-width: 11mm; color: #555; }
ol { margin: 0; padding-left: 7mm; columns: 2; font-size: 9pt; }
figure { margin: 2mm 0 0; break-inside: avoid; }
figure svg { width: auto; max-width: 100%; height: 212mm; margin: auto; }
section:has(table) figure svg { height: 192mm; }
figcaption { margin-top: 2mm; font-size: 9pt; text-align: center; }
figcaption span { display: inline-block; margin: 0 2mm; }
figcaption i { display: inline-block; width: 3.5mm; height: 3.5mm; margin-right: 1mm; border: 0.1mm solid #555; vertical-align: -0.6mm; }
figcaption i.border { height: 0; border: 0.25mm solid #1a3c8c; vertical-align: 0.8mm; }
figcaption b { color: #c00018; }
.highway { stroke: #777; stroke-width: 2.5; }
.road, .street { stroke-width: 1; }
.district { stroke-width: 2; }
`;

/** A chapter or a table with no more rows than this is kept on one page. */
const SHORT_ROWS = 25;
const NARROW_CHARACTERS = 10;

type Words = Record<'contents' | 'station' | 'border', string>;

/** In a column, every share has its decimal, so that the digits line up. */
type TableFormat = Format & { share: Intl.NumberFormat };

function entryText(entry: Entry, format: TableFormat): Content {
  if (typeof entry === 'string') return entry;
  const { kind, value, of } = entry;
  if (kind === 'share') return Number.isFinite(value) ? format.share.format(value as number) : '–';
  if (kind === 'count') return format.number(value);
  return markup`${format.clock(value)}${of !== undefined && markup` <small>(${format.number(of)})</small>`}`;
}

function tableMarkup({ title, columns, rows, note }: Table, chapter: string, format: TableFormat): Markup {
  const align = columns.map((_, i) => typeof rows[0][i] === 'object' && markup` class="figure"`);
  const head = columns.map((column, i) => markup`<th scope="col"${align[i]}>${column}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((entry, i) => markup`<td${align[i]}>${entryText(entry, format)}</td>`)}</tr>\n`,
  );
  const isLong = rows.length > SHORT_ROWS;
  // A long list of short names is set in three columns, like an index.
  const isNarrow =
    columns.length <= 3 &&
    rows.every((row) => row.every((entry) => typeof entry !== 'string' || entry.length <= NARROW_CHARACTERS));
  const isIndex = isLong && isNarrow;
  const above = markup`${title && title !== chapter && markup`<h3>${title}</h3>`}${note && markup`<p class="note">${note}</p>`}`;
  const grid = markup`<table>${columns.some(Boolean) && markup`<thead><tr>${head}</tr></thead>`}<tbody>${body}</tbody></table>`;
  return markup`<div${(!isLong || isIndex) && markup` class="whole"`}>${above}${isIndex ? markup`<div class="columns">${grid}</div>` : grid}</div>`;
}

function mapMarkup({ drawing, keys }: MapFigure, { station, border }: Words): Markup {
  const legend = keys.map(({ colour, label }) => markup`<span><i style="background:${colour}"></i>${label}</span>`);
  return markup`<figure>${drawing}<figcaption>${legend}<span><b>▲</b> ${station}</span><span><i class="border"></i>${border}</span></figcaption></figure>`;
}

/** One HTML file that needs no network or script. */
export function reportHtml(
  { language, name, subtitle, chapters }: ReportDocument,
  format: Format,
  words: Words,
): string {
  const share = new Intl.NumberFormat(language, { style: 'percent', minimumFractionDigits: 1 });
  const write = (block: Block, chapter: string): Content => {
    if ('text' in block && block.as === 'heading') return markup`<h3>${block.text}</h3>\n`;
    if ('text' in block) return markup`<p${block.as && markup` class="${block.as}"`}>${block.text}</p>\n`;
    if ('map' in block) return mapMarkup(block.map, words);
    return block.table.only !== 'workbook' && tableMarkup(block.table, chapter, { ...format, share });
  };
  const links = chapters.slice(1).map(({ title }, i) => markup`<li><a href="#chapter-${i + 1}">${title}</a></li>`);
  const sections = chapters.map(({ title, blocks }, number) => {
    const body = blocks.map((block) => write(block, title));
    if (number === 0)
      return markup`<section id="chapter-0" class="page"><h1>${name}</h1><p class="subtitle">${subtitle}</p><h2>${title}</h2>${body}${links.length > 0 && markup`<h3>${words.contents}</h3><ol>${links}</ol>`}</section>\n`;
    const rows = blocks.flatMap((block) =>
      'table' in block && block.table.only !== 'workbook' ? block.table.rows : [],
    );
    return markup`<section id="chapter-${number}"${rows.length <= SHORT_ROWS && markup` class="short"`}><h2>${number}. ${title}</h2>${body}</section>\n`;
  });
  return markup`<!doctype html>
<html lang="${language}"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${name}: ${subtitle}</title><style>${BOOK_STYLE}${STYLE}</style></head>
<body><main>${sections}</main></body></html>
`.text;
}
