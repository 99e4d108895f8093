import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { AnswerOf, BodyOf } from '../../../../client/index.ts';
import type { RecordedIncident } from '../../api/answers.ts';
import { useAction } from '../../api/use-action.ts';
import { useFormat, useText } from '../../i18n/language.tsx';
import type { FoundPlace } from '../../map/find-places.ts';
import type { MapData } from '../../map/map-data.ts';
import { PlaceSearch } from '../../map/PlaceSearch.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Failure } from '../../ui/Failure.tsx';
import { Form } from '../../ui/form/Form.tsx';
import { SubmitOrCancel } from '../../ui/form/SubmitOrCancel.tsx';
import { CallerFields } from '../call/CallerFields.tsx';
import { type Place, placeAt, type Told, whereOf } from '../call/draft.ts';
import { RankChoice } from '../call/RankChoice.tsx';
import { useConsole } from '../state/console-state.ts';
import { useRequestKey } from '../state/request-keys.ts';
import { focusOn } from '../state/use-shortcuts.ts';
import { useWording } from '../wording/use-wording.ts';

const CORRECT = 'PATCH /v1/garrisons/{garrison}/incidents/{id}';
type Correction = BodyOf<typeof CORRECT>;

interface CorrectProps {
  incident: RecordedIncident;
  map: MapData;
  /** The rank to start from, for an incident that has none. */
  rank: string;
  onCorrected(incident: AnswerOf<typeof CORRECT>, correction: Correction): void;
  onClose(): void;
}

export function CorrectDialog({ incident, map, rank: rankBefore, onCorrected, onClose }: CorrectProps): JSX.Element {
  const t = useText('incidents');
  const say = useWording();
  const format = useFormat();
  const { client, params, garrison, refresh } = useConsole();
  const change = useAction(refresh);
  const keyFor = useRequestKey();
  const [before] = useState({
    rank: rankBefore,
    told: { description: incident.description ?? '', name: '', phone: '', ...incident.caller } as Told,
  });
  const [told, setTold] = useState(before.told);
  const [rank, setRank] = useState(before.rank);
  const [place, setPlace] = useState<Place>();
  const [typed, setTyped] = useState('');
  useLayoutEffect(() => focusOn('dialog .place-search input'), []);
  const takePlace = (chosen: Place): void => {
    setPlace(chosen);
    setTyped('');
    focusOn('dialog .draft-options input:checked');
  };
  const choose = (found: FoundPlace): void =>
    takePlace({ ...placeAt(garrison, found, found.name || undefined), street: found.street });
  // Only what was changed is sent, so that a colleague's correction of another field stays.
  const { description, ...caller } = told;
  const body: Correction = {
    ...(place && { ...whereOf({ place }), label: place.label?.slice(0, 200) }),
    ...(rank !== before.rank && { rank }),
    ...(description !== before.told.description && { description }),
    ...((caller.name !== before.told.name || caller.phone !== before.told.phone) && { caller }),
  };
  const save = async (): Promise<void> => {
    if (typed.trim() !== '') return focusOn('dialog .place-search input');
    if (Object.keys(body).length === 0) return onClose();
    const request = { params: { ...params, id: incident.id }, body, headers: keyFor(body) };
    const corrected = await change.run(() => client.call(CORRECT, request));
    if (!corrected) return;
    onClose();
    onCorrected(corrected, body);
  };
  const placeName = place && (place.label ?? place.address ?? (place.at && format.coordinates(place.at)));
  return (
    <Dialog title={t('correctTitle')} onClose={onClose}>
      <Form class="stack" onSubmit={save}>
        <PlaceSearch
          data={map}
          typed={{ text: typed, onChange: setTyped }}
          onChoose={choose}
          onAddress={garrison.hasGeocoder ? (address) => takePlace({ address }) : undefined}
        />
        <p class="destination">{useText('call')('sendTo', { place: placeName ?? say.incident(incident) })}</p>
        <div class="draft-options">
          <RankChoice value={rank} onChange={setRank} />
        </div>
        <CallerFields value={told} onChange={setTold} />
        <Failure error={change.error} />
        <SubmitOrCancel label={t('saveCorrection')} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}
