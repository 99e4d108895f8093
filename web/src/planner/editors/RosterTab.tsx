import { keepPreviousData, useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useText } from '../../i18n/language.tsx';
import { Choices } from '../../ui/form/Choices.tsx';
import { Loaded } from '../../ui/Loaded.tsx';
import { draftQuery } from '../files/draft-query.ts';
import type { Draft } from '../files/use-draft.ts';
import { ApplyBar } from './ApplyBar.tsx';
import { RowGrid } from './RowGrid.tsx';
import { editsOf, type GridRow, gridRowsOf, type Sheet } from './row-edits.ts';
import './editors.css';

interface RosterTabProps {
  draft: Draft;
  onApplied(): void;
}

function RosterEditor({
  draft,
  onApplied,
  sheets,
  isStale,
}: RosterTabProps & { sheets: Sheet[]; isStale: boolean }): JSX.Element {
  const t = useText('editors');
  const slotName = useText('slots');
  const first = { stations: gridRowsOf(sheets, 'stations'), units: gridRowsOf(sheets, 'units') };
  const [rows, setRows] = useState(first);
  const [shown, setShown] = useState<Sheet['table']>('stations');
  const edits = { stations: editsOf(first.stations, rows.stations), units: editsOf(first.units, rows.units) };
  const apply = async (): Promise<void> => {
    const request = { params: { garrison: draft.garrison.id }, body: { files: draft.files, ...edits } };
    const merged = await draft.merge(
      async () => (await draft.client.call('POST /v1/garrisons/{garrison}/drafts/roster/edits', request)).files,
    );
    if (!merged) return;
    setRows(first);
    onApplied();
  };
  const used = (among: GridRow[], of: (values: GridRow['values']) => string | undefined): string[] => [
    ...new Set(among.flatMap(({ values }) => of(values) || [])),
  ];
  const suggestions = {
    station: used(rows.stations, ({ id, name }) => id ?? name),
    type: used(rows.units, ({ type }) => type),
    crew_group: used(rows.units, (values) => values.crew_group),
  };
  const sheet = sheets.find(({ table }) => table === shown) ?? sheets[0];
  return (
    <div class="card stack roster-editor">
      <Choices
        label={t('table')}
        options={sheets.map(({ table }) => ({ value: table, label: slotName(table) }))}
        value={shown}
        onChange={setShown}
      />
      <RowGrid
        key={shown}
        sheet={sheet}
        suggestions={suggestions}
        value={rows[shown]}
        onChange={(next) => setRows({ ...rows, [shown]: next })}
      />
      <ApplyBar
        draft={draft}
        isEdited={edits.stations.length + edits.units.length > 0}
        isBlocked={isStale}
        onApply={apply}
        onUndo={() => setRows(first)}
      />
    </div>
  );
}

export function RosterTab(props: RosterTabProps): JSX.Element {
  const roster = useQuery({
    ...draftQuery(props.draft, 'roster'),
    // Edits that are not yet applied outlive a change to another file.
    placeholderData: keepPreviousData,
  });
  return (
    <Loaded from={roster}>
      {({ tables }) => (
        <RosterEditor key={JSON.stringify(tables)} {...props} sheets={tables} isStale={roster.isPlaceholderData} />
      )}
    </Loaded>
  );
}
