import { useQuery } from '@tanstack/preact-query';
import { useEffect } from 'preact/hooks';
import {
  type Client,
  followJob,
  isUnfinished,
  type Job,
  publish,
  type StoredFile,
  uploadFiles,
  type Watch,
} from '../../../../client/index.ts';
import { isSidecarOf } from '../../../../shared/tables/layer-names.ts';
import type { DraftFiles, ListedGarrison, ListedVersion } from '../../api/answers.ts';
import type { Loadable } from '../../api/queries.ts';
import { type Action, useAction } from '../../api/use-action.ts';
import { fileChanges, loneExtract, slotOf } from './slots.ts';
import { useKept } from './use-kept.ts';

/** A garrison that is being begun has the time zone that its planner gave. */
export type DraftedGarrison = ListedGarrison & { timeZone?: string };

const settingsFile = (settings: object): File => new File([`${JSON.stringify(settings, null, 2)}\n`], 'garrison.json');

/** What a new garrison took from a map extract. */
interface MapStart {
  stationsFound: number;
  files: StoredFile[];
}

/** The garrison's files as the planner is changing them. Nobody else sees them until they are published. */
export interface Draft {
  client: Client;
  garrison: DraftedGarrison;
  /** The version in service. */
  base?: ListedVersion;
  files: StoredFile[];
  contents: Loadable<DraftFiles>;
  changeCount: number;
  /** The draft was begun on a version that has since been replaced. */
  isBehind: boolean;
  /** With only the files that the planner has not yet replaced. */
  mapStart?: MapStart;
  editing: Action;
  publishing: Action;
  /** Adds the files that `bring` has uploaded. Gives undefined if either step fails. */
  merge(bring: (watch: Watch) => Promise<StoredFile[]>): Promise<DraftFiles | undefined>;
  add(files: File[]): Promise<DraftFiles | undefined>;
  startFromMap(picked: File[]): void;
  saveSettings(settings: object): Promise<DraftFiles | undefined>;
  remove(file: StoredFile): void;
  discard(): void;
  publish(note: string): void;
}

export function useDraft(
  client: Client,
  garrison: DraftedGarrison,
  base: ListedVersion | undefined,
  onPublished: () => void,
): Draft {
  const { id } = garrison;
  const [kept, keep] = useKept<{ files: StoredFile[]; baseVersion?: number }>(`draft.${id}`);
  const files = kept?.files ?? base?.files ?? [];
  const [mapStart, keepMapStart] = useKept<MapStart>(`map-start.${id}`);
  const params = { garrison: id };
  const withFiles = (add: StoredFile[], present = files): Promise<DraftFiles> =>
    client.call('POST /v1/garrisons/{garrison}/drafts', { params, body: { files: present, add } });
  const contents = useQuery({ queryKey: ['draft', id, files], queryFn: () => withFiles([]) });
  const editing = useAction();
  const publishing = useAction();
  const changeCount = fileChanges(base?.files ?? [], files).filter(({ change }) => change !== 'kept').length;
  useEffect(() => {
    if (kept && base && changeCount === 0) keep(undefined);
  }, [kept, base, changeCount]);

  const follow = async (work: (watch: Watch) => Promise<Job>): Promise<void> => {
    if (await publishing.run(work)) onPublished();
  };
  // A plan that was started before a reload, or by a colleague, is followed too.
  const { data: listed } = useQuery({
    queryKey: ['jobs', id],
    queryFn: ({ signal }) => client.call('GET /v1/garrisons/{garrison}/jobs', { params, signal }),
  });
  useEffect(() => {
    const running = listed?.jobs.find((job) => (job.kind === 'plan' || job.kind === 'rollback') && isUnfinished(job));
    if (running) follow((watch) => followJob(client, running, watch));
  }, [listed]);

  const change = (next: StoredFile[] | undefined): void => {
    publishing.reset();
    keep(next && { files: next, baseVersion: kept ? kept.baseVersion : base?.version });
  };
  const mergeInto = async (present: StoredFile[], added: StoredFile[], watch: Watch): Promise<DraftFiles> => {
    const brought = await withFiles(added, present);
    const { timeZone } = garrison;
    if (base || !timeZone || !brought.settings || brought.settings.timeZone) return brought;
    const zoned = await uploadFiles(client, id, [settingsFile({ ...brought.settings, timeZone })], watch);
    return withFiles(zoned, brought.files);
  };
  /** Adds a map's stations, with placeholder units and example settings. What the planner gave is kept. */
  const withMapStations = async (map: StoredFile, watch: Watch, given?: DraftFiles): Promise<DraftFiles> => {
    watch.onProgress?.({ stage: 'reading-roads' });
    const body = { template: 'map' as const, name: garrison.name, map };
    const made = await client.call('POST /v1/garrisons/{garrison}/drafts/template', { params, body });
    const own = given?.files ?? [];
    const held = [...own.map(({ name }) => slotOf(name)), ...(given?.inWorkbooks ?? [])];
    const lacking = made.files.filter(({ name }) => !held.includes(slotOf(name)));
    const started = await mergeInto(own, lacking, watch);
    const madeUp = started.files.filter((file) => lacking.some(({ name }) => name === file.name));
    keepMapStart({ stationsFound: made.stationsFound ?? 0, files: madeUp });
    return started;
  };
  const merge: Draft['merge'] = async (bring) => {
    const merged = await editing.run(async (watch) => mergeInto(files, await bring(watch), watch));
    if (!merged) return undefined;
    const map = !base && loneExtract(files, merged);
    // A step of its own, so that the files are kept even if the map's stations cannot be read.
    const started = map ? await editing.run((watch) => withMapStations(map, watch, merged)) : undefined;
    change((started ?? merged).files);
    return merged;
  };
  const unchanged = mapStart?.files.filter((made) => files.some(({ sha256 }) => sha256 === made.sha256));
  const add: Draft['add'] = (given) => merge((watch) => uploadFiles(client, id, given, watch));
  return {
    client,
    garrison,
    base,
    files,
    contents,
    changeCount,
    isBehind: kept !== undefined && changeCount > 0 && kept.baseVersion !== base?.version,
    mapStart: mapStart && unchanged && { ...mapStart, files: unchanged },
    editing,
    publishing,
    merge,
    add,
    async startFromMap(picked) {
      const started = await editing.run(async (watch) => {
        const [map] = await uploadFiles(client, id, picked, watch);
        return withMapStations(map, watch);
      });
      if (started) change(started.files);
    },
    saveSettings: (settings) => add([settingsFile(settings)]),
    remove: (file) => change(files.filter(({ name }) => name !== file.name && !isSidecarOf(name, file.name))),
    discard() {
      editing.reset();
      change(undefined);
    },
    publish: (note) => follow((watch) => publish(client, id, { files, baseVersion: base?.version, note }, watch)),
  };
}
