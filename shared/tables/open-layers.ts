import { isUtf8 } from 'node:buffer';
import { inputError, type Problem } from '../core/problems.ts';
import { Budget, type Layer, readingLayers } from '../gis/layer.ts';
import { Dbf, type Decode } from '../gis/read/dbf.ts';
import { readGeoPackage } from '../gis/read/geopackage.ts';
import { readJsonLayer } from '../gis/read/json.ts';
import { isShp, readShapes } from '../gis/read/shp.ts';
import { putInDegrees } from '../gis/to-degrees.ts';
import type { CodePage } from '../model/encodings.ts';
import type { SourceFile } from '../model/garrison.ts';
import { gunzip, isGzip, isZip, unzip } from './archives.ts';
import { decodeText } from './decode-text.ts';
import { headOf } from './file-pieces.ts';
import { readJsonFile } from './json-file.ts';
import { LAYER_ENDING, SIDECAR_ENDING, withSidecars } from './layer-names.ts';
import { INPUT_LIMITS, tooLarge } from './limits.ts';

export interface LayerOptions {
  /** For coordinates whose file names no system. */
  crs?: number;
  encoding?: CodePage;
  /** Of a file with several layers, only those whose names pass are read, if there are any such. */
  isWanted?(name: string): boolean;
}

/** Just under the longest string that Node can hold. */
const TEXT_BYTES = 500 * 1024 * 1024;
const SAMPLE_BYTES = 20_000;

const titleOf = (path: string): string => path.replace(/^.*[\\/]/, '').replace(LAYER_ENDING, '');
const openingOf = (bytes: Uint8Array): string =>
  Buffer.from(bytes.subarray(0, 2000)).toString('latin1').replaceAll('\0', '');

