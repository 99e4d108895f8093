import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { ApiError } from '../../../../client/index.ts';
import type { FoundAddress } from '../../../../shared/addresses/index-format.ts';
import { useFormat, useText } from '../../i18n/language.tsx';
import type { FoundPlace } from '../../map/find-places.ts';
import type { MapData } from '../../map/map-data.ts';
import { PlaceSearch } from '../../map/PlaceSearch.tsx';
import { Icon } from '../../ui/Icon.tsx';
import { OpenIncidents } from '../incident-list/IncidentList.tsx';
import { useConsole } from '../state/console-state.ts';
import { focusOn, SEND_KEYS, useShortcuts, withoutNewCallKey } from '../state/use-shortcuts.ts';
import { CallerFields } from './CallerFields.tsx';
import { DraftForm, type DraftProps } from './DraftForm.tsx';
import { type Draft, type Place, placeAt } from './draft.ts';
import { NearbyIncidents } from './NearbyIncidents.tsx';
import { FIRST_CHOICE } from './RankChoice.tsx';
import type { Call } from './use-call.ts';

interface CallPanelProps extends DraftProps {
  map: MapData;
  call: Call;
  onPlace(place: Place): void;
  onClear(): void;
  onIncident(id: string): void;
}

/** A geocoder's have only a label and a point. */
type Candidate = Omit<FoundAddress, 'kind'>;

function Candidates({ error, onPlace }: { error: Error | null; onPlace(place: Place): void }): JSX.Element | null {
  const t = useText('call');
  const { garrison } = useConsole();
  const format = useFormat();
  const candidates = error instanceof ApiError && (error.problem?.candidates as Candidate[] | undefined);
  if (!candidates) return null;
  return (
    <div class="stack tight">
      {candidates.map((match) => (
        <button
          key={`${match.label} ${format.coordinates(match)}`}
          type="button"
          class="list-button"
          onClick={() =>
            onPlace({ ...placeAt(garrison, match, match.label), isRough: match.isRough, street: match.street })
          }
        >
          <strong>{match.label}</strong>
          <span class="muted small">{match.isRough ? t('roughPlace') : format.coordinates(match)}</span>
        </button>
      ))}
    </div>
  );
}

function ChosenPlace({ draft, onClear }: { draft: Draft; onClear(): void }): JSX.Element {
  const t = useText('call');
  const format = useFormat();
  const { at, label, address, isRough } = draft.place ?? {};
  const coordinates = at && format.coordinates(at);
  return (
    <div class="panel-title">
      <div>
        <h2>{label ?? address ?? coordinates}</h2>
        {label && <p class="muted small">{isRough ? t('roughPlace') : coordinates}</p>}
      </div>
      <button type="button" class="button quiet small" aria-label={t('clear')} title={t('clear')} onClick={onClear}>
        <Icon name="close" />
      </button>
    </div>
  );
}

function FirstSteps(): JSX.Element {
  const t = useText('call');
  return (
    <ol class="first-steps">
      <li>
        {t('stepPlace')} <kbd>N</kbd>
      </li>
      <li>
        {t('stepRank')} <kbd>T, 1–9</kbd>
      </li>
      <li>
        {t('stepSend')} <kbd>{SEND_KEYS}</kbd>
      </li>
    </ol>
  );
}

export function CallPanel({ map, call, onPlace, onClear, onIncident, ...props }: CallPanelProps): JSX.Element {
  const t = useText('call');
  const format = useFormat();
  const { setAside } = call;
  const { garrison } = useConsole();
  const { draft, proposal, onChange } = props;
  const takePlace = (place: Place): void => {
    onPlace(place);
    focusOn(FIRST_CHOICE);
  };
  useShortcuts({ D: () => focusOn('.caller-fields input') });
  const choose = (found: FoundPlace): void =>
    takePlace({
      ...placeAt(garrison, found, found.name || undefined),
      isRough: found.isRough,
      street: found.street,
    });
  // An address is looked up once, so the units go to the very point that was on the map.
  useEffect(() => {
    const { answer } = proposal;
    if (draft.place?.address === undefined || !answer?.address) return;
    onChange({ ...draft, place: placeAt(garrison, answer.at, answer.address) });
  }, [proposal.answer]);
  return (
    <div class="stack">
      <PlaceSearch
        typed={{ text: call.typed, onChange: (text) => call.type(withoutNewCallKey(text)) }}
        data={map}
        onChoose={choose}
        onAddress={garrison.hasGeocoder ? (address) => takePlace({ address }) : undefined}
      />
      {setAside && (
        <p class="muted small">
          {t('stillTyping', {
            place: setAside.label ?? (setAside.at ? format.coordinates(setAside.at) : setAside.address),
          })}
        </p>
      )}
      {draft.place && <ChosenPlace draft={draft} onClear={onClear} />}
      {draft.place?.at && !props.orders.isSending && (
        <NearbyIncidents at={draft.place.at} call={call.details} onIncident={onIncident} onAttached={onClear} />
      )}
      <DraftForm {...props} details={call.details}>
        <CallerFields value={call.told} onChange={call.tell} />
        <Candidates error={proposal.error} onPlace={takePlace} />
      </DraftForm>
      {!draft.place && (
        <>
          <FirstSteps />
          <OpenIncidents onOpen={onIncident} />
        </>
      )}
    </div>
  );
}
