import { selectUnits } from '../../dispatch/select.ts';
import { baselineOf } from '../../sectors/baseline.ts';
import { cardOf, type Plan, type RankSectors } from '../../sectors/plan.ts';
import { freeUnitsFor } from './free-units.ts';
import type { Alarm, Cards, FleetState, Policy } from './policy.ts';
import type { Roster } from './roster.ts';

const NO_CARD = new Uint16Array(0);

export function cardsOfSectors(ranks: readonly RankSectors[]): Cards {
  const known = ranks.map((sectors) => new Array<Uint16Array | undefined>(sectors.cardStart.length));
  return (place, rank) => {
    const sector = ranks[rank].sectorOfPlace[place];
    if (sector < 0) return NO_CARD;
    known[rank][sector] ??= cardOf(ranks[rank], sector);
    return known[rank][sector];
  };
}

/** Today's cards: the garrison's own schedule, and where that says nothing one order for each district. */
export function districtCards(plan: Plan): Cards {
  const today = baselineOf(plan);
  const computed =
    today.source === 'schedule' ? baselineOf({ ...plan, garrison: { ...plan.garrison, schedule: undefined } }) : today;
  return (place, rank) => today.cardAt(place, rank) ?? computed.cardAt(place, rank) ?? NO_CARD;
}

/** Fills what is still wanted with the fastest free units. */
function sendNearest(roster: Roster, alarm: Alarm, fleetState: FleetState): void {
  const needs = Object.fromEntries(roster.types.map((name, type) => [name, alarm.wanted[type]]));
  const { chosen, fills } = selectUnits(freeUnitsFor(roster, alarm, fleetState, 0), { needs, lowestRankNeeds: needs });
  for (const [i, { index, travelSeconds }] of chosen.entries())
    fleetState.send(index, roster.types.indexOf(fills[i]), travelSeconds);
}

/**
 * A dispatcher with a printed book: the card's units that are in quarters, then for each one that is away the next of
 * its type on the higher ranks' cards, and past the last card the nearest.
 */
export function cardPolicy(roster: Roster, cards: Cards): Policy {
  const choose = (alarm: Alarm, fleetState: FleetState): void => {
    const { call, wanted } = alarm;
    let left = 0;
    for (let type = 0; type < wanted.length; type++) left += wanted[type];
    for (let rank = alarm.rank; rank <= roster.topRanks[alarm.rank] && left > 0; rank++) {
      const card = cards(call.place, rank);
      const fills = roster.fillsOf(card, rank);
      for (let slot = 0; slot < card.length && left > 0; slot++) {
        const unit = card[slot];
        const type = fills ? fills[slot] : roster.typeOf[unit];
        if (wanted[type] === 0 || !fleetState.isFree(unit)) continue;
        const travel = roster.travelSeconds(unit, call.place, call.hourOfWeek);
        if (travel === Number.POSITIVE_INFINITY) continue;
        fleetState.send(unit, type, travel);
        left--;
      }
    }
    if (left > 0) sendNearest(roster, alarm, fleetState);
  };
  return { roster, cards, callsReturningUnits: false, choose };
}
