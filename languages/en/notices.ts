export const noticeTexts = {
  /** How figures and lists are written. `locale` chooses the forms of numbers, dates and plurals. */
  format: {
    locale: 'en-GB',
    hour: 'h',
    minute: 'min',
    second: 's',
    metre: 'm',
    kilometre: 'km',
    andMore: '{items} and {count} more',
    quoted: '"{text}"',
  },

  /** What dispatch and the studies say, by code. */
  notices: {
    // Why a unit is sent.
    fastest: 'The next fastest {type:type}.',
    'fastest/of-the-rest': 'The next fastest {type:type}; a nearer unit or its crew goes as another type.',
    'first-of-type': 'The first {type:type} always goes by time.',
    'first-alarm': 'The units of the lowest rank always go by time.',
    'ahead-on-criterion': 'Ahead of {over} on {criterion:term}: {value}.',
    'ahead-on-criterion/time': 'Ahead of {over} on {criterion:term}: {value:duration}.',
    'ahead-on-criterion/risk': 'Ahead of {over} on {criterion:term}: {percent}%.',
    'ahead-on-criterion/tiny': 'Ahead of {over} on {criterion:term}: {value:exact}.',
    'fastest-of-equals': 'Tied with {over} on the criteria, and no slower.',
    'only-candidate': 'The only {type:type} left that is near enough.',
    'highest-utility': 'The best overall score left: {utility}.',
    'chosen-by-dispatcher': 'Chosen by the dispatcher.',

    // Why a nearer unit is not sent. A page uses `on-incident/past` once the incident has left the board.
    'on-incident': 'On another incident: {incident:incident}.',
    'on-incident/past': 'On another incident.',
    'nearer-to-new-place': '{unit} is free, and up to {seconds:duration} nearer to the corrected place than {other}.',
    'same-external-id': 'Incident {number:exact} is open under the same outside id. This may be the same call.',
    'on-hold': 'The call is waiting in the queue. Nothing has been sent.',
    busy: 'Busy: {status:term}.',
    'out-of-service': 'Out of service.',
    'crew-out': 'Its crew is out with {other}.',
    'crew-goes-with': 'Its crew goes with {other}.',
    'off-duty': 'Off duty. Its hours are {duty}.',
    'short-of-crew': 'It has a crew of {crew}, and needs at least {minCrew}.',
    'place-filled-otherwise': 'A unit that serves as several types fills its place.',
    'marked-unavailable': 'Left out by the dispatcher.',
    'poor-condition': 'Its technical condition, {condition}, is below {minCondition}.',
    'excluded-fuel': 'It runs on {fuelType}, which is excluded.',
    'behind-on-criterion': 'Behind {behind} on {criterion:term}: {value}.',
    'behind-on-criterion/time': 'Behind {behind} on {criterion:term}: {value:duration}.',
    'behind-on-criterion/risk': 'Behind {behind} on {criterion:term}: {percent}%.',
    'behind-on-criterion/tiny': 'Behind {behind} on {criterion:term}: {value:exact}.',
    'no-value-for-criterion': 'Behind {behind}, with no figure for {criterion:term}.',
    'lower-utility': 'Its overall score, {utility}, is below that of {behind}.',
    'left-by-dispatcher': 'The dispatcher chose other units.',

    // Warnings that go with a recommendation, or with cover.
    shortfall: 'Short of {count:exact} × {type:type}.',
    'unknown-type/none-in-garrison': 'The garrison has no unit of the type "{type:type}".',
    'rank-raised': '{object:object} always gets at least rank {rank}, so that rank applies.',
    'address-corrected': '{address:quoted} was read as {label:quoted}.',
    'address-estimated': 'The position of {label:quoted} is estimated from the house numbers along its street.',
    'at-listed-object': 'The point is {metres:distance} from {object:object}, and is treated as that site.',
    'outside-plan': 'The plan has no run card for this point.',
    'sent-without-route': 'No route to this place is known, so the arrival times are unknown. Tell the crews the way.',
    'sent-without-route/no-roads': 'The roads cannot be read just now, so the arrival times are unknown.',
    'sent-without-crew': 'The crew of {units:some} is with another vehicle.',
    'sent-off-duty': 'Off duty at this hour: {units:some}.',
    'sent-short-of-crew': 'Below the least crew: {units:some}.',
    'unreachable-units': 'No way to the place is known for {units:some}.',
    'missing-value/criterion': 'No figure for {criterion:term}, so last on it: {units:some}.',
    'exclusion-unchecked': 'The {field:term} could not be checked for {units:some}: no value is known.',
    'partial-total': 'The total for {total:term} leaves out {units:some}, for which it is not known.',
    'inconsistent-comparisons':
      'The comparisons of criteria contradict each other: their consistency ratio is {consistencyRatio}, above 0.1.',
    'stale-position': 'The position of {units:some} is stale (over {maxAgeSeconds:duration} old) and was not used.',
    'position-unusable': 'The position of {units:some} is on no known road, and was not used.',
    'position-unknown': 'Under way with no position, so the arrival is an estimate: {units:some}.',
    'cut-off-by-closure': 'A road closure cuts off {units:some} from the place.',
    'delayed-by-closure':
      'A road closure delays {units:some}: arrival in {seconds:duration} instead of {usualSeconds:duration}.',
    'closures-not-in-traffic-times':
      'Times from outside leave out the road closures ({closures} in force), so some units may arrive later.',
    'cover-ignores-closures/supplied-times':
      'Where times come from the supplied table, cover is worked out without the road closures ({closures} in force).',

    // Requests that are refused.
    'unknown-rank/requested': { text: 'There is no rank {rank:quoted}.', fix: 'Use {ranks}.' },
    'unknown-object/requested': 'There is no object {object:quoted}.',
    'unknown-station/requested': 'There is no station {station:quoted}.',
    'unknown-unit/requested': 'There is no unit {units:quoted}.',
    'unknown-type/requested': 'There is no type of unit {type:quoted}.',
    'unknown-preset/requested': { text: 'There is no preset {preset:quoted}.', fix: 'Use {presets}.' },
    'already-assigned/chosen': '{units} is assigned already.',
    'no-geocoder/older-plan': {
      text: 'This plan was made by an earlier release, and has no addresses to search.',
      fix: 'Plan again. Until then, give a point or a listed object.',
    },
    'no-geocoder/no-streets': {
      text: 'No geocoder is set up and the map names no streets, so an address cannot be looked up.',
      fix: 'Give a point or a listed object, or add a table of addresses.',
    },
    'no-geocoder': {
      text: 'No geocoder is set up, so an address cannot be looked up.',
      fix: 'Give a point or a listed object instead.',
    },
    'invalid-value/request-id': 'An id is text of 1 to 200 characters.',
    'invalid-value/too-many-needs': 'At most {limit} types are allowed.',
    'invalid-value/nothing-asked-for': 'Ask for at least one unit.',
    'invalid-value/none-of-fields': 'Give one of {fields}.',
    'invalid-value/several-of-fields': 'Give only one of {fields} and {lastField}.',

    // What is assumed about the calls.
    'assumed-lowest-rank': 'Logged calls with none of the garrison’s ranks ({calls}) count as the lowest rank.',
    'assumed-rank-shares': 'Each rank is assumed to have a tenth as many calls as the one below (option rankShares).',
    'assumed-work-time':
      'No log gives the time on scene at rank {ranks}. The means, in minutes, are taken as {minutes}.',
    'assumed-even-hours': 'Calls are assumed to be as likely at any hour of the week.',
    'unlisted-calls': 'Logged calls to which no listed unit went are left out: {leftOut} of {calls}.',
    'assumed-station-calls':
      'Stations with no number of calls ({stations}) get the others’ mean of {callsPerYear} a year.',
    'assumed-call-volume': {
      text: 'Nothing says how many calls there are, so {callsPerYear} a year are assumed.',
      fix: 'Give the true number in the options (callsPerYear).',
    },
    'assumed-call-places/uniform': 'Calls are spread evenly over the places that a station reaches.',
    'assumed-call-places/road-density': 'Calls are spread by road density over the places that a station reaches.',
    'unplaced-calls': 'Logged calls with no time, or no place in the plan, are left out: {calls}.',
    'drawn-work-time': 'For calls with no time on scene ({calls}), it is drawn around their rank’s mean.',

    // What is assumed about the garrison.
    'start-time': 'Hour 0 is {hour}:00 on {weekday:weekday}.',
    'assumed-crew/units': 'Units with no crew size ({units}) are given a crew of {crew}.',
    'unused-type': 'The type "{type:resource}" is left out, as no call needs it.',
    'missing-type': 'The type "{type:resource}" is left out, as the garrison has none.',
    'assumed-one-stage': 'All time on scene is one stage, and the way home is as long as the way out.',
    'assumed-idle-start': 'Every unit starts idle at its station.',
    'assumed-idle-start/repairs': 'The usual number of vehicles start in repair, and the rest idle at their stations.',
    'assumed-repair-time':
      'Units now out of service are back in {repairHours} h on average, and their crews stay ready.',
    'assumed-no-breakdowns': {
      text: 'No vehicle breaks down.',
      fix: 'Set failuresPerYear to change it.',
    },
    'assumed-breakdowns':
      'Breakdowns of an idle vehicle a year: {failuresPerYear}. A repair takes {repairHours} h on average.',
    'assumed-escalation': 'A call goes up to its final rank {minutes} min after it opens.',
    'assumed-type-shares': 'Each call type is assumed to have as many calls as any other (option rankShares).',
    'assumed-arrivals':
      'No log gives enough arrivals with their places, so planned travel is taken as the mean, with an assumed scatter (travel.erlangShape {shape}). Real times may be longer.',
    'fitted-arrivals/dispatch':
      'Times are modelled, and count from dispatch. Turnout, travel and their scatter are fitted to logged calls: {calls}.',
    'fitted-arrivals/call':
      'Times are modelled on logged calls: {calls}. They count from the call, because the log does not say when units were alerted.',
    'busy-counted-twice':
      'The log does not say when each unit was free again. Its times already hold the delays from busy units, and the simulation adds its own, so it errs on the slow side.',

    // Warnings of a forecast. A page uses `/several` to say the same of many resources at once.
    'overload/forecast':
      '"{resource:resource}" is in overload: at the peak {load} are needed, and there are {count}. The forecast is then too high; use the simulation.',
    'small-fleet':
      '"{resource:resource}" is a small fleet of {count}, too few for a reliable forecast. Check it by simulation.',
    'small-fleet/several': 'Too few for a reliable forecast: {resources}. Check them by simulation.',
    'runs-out': '"{resource:resource}" runs out at hour {hour}.',
    'forecast-ignores/shared-crews':
      'The forecast gives a crew of their own to units that share one ({units:some}), so it shows too many people and too many vehicles ready. The simulation (simulate) allows for this.',
    'forecast-ignores/part-time':
      'The forecast counts part-time units ({units:some}) as always on duty, so it shows too many ready outside their hours. The simulation (simulate) allows for this.',
    'forecast-ignores/short-crews':
      'The forecast counts units that lack the crew to go ({units:some}) as ready. The simulation (simulate) leaves them out.',
    'forecast-ignores/other-types':
      'The forecast counts units that can go as other types ({units:some}) as their main type only, so it shows too few of those other types. The simulation (simulate) allows for this.',
    'strength-for-repairs/out-of-reach':
      'A readiness of {target:percent} cannot sensibly be reached by buying more of "{resource:resource}", because on a usual day repairs leave at most {most:percent} of any fleet ready. Twice today’s number gives {withTwice:percent}, and the target would take {needed}. Shorten the repairs or lower the target.',
    'strength-for-repairs/costly':
      'Repairs alone keep about {share:percent} of "{resource:resource}" away, which is why the target needs so many. Quicker repairs would help more.',
    'strength-below-need':
      '{needed} of "{resource:resource}" hold the target, but one large event alone needs {largest}.',
    'strength-below-need/several':
      'The smallest strength holds the target, but one large incident alone needs more: {resources}.',
    'small-strength': 'The strength found is too small for the forecast to be reliable: {resources:resource}.',
    'target-not-confirmed/no-larger-count':
      'With {needed} of "{resource:resource}", the simulation gives a readiness of {readinessPercent}%, below the target of {targetPercent}%.',
    'target-not-confirmed/larger-count':
      'With {needed} of "{resource:resource}", the simulation gives a readiness of {readinessPercent}%, below the target of {targetPercent}%. It holds with {holdsWith}.',
    'too-many-to-confirm': 'The target needs more than {limit} vehicles, too many to confirm by simulation.',

    // Warnings of a simulation.
    'overload/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% of calls were dropped after a wait of {hours} h, so the true times are longer.',
    'unreached-calls/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% of calls are where no unit can come, and have no times.',
    'short-cards/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% of calls need more units than can reach them, and are timed with those that can.',
    'few-calls': '{policy:policy} · {scenario:scenario}: there were few calls ({calls}), so the figures are rough.',

    // Input that was not used.
    'unread-keys': 'These keys of the file are unknown, and were not read: {keys}. Check their spelling.',
    'ignored-option': 'The option {option} applies only to a garrison, and was not used.',
    'unused-option/problem-file': 'Not used with a problem file: {options}.',
    'unused-option/cover-all': 'Not used with the goal cover-all: {options}.',
    'unused-option/supplied-candidates': 'Not used with supplied candidates: {options}.',
    'unused-option/no-dated-log': 'Not used without a dated call log: {options}.',

    // Calls and simulations that are refused.
    'bad-rank-shares': 'rankShares needs up to {ranks} numbers, one a rank, not all zero.',
    'conflicting-options/service-minutes': 'Give serviceMinutes or rankShares, not both.',
    'conflicting-options/replay': 'A replay takes its calls from the log, so {option} cannot be set.',
    'conflicting-options/strategy': {
      text: 'A strategy is used only by the live policy.',
      fix: 'Add live to policies.',
    },
    'no-demand/readiness': 'No place that a station reaches has any calls, so there is nothing to study.',
    'no-log/replay': 'There is no call log to replay: add incidents.csv.',
    'no-replayable-calls': 'No logged call has both a time and a place inside the plan.',
    'repeated-id/scenario': 'Two scenarios are called {id:quoted}.',
    'too-large/simulation': {
      text: 'That is about {events} calls and breakdowns over all runs, and the limit is {limit:exact}.',
      fix: 'Simulate fewer years, policies or scenarios.',
    },
    'too-large/replication': {
      text: 'That is about {events} calls and breakdowns in one replication, and the limit is {limit:exact}.',
      fix: 'Use more replications or fewer years.',
    },

    // Forecasts that are refused.
    'invalid-value/readiness-too-low': 'The target readiness must be above 0',
    'invalid-value/readiness-too-high':
      'The target readiness must be below 1: no strength keeps every unit ready while there are calls',
    'negative-rate': 'Event {event:quoted} has a negative rate: perHour is {perHour:exact} from hour {fromHour:exact}.',
    'repeated-rate': 'Event {event:quoted} has two rates from hour {hour:exact}.',
    'negative-need': 'Event {event:quoted} has a negative need of {resource:quoted}: {need:exact}.',
    'unknown-resource/event': 'Event {event:quoted} needs {resource:quoted}, which is not a listed resource.',
    'reserved-id/resource': 'A resource cannot be called {id:quoted}.',
    'negative-value/resource': '{resource:quoted} has a negative {field}: {value:exact}.',
    'no-strength': '{resource:quoted} has a count of 0, so it has no readiness.',
    'start-too-large': '{resource:quoted} starts with {away} away, but has {count}.',
    'no-repair-time': '{resource:quoted} breaks down, so it needs repairHours.',
    'no-resources': 'List at least one kind of personnel, vehicles or consumables.',
    'repeated-id/resource': 'Two resources are called {id:quoted}.',
    'repeated-id/event': 'Two events are called {id:quoted}.',
    'too-large/samples': 'A forecast has at most {limit:exact} samples: raise stepMinutes.',
    'too-large/forecast':
      'The forecast is {excess} times the size allowed: shorten the horizon, or use fewer kinds, rates or alternatives.',
    'unknown-resource/alternative': {
      text: 'Alternative {alternative:quoted} names the unknown resource {name:quoted}.',
      fix: 'Use one of: {known}.',
    },
    'unknown-event/start': '{resource:quoted} starts at the unknown event {name:quoted}. Use {known}.',
    'unknown-event/alternative': {
      text: 'Alternative {alternative:quoted} names the unknown event {name:quoted}.',
      fix: 'Use one of: {known}.',
    },
    'empty-surge': 'The surge of alternative {alternative:quoted} must end after it begins.',
    'no-units/of-needed-types': 'The garrison has no unit of a type that its calls need.',
    'impossible-target/breakdowns':
      'No number of "{resource:resource}" holds the target readiness of {target:percent}: breakdowns alone bring it to {best:percent}. Buying vehicles cannot help. Shorten the repairs or lower the target.',
    'impossible-target/calls':
      'No number of "{resource:resource}" holds the target readiness of {target:exact}: even {count} of them fall to {best:exact}.',
    'too-many-steps': 'The forecast needs too many steps: shorten the horizon.',

    // Warnings about a scenario.
    'bays-exceeded': 'Station {station} would hold {units} units, and has bays for {bays}.',
    'supplied-times-kept':
      'Supplied travel times stay as they are when a road is shut, and new sites are timed on the roads.',
    'places-cut-off': 'More places cannot be reached ({places}). The mean times leave them out.',
    'cards-shortened': 'More cards lack units at rank {ranks}. The mean assembly times leave them out.',
    'closure-changed-nothing':
      'The shut roads changed no mapped time. Check that each point lies within radiusMetres of its road.',

    // Scenarios that are refused.
    'repeated-change/station': 'The station {id:quoted} is changed twice.',
    'repeated-change/unit': 'The unit {id:quoted} is changed twice.',
    'station-exists': 'There is a station {station:quoted} already.',
    'closed-station': 'A unit is put at {station:quoted}, which is closed.',
    'unknown-type/scenario': 'No unit or rank has the type {type:quoted}. Use {types}.',
    'no-units/scenario': 'The scenario leaves the garrison with no unit.',
    'no-roads/scenario': '{change} needs a road network, and this garrison has only a table of times.',
    'off-road/new-site': 'No road lies near the site of station {station:quoted} ({lat:exact}, {lon:exact}).',

    // Calibration
    'no-log/study': { text: 'The garrison has no call log.', fix: 'Add one as incidents.csv.' },
    'no-roads/calibration': 'Calibration fits times on roads, and the garrison has none.',
    'too-few-arrivals/no-dates': 'The call log has no dates, so it cannot be parted into earlier and later calls.',
    'too-few-arrivals/before': {
      text: 'The model needs {needed} calls before {from}, each with a time, a place in the plan and a first arrival.',
      fix: 'The log runs from {first} to {last}.',
    },
    'too-few-arrivals/after': {
      text: 'No call from {from} on has a first arrival.',
      fix: 'The log runs from {first} to {last}.',
    },
    'too-few-arrivals/other-moment':
      'The log says when units were alerted on only one side of {from}, so the arrivals cannot be compared.',
    'calibration-kept':
      'The earlier calls are too few to calibrate on, so calibration.json is used as it is. It may have seen the later calls.',
    'fitted-on-few-days':
      'The model is fitted to only {days} of the week’s 7 days. Working days and weekends differ, so a fair test needs a whole week or more.',
    'later-calls-cut': 'Only about the first {limit} of the later calls are used.',
    'assumed-free-in-quarters':
      'A unit that the log shows on no call is taken to be free at its station. One that was at drill, in repair or on the road makes the time at stake look larger than it was.',
    'too-few-trips': {
      text: 'Calibration needs {needed} urgent trips, and the log gives {trips}.',
      fix: 'A trip needs a listed unit or station, the call’s coordinates, and the times en_route and arrived.',
    },
    'too-few-trips/some-left-out': {
      text: 'Calibration needs {needed} urgent trips, and the log gives {trips} (left out: {causes:word}).',
      fix: 'A trip needs a listed unit or station, the call’s coordinates, and the times en_route and arrived.',
    },
    'times-unrelated-to-routes': {
      text: 'The logged travel times do not grow with the length of the route, so they cannot calibrate it.',
      fix: 'Check the stations’ coordinates and the log’s columns.',
    },
    'few-trips': 'There are few trips to fit ({trips}), so the model is rough.',
    'turnout-assumed':
      'The log does not say when units set off, so each station’s stated turnout was taken from the time since dispatch.',
    'all-calls-urgent':
      'Every call was taken as urgent. Set urgentPriorities in the settings to leave out trips without sirens.',
    'supplied-times-stand':
      'Supplied travel times are used as they are: only the factors for type, hour and weekday apply to them.',

    // Call statistics
    'invalid-value/no-fires': 'There must be at least one fire.',
    'unknown-norm': { text: 'There is no norm {norm:quoted}.', fix: 'Use one of: {norms}.' },
    'no-urgent-priorities': {
      text: 'Urgent calls cannot be told apart.',
      fix: 'Set urgentPriorities in garrison.json.',
    },
    'no-calls/at-all': 'The log has no calls.',
    'no-calls/dated': 'The log has no dates, so no period can be chosen.',
    'no-calls/in-period': 'The log has no calls in that period. It runs from {first} to {last}.',
    'no-calls/with-id': 'The log has no incident {id:quoted}.',
    'no-calls/urgent': 'The log has no urgent calls.',
    'no-calls/of-kind': 'The log has no calls of the kind {kind:quoted}.',
    'no-calls/urgent-of-kind': 'The log has no urgent calls of the kind {kind:quoted}.',
    'poisson-does-not-fit': 'Escalations do not follow Poisson’s law, so plan with the observed shares.',
    'ranks-inferred': 'No ranks are set, so their order is taken to be {ranks}.',
    'unknown-ranks': 'Calls with an unknown rank ({ranks:some}) are left out of the escalations: {calls}.',
    'engines-unknown': 'No logged unit is a listed engine, so the first unit of any type counts as the first engine.',

    // Shared by locate, allocate and staff. `list` and `field` are keys of the problem file, or options.
    'duplicate-id/in-list': '{list}: the id {id:quoted} is used twice.',
    'unknown-id/in-field': '{field}: {id:quoted} is not one of the {list}.',
    'unknown-id/in-field-of': '{field} of {owner:quoted}: {id:quoted} is not one of the {list}.',
    'wrong-length/minutes': {
      text: '{list}: {id:quoted} has {given} minutes for {needed} {origins}.',
      fix: 'Give one for each, and null where there is no way.',
    },
    'too-large/travel-times': {
      text: '{sites} sites and {places} places make more than {limit} travel times.',
      fix: 'Use a lower resolution, or fewer candidates.',
    },
    'no-demand/within-reach': 'No place that a station reaches has any calls.',
    'places-left-out':
      'Places that no station reaches ({places}: {examples}) are left out. They hold {percent}% of the calls.',
    'stations-unequipped':
      'There is no “{type:type}” at {stations:some}. The times, today’s too, count every station as if it had one.',

    // Locate
    'missing-value/sites-to-open': 'The goal {goal:quoted} needs open, the number of sites to open.',
    'missing-value/within-minutes': 'The goal {goal:quoted} needs withinMinutes.',
    'conflicting-options/add-and-open': 'Give add or open, not both.',
    'duplicate-id/candidate': { text: 'The candidate {id:quoted} has the id of a station.', fix: 'Give it another.' },
    'off-road/candidate': {
      text: 'No road lies near the candidate {id:quoted} ({lat:exact}, {lon:exact}).',
      fix: 'Check that lat and lon are not swapped.',
    },
    'no-roads/new-sites': {
      text: 'New sites need a road network, and this garrison has only a table of times.',
      fix: 'Add roads, write a problem file, or choose among today’s stations with --existing free --open N.',
    },
    'unreachable-place/from-sites': 'No site can reach {places} at all, so no limit would work.{whereabouts:word}',
    'out-of-reach/in-time':
      'No site reaches {places} within {withinMinutes} minutes. The smallest limit that would work is {smallestWithinMinutes} minutes.{whereabouts:word}',
    'too-few-sites/to-reach-all': {
      one: 'No choice of {count} site can reach every place: one leaves out {places}. {remedy:word}{whereabouts:word}',
      other:
        'No choice of {count} sites can reach every place: one leaves out {places}. {remedy:word}{whereabouts:word}',
    },
    'too-few-sites/none-found': {
      one: 'No choice of {count} site was found in time that reaches every place: one leaves out {places}. {remedy:word}{whereabouts:word}',
      other:
        'No choice of {count} sites was found in time that reaches every place: one leaves out {places}. {remedy:word}{whereabouts:word}',
    },
    'too-few-sites/below-fixed':
      'open is {open}, but it counts the fixed sites too. The smallest number that would work is {smallestOpen}.',
    'too-few-candidates': '{open} sites cannot be opened, as there are only {largestOpen} to choose from.',
    'arrivals-worse':
      'This makes arrivals worse. In simulation, late calls go from {lateBefore:percent} to {lateAfter:percent}, and the time within which nine in ten are reached from {p90Before:clock} to {p90After:clock}.',
    'arrivals-worse/modelled':
      'This makes arrivals worse. By the model, late calls go from {lateBefore:percent} to {lateAfter:percent}, and the time within which nine in ten are reached from {p90Before:clock} to {p90After:clock}.',
    'districts-worse':
      'The garrison as a whole is no slower, but some districts ({districts}) lose much. In that of {station:station}, late calls go from {lateBefore:percent} to {lateAfter:percent}.',
    'effect-unknown': 'There are too many calls to simulate, so the effect on arrivals is unknown.',
    'assumed-file-scatter':
      'Times scatter about the file’s minutes: nine trips in ten take less than about one and a half times as long.',
    'assumed-leading-type':
      'The search times each call by the most numerous of the types that it needs. A type that comes first to no call stays where it is.',
    'assumed-tied-units':
      'Units that share a crew or work part-time stay where they are: {units:some}. The search counts them as always staffed; the simulation does not.',
    'assumed-new-vehicle':
      'Each added station ({stations}) gets one new “{type:type}” with its crew, and the effect includes that.',
    'unused-option/within-minutes':
      'withinMinutes is not used here. On a garrison, a call is late after its own type’s target.',
    'conflicting-options/moves-and-fixed':
      'maxMoves lets stations move, but existing is “fixed”. Give only one of them.',
    'conflicting-options/vehicles-need-stations':
      'With the goal vehicle-minutes every station keeps its vehicles, so the number of stations must be at least {open}.',
    'missing-value/existing-sites': 'maxMoves needs today’s stations: mark them with existing among the candidates.',
    'curve-cut-short': 'Time ran out before the curve was complete.',
    'assumed-new-turnout':
      'A new station turns out in {turnoutSeconds} s, and every station always has a vehicle ready.',

    // Allocate
    'unknown-id/fleet-type': '{field}: {id:quoted} is not one of the fleet’s types ({types}).',
    'missing-value/current-placement': 'maxMoves and types need current, the placement of today.',
    'missing-value/busy-share': { text: 'A problem file does not say how busy vehicles are.', fix: 'Give busyShare.' },
    'too-large/stations-to-allocate': 'allocate takes up to {limit} stations, not {stations}.',
    'unreachable-place/from-stations': 'No station can reach {place} at all.',
    'too-few-vehicles/for-fire':
      'A fire at {place} needs {smallestFleet} of type {type:type}, and the fleet has {fleet}. The smallest number that would work is {smallestFleet}.',
    'too-few-vehicles/for-pinned':
      '{smallestFleet} of type {type:type} must stay at given stations, but the fleet has {fleet}. The smallest fleet that would work is {smallestFleet}.',
    'too-few-bays/at-station':
      'Station {station:station} has {bays} bays for the vehicles that must stay there. The smallest number that would work is {smallestBays}.',
    'too-few-bays/in-all':
      'The stations have {bays} bays in all. The smallest number that would hold the fleet is {smallestBays}.',
    'too-few-moves':
      'Today’s placement breaks a rule that {maxMoves} moves cannot mend. The smallest limit that would work is {smallestMaxMoves}.',
    'out-of-reach/fleet-too-small':
      'No placement gives every site the vehicles that it needs: the closest leaves {places} short. The smallest fleet that would work is {fleet}.',
    'out-of-reach/too-few-bays':
      'No placement gives every site the vehicles that it needs: the closest leaves {places} short. The stations within reach have too few bays.',
    'out-of-time/placement': {
      text: 'No placement that keeps every rule was found in time.',
      fix: 'Allow more seconds.',
    },
    'today-not-comparable': 'Today’s placement has another fleet, or leaves a site short, so no saving is given.',
    'today-breaks-rules':
      'Today’s placement breaks a limit on bays or a least number, so the answer may be slower than it.',
    'fleet-too-small':
      'Some calls need more than the garrison has of: {types:type}. Only the vehicles that it has are counted.',
    'all-pinned': 'No “{type:type}” can move: each is the one that its station must keep, or was told to stay.',
    'stations-emptied': {
      text: 'These stations are left with no vehicle: {stations:some}.',
      fix: 'Set a least number (minPerStation), or pin a unit (pinned), to keep one there.',
    },
    'assumed-unlimited-bays': 'Stations with no number of bays ({stations}) may hold any number of vehicles.',
    'assumed-missing-minutes':
      'Not every station reaches every place. A vehicle that cannot come counts as {minutes} min, or as the farthest that can.',
    'assumed-busy-share': 'Each vehicle is away for the mean share of its type: {shares:typeShare}.',

    // Staff
    'invalid-value/repeated-cost-step': 'costSteps: {id:quoted} has two steps with the same upTo.',
    'too-large/helpers': '{id:quoted} has {helpers} helpers, and a site may have up to {limit}.',
    'too-large/people': {
      text: 'The loads need about {people} people, and the limit is {limit}.',
      fix: 'Check population, risk and serves.',
    },
    'too-many-people':
      'No choice of sites keeps every head count within the last step of {lastStep}: the closest overfills {places}. {remedy:word}',
    'out-of-time/head-counts':
      'No choice of sites was found in time that keeps every head count within the last step of {lastStep}: the closest overfills {places}. {remedy:word}',
    'costs-assumed': {
      text: 'These costs are stand-ins, not the garrison’s own. Give the cost of a post and of a station before acting on a closure.',
      fix: 'Set personCost and costSteps.',
    },
    'assumed-crew/for-staffing': 'The crew of the type “{type:type}” is taken as {crew}.',
    'assumed-cost-steps': {
      text: 'A station costs {stationCost} for a head count of up to {stepHeads}, and {stepCost} more for each further {stepHeads}.',
      fix: 'Set costSteps to change it.',
    },
    'assumed-turnouts-per-crew': {
      text: 'The most turnouts that a crew makes in a year: {turnoutsPerCrew}.',
      fix: 'Set turnoutsPerCrew to change it.',
    },
    'assumed-turnouts-per-crew/busiest': {
      text: 'A crew may make {turnoutsPerCrew} turnouts a year, about as many as today’s busiest if every call goes to its nearest station. That may be more than a crew should bear.',
      fix: 'Set turnoutsPerCrew to change it.',
    },
    'assumed-person-cost': { text: 'A post costs {personCost}.', fix: 'Set personCost to change it.' },
    'assumed-shifts': 'Head counts are for all shifts ({shifts}), with no allowance for leave.',
    'assumed-shifts/one': {
      text: 'Head counts are for a single shift.',
      fix: 'Set shifts to staff the stations round the clock.',
    },
    'more-crews-than-vehicles': {
      text: 'There are more crews on duty than vehicles of their type at {stations:some}. A station gets crews for all the calls that fall to it, at no more than {turnoutsPerCrew} turnouts a year each; today’s busiest makes about {busiest}. The simulated effect adds no vehicles for them.',
      fix: 'Set turnoutsPerCrew to change it.',
    },
    'assumed-all-crewed':
      'This plan has fewer crews on duty ({onDuty}) than today ({today}). The effect shown keeps every vehicle staffed, so cutting crews would make arrivals worse than shown.',
    'assumed-help-rule':
      'A station may close if an open neighbour reaches nine tenths of its district’s calls within {helpMinutes} min. An open station has one whole crew of the commonest type; beyond that, whole crews are added as the workload demands.',

    // Pods
    'bad-stream/same-id': 'Two streams are called {stream:quoted}.',
    'bad-stream/negative-hours': 'Stream {stream:quoted} has a negative serviceHours: {serviceHours:exact}.',
    'bad-stream/bad-vehicle-count':
      'Stream {stream:quoted} has {vehicles:quoted} in callsByVehicles, which is no whole number of vehicles up to {limit}.',
    'bad-stream/negative-calls':
      'Stream {stream:quoted} has a negative number of calls with {vehicles} vehicles: {calls:exact}.',
    'bad-stream/no-vehicles': 'No stream has a call to which a vehicle was sent.',
    'too-large/busy-vehicles': {
      text: 'The calls keep {busy} vehicles busy on average, and the limit is {limit:exact}.',
      fix: 'Check periodHours and serviceHours.',
    },
    'unknown-kind': { text: 'The log has no calls of the kind {kind:quoted}.', fix: 'It has: {kinds}.' },
    'too-many-kinds': {
      text: 'The log has {kinds} kinds of call, and the limit is {limit}.',
      fix: 'Map the column "kind" to a coarser one.',
    },
    'no-stations/in-log': { text: 'The log names no stations.', fix: 'Give their number with --stations.' },
    'no-period': {
      text: 'The log has no dated calls, so their rate is unknown.',
      fix: 'Add dates, or give --calls-per-year.',
    },
    'published-too-few':
      'Vehicles leave in groups, so the published method’s count of busy carriers ({count}) is exceeded with a chance of 1 in {trueOneIn}, not 1 in {oneIn}. The compound figures allow for this.',
    'assumed-stations': 'The stations that the log names ({stations}) are taken as all there are.',
    'assumed-fire-kinds': {
      text: 'By their names, these kinds of call are taken as fires: {kinds}.',
      fix: 'Set fireKinds to change it.',
    },
    'assumed-fire-kinds/none': {
      text: 'By their names, no kind of call is taken as a fire.',
      fix: 'Set fireKinds to change it.',
    },
    'assumed-service-time': {
      text: 'The log does not say how long {stream:quoted} keeps a vehicle, so {hours} h is assumed.',
      fix: 'Set serviceHours to change it.',
    },
    'assumed-one-vehicle': 'The log has one row a call, so each call takes one vehicle, and the two methods agree.',
    'assumed-rank-vehicles':
      'The log has one row a call, so each call takes what its rank needs, or the lowest if it has none.',
    'assumed-pod-kinds': {
      text: 'By their names, these tasks get a pod however rare they are: {kinds}.',
      fix: 'Set podKinds to change it.',
    },
    'assumed-pod-kinds/none': {
      text: 'By their names, these calls need no pod, though they keep vehicles busy: {kinds}.',
      fix: 'Set podlessKinds to change it.',
    },
    'assumed-all-fires': 'There is no dated call log, so every call is taken as a fire.',
  },

  /** What the style `word` puts into a notice or a problem. */
  words: {
    // Why logged trips were left out of a calibration
    'trips-not-urgent': '{notUrgent} not urgent',
    'trips-no-position': '{noPosition} with no coordinates',
    'trips-unknown-station': '{unknownStation} from an unknown station',
    'trips-no-times': '{noTimes} with no times',
    'trips-implausible-time': '{implausibleTime} with an implausible time',
    'trips-not-sampled': '{notSampled} outside the sample',
    'trips-no-route': '{noRoute} with no route',

    // What would work: the smallest value where the search proved it, otherwise one that it found
    'smallest-site-count': 'The smallest number that would work is {smallestOpen}.',
    'workable-site-count': 'One number that would work is {smallestOpen}.',
    'smallest-last-step': 'The smallest last step that would work is {smallestUpTo}.',
    'workable-last-step': 'One last step that would work is {smallestUpTo}.',

    // Follows a full stop when the coordinates are known, hence the leading space
    'place-lies-at': ' {place} lies at {lat:exact}, {lon:exact}.',

    'json-string': 'text',
    'json-number': 'a number',
    'json-int': 'a whole number',
    'json-boolean': 'true or false',
    'json-array': 'a list',
    'json-object': 'an object',

    // Endings that follow other text, and so open with a space
    'cause-water': 'water is in the way',
    'cause-cliff': 'a cliff is in the way',
    'cause-railway': 'a railway is in the way',
    'cause-motorway': 'a motorway is in the way',
    'cause-closure': 'a closure cuts off the way',
    'cause-unconnected': 'the roads there cannot be reached from the stations',
    'cause-no-road': 'no road is near',
    'and-others': ' and {others:exact} more',
    'content-times': 'times',
    'content-durations': 'durations',
    'content-coordinates': 'coordinates',
    'tally-left-out': ' Rows like this: {rows:exact} of {total:exact} ({leftOut:exact} left out).',
    'tally-read-in-part':
      ' Rows like this: {rows:exact} of {total:exact} ({readInPart:exact} read without that value).',
    'tally-both':
      ' Rows like this: {rows:exact} of {total:exact} ({leftOut:exact} left out, {readInPart:exact} read without that value).',

    // Advice on a name that is not known
    'advice-near-name': 'Did you mean {near:quoted}?',
    'advice-choices': 'Choose from: {choices}.',
    'advice-move-to-travel': 'Move it into "travel".',
    'advice-remove-setting': 'Remove it.',
    'advice-stations': 'The stations are: {names}{more:word}.',
    'advice-units': 'The units are: {names}{more:word}.',
    'advice-objects': 'The objects are: {names}{more:word}.',
    'advice-places': 'The places are: {names}{more:word}.',
    'advice-ranks': 'The ranks are: {names}{more:word}.',
    'advice-none-listed': 'None are listed.',

    // What a point is far from
    'area-boundary': 'the boundary',
    'area-stations': 'the stations',
    'area-other-stations': 'the other stations',

    // The parts of a garrison
    'part-settings': 'settings',
    'part-earlier': 'earlier stations and units',
    'part-calibration': 'calibration',
    'part-boundary': 'boundary',
    'part-zones': 'zones',
    'part-roads': 'roads',
    'part-stations': 'stations',
    'part-units': 'units',
    'part-objects': 'objects',
    'part-addresses': 'addresses',
    'part-hydrants': 'hydrants',
    'part-travel-times': 'travel times',
    'part-schedule': 'schedule',
    'part-incidents': 'incidents',

    // What is stored in binary form
    'stored-plan': 'plan',
    'stored-road-graph': 'road graph',
    'stored-call-log': 'call log',
    'stored-prepared-build': 'prepared build',
    'stored-shard': 'shard of travel times',

    'role-tracker': 'tracker',
    'role-crew': 'crew',
    'role-dispatcher': 'dispatcher',
    'role-planner': 'planner',
    'role-administrator': 'administrator',
    'job-queued': 'queued',
    'job-running': 'running',
    'job-failed': 'failed',
    'job-superseded': 'superseded',
    'stored-record': 'A stored record',
    'stored-document': 'A stored document',
    'backup-record': 'A record of the backup',
    'backup-file': 'The backup',
  },
} as const;
