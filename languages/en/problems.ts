/** The problems that `client/` finds by itself. It bundles only these, and writes their values without styles. */
export const clientProblems = {
  'too-large/upload': 'The file may be at most {limitMib} MiB.',
  'needs-https': 'A browser can send files only over HTTPS or to localhost.',
  superseded: 'A newer version went into service first.',
  'garrison-exists/meanwhile': 'A garrison with the id "{id}" was made meanwhile.',
  'changed-meanwhile/seen': 'Version {current} has replaced version {base}.',
  'invalid-value/path-part': '"{value}" cannot stand for {name} in a web address.',
} as const;

export const problemTexts = {
  clientProblems,

  /** Problems with files, and the errors of the server and the command line, by code. */
  problems: {
    // A value in JSON, against its schema
    'invalid-value/type': 'It must be {expected:word}.',
    'invalid-value/too-short': 'The text is too short: its least length is {limit}.',
    'invalid-value/too-long': 'The text is too long: its greatest length is {limit}.',
    'invalid-value/too-few': 'The list is too short: its least length is {limit}.',
    'invalid-value/too-many': 'The list is too long: its greatest length is {limit}.',
    'invalid-value/at-least': 'It must be at least {limit}.',
    'invalid-value/at-most': 'It must be at most {limit}.',
    'invalid-value/above': 'It must be above {limit}.',
    'invalid-value/below': 'It must be below {limit}.',
    'invalid-value/unknown-fields': 'These fields are not known: {fields:quoted}.',
    'invalid-value/choice': 'It must be one of: {choices}.',
    'invalid-value/format': 'It does not have the form {format}.',
    'invalid-value/other': 'This value is not allowed here.',

    // Rules of the settings
    'invalid-value/not-one-object': 'The file must hold one JSON object, in curly brackets.',
    'invalid-value/misspelt-setting': {
      text: 'These fields are not known: {fields:quoted}.',
      fix: 'Did you mean {near:quoted}?',
    },
    'invalid-value/calibration-file': {
      text: 'A calibration cannot hold this value.',
      fix: '(Remove the file and run "runcard calibrate" again.)',
    },
    'invalid-value/rank-twice': 'Rank {rank:quoted} is listed twice.',
    'invalid-value/rank-without-needs': 'Rank {rank:quoted} needs no units.',
    'invalid-value/rank-needs-fewer':
      'Rank {rank:quoted} needs {needed} of {type:quoted}, fewer than the {lowerNeeded} of rank {lowerRank:quoted}. List the ranks lowest first, and give each its total needs, not the additions.',
    'invalid-value/needs-or-ranks': 'Call type {callType:quoted} must have either needs or ranks, and not both.',
    'invalid-value/call-type-twice': 'Call type {callType:quoted} is listed twice.',
    'invalid-value/log-kind-twice': '{kind:quoted} is in the logKinds of two call types. Keep it in one.',
    'invalid-value/too-many-ranks': 'All call types together may have at most {limit:exact} ranks.',
    'invalid-value/not-hours': 'These are not hours. Write them as "22:00-06:00" or "Mo-Fr 18:00-06:00; Sa-Su".',
    'invalid-value/duty': {
      text: '{text:quoted} cannot be read as hours of duty.',
      fix: 'Write them as "Mo-Fr 07:00-19:00; Sa 08:00-12:00", or leave the cell empty for a unit that is always on duty.',
    },
    'invalid-value/not-a-phone-number': 'This must be one telephone number, such as "112".',
    'invalid-value/not-a-time-zone': 'This is not a time zone. Give a name such as "Europe/Kyiv".',
    'invalid-value/stage-order': 'from must come before to, in the order {stages}.',
    'invalid-value/too-many-norms': 'At most {limit:exact} norms are allowed.',
    'invalid-value/too-many-presets': 'At most {limit:exact} presets are allowed.',
    'invalid-value/distance-bands': 'fromSeconds must rise from each band to the next',
    'invalid-value/no-such-criterion': 'There is no criterion {given}. Use {choices}.',
    'invalid-value/no-such-method': 'There is no method {given}. Use {choices}.',
    'invalid-value/criterion-twice': '{criterion} is listed twice.',
    'invalid-value/method-without-criteria': 'The method {method} needs criteria.',
    'invalid-value/no-comparisons': 'The method ahp needs the pairwise matrix of its criteria.',
    'invalid-value/comparisons-size': 'The matrix must be {size} × {size}: a row and a column for each of {criteria}.',
    'invalid-value/comparisons-diagonal': '{criterion} compared with itself must be 1, not {given}.',
    'invalid-value/comparisons-reverse':
      '{first} against {second} is {ratio}, so the reverse must be 1/{ratio}, not {given}.',
    'missing-setting/name': { text: '"name" is missing.', fix: 'Add it, for example "name": "My city".' },
    'missing-setting/ranks': { text: '"ranks" is missing.', fix: 'Add it, for example "ranks": {example}.' },
    'unknown-setting/ignored': { text: '{name:quoted} is not a setting, and is ignored.', fix: '{advice:word}' },
    'unknown-setting/in-columns': { text: '{path} has no {name:quoted}.', fix: '{advice:word}' },

    // Which files there are
    'missing-file/settings': {
      text: 'The file is missing.',
      fix: 'Add it with a name and ranks, or start a folder with "runcard init".',
    },
    'missing-file/stations': {
      text: 'The file is missing.',
      fix: 'List the stations, with the columns id, lat and lon.',
    },
    'missing-file/units': {
      text: 'The file is missing.',
      fix: 'List the units, with the columns id, station and type.',
    },
    'missing-file/call-log': {
      text: 'The file is missing.',
      fix: 'Put the call log in the folder under this name, or give the file itself.',
    },
    'empty-file/table': { text: 'The file is empty.', fix: 'Fill it in, or remove it.' },
    'empty-file/stations': {
      text: 'It lists no stations.',
      fix: 'List the stations, with the columns id, lat and lon.',
    },
    'empty-file/units': { text: 'It lists no units.', fix: 'List the units, with the columns id, station and type.' },
    'empty-file/travel-times': { text: 'It gives no travel time.', fix: 'Fill it in, or remove it.' },
    'no-travel-times/no-source': {
      text: 'There is no source of travel times.',
      fix: 'Add one of {files} or travel-times.csv.',
    },
    'two-files/same-part': { text: '{first} also holds the {part:word}.', fix: 'Keep only one of them.' },
    'earlier-roster/in-force':
      'The logged calls were answered by the earlier stations and units, which served until {until}. Measured figures describe those; modelled ones describe today’s.',
    'earlier-roster/lapsed': {
      text: 'It is not used, since the log holds few or no calls up to {until}.',
      fix: 'Remove it.',
    },
    'bad-earlier-roster': {
      text: 'It cannot be read as the stations and units that answered the logged calls.',
      fix: 'Put their tables into it, and their last day into its name, as in garrison-until-2024-06-30.zip. Or remove it.',
    },
    'two-files/roads': { text: 'It is ignored, since the roads are read from {first}.', fix: 'Keep only one of them.' },
    'file-not-read/misnamed': {
      text: 'A file of this name is not read, so the garrison has no {part:word}.',
      fix: 'Save it as {name}.',
    },
    'file-not-read/sheet': {
      text: 'This sheet is not read as part of the call log.',
      fix: 'If it is part of it, give it the same columns and name it for its period, such as 2024.',
    },
    'file-not-read/misnamed-roads': {
      text: 'A file of this name is not read, so the garrison has no roads.',
      fix: 'Name it roads, with the ending of its format: roads.osm.pbf, roads.osm, roads.geojson, roads.gpkg, roads.shp.',
    },

    // Opening a file
    'too-large/input-file': 'The file holds more than the limit of {megabytes} MB.',
    'too-large/unpacked-file': {
      text: 'The file holds more than the limit of {megabytes} MB.',
      fix: 'That is its size unpacked.',
    },
    'too-large/workbook': {
      text: 'The file holds more than the limit of {megabytes} MB.',
      fix: 'Save the table as CSV.',
    },
    'too-large/packing-ratio': {
      text: 'The file unpacks to more than the limit of {limit} times its size.',
      fix: 'If it is real data, give it unpacked.',
    },
    'too-large/archive-entries': 'The archive holds more than the limit of {limit:exact} files.',
    'too-large/row-length': 'The row is longer than the limit of {limit:exact} characters.',
    'too-large/table-rows': 'The table has more than the limit of {limit:exact} rows.',
    'damaged-file/archive': {
      text: 'The file is damaged, cut short or protected by a password.',
      fix: 'Save or pack it again, without a password.',
    },
    'damaged-file/workbook': {
      text: 'The workbook is damaged or protected by a password.',
      fix: 'Save it again as .xlsx without a password, or as CSV.',
    },
    'not-editable':
      'This file cannot be edited here without loss. Change it in the program that made it, or save it as CSV.',
    'not-editable/row': 'The table has no such row.',
    'not-editable/column': 'The column {column:quoted} cannot be edited in this table.',
    'not-text': { text: 'The file is not text.', fix: 'Save it again as UTF-8.' },
    'damaged-text/file': {
      text: 'The file is UTF-8 with some bytes that are not; those letters are shown as \ufffd.',
      fix: 'Save the whole file again as UTF-8.',
    },
    'uncertain-encoding/table': {
      text: 'The file does not say its encoding. Our guess, {encoding}, gives {example:quoted}.',
      fix: 'If that reads wrongly, save the file as UTF-8 or set "encoding" in garrison.json.',
    },
    'uncertain-encoding/json': {
      text: 'The file does not say its encoding. Our guess, {encoding}, gives {example:quoted}.',
      fix: 'If that reads wrongly, save the file as UTF-8.',
    },
    'invalid-json/wrong-at': {
      text: 'This is not valid JSON: line {line:exact} goes wrong at: {found}',
      fix: '(Look for a missing or extra comma or bracket, a comment, or quotation marks that are not straight.)',
    },
    'invalid-json/ends-early': {
      text: 'This is not valid JSON: line {line:exact} ends too early.',
      fix: '(Look for a missing or extra comma or bracket, a comment, or quotation marks that are not straight.)',
    },
    'damaged-data/container': 'The stored {what:word} is damaged or cut short.',
    'damaged-data/object': 'The stored object {key:quoted} is missing or damaged.',
    'newer-format/container': {
      text: 'The stored {what:word} has format version {version}, and this Runcard reads up to {newest}.',
      fix: 'Upgrade Runcard.',
    },
    'newer-format/calibration-file': {
      text: 'It has format version {version}, and this Runcard reads up to {newest}.',
      fix: 'Upgrade Runcard, or calibrate again.',
    },
    'more-problems/of-a-kind': {
      one: '{count} more problem of the kind {kind:quoted}.',
      other: '{count} more problems of the kind {kind:quoted}.',
    },

    // Headers
    'missing-column/absent': {
      text: 'There is no column {name:quoted}. The headers are: {headers:quoted}.',
      fix: 'Add the column.',
    },
    'missing-column/absent-or-unmapped': {
      text: 'There is no column {name:quoted}. The headers are: {headers:quoted}.',
      fix: 'Add the column, or put {setting} in garrison.json.',
    },
    'missing-column/misspelt': {
      text: 'There is no column {name:quoted}. The headers are: {headers:quoted}.',
      fix: 'Did you mean {header:quoted}? Rename it.',
    },
    'missing-column/misspelt-or-unmapped': {
      text: 'There is no column {name:quoted}. The headers are: {headers:quoted}.',
      fix: 'Did you mean {header:quoted}? Rename it, or put {setting} in garrison.json.',
    },
    'missing-column/schedule': {
      text: 'There is no column {column:quoted}. The headers are: {headers:quoted}.',
      fix: 'Give the columns rank and unit, or a column for each rank: {ranks:some}.',
    },
    'guessed-column': {
      text: 'The column {header:quoted} was taken for {column:quoted} by its contents alone.',
      fix: 'If that is right, put {setting} in garrison.json. If not, name the right column there, or none.',
    },
    'ambiguous-column/two': {
      text: 'Both {header:quoted} and {other:quoted} could be {column:quoted}. The first was taken.',
      fix: 'Which is it? For the other, put {setting} in garrison.json.',
    },
    'ambiguous-column/unit': {
      text: 'The column {header:quoted} is not read, since its times to arrive could be seconds or minutes.',
      fix: 'Which are they? Put {seconds} or {minutes} in garrison.json.',
    },
    'unused-column/mappable': {
      text: 'Columns of {content:word} that are not used: {headers:quoted}.',
      fix: 'If one is needed, name it in garrison.json, as in {setting}. To silence this warning, put {ignore} in garrison.json.',
    },
    'unused-column/ignorable': {
      text: 'Columns of {content:word} that are not used: {headers:quoted}.',
      fix: 'If one is needed, name it under "columns" in garrison.json. To silence this warning, put {ignore} there.',
    },
    'unused-column/unreadable': {
      text: 'The column {header:quoted} is not read, since times such as {text:quoted} are in an unknown form.',
      fix: 'Write them like 2024-03-01 14:05, or put {ignore} in garrison.json.',
    },
    'unused-column/projected': {
      text: 'The calls have no points, since {headers:quoted} hold the metres or feet of a projection.',
      fix: 'Give its EPSG code as "crs" in garrison.json.',
    },
    'unused-column/needless': 'Columns of {content:word} that are not used: {headers:quoted}.',
    'repeated-column': 'Two columns are headed {header:quoted}, and only the first is read.',
    'unknown-column/misspelt': {
      text: 'The column {header:quoted} is not one of ours, and is ignored.',
      fix: 'Did you mean {near:quoted}?',
    },
    'unknown-column/rank': {
      text: 'There is no rank {header:quoted}, so this column is ignored.',
      fix: '{advice:word}',
    },

    // One row. `tally` is empty, except in a call log, where it says how many rows have the same fault
    'too-long/cell': '{text:quoted} is longer than {limit:exact} characters.{tally:word}',
    'missing-value/cell': { text: 'The {column} is missing.{tally:word}', fix: 'Fill it in, or remove the row.' },
    'ambiguous-number': {
      text: '{text:quoted} could be a fraction or thousands.{tally:word}',
      fix: 'Write {asWhole}, or {asFraction} if it is a fraction.',
    },
    'not-a-number/cell': {
      text: '{text:quoted} is not a number.{tally:word}',
      fix: 'Write digits only, or leave it empty.',
    },
    'out-of-range/number-cell': {
      text: '{text:quoted} cannot be the {column}.{tally:word}',
      fix: 'Give a number from {min:exact} to {max:exact}.',
    },
    'out-of-range/whole-number-cell': {
      text: '{text:quoted} cannot be the {column}.{tally:word}',
      fix: 'Give a whole number from {min:exact} to {max:exact}.',
    },
    'unclosed-quote': {
      text: 'A quotation opens in this row and does not close.{tally:word}',
      fix: 'Close the quotation, or remove the stray quotation mark.',
    },
    'too-many-cells/row': {
      text: 'The row has {cells:exact} cells, and the header {headers:exact}.{tally:word}',
      fix: 'Put quotation marks round any cell that holds the separator, such as a decimal comma.',
    },
    'bad-coordinate/angle': {
      text: '{text:quoted} is not a coordinate.{tally:word}',
      fix: 'Write degrees, as 49.9935 or 49°59′36.6″N.',
    },
    'bad-coordinate/same-axis': 'Both coordinates name the same axis.{tally:word}',
    'bad-coordinate/point': {
      text: '{text:quoted} is not a point.{tally:word}',
      fix: 'Write "(lat, lon)" or "POINT (lon lat)".',
    },
    'bad-coordinate/off-earth': {
      text: '{lat:exact}, {lon:exact} is not a latitude and longitude.{tally:word}',
      fix: 'Check the decimal mark. For the metres or feet of a projection, give its EPSG code as "crs" in garrison.json.',
    },
    'zero-coordinates': { text: '0, 0 is in the ocean.{tally:word}', fix: 'Give the real coordinates.' },
    'swapped-coordinates/latitude': {
      text: '{lat:exact} cannot be a latitude: latitude and longitude look swapped.{tally:word}',
      fix: 'Swap them.',
    },
    'not-a-call/not-data': 'The row is a total, a note or a header.{tally:word}',
    'not-a-call/empty': 'The row has no time, place or rank.{tally:word}',
    'rounded-number': {
      text: '{text:quoted} is an incident number that a spreadsheet has rounded.{tally:word}',
      fix: 'Export the log again, with the numbers as text.',
    },
    'repeated-row': 'The row repeats an earlier one.{tally:word}',
    'unreadable-time/cell': '{text:quoted} is not a date or time.{tally:word}',
    'unreadable-time/date-only': '{text:quoted} has no time of day.{tally:word}',
    'no-date': '{text:quoted} has no date.{tally:word}',
    'times-out-of-order/early': '{text:quoted} is before the time {stage:quoted}.{tally:word}',
    'times-out-of-order/late': '{text:quoted} is after the time {stage:quoted}.{tally:word}',

    // Rows against each other, and against other tables
    'row-left-out/total': '{text:quoted} is left out as a total.',
    'row-left-out/no-place':
      'Rows with no coordinates, or nothing to find them by, are left out ({count}). This is the first.',
    'calls-placed-by-address':
      'Of the calls with an address but no coordinates ({count}), {placed} were placed by their address.',
    'calls-not-placed': {
      text: 'Calls whose address is unknown or not certain have no place ({count}), such as {examples:quoted}.',
      fix: 'Give their coordinates, or add a table of addresses.',
    },
    'row-left-out/note': '{text:quoted} is left out as a note.',
    'duplicate-id/in-table': {
      text: 'The id {id:quoted} is already used in row {firstRow:exact}.',
      fix: 'Give each row an id of its own.',
    },
    'duplicate-pair': {
      text: 'Row {firstRow:exact} gives another time from {station:quoted} to {object:quoted}.',
      fix: 'Keep one of the two rows.',
    },
    'duplicate-position': {
      text: 'Row {firstRow:exact} already fills position {position:exact} of this card.',
      fix: 'Renumber one of them.',
    },
    'unknown-station/in-table': { text: 'There is no station {name:quoted}.', fix: '{advice:word}' },
    'unknown-unit/in-table': { text: 'There is no unit {name:quoted}.', fix: '{advice:word}' },
    'unknown-object/in-table': { text: 'There is no object {name:quoted}.', fix: '{advice:word}' },
    'unknown-place/in-table': { text: 'There is no place {name:quoted}.', fix: '{advice:word}' },
    'unknown-rank/in-table': { text: 'There is no rank {name:quoted}.', fix: '{advice:word}' },
    'unknown-call-type': { text: 'There is no call type {callType:quoted}.', fix: 'The call types are: {callTypes}.' },
    'unknown-rank/to-export': { text: 'There is no rank {name:quoted}.', fix: 'The ranks are: {ranks}.' },
    'crew-too-small/none': {
      text: '{unit:quoted} has a crew of 0, so it is not recommended until a crew is reported.',
      fix: 'Give its crew, or a min_crew to take it off the run cards too.',
    },
    'crew-too-small/below-least': {
      text: '{unit:quoted} has a crew of {crew} and needs {minCrew}, so it is on no run card and is not recommended.',
      fix: 'Check both numbers.',
    },
    'crew-at-two-stations': {
      text: '{unit:quoted} and {other:quoted} share the crew {group:quoted}, but are at different stations. Only one of them can go at a time.',
      fix: 'Give each crew its own name.',
    },
    'crew-mismatch': { text: '{baCrew} wear breathing apparatus in a crew of {crew}.', fix: 'Check both numbers.' },
    'unknown-type/misspelt': {
      text: 'No rank needs the type {type:quoted}, so this unit is on no card.',
      fix: 'Did you mean {near:quoted}?',
    },
    'unknown-type/none-needed': {
      text: "No unit has a type that the ranks need: {needed:quoted}. The units' types are: {names:quoted}{more:word}.",
      fix: 'Use the same names in both.',
    },
    'too-few-units/for-rank':
      'Rank {rank:quoted} needs {needed} of {type:quoted} and there are {held}, so its cards are short.',
    'too-few-units/none-of-type': {
      text: 'Rank {rank:quoted} needs {needed} of {type:quoted} and there are 0, so its cards are short.',
      fix: "The units' types are: {names:quoted}{more:word}.",
    },
    'swapped-coordinates/whole-table': {
      text: 'Latitude and longitude look swapped: the rows lie {km:exact} km from {area:word}, and close to it when swapped.',
      fix: 'Swap the two columns, unless it is {area:word} that has them the wrong way round.',
    },
    'swapped-coordinates/far-row': {
      text: '{lat:exact}, {lon:exact} is {km:exact} km from {area:word}: latitude and longitude look swapped.',
      fix: 'Did you mean {lon:exact}, {lat:exact}?',
    },
    'far-away/row': {
      text: '{lat:exact}, {lon:exact} is {km:exact} km from {area:word}.',
      fix: 'Check the coordinates.',
    },
    'far-away/wrong-sign': {
      text: '{lat:exact}, {lon:exact} is {km:exact} km from {area:word}.',
      fix: 'Did you mean {nearLat:exact}, {nearLon:exact}?',
    },

    // The call log as a whole
    'ambiguous-dates/both-ways': {
      text: 'The dates are written both ways: {first:quoted} has the day first, and {second:quoted} the month.',
      fix: 'Set "dateOrder" to "day-first" or "month-first" in garrison.json.',
    },
    'ambiguous-dates/no-sign': {
      text: 'Nothing in the dates shows whether {first:quoted} has the day or the month first.',
      fix: 'Set "dateOrder" to "day-first" or "month-first" in garrison.json.',
    },
    'implausible-log/dates': {
      text: 'Calls dated before 1990 or after 2059: {count}, the first on {date}.',
      fix: 'Check that this column holds the time of the call, and how its dates are written.',
    },
    'implausible-log/hours': {
      text: 'No call comes after 12:59, so the times seem to lack AM and PM.',
      fix: 'Export the log again with a 24-hour clock.',
    },
    'implausible-log/interval': {
      text: 'The median time from {from:quoted} to {to:quoted} is {seconds:duration}, which is hard to believe.',
      fix: 'Check that both columns mean what they were taken for and are in one time zone. "columns" in garrison.json can name others.',
    },
    'implausible-log/arrival': {
      text: 'The median time to arrive is {seconds:duration}, which is hard to believe.',
      fix: 'Check its unit. In "columns" of garrison.json, name it arrival_seconds or arrival_minutes.',
    },
    'implausible-log/ranks': {
      text: 'This column does not look like ranks: it holds values such as {example:quoted}.',
      fix: 'In "columns" of garrison.json, name another column for "rank", or none.',
    },
    'overlapping-logs': 'Calls that are in more than one part of the log, and count once: {count}.',
    'no-call-time/durations': {
      text: 'The first arrival is counted from the dispatch, since {header:quoted} begins there. Callers waited longer than that.',
      fix: 'If a column holds the time taken to handle the call, name it as "handling_seconds" in "columns" of garrison.json.',
    },
    'no-call-time': {
      text: 'The log has no time of call, so the first arrival is counted from the dispatch. Callers waited longer than that.',
      fix: 'If a column holds the time of the call, name it as "received" in "columns" of garrison.json.',
    },
    'no-time-zone/log': {
      text: 'The times are local and no time zone is set, so those across a clock change are an hour out.',
      fix: 'Set "timeZone" in garrison.json.',
    },
    'gap-in-log/one': 'There are no calls from {from} to {to}. Those days do not count towards call rates.',
    'gap-in-log/several':
      'There are no calls in these periods: {periods:some}. Those days do not count towards call rates.',

    // The boundary
    'bad-boundary/not-a-polygon': {
      text: 'The boundary must be a GeoJSON Polygon or MultiPolygon.',
      fix: 'Save the area as a polygon, not as a line or points.',
    },
    'bad-boundary/corner': 'A corner is not a pair of numbers: {found}.',
    'bad-boundary/few-corners': 'A ring has fewer than three distinct corners.',
    'bad-boundary/stray-hole': {
      text: 'The ring at latitude {lat}, longitude {lon} is listed as a hole, but lies outside its polygon.',
      fix: 'List the outline before its holes, and make each island a polygon of a MultiPolygon.',
    },
    'self-crossing-boundary': {
      text: 'The boundary crosses itself near latitude {lat}, longitude {lon}.',
      fix: 'Redraw it there so that its outline does not intersect itself.',
    },
    'swapped-coordinates/corner': {
      text: 'The corner [{lon:exact}, {lat:exact}] has latitude and longitude swapped.',
      fix: 'GeoJSON puts longitude first.',
    },
    'not-degrees': {
      text: 'The corner [{lon:exact}, {lat:exact}] is not in degrees.',
      fix: 'Save the file in WGS 84 (EPSG:4326).',
    },
    'antimeridian/boundary': {
      text: 'The boundary crosses the antimeridian (180°), which Runcard does not support.',
      fix: 'Plan each side as its own garrison.',
    },
    'too-large/boundary': {
      text: 'The boundary has {corners:exact} corners, and the limit is {limit:exact}.',
      fix: 'Simplify it.',
    },

    // GIS layers
    'unreadable-layer/damaged': {
      text: 'The file is damaged or cut short.',
      fix: 'Save the layer again from your GIS program.',
    },
    'unreadable-layer/not-a-layer': 'The file is not a Shapefile, GeoPackage, GeoJSON, Esri JSON or KML layer.',
    'unreadable-layer/no-layers': {
      text: 'The file holds no layer that can be read.',
      fix: 'Save the features themselves, not a link to them, as a GeoPackage or Shapefile.',
    },
    'unreadable-layer/several': {
      text: 'The file has several layers, and it is not clear which is meant: {layers:quoted}.',
      fix: 'Name that layer as the file is named, or save it alone.',
    },
    'unreadable-layer/missing-piece': {
      text: 'A Shapefile is several files, and {piece} is missing.',
      fix: 'Give them all together, or as one zip.',
    },
    'unreadable-layer/pieces-differ': {
      text: 'The Shapefile’s files do not belong together. Shapes: {shapes}; rows of attributes: {records}.',
      fix: 'Save the layer again from your GIS program.',
    },
    'unreadable-layer/curves': {
      text: 'The layer has curves or solids of a kind that cannot be read.',
      fix: 'Save it as a Shapefile or GeoJSON of plain points, lines or polygons.',
    },
    'unreadable-layer/xml': 'The KML is broken on line {line:exact}.',
    'partial-layer/server': {
      text: 'The server that gave this file says that it left features out. Features here: {features}.',
      fix: 'Download the whole layer.',
    },
    'partial-layer/still-open': {
      text: 'This GeoPackage seems to be open in a GIS program, so its latest edits may be missing.',
      fix: 'Close it there first.',
    },
    'two-files/layer': 'This file is not read, because {first} holds the same part of the garrison.',
    'too-large/gis-features': {
      text: 'The file has more than {limit} features.',
      fix: 'Cut it to your area.',
    },
    'too-large/gis-points': {
      text: 'The file’s shapes have more than {limit} points.',
      fix: 'Cut it to your area.',
    },
    'too-large/gis-layers': {
      text: 'The file has more than {limit} layers.',
      fix: 'Save the one that you need alone.',
    },
    'too-large/gis-export': {
      text: 'These layers would take more than {megabytes} MB.',
      fix: 'Export fewer ranks, or plan with larger cells.',
    },
    'too-large/shapefile-fields': {
      text: 'A Shapefile holds {limit} fields, and these cards need more.',
      fix: 'Export fewer ranks, or a GeoPackage.',
    },
    'too-large/zones': {
      text: 'The zones have more than {limit} corners.',
      fix: 'Simplify them.',
    },
    'row-left-out/zone': 'This zone is left out, as it has no name or no polygon.',
    'not-degrees/no-system': {
      text: 'The point {x:exact}, {y:exact} is not in degrees, and the file names no coordinate system that fits it.',
      fix: 'Give its EPSG code as "crs" in garrison.json, or a Shapefile’s .prj file.',
    },
    'unknown-system': {
      text: 'The coordinate system {system:quoted} is not known.',
      fix: 'Save the file in WGS 84 (EPSG:4326), or give a known EPSG code as "crs" in garrison.json.',
    },
    'unchecked-system': {
      text: 'Converting from {system:quoted} has not been checked, and may put points 100 m or more out of place.',
      fix: 'Look at them on the map, or save the file in WGS 84 (EPSG:4326).',
    },
    'doubtful-system/outside': {
      text: 'Points such as {x:exact}, {y:exact} lie outside the area where {system} is used.',
      fix: 'Check the coordinate system.',
    },
    'doubtful-system/axes-swapped':
      'The coordinates fit {system} only with X as the northing and Y as the easting, and are read so.',
    'missing-column/road-field': {
      text: '"columns.roads" names the field {name:quoted}, which the layer does not have.',
      fix: 'Its fields are {fields:quoted}.',
    },
    'road-field-unused': {
      text: 'The field {field:quoted} seems to bear on driving, but is not used.',
      fix: 'To use it, add {setting} to garrison.json.',
    },
    'road-field-guessed/true-false': {
      text: 'T and F in {field:quoted} are read as one-way and two-way.',
      fix: 'If they give the direction, add {setting} to garrison.json.',
    },
    'road-field-guessed/n-closed': {
      text: 'N in {field:quoted} is read as closed to traffic.',
      fix: 'If it means two-way, add {setting} to garrison.json.',
    },
    'road-field-guessed/kmh': {
      text: 'The speed limits in {field:quoted} name no unit, and are read as km/h.',
      fix: 'Set travel.speedLimitUnit to "kmh" or "mph".',
    },
    'road-field-guessed/mph': {
      text: 'The speed limits in {field:quoted} name no unit, and are read as miles an hour.',
      fix: 'Set travel.speedLimitUnit to "kmh" or "mph".',
    },
    'road-value-unread/ignored': {
      text: 'These values of {field:quoted} are not understood: {values:quoted}. Lines read without them: {lines}.',
      fix: 'Say what they mean in garrison.json: {setting}.',
    },
    'road-value-unread/class': {
      text: 'These values of {field:quoted} are not understood: {values:quoted}. Lines taken as roads of unknown class: {lines}.',
      fix: 'Say what they mean in garrison.json: {setting}.',
    },
    'road-value-unread/not-used': {
      text: 'These values of {field:quoted} are not understood: {values:quoted}. Lines not used as roads: {lines}.',
      fix: 'Say what they mean in garrison.json: {setting}.',
    },

    // The road file
    'unreadable-roads/empty': 'The map cannot be read: it is empty.',
    'unreadable-roads/format': 'The map cannot be read: it is not OSM PBF, OSM XML or GeoJSON.',
    'unreadable-roads/damaged': 'The map cannot be read: it is damaged.',
    'unreadable-roads/gzip': 'The map cannot be read: its gzip data is damaged or cut short.',
    'unreadable-roads/unpacked-size': 'The map cannot be read: it unpacks past the limit of {megabytes:exact} MB.',
    'unreadable-roads/text-size':
      'The map cannot be read: XML and GeoJSON are limited to {megabytes:exact} MB; use OSM PBF.',
    'unreadable-roads/cut-short': 'The map cannot be read: it is cut short, as after a broken download.',
    'unreadable-roads/short-block': 'The map cannot be read: a block ends too soon.',
    'unreadable-roads/damaged-block': 'The map cannot be read: the block at byte {byte:exact} is damaged.',
    'unreadable-roads/missing-tag': 'The map cannot be read: a tag is missing from its string table.',
    'unreadable-roads/feature': 'The map cannot be read: it needs the unsupported feature {feature}.',
    'unreadable-roads/compression': 'The map cannot be read: it is compressed by a method other than zlib.',
    'unreadable-roads/unfinished': {
      text: 'The map is incomplete, as the server that made it stopped part-way: {remark:quoted}.',
      fix: 'Download it again with a longer timeout or a smaller area.',
    },
    'unreadable-roads/xml': 'The map cannot be read: its XML is broken on line {line:exact}.',
    'unreadable-roads/node':
      'The map cannot be read: node {node} on line {line:exact} has no latitude and longitude in degrees.',
    'unreadable-roads/no-features': 'The map cannot be read: it is not a GeoJSON FeatureCollection.',
    'unreadable-roads/coordinates': {
      text: 'The map cannot be read: feature {feature:exact} has {found}, which is not [longitude, latitude] in WGS 84 degrees.',
      fix: 'If it is in a projection, give the EPSG code as "crs" in garrison.json.',
    },
    'too-large/map-nodes': { text: 'The map has more than {limit:exact} nodes.', fix: 'Cut it to your area.' },
    'antimeridian/road': {
      text: 'A road crosses the antimeridian (180°), which Runcard does not support.',
      fix: 'Plan each side as its own garrison.',
    },
    'no-roads/none-usable': 'The map does not hold any road that a fire engine may use.',
    'no-roads/no-nodes': 'The map does not hold the nodes of its roads.',
    'missing-nodes': {
      text: {
        one: '{count} road refers to nodes that are missing from the map, and is cut at the gaps.',
        other: '{count} roads refer to nodes that are missing from the map, and are cut at the gaps.',
      },
      fix: 'An extract with complete ways has none.',
    },
    'roads-without-class/all': {
      text: 'No line has a highway property, so every line is taken as a road of unknown class.',
      fix: 'Name the field that holds the class in garrison.json: {setting}.',
    },
    'roads-without-class/some': {
      text: {
        one: '{count} line has no highway property and is not used as a road.',
        other: '{count} lines have no highway property and are not used as roads.',
      },
      fix: 'Give each road its OpenStreetMap class, such as "highway": "residential".',
    },
    'damaged-text/map': {
      text: 'The map is not in UTF-8, so some letters of its street names are shown as \ufffd.',
      fix: 'Save it again as UTF-8.',
    },

    // How the garrison sits on its roads
    'swapped-coordinates/station': {
      text: 'Station {station} ({lat:exact}, {lon:exact}) is far from every road, but would be on one with latitude and longitude swapped.',
      fix: 'Swap them.',
    },
    'station-off-roads/barrier': {
      text: 'Station {station} ({lat:exact}, {lon:exact}) cannot reach any road: {cause:word}.',
      fix: 'Check its coordinates, and the map around it.',
    },
    'station-without-units': 'These stations have no units, and are on no card: {names}{more:word}.',
    'unconnected-roads': {
      text: 'Pieces of road that are joined to no station: {pieces:exact}, {metres:distance} in all. The longest is at {lat:exact}, {lon:exact}.',
      fix: 'Places there are timed from the nearest connected road. If a link is missing from the map, add it.',
    },
    'one-way-traps': {
      text: 'Pieces of road that can only be entered or only be left: {pieces:exact}, {metres:distance} in all. The longest is at {lat:exact}, {lon:exact}.',
      fix: 'Check their one-way tags and turn restrictions. At the edge of the map this is harmless.',
    },
    'station-off-roads/on-no-card': {
      text: 'Station {station} ({lat:exact}, {lon:exact}) is more than {metres:exact} m from every road, so its units are on no card.',
      fix: 'Check its coordinates, and that the map covers it.',
    },
    'station-off-roads/supplied-times': {
      text: 'Station {station} ({lat:exact}, {lon:exact}) is more than {metres:exact} m from every road, so only its supplied times are used.',
      fix: 'Check its coordinates, and that the map covers it.',
    },
    'station-far-from-road': {
      text: 'Station {station} ({lat:exact}, {lon:exact}) is {metres:exact} m from the nearest road; that stretch is timed at 15 km/h.',
      fix: 'Check its coordinates.',
    },
    'station-cut-off': {
      text: 'Station {station} ({lat:exact}, {lon:exact}) is on {metres:exact} m of road that joins no other.',
      fix: 'Check the map around it.',
    },
    'swapped-coordinates/objects': {
      text: 'These objects would be on the roads only with latitude and longitude swapped: {names}{more:word}.',
      fix: 'Swap them.',
    },
    'object-off-roads':
      'These objects are more than {metres:exact} m from every road, and cannot be reached: {names}{more:word}.',
    'swapped-coordinates/boundary': {
      text: 'The boundary would lie over the roads only with latitude and longitude swapped.',
      fix: 'GeoJSON puts longitude first.',
    },
    'boundary-off-roads': 'The boundary holds none of the roads.',

    // The plan
    'too-many-cells/area': {
      text: 'The area would give about {millions} million cells at resolution {resolution}, and the limit is {limitMillions} million.',
      fix: 'Use resolution {coarser} or a smaller boundary.',
    },
    'no-places/near-roads': {
      text: 'No cell has its centre near a road.',
      fix: 'Use a finer resolution, or add boundary.geojson.',
    },
    'no-places/to-plan': { text: 'There is no cell or object to plan for.', fix: 'Add objects.csv.' },
    'calls-outside-area/demand':
      '{outside:exact} of {calls:exact} calls lie outside the planned area and add no demand.',
    'unreachable-places/objects': 'These objects cannot be reached ({cause:word}): {names}{more:word}.',
    'unreachable-places/by-cause':
      'Places that get no card ({cause:word}): {places:exact}. One is at {lat:exact}, {lon:exact}.',
    'too-many-cells/buildings': {
      text: 'The map has {buildings} buildings, and at most {limit} can have a card each.',
      fix: 'Turn planBuildings off, or give a smaller boundary.',
    },
    'no-places/buildings': 'A card for every building was asked for, but no buildings or addresses were found.',
    'unreachable-places/plan': {
      text: '{unreachable:exact} of {places:exact} places cannot be reached by any unit, and have no card.',
      fix: 'The planner’s map and runcard check show where and why.',
    },
    'unreachable-places/no-boundary': {
      text: '{unreachable:exact} of {places:exact} places cannot be reached by any unit, and have no card.',
      fix: 'If they lie outside your area, draw a boundary on the planner’s Boundary tab, or add boundary.geojson. The planner’s map and runcard check show where and why.',
    },
    'short-cards/one-rank':
      'Cards are short where too few units can come: {short:exact} of {places:exact} places at rank {rank}.',
    'short-cards/several-ranks':
      'Cards are short where too few units can come. The ranks, each with its number of such places out of {places:exact}: {ranks}.',

    // Travel times to one place
    'no-provider/without-server': {
      text: "Only a server with access to Amazon Location can get this garrison's travel times.",
      fix: 'Push it to one, or add a road file or travel-times.csv.',
    },
    'far-from-roads/place': {
      text: 'No open road lies within {maxOffRoadMetres:distance} of {lat:exact}, {lon:exact}, so no travel time is known.',
      fix: 'To send units anyway, name them when you open the incident ("units").',
    },
    'far-from-roads/swapped': {
      text: 'No open road lies within {maxOffRoadMetres:distance} of {lat:exact}, {lon:exact}, so no travel time is known. Latitude and longitude look swapped.',
      fix: 'To send units anyway, name them when you open the incident ("units").',
    },
    'not-in-table/no-roads': {
      text: 'The supplied travel times do not cover {place:object}, and the garrison has no roads to work them out from.',
      fix: 'Choose a listed site. To send units anyway, name them when you open the incident ("units").',
    },
    'place-in-closure':
      'The place is on a closed road. The nearest open one is {metres:distance} away, and that stretch is timed at 15 km/h.',
    'no-way': 'No way leads to the place: {cause:word}.',
    'off-road/beside':
      'Units cannot get right to the place: {cause:word}. They come to a road {metres:distance} away, and that stretch is timed at 15 km/h.',
    'off-road/farther-road':
      'The nearest road does not lead to the place: {cause:word}. Vehicles stop on another, {metres:distance} away, and the rest is timed at 15 km/h.',
    'off-road/no-way-in':
      'Vehicles can drive to within {metres:distance} of the place. The map shows no way for them into the nearer streets. The rest is timed at 15 km/h.',
    'place-in-closure/cut-off':
      'A closure cuts the place off. Units stop {metres:distance} away, and that stretch is timed at 15 km/h.',
    'off-road/last-stretch': 'The place is {metres:distance} from the nearest road. That stretch is timed at 15 km/h.',
    'road-passed-over': {
      text: 'A {kind:term} passes {metres:distance} from the place. If the call is on it, the routes differ.',
      fix: 'Ask again with onRoad.',
    },
    'closures-not-applied/supplied-times': 'The times come from a table, so they leave out the road closures.',
    'times-of-nearby-place': 'The times are the table’s for {place:object}, not for the exact point.',

    // Any request
    'unknown-route': 'No such endpoint. /v1/openapi.json lists them.',
    'wrong-method': 'This endpoint takes {allowed}.',
    'too-large/body': "The request's body may be at most {limitMib} MiB.",
    'invalid-json/body': 'The body is not JSON: {cause}',
    'invalid-json/body-depth': 'The body is nested over {most} deep.',
    'timed-out': 'The answer took too long.',
    'internal-error': 'The server failed to answer. Its log has the cause.',
    starting: 'The garrisons are being planned.',
    'damaged-plan': {
      text: 'The stored plan is damaged. Runcard tries to rebuild it from its files.',
      fix: 'Until then, use the printed run cards. If it stays damaged, upload the files again.',
    },
    'damaged-plan/health': {
      text: 'Garrisons whose stored plan is damaged: {garrisons}.',
      fix: "The server's log names them.",
    },
    'bypassed-firewall': "This installation answers only at its site's address.",
    stopping: 'The server is stopping.',

    // Keys
    'missing-key': 'Send a key as "Authorization: Bearer KEY".',
    'invalid-key': 'The key is unknown or has been revoked.',
    'invalid-key/expired': { text: 'The key has expired.', fix: 'Sign in again, or ask for a new key.' },
    'invalid-value/key-expiry': 'A key cannot expire in the past.',
    'no-sign-in': 'No sign-in provider is set up.',
    'sign-in-unavailable': { text: 'The sign-in provider cannot be used: {cause}.', fix: 'Keys still work.' },
    'sign-in-refused': { text: 'The sign-in was not accepted: {cause}.', fix: 'Sign in again.' },
    'no-role': { text: 'None of your groups has a role in Runcard.', fix: 'Ask your administrator.' },
    'no-role/no-claim': {
      text: 'The sign-in provider sent no groups in {claim:quoted}.',
      fix: 'Ask your administrator.',
    },
    'invalid-value/secure-address': 'Expected an https address; http is only for this machine',
    'too-many-wrong-keys': { text: 'Too many wrong keys have come from this address.', fix: 'Wait, and try again.' },
    'too-many-requests': {
      text: 'Too many requests: a key may send {most} a second.',
      fix: 'Wait a second, and try again.',
    },
    'wrong-role': 'This needs the role {needed:word}, and the key has the role {role:word}.',
    'wrong-role/other-unit': 'A crew’s key reports only for its own units.',
    'wrong-role/in-query': 'Only a tracker’s key may stand in the query.',
    'unknown-unit/tracker': 'No unit has {device:quoted} as its tracker_id or its id.',
    'not-found/webhook': 'No webhook has that id.',
    'not-found/object': 'The plan in service lists no object {id:quoted}.',
    'invalid-value/crew-key':
      'A crew’s key needs one garrison and either a station or a unit; no other key takes those two',
    'invalid-value/crew-post': 'Give either a station or a unit.',
    'invalid-value/no-such-post': 'The plan in service has no station or unit {id:quoted}.',
    'invalid-value/webhook-url': 'Give an address that starts with https:// or http://',
    'invalid-value/webhook-link-local': 'Nothing is sent to a link-local or reserved address.',
    'invalid-value/webhook-private': 'From the cloud, nothing is sent to a private address.',
    'invalid-value/webhook-topic': 'For ntfy, give the URL with the topic at its end.',
    'invalid-value/webhook-template': 'A template has at most {most} characters',
    'invalid-value/webhook-headers':
      'Give at most 10 headers, in ASCII, and none that belongs to the connection or the signature',
    'invalid-value/webhook-count': 'A garrison has at most {most} webhooks.',
    'wrong-garrison': 'The key is not for this garrison.',
    'own-key': { text: 'A key cannot revoke itself.', fix: "Use another administrator's key." },
    'unknown-key': 'No key has that id.',
    'invalid-value/key-garrisons':
      "A dispatcher's or planner's key needs at least one garrison; an administrator's is for all, and names none",

    // Incidents, units and closures
    'unit-busy': 'No longer free: {units}. Nothing was sent.',
    'unit-busy/crew': '{unit} has one crew with {other}, and only one of them can be out. Nothing was sent.',
    'unit-not-held': 'The incident does not hold {units:some}. Nothing was changed.',
    'lower-rank': {
      text: 'The incident is at rank {rank} already.',
      fix: 'To send units home, release them by an override.',
    },
    'incident-closed': 'The incident is closed.',
    'unknown-incident': 'There is no incident {id}.',
    'idempotency-key-reused': {
      text: 'This Idempotency-Key was used for a different request, on incident {id}.',
      fix: 'Check the incidents.',
    },
    'unit-not-held/report': '{unit} is not on incident {incident}. Nothing was changed.',
    'outdated-report':
      'The report of {reportedAt} is older than what is known of {unit} ({time}). Nothing was changed.',
    'idempotency-key-reused/board': {
      text: 'This Idempotency-Key was used for a different request.',
      fix: 'Use a new key for each request.',
    },
    'board-busy/queue': { text: 'Too many changes are waiting, so nothing was done.', fix: 'Try again.' },
    'board-full': { text: 'The board is full.', fix: 'Close the incidents that are over.' },
    'board-busy': { text: 'The board kept changing, so nothing was done.', fix: 'Try again.' },
    'unknown-unit/board': 'There is no unit {id:quoted}.',
    'too-many-closures': { text: 'A garrison may have {most} closures at a time.', fix: 'Reopen a road first.' },
    'unknown-closure': 'There is no such closure. The road may have been reopened already.',
    'invalid-value/closure-end': 'The closure must end after {time}.',
    'invalid-value/reported-at': '{reportedAt} cannot be right, as the time is {time}.',
    'invalid-value/received-at': 'The call cannot have come at {receivedAt}: it is only {time}.',
    'invalid-value/no-correction': 'Give something to correct.',
    'invalid-value/hold-with-units': 'A call on hold gets no units. Leave out hold, or the units.',
    'unit-busy/not-a-duplicate':
      'Only another incident, to which nothing has been sent, can be attached as a duplicate.',
    'invalid-value/empty-override': 'Give units to send, or units to release.',
    'invalid-value/empty-status': 'Give status, or crew, baCrew or waterLitres.',

    // Addresses and live traffic
    'address-not-found': {
      text: 'The address {address:quoted} was not found.',
      fix: 'Search for the street, or pick on the map.',
    },
    'ambiguous-address/no-such-house': {
      text: 'The house number in {address:quoted} is not on the map.',
      fix: 'Choose a house near it, or the whole street.',
    },
    'ambiguous-address/not-a-point': {
      text: '{address:quoted} names a whole street or area.',
      fix: 'Add a house number or a crossing street, or choose one point for all of it.',
    },
    'ambiguous-address': { text: 'The address {address:quoted} is not certain.', fix: 'Choose the right one.' },
    'geocoder-unavailable': {
      text: 'The address service does not answer.',
      fix: 'Search for the street, or pick on the map.',
    },
    'traffic-times': 'The times are in live traffic (© HERE).',
    'traffic-unavailable': "Live traffic is not available, so the times are the plan's.",
    'traffic-partial': 'Timed without live traffic: {units:some}.',

    // Uploads and versions
    'unknown-garrison': 'There is no planned garrison {id:quoted}.',
    'unknown-version': 'The garrison has no version {version:exact}.',
    'unknown-version/first': 'Version {version:exact} is the first.',
    'unknown-version/gone': 'The version is no longer stored.',
    'unknown-rank/versions': 'Neither version has a rank {rank:quoted}.',
    'unknown-file/in-version': 'The version has no file {name:quoted}.',
    'unknown-file/in-map': 'The map has no such file.',
    'unknown-file/not-stored': 'No such file is stored.',
    'unknown-file/to-remove': 'The version in service has no such file.',
    'unknown-file/would-be-ignored': {
      text: 'This file would not be read.',
      fix: 'Name it after the file that it replaces, or send the whole garrison.',
    },
    'too-large/named-upload': 'The file {name} may be at most {limitMib} MiB.',
    'too-large/log-files': {
      text: 'The files of the call log hold {sizeMib} MiB together, and the server takes at most {limitMib} MiB.',
      fix: 'Leave out the oldest years. The command runcard stats reads the whole history on your own machine.',
    },
    'not-uploaded': 'Upload these first: {files}.',
    'damaged-file/stored': { text: 'The stored file is missing or damaged.', fix: 'Upload it again.' },
    'changed-meanwhile': {
      text: 'Another version went into service while these files were planned.',
      fix: 'Send them again.',
    },
    'stale-public-map': {
      text: 'The plan is in service, but the public map could not be written or withdrawn.',
      fix: 'Publish the version again.',
    },
    'invalid-value/same-file-name': 'Two files have the same name',
    'invalid-value/no-files-listed': 'List the files',
    'invalid-value/remove-alone': 'Removing a file needs keepOthers',
    'invalid-value/stored-file-name':
      "A file's name may not start with a dot, end in two, or hold a slash or a control character",
    'invalid-value/garrison-id':
      "A garrison's id may not start with a dot, end in two, or hold a slash or a control character",
    'invalid-value/sha256': 'Expected a SHA-256 digest in lower-case hex',

    // Travel times from Amazon Location
    'no-provider/no-other-times': {
      text: 'This server has no access to Amazon Location.',
      fix: 'Add a road file or travel-times.csv.',
    },
    'no-provider/files-used': 'This server has no access to Amazon Location, so the times come from the files.',
    'too-many-billed-pairs': {
      text: 'The plan needs {pairs} new travel times from Amazon Location, and travel.maxBilledPairs allows {most}. None was bought.',
      fix: 'Add a road file, lower the resolution, or raise travel.maxBilledPairs.',
    },
    'provider-pairs-failed':
      'Amazon Location gave no time ({cause}), so the plan takes it that there is no way: {pairs:some}.',
    'provider-pairs-too-far': 'Pairs of station and place over {metres:distance} apart ({pairs}) were given no time.',
    'provider-refused': {
      text: 'Amazon Location failed: {cause}.',
      fix: "Check the route calculator and the server's right to use it, or add a road file.",
    },
    'provider-no-times': {
      text: 'Amazon Location found no way from any station to any place.',
      fix: 'Check that lat and lon are not swapped, and that the service covers the country.',
    },

    // Jobs and studies
    'unknown-job': 'There is no job {id}.',
    'invalid-value/job-id': 'Not the id of a job',
    'too-many-jobs': { text: '{most} jobs are unfinished already.', fix: 'Wait for one to end.' },
    'no-result/not-a-study': 'Only a study has a result.',
    'no-result/not-succeeded': "The job's status is {status:word}.",
    'result-expired': { text: 'The result is no longer kept.', fix: 'Run the study again.' },
    'other-study': 'That job ran {study}.',
    'unknown-study': 'There is no study named {name:quoted}.',
    'not-a-garrison/for-study': '{study} needs a garrison.',
    'invalid-value/search-seconds': {
      text: 'A server searches for at most {most} seconds.',
      fix: 'The command line has no such limit.',
    },
    'timed-out/job': 'The job has not been heard from for {minutes} minutes.',
    interrupted: 'The job was cut short {attempts} times. It may need more memory than there is.',
    'internal-error/job': "The job broke down, and nothing was changed. The server's log has the cause.",
    'more-problems/job': {
      one: '1 more problem is not shown; `runcard check` lists it.',
      other: '{count} more problems are not shown; `runcard check` lists them.',
    },

    // Stored data and backups
    'newer-format/stored': {
      text: '{what:word} has format version {version:exact}, and this Runcard reads up to {newest:exact}.',
      fix: 'Upgrade Runcard.',
    },
    'damaged-data/record': {
      text: 'The stored record {key:quoted} is damaged.',
      fix: 'Restore the garrison from a backup.',
    },
    'storage-full': {
      text: "The server's disk is full, so nothing was saved.",
      fix: 'Recommendations still work. Free some space, and try again.',
    },
    'too-large/record': 'That is more than one record can hold ({limitKb} kB).',
    'invalid-key/stored-object': '{key:quoted} cannot name a stored object.',
    'invalid-value/object-path': 'Not the path of a stored object',
    'garrison-exists/restore': { text: '{id:quoted} is in service.', fix: 'Restore under another id, or replace it.' },
    'jobs-running': { text: 'The garrison has unfinished jobs.', fix: 'Wait for them to end.' },
    'too-large/backup': 'A backup may be at most 2 GiB, in {parts} parts.',
    'damaged-backup': 'It is no Runcard backup, or is damaged.',

    // The server on one machine
    'not-found/page': 'There is no such page.',
    'not-found/site': 'The site is not built: npm run build.',
    'wrong-method/page': 'Pages take GET. The API is under /v1/.',
    'invalid-link': 'This link was not made here, or the server has restarted since.',
    'invalid-link/method': 'This link is for {method} only.',
    'expired-link': { text: 'This link has expired.', fix: 'Ask for a new one.' },
    'too-large/for-link': 'This link is for a file of {sizeBytes} bytes.',
    'wrong-content': 'The bytes that came are not those that the link was signed for.',
    'unknown-file/no-longer-kept': 'The file is no longer kept.',
    'data-in-use': { text: 'Another server is using {path}.', fix: 'Stop it, or give another --data.' },
    'unusable-data-folder/earlier-release': {
      text: 'The records of the earlier release in {path} cannot be read: {cause}. They have not been changed.',
      fix: 'Put back a copy of that folder, or start with another --data and restore a backup.',
    },
    'unusable-data-folder': 'Cannot keep data in {path}: {cause}.',
    'cannot-listen/in-use': { text: 'Port {port:exact} is in use.', fix: 'Give another --port or --host.' },
    'cannot-listen': { text: 'Cannot listen on {host}:{port:exact}: {cause}.', fix: 'Give another --port or --host.' },
    'same-id': { text: 'Two folders are named {id:quoted}.', fix: 'Rename one.' },

    // The command line, when it calls a server
    'invalid-url': { text: '{url:quoted} is not a web address.', fix: 'Write it as http://127.0.0.1:8080.' },
    'missing-key/variable': { text: 'There is no key.', fix: 'Set RUNCARD_KEY.' },
    'invalid-key/variable': 'RUNCARD_KEY must be plain ASCII, to fit an HTTP header.',
    'unreachable/server': { text: 'No answer from {origin}: {cause}.', fix: 'Is it running?' },
    'not-runcard': '{origin} does not answer as a Runcard server does.',
    refused: '{origin} answered {answer}',
    'refused/by-runcard': '{detail} (HTTP {status:exact})',
    'refused/key': { text: '{detail} (HTTP 401)', fix: 'Check RUNCARD_KEY.' },
    'invalid-id/garrison': {
      text: "{text:quoted} cannot be a garrison's id.",
      fix: 'Give 1 to {most} characters, with no dot at the start, no two dots at the end, and no slash or control character.',
    },

    // The command line's files and flags
    'unreadable-file/absent': 'There is no such file or folder.',
    'unreadable-file/forbidden': 'You have no permission to read it.',
    'unreadable-file/locked': 'Another program has it locked.',
    'unreadable-file/folder': 'It is a folder, not a file.',
    'unreadable-file/system': 'It cannot be read: {cause}.',
    'unwritable-file': 'It cannot be written: {cause}.',
    'folder-in-use': { text: 'This file exists already and would be overwritten.', fix: 'Choose a new folder.' },
    'not-a-garrison/file': {
      text: 'This file is not a garrison.',
      fix: 'Give the folder that holds garrison.json, a zip of it, or a workbook with a sheet per table.',
    },
    'not-a-garrison/problem-file': '{study} needs a garrison folder.',
    'not-a-folder': {
      text: '{study} writes into the garrison, and cannot write into a zip.',
      fix: 'Unpack it, and give the folder.',
    },
    'missing-option/init': 'Give a map with --osm FILE, or ask for --example.',
    'bad-option/out': '--out needs a garrison, not a problem file.',
    'bad-option/not-json': '{text:quoted} is neither JSON nor a file.',
    'invalid-value/request-file': 'A request is one JSON object.',
    'no-points/to-time': {
      text: 'The garrison lists no objects to time.',
      fix: 'Add objects.csv, or give --to POINTS.csv with id, lat and lon.',
    },
    'no-roads/given-points': 'The garrison has no roads, so only points at the places of travel-times.csv get a time.',
    'site-not-built': { text: "The site's pages are not in {path}.", fix: 'Run npm run build.' },

    // Deploying to AWS
    'no-site/to-deploy': { text: 'There is no built site in {path}.', fix: 'Run npm run build.' },
    'invalid-value/host-name': 'Expected a name such as dispatch.example.org',
    'invalid-value/certificate-region': 'CloudFront takes only a certificate in us-east-1',
    'invalid-value/warm-instances': 'There cannot be more warm instances than reserved ones',
    'invalid-value/hosted-zone': 'The domain is not in this zone',
    'invalid-value/stack-name': 'Expected up to 40 letters, digits and hyphens',
    'invalid-value/restored-table': "Expected a DynamoDB table's name",
  },

  /** The heading over a problem's detail, by its code alone. */
  problemHeadings: {
    'missing-file': 'A required file is missing',
    'empty-file': 'The file has no data',
    'two-files': 'Two files hold the same data',
    'unknown-file': 'The file is not part of the garrison',
    'wrong-form': 'A file of this type cannot hold that',
    'too-large': 'Too large',
    'damaged-file': 'The file is damaged or has a password',
    'not-editable': 'The file cannot be edited here',
    'not-text': 'The file is not text',
    'damaged-text': 'Some letters are damaged',
    'uncertain-encoding': 'The encoding is a guess: check the names',
    'invalid-json': 'The JSON has a syntax error',
    'newer-format': 'The file comes from a newer Runcard',
    'missing-setting': 'A setting is missing',
    'unknown-setting': 'Unknown setting',
    'invalid-value': 'Invalid value',
    'missing-column': 'A column was not recognised',
    'unknown-column': 'A column is ignored',
    'repeated-column': 'A header is repeated',
    'missing-value': 'Fill in the empty cell',
    'not-a-number': 'A number is needed here',
    'ambiguous-number': 'The number can be read in two ways',
    'out-of-range': 'The value is out of range',
    'too-long': 'The text is too long',
    'unclosed-quote': 'A quotation mark is not closed',
    'too-many-cells': 'Too many cells',
    'row-left-out': 'A row is left out',
    'repeated-row': 'A row is repeated',
    'duplicate-id': 'The same id is used twice',
    'duplicate-pair': 'A travel time is given twice',
    'duplicate-position': 'Two units share a place in the order',
    'unknown-station': 'There is no such station',
    'unknown-unit': 'There is no such unit',
    'unknown-object': 'There is no such site',
    'unknown-place': 'There is no such district or site',
    'unknown-rank': 'There is no such rank',
    'unknown-type': 'Unit types and ranks do not match',
    'too-few-units': 'Too few units for a rank',
    'crew-too-small': 'Too small a crew',
    'crew-at-two-stations': 'One crew at two stations',
    'crew-mismatch': 'More breathing apparatus wearers than crew',
    'bad-coordinate': 'The coordinates cannot be read',
    'zero-coordinates': 'Give real coordinates, not zeros',
    'swapped-coordinates': 'Latitude and longitude are swapped',
    'not-degrees': 'The coordinates must be in degrees',
    'far-away': 'A point lies far from the others',
    antimeridian: 'The area crosses the 180th meridian',
    'bad-boundary': 'The boundary is not a polygon',
    'self-crossing-boundary': 'The boundary crosses itself',
    'boundary-off-roads': 'There are no roads inside the boundary',
    'no-travel-times': 'Add the roads, or a table of travel times',
    'no-roads': 'There is no road network',
    'unreadable-roads': 'The road file cannot be read',
    'unreadable-layer': 'The layer cannot be read',
    'partial-layer': 'The layer may not be whole',
    'unknown-system': 'The coordinate system is not known',
    'unchecked-system': 'The coordinate system is unchecked',
    'doubtful-system': 'Check the coordinate system',
    'road-field-unused': 'A field of the roads is not used',
    'road-field-guessed': 'Check how a field of the roads was read',
    'road-value-unread': 'Some values of the roads are not understood',
    'missing-nodes': 'Some roads are cut short',
    'roads-without-class': 'Some roads have no class',
    'station-off-roads': 'A station is off the road network',
    'station-far-from-road': 'A station is far from a road',
    'station-without-units': 'A station has no units',
    'unconnected-roads': 'Some roads are joined to no station',
    'one-way-traps': 'Some roads are one-way traps',
    'station-cut-off': 'A station is cut off from most roads',
    'object-off-roads': 'A site is off the road network',
    'off-road': 'There is no road near this place',
    'no-places': 'There is nothing to plan for',
    'unreachable-places': 'Some places cannot be reached',
    'short-cards': 'Too few units can reach some places',
    'calls-outside-area': 'Some calls lie outside the area',
    'file-not-read': 'A file was not read',
    'no-log': 'There is no call log',
    'not-a-call': 'A row is not a call',
    'unreadable-time': 'A date or time cannot be read',
    'no-date': 'A time has no date',
    'ambiguous-dates': 'Choose the order of day and month in the settings',
    'times-out-of-order': 'A call’s times are out of order',
    'no-time-zone': 'Give the time zone in the settings',
    'unused-column': 'Some columns are not used',
    'guessed-column': 'Check a column that was guessed',
    'ambiguous-column': 'Say what a column holds',
    'implausible-log': 'The call log is hard to believe',
    'overlapping-logs': 'Parts of the call log overlap',
    'no-call-time': 'The call log has no time of call',
    'rounded-number': 'Incident numbers were rounded',
    'gap-in-log': 'The call log has a gap',
    'more-problems': 'There are more problems like these',
    'no-provider': 'The provider of travel times is not set up',
    'provider-refused': 'The provider of travel times refused',
    'provider-no-times': 'The provider gave no travel times',
    'provider-pairs-failed': 'The provider left out some routes',
    'provider-pairs-too-far': 'Some routes are too long for the provider',
    'too-many-billed-pairs': 'Too many paid routes',
    'stale-public-map': 'The public map was not updated',
    'changed-meanwhile': 'Another version has gone into service meanwhile: reload the page',
    superseded: 'A newer version went into service first',
    'too-many-jobs': 'Too many calculations at once',
    'timed-out': 'The calculation took too long',
    'internal-error': 'The server failed',
    'needs-https': 'Open this page over a secure connection',
    'no-units': 'No unit would be left',
    'station-exists': 'There is such a station already',
    'garrison-exists': 'Another garrison has this id',
    'too-few-arrivals': 'The log has too few usable arrivals',
    'too-few-trips': 'The log has too few usable trips',
    'times-unrelated-to-routes': 'The logged times do not depend on the routes',
    'no-calls': 'The log has no such calls',
    'no-demand': 'There are no calls to study',
    'no-replayable-calls': 'No logged call has both a time and a place',
    'impossible-target': 'No strength can hold that readiness',
    'too-many-steps': 'Shorten the forecast',
    'unknown-resource': 'The forecast has no such resource',
    'out-of-reach': 'Some places cannot be served under these conditions',
    'unreachable-place': 'No station can reach some places',
    'too-few-sites': 'More stations are needed',
    'too-few-candidates': 'There are too few sites to choose from',
    'too-few-vehicles': 'There are too few vehicles for these rules',
    'too-few-bays': 'There are too few bays',
    'too-few-moves': 'Allow more moves',
    'too-many-people': 'A station would exceed the last cost step',
    'out-of-time': 'Allow more time for the search',
    'bad-stream': 'A kind of call has wrong figures',
  },
} as const;
