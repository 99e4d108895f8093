import sax from 'sax';
import { notice } from '../../core/notices.ts';
import { inputError } from '../../core/problems.ts';
import type { Member, OsmSink, Tags } from './elements.ts';
import { parserError } from './parser-error.ts';

const CHUNK_BYTES = 1 << 20;

interface OpenElement {
  name: string;
  attributes: Record<string, string>;
  tags?: Tags;
  refs: number[];
  members: Member[];
}

function passOn({ name, attributes, tags, refs, members }: OpenElement, sink: OsmSink, line: number): void {
  // Editors keep deleted elements in the file until they are uploaded.
  if (attributes.action === 'delete' || attributes.visible === 'false') return;
  if (name === 'node') {
    const lat = Number.parseFloat(attributes.lat);
    const lon = Number.parseFloat(attributes.lon);
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
      throw inputError('unreadable-roads/node', { node: String(attributes.id), line });
    }
    sink.node(Number(attributes.id), lat, lon, tags);
  } else if (name === 'way') {
    if (tags || sink.wantedWays?.has(Number(attributes.id))) sink.way(Number(attributes.id), refs, tags ?? {});
  } else if (tags) sink.relation(members, tags);
}

/** When a query runs out of time or memory, Overpass still sends a well-formed file, and says so only in a remark. */
function refuseUnfinished(remark: string): void {
  if (!/runtime error|timed out/i.test(remark)) return;
  throw inputError('unreadable-roads/unfinished', { remark: remark.trim().slice(0, 200) });
}

export function readXml(bytes: Uint8Array, encoding: string, sink: OsmSink): void {
  const parser = sax.parser(true);
  let open: OpenElement | undefined;
  parser.onerror = (error) => {
    throw parserError(notice('unreadable-roads/xml', { line: parser.line + 1 }), error);
  };
  parser.onopentag = (tag) => {
    const { name, attributes } = tag as sax.Tag;
    if (name === 'node' || name === 'way' || name === 'relation') open = { name, attributes, refs: [], members: [] };
    if (!open) return;
    if (name === 'nd') {
      open.refs.push(Number(attributes.ref));
      // Overpass can put a way's coordinates inside it instead of listing its nodes.
      if (attributes.lat) sink.node(Number(attributes.ref), Number(attributes.lat), Number(attributes.lon));
    } else if (name === 'member') {
      open.members.push({
        type: attributes.type as Member['type'],
        ref: Number(attributes.ref),
        role: attributes.role,
      });
    } else if (name === 'tag' && sink.keys.has(attributes.k)) {
      open.tags ??= {};
      open.tags[attributes.k] = attributes.v?.trim();
    }
  };
  parser.ontext = (text) => {
    if (parser.tag?.name === 'remark') refuseUnfinished(text);
  };
  parser.onclosetag = (name) => {
    if (open?.name !== name) return;
    passOn(open, sink, parser.line + 1);
    open = undefined;
  };
  const decoder = new TextDecoder(encoding);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
  }
  parser.close();
}