/** Going by the content, wherever that can tell. */
function formatOf(file: SourceFile): 'shp' | 'dbf' | 'gpkg' | 'json' | 'kml' | undefined {
  const [name, bytes] = [file.name, headOf(file, 2000)];
  const opening = openingOf(bytes);
  if (isShp(bytes)) return 'shp';
  if (opening.startsWith('SQLite format 3')) return 'gpkg';
  if (/\.dbf$/i.test(name)) return 'dbf';
  if (/^[\s\x80-\xff]*\{\s*"/.test(opening)) return 'json';
  return /^[\s\x80-\xff]*</.test(opening) && /<(\w+:)?kml[\s>]/.test(opening) ? 'kml' : undefined;
}

export const isLayerFile = (file: SourceFile): boolean => LAYER_ENDING.test(file.name) || formatOf(file) !== undefined;

function chosen<Item>(items: Item[], nameOf: (item: Item) => string, { isWanted }: LayerOptions): Item[] {
  const wanted = items.filter((item) => isWanted?.(nameOf(item)));
  return wanted.length > 0 ? wanted : items;
}

/** A `.cpg` file says "UTF-8", "1251", "ANSI 1251" or "88591". Programs often get it wrong, so sound UTF-8 wins. */
async function decoderOf(dbf: Dbf, name: string, cpg: string, stated?: CodePage): Promise<[Decode, Problem[]]> {
  const sample = dbf.textSample(SAMPLE_BYTES);
  const asUtf8: Decode = (bytes) => Buffer.from(bytes).toString();
  if (isUtf8(sample)) return [asUtf8, []];
  const { default: iconv } = await import('iconv-lite');
  const declared = cpg
    .trim()
    .replace(/^(ansi|oem)\s*/i, '')
    .replace(/^8859-?/, 'iso-8859-');
  const known =
    stated ?? [declared, dbf.codePage ?? ''].find((page) => !/utf|65001/i.test(page) && iconv.encodingExists(page));
  const { encoding, warnings } = known ? { encoding: known, warnings: [] } : await decodeText({ name, bytes: sample });
  return [(bytes) => iconv.decode(Buffer.from(bytes), encoding), warnings];
}

async function readShapefile(file: SourceFile, hasShapes: boolean, options: LayerOptions): Promise<Layer> {
  const piece = (ending: string): Uint8Array | undefined =>
    [file, ...(file.sidecars ?? [])].find(({ name }) => name.toLowerCase().endsWith(ending))?.bytes;
  const text = (ending: string): string => new TextDecoder().decode(piece(ending)?.subarray(0, SAMPLE_BYTES)).trim();
  const shapes = hasShapes ? readShapes(file.bytes, piece('.shx'), new Budget()) : undefined;
  const table = piece('.dbf');
  if (!table) throw inputError('unreadable-layer/missing-piece', { piece: `${titleOf(file.name)}.dbf` });
  const dbf = new Dbf(table, new Budget());
  const [decode, warnings] = await decoderOf(dbf, file.name, text('.cpg'), options.encoding);
  const records = dbf.records(decode);
  if (shapes && shapes.length !== records.length) {
    throw inputError('unreadable-layer/pieces-differ', { shapes: shapes.length, records: records.length });
  }
  const features = records.flatMap((properties, i) =>
    properties ? { properties, geometry: shapes?.[i] ?? null } : [],
  );
  return { name: titleOf(file.name), features, system: text('.prj') ? { wkt: text('.prj') } : undefined, warnings };
}

async function readKmlFile(file: SourceFile, options: LayerOptions): Promise<Layer[]> {
  const { readKml } = await import('../gis/read/kml.ts');
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(openingOf(file.bytes))?.[1];
  const text = await decodeText(file, (declared as CodePage | undefined) ?? options.encoding);
  const layers = chosen(readKml(text.chunks()), ({ name }) => name, options);
  // Folders only sort a file's placemarks for the eye, so together they are one layer.
  const features = layers.flatMap((layer) => layer.features);
  return layers.slice(0, 1).map((first) => ({ ...first, name: titleOf(file.name), features, warnings: text.warnings }));
}

async function readUnpacked(file: SourceFile, options: LayerOptions): Promise<Layer[]> {
  const format = formatOf(file);
  const hasIndex = file.sidecars?.some(({ name }) => /\.shx$/i.test(name));
  if (SIDECAR_ENDING.test(file.name) && (format !== 'dbf' || hasIndex)) {
    throw inputError('unreadable-layer/missing-piece', { piece: `${titleOf(file.name)}.shp` });
  }
  if (format === 'shp' || format === 'dbf') return [await readShapefile(file, format === 'shp', options)];
  if (format === 'gpkg') return readGeoPackage(file.bytes, (names) => chosen(names, String, options));
  if (format === 'kml') return readKmlFile(file, options);
  if (format !== 'json' && !/json$/i.test(file.name)) throw inputError('unreadable-layer/not-a-layer', {});
  const warnings: Problem[] = [];
  const layer = readJsonLayer(
    await readJsonFile(file, (warning) => warnings.push(warning), TEXT_BYTES),
    titleOf(file.name),
  );
  return [{ ...layer, warnings: [...warnings, ...layer.warnings] }];
}

function unpacked(file: SourceFile, options: LayerOptions): SourceFile[] {
  if (isGzip(file.bytes)) return [gunzip(file)];
  if (!isZip(file.bytes)) return [file];
  const isLayer = (name: string): boolean =>
    LAYER_ENDING.test(name) && !/__MACOSX|(^|\/)\.|\.(zip|gz|kmz|shz)$/i.test(name);
  const files = withSidecars(unzip(file, isLayer, INPUT_LIMITS.unpackedBytes));
  new Budget().spend('layers', files.length);
  // Portals pack a JSON description beside a Shapefile.
  const others = files.filter(({ name }) => !/\.json$/i.test(name));
  return chosen(others.length > 0 ? others : files, ({ name }) => titleOf(name), options);
}

/** The layers of a Shapefile, GeoPackage, GeoJSON, Esri JSON or KML file, packed or not, in WGS 84 degrees. */
export function openLayers(file: SourceFile, options: LayerOptions = {}): Promise<Layer[]> {
  return readingLayers(file.name, async () => {
    if (file.bytes.length > INPUT_LIMITS.fileBytes) throw tooLarge(file.name, INPUT_LIMITS.fileBytes);
    const layers: Layer[] = [];
    for (const one of unpacked(file, options)) layers.push(...(await readUnpacked(one, options)));
    if (layers.length === 0) throw inputError('unreadable-layer/no-layers', {});
    for (const layer of layers) {
      await putInDegrees(layer, options.crs);
      layer.warnings = layer.warnings.map((warning) => ({ ...warning, file: file.name }));
    }
    return layers;
  });
}

/** The one layer that is meant: the wanted one, or else the only one that has features of the right shape. */
export async function openLayer(
  file: SourceFile,
  options: LayerOptions,
  fits: (layer: Layer) => boolean,
): Promise<Layer> {
  const layers = await openLayers(file, options);
  const fitting = layers.length === 1 ? layers : layers.filter(fits);
  if (fitting.length === 1) return fitting[0];
  throw inputError('unreadable-layer/several', { layers: layers.map(({ name }) => name) }, { file: file.name });
}
