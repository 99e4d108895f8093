import type { problemTexts as english } from '../en/problems.ts';
import type { Translation } from '../message.ts';

export const problemTexts: Translation<typeof english> = {
  clientProblems: {
    'too-large/upload': 'Die Datei darf höchstens {limitMib} MiB groß sein.',
    'needs-https': 'Ein Browser kann Dateien nur über HTTPS oder an localhost senden.',
    superseded: 'Eine neuere Version ist zuvor in Betrieb gegangen.',
    'garrison-exists/meanwhile': 'Inzwischen wurde eine Feuerwehr mit der Kennung „{id}“ angelegt.',
    'changed-meanwhile/seen': 'Version {current} hat Version {base} abgelöst.',
    'invalid-value/path-part': '„{value}“ kann in einer Webadresse nicht für {name} stehen.',
  },

  problems: {
    'invalid-value/type': 'Hier wird {expected:word} erwartet.',
    'invalid-value/too-short': 'Der Text ist zu kurz: Die Mindestlänge ist {limit}.',
    'invalid-value/too-long': 'Der Text ist zu lang: Die Höchstlänge ist {limit}.',
    'invalid-value/too-few': 'Die Liste ist zu kurz: Die Mindestlänge ist {limit}.',
    'invalid-value/too-many': 'Die Liste ist zu lang: Die Höchstlänge ist {limit}.',
    'invalid-value/at-least': 'Der Wert muss mindestens {limit} sein.',
    'invalid-value/at-most': 'Der Wert darf höchstens {limit} sein.',
    'invalid-value/above': 'Der Wert muss größer als {limit} sein.',
    'invalid-value/below': 'Der Wert muss kleiner als {limit} sein.',
    'invalid-value/unknown-fields': 'Diese Felder sind unbekannt: {fields:quoted}.',
    'invalid-value/choice': 'Zulässige Werte: {choices}.',
    'invalid-value/format': 'Der Wert hat nicht das Format {format}.',
    'invalid-value/other': 'Dieser Wert ist hier nicht zulässig.',

    'invalid-value/not-one-object': 'Die Datei muss genau ein JSON-Objekt in geschweiften Klammern enthalten.',
    'invalid-value/misspelt-setting': {
      text: 'Diese Felder sind unbekannt: {fields:quoted}.',
      fix: 'Meinten Sie {near:quoted}?',
    },
    'invalid-value/calibration-file': {
      text: 'Dieser Wert ist in einer Kalibrierung nicht zulässig.',
      fix: 'Entfernen Sie die Datei und führen Sie „runcard calibrate“ erneut aus.',
    },
    'invalid-value/rank-twice': 'Die Alarmstufe {rank:quoted} ist doppelt aufgeführt.',
    'invalid-value/rank-without-needs': 'Die Alarmstufe {rank:quoted} sieht keine Einheiten vor.',
    'invalid-value/rank-needs-fewer':
      'Die Alarmstufe {rank:quoted} braucht vom Typ {type:quoted} weniger ({needed}) als die Alarmstufe {lowerRank:quoted} ({lowerNeeded}). Beginnen Sie mit der niedrigsten Stufe und geben Sie jeweils den Gesamtbedarf an, nicht nur die Ergänzung.',
    'invalid-value/needs-or-ranks': 'Die Einsatzart {callType:quoted} braucht entweder needs oder ranks, nicht beides.',
    'invalid-value/call-type-twice': 'Die Einsatzart {callType:quoted} ist doppelt aufgeführt.',
    'invalid-value/log-kind-twice':
      '{kind:quoted} steht in den logKinds zweier Einsatzarten. Lassen Sie es nur in einer stehen.',
    'invalid-value/too-many-ranks': 'Alle Einsatzarten zusammen dürfen höchstens {limit:exact} Alarmstufen haben.',
    'invalid-value/not-hours':
      'Das sind keine Zeiten. Schreiben Sie etwa „22:00-06:00“ oder „Mo-Fr 18:00-06:00; Sa-So“.',
    'invalid-value/duty': {
      text: '{text:quoted} ist nicht als Dienstzeit lesbar.',
      fix: 'Schreiben Sie etwa „Mo-Fr 07:00-19:00; Sa 08:00-12:00“, oder lassen Sie die Zelle leer, wenn die Einheit immer im Dienst ist.',
    },
    'invalid-value/not-a-phone-number': 'Hier muss eine einzelne Telefonnummer stehen, etwa "112".',
    'invalid-value/not-a-time-zone': 'Das ist keine Zeitzone. Geben Sie einen Namen wie „Europe/Berlin“ an.',
    'invalid-value/stage-order': 'from muss vor to liegen, in der Reihenfolge {stages}.',
    'invalid-value/too-many-norms': 'Höchstens {limit:exact} Vorgaben sind zulässig.',
    'invalid-value/too-many-presets': 'Höchstens {limit:exact} Voreinstellungen sind zulässig.',
    'invalid-value/distance-bands': 'fromSeconds muss von Bereich zu Bereich steigen.',
    'invalid-value/no-such-criterion': 'Das Kriterium {given} gibt es nicht. Zulässig sind: {choices}.',
    'invalid-value/no-such-method': 'Die Methode {given} gibt es nicht. Zulässig sind: {choices}.',
    'invalid-value/criterion-twice': 'Das Kriterium {criterion} ist doppelt aufgeführt.',
    'invalid-value/method-without-criteria': 'Die Methode {method} braucht Kriterien.',
    'invalid-value/no-comparisons': 'Die Methode ahp braucht die Paarvergleichsmatrix ihrer Kriterien.',
    'invalid-value/comparisons-size':
      'Die Matrix muss {size} × {size} groß sein: je eine Zeile und eine Spalte für {criteria}.',
    'invalid-value/comparisons-diagonal': '{criterion} im Vergleich mit sich selbst muss 1 sein, nicht {given}.',
    'invalid-value/comparisons-reverse':
      '{first} gegenüber {second} ist {ratio}, also muss der Kehrwert 1/{ratio} sein, nicht {given}.',
    'missing-setting/name': {
      text: '„name“ fehlt.',
      fix: 'Ergänzen Sie die Angabe, zum Beispiel "name": "Meine Stadt".',
    },
    'missing-setting/ranks': {
      text: '„ranks“ fehlt.',
      fix: 'Ergänzen Sie die Angabe, zum Beispiel "ranks": {example}.',
    },
    'unknown-setting/ignored': {
      text: '{name:quoted} ist keine Einstellung und wird ignoriert.',
      fix: '{advice:word}',
    },
    'unknown-setting/in-columns': { text: 'In {path} gibt es kein {name:quoted}.', fix: '{advice:word}' },

    'missing-file/settings': {
      text: 'Die Datei fehlt.',
      fix: 'Legen Sie sie mit Namen und Alarmstufen an, oder erstellen Sie einen Ordner mit „runcard init“.',
    },
    'missing-file/stations': {
      text: 'Die Datei fehlt.',
      fix: 'Führen Sie die Wachen mit den Spalten id, lat und lon auf.',
    },
    'missing-file/units': {
      text: 'Die Datei fehlt.',
      fix: 'Führen Sie die Einheiten mit den Spalten id, station und type auf.',
    },
    'missing-file/call-log': {
      text: 'Die Datei fehlt.',
      fix: 'Legen Sie das Einsatzprotokoll unter diesem Namen in den Ordner, oder geben Sie die Datei selbst an.',
    },
    'empty-file/table': { text: 'Die Datei ist leer.', fix: 'Füllen Sie sie aus, oder entfernen Sie sie.' },
    'empty-file/stations': {
      text: 'Die Datei enthält keine Wachen.',
      fix: 'Führen Sie die Wachen mit den Spalten id, lat und lon auf.',
    },
    'empty-file/units': {
      text: 'Die Datei enthält keine Einheiten.',
      fix: 'Führen Sie die Einheiten mit den Spalten id, station und type auf.',
    },
    'empty-file/travel-times': {
      text: 'Die Datei enthält keine Fahrzeit.',
      fix: 'Füllen Sie sie aus, oder entfernen Sie sie.',
    },
    'no-travel-times/no-source': {
      text: 'Es gibt keine Quelle für Fahrzeiten.',
      fix: 'Fügen Sie eine der Dateien {files} oder travel-times.csv hinzu.',
    },
    'two-files/same-part': {
      text: 'Diese Daten ({part:word}) stehen auch in {first}.',
      fix: 'Behalten Sie nur eine der Dateien.',
    },
    'earlier-roster/in-force':
      'Die erfassten Einsätze fuhren die früheren Wachen und Einheiten, die bis {until} im Dienst waren. Gemessene Werte beschreiben diese, modellierte die heutigen.',
    'earlier-roster/lapsed': {
      text: 'Sie wird nicht verwendet, da das Protokoll kaum oder keine Einsätze bis {until} enthält.',
      fix: 'Entfernen Sie sie.',
    },
    'bad-earlier-roster': {
      text: 'Sie lässt sich nicht als die Wachen und Einheiten lesen, die die erfassten Einsätze fuhren.',
      fix: 'Legen Sie deren Tabellen hinein und nennen Sie ihren letzten Tag im Namen, etwa garrison-until-2024-06-30.zip. Oder entfernen Sie sie.',
    },
    'two-files/roads': {
      text: 'Die Datei wird ignoriert, da die Straßen aus {first} gelesen werden.',
      fix: 'Behalten Sie nur eine der Dateien.',
    },
    'file-not-read/misnamed': {
      text: 'Eine Datei dieses Namens wird nicht gelesen, daher fehlen diese Daten: {part:word}.',
      fix: 'Speichern Sie sie als {name}.',
    },
    'file-not-read/sheet': {
      text: 'Dieses Blatt wird nicht als Teil des Einsatzprotokolls gelesen.',
      fix: 'Gehört es dazu, geben Sie ihm dieselben Spalten und benennen Sie es nach seinem Zeitraum, etwa 2024.',
    },
    'file-not-read/misnamed-roads': {
      text: 'Eine Datei dieses Namens wird nicht gelesen, daher fehlen die Straßen.',
      fix: 'Nennen Sie sie roads, mit der Endung ihres Formats: roads.osm.pbf, roads.osm, roads.geojson, roads.gpkg, roads.shp.',
    },

    'too-large/input-file': 'Die Datei überschreitet die Grenze von {megabytes} MB.',
    'too-large/unpacked-file': {
      text: 'Die Datei überschreitet die Grenze von {megabytes} MB.',
      fix: 'Gemeint ist die entpackte Größe.',
    },
    'too-large/workbook': {
      text: 'Die Datei überschreitet die Grenze von {megabytes} MB.',
      fix: 'Speichern Sie die Tabelle als CSV.',
    },
    'too-large/packing-ratio': {
      text: 'Die Datei wird beim Entpacken mehr als {limit}-mal so groß; das überschreitet die Grenze.',
      fix: 'Wenn es echte Daten sind, übergeben Sie sie entpackt.',
    },
    'too-large/archive-entries': 'Das Archiv überschreitet die Grenze von {limit:exact} Dateien.',
    'too-large/row-length': 'Die Zeile überschreitet die Grenze von {limit:exact} Zeichen.',
    'too-large/table-rows': 'Die Tabelle überschreitet die Grenze von {limit:exact} Zeilen.',
    'damaged-file/archive': {
      text: 'Die Datei ist beschädigt, unvollständig oder kennwortgeschützt.',
      fix: 'Speichern oder packen Sie sie erneut, ohne Kennwort.',
    },
    'damaged-file/workbook': {
      text: 'Die Arbeitsmappe ist beschädigt oder kennwortgeschützt.',
      fix: 'Speichern Sie sie erneut als .xlsx ohne Kennwort oder als CSV.',
    },
    'not-editable':
      'Diese Datei lässt sich hier nicht verlustfrei bearbeiten. Ändern Sie sie im ursprünglichen Programm oder speichern Sie sie als CSV.',
    'not-editable/row': 'Die Tabelle hat keine solche Zeile.',
    'not-editable/column': 'Die Spalte {column:quoted} lässt sich in dieser Tabelle nicht bearbeiten.',
    'not-text': { text: 'Die Datei ist keine Textdatei.', fix: 'Speichern Sie sie erneut als UTF-8.' },
    'damaged-text/file': {
      text: 'Die Datei ist in UTF-8, einige Bytes aber nicht; diese Buchstaben erscheinen als \ufffd.',
      fix: 'Speichern Sie die ganze Datei erneut als UTF-8.',
    },
    'uncertain-encoding/table': {
      text: 'Die Datei nennt ihre Kodierung nicht. Die vermutete, {encoding}, ergibt {example:quoted}.',
      fix: 'Wenn das falsch aussieht, speichern Sie die Datei als UTF-8 oder setzen Sie „encoding“ in garrison.json.',
    },
    'uncertain-encoding/json': {
      text: 'Die Datei nennt ihre Kodierung nicht. Die vermutete, {encoding}, ergibt {example:quoted}.',
      fix: 'Wenn das falsch aussieht, speichern Sie die Datei als UTF-8.',
    },
    'invalid-json/wrong-at': {
      text: 'Das ist kein gültiges JSON: Fehler in Zeile {line:exact} bei: {found}',
      fix: '(Suchen Sie nach fehlenden oder überzähligen Kommas und Klammern, Kommentaren oder typografischen Anführungszeichen.)',
    },
    'invalid-json/ends-early': {
      text: 'Das ist kein gültiges JSON: Zeile {line:exact} endet zu früh.',
      fix: '(Suchen Sie nach fehlenden oder überzähligen Kommas und Klammern, Kommentaren oder typografischen Anführungszeichen.)',
    },
    'damaged-data/container': 'Die gespeicherten Daten ({what:word}) sind beschädigt oder unvollständig.',
    'damaged-data/object': 'Das gespeicherte Objekt {key:quoted} fehlt oder ist beschädigt.',
    'newer-format/container': {
      text: 'Die gespeicherten Daten ({what:word}) haben die Formatversion {version}; dieses Runcard liest nur bis Version {newest}.',
      fix: 'Aktualisieren Sie Runcard.',
    },
    'newer-format/calibration-file': {
      text: 'Die Datei hat die Formatversion {version}; dieses Runcard liest nur bis Version {newest}.',
      fix: 'Aktualisieren Sie Runcard, oder kalibrieren Sie erneut.',
    },
    'more-problems/of-a-kind': {
      one: '{count} weiteres Problem der Art {kind:quoted}.',
      other: '{count} weitere Probleme der Art {kind:quoted}.',
    },

    'missing-column/absent': {
      text: 'Die Spalte {name:quoted} fehlt. Die Überschriften lauten: {headers:quoted}.',
      fix: 'Fügen Sie die Spalte hinzu.',
    },
    'missing-column/absent-or-unmapped': {
      text: 'Die Spalte {name:quoted} fehlt. Die Überschriften lauten: {headers:quoted}.',
      fix: 'Fügen Sie die Spalte hinzu, oder tragen Sie {setting} in garrison.json ein.',
    },
    'missing-column/misspelt': {
      text: 'Die Spalte {name:quoted} fehlt. Die Überschriften lauten: {headers:quoted}.',
      fix: 'Meinten Sie {header:quoted}? Benennen Sie die Spalte um.',
    },
    'missing-column/misspelt-or-unmapped': {
      text: 'Die Spalte {name:quoted} fehlt. Die Überschriften lauten: {headers:quoted}.',
      fix: 'Meinten Sie {header:quoted}? Benennen Sie die Spalte um, oder tragen Sie {setting} in garrison.json ein.',
    },
    'missing-column/schedule': {
      text: 'Die Spalte {column:quoted} fehlt. Die Überschriften lauten: {headers:quoted}.',
      fix: 'Geben Sie die Spalten rank und unit an, oder eine Spalte je Alarmstufe: {ranks:some}.',
    },
    'guessed-column': {
      text: 'Die Spalte {header:quoted} wurde allein nach ihrem Inhalt als {column:quoted} gelesen.',
      fix: 'Stimmt das, tragen Sie {setting} in garrison.json ein. Sonst nennen Sie dort die richtige Spalte oder keine.',
    },
    'ambiguous-column/two': {
      text: 'Sowohl {header:quoted} als auch {other:quoted} könnte {column:quoted} sein. Die erste Spalte wurde genommen.',
      fix: 'Welche ist es? Für die andere tragen Sie {setting} in garrison.json ein.',
    },
    'ambiguous-column/unit': {
      text: 'Die Spalte {header:quoted} wird nicht gelesen, denn ihre Eintreffzeiten können Sekunden oder Minuten sein.',
      fix: 'Was trifft zu? Tragen Sie {seconds} oder {minutes} in garrison.json ein.',
    },
    'unused-column/mappable': {
      text: 'Nicht verwendete Spalten mit {content:word}: {headers:quoted}.',
      fix: 'Wird eine gebraucht, nennen Sie sie in garrison.json, etwa so: {setting}. Mit {ignore} entfällt diese Warnung.',
    },
    'unused-column/ignorable': {
      text: 'Nicht verwendete Spalten mit {content:word}: {headers:quoted}.',
      fix: 'Wird eine gebraucht, nennen Sie sie unter "columns" in garrison.json. Mit {ignore} entfällt diese Warnung.',
    },
    'unused-column/unreadable': {
      text: 'Die Spalte {header:quoted} wird nicht gelesen, denn Zeiten wie {text:quoted} haben eine unbekannte Form.',
      fix: 'Schreiben Sie sie wie 2024-03-01 14:05, oder tragen Sie {ignore} in garrison.json ein.',
    },
    'unused-column/projected': {
      text: 'Die Einsätze haben keine Koordinaten, denn {headers:quoted} enthalten Meter oder Fuß einer Projektion.',
      fix: 'Geben Sie deren EPSG-Code als "crs" in garrison.json an.',
    },
    'unused-column/needless': 'Nicht verwendete Spalten mit {content:word}: {headers:quoted}.',
    'repeated-column': 'Zwei Spalten heißen {header:quoted}; nur die erste wird gelesen.',
    'unknown-column/misspelt': {
      text: 'Die Spalte {header:quoted} ist unbekannt und wird ignoriert.',
      fix: 'Meinten Sie {near:quoted}?',
    },
    'unknown-column/rank': {
      text: 'Die Alarmstufe {header:quoted} gibt es nicht, daher wird diese Spalte ignoriert.',
      fix: '{advice:word}',
    },

    'too-long/cell': '{text:quoted} ist länger als {limit:exact} Zeichen.{tally:word}',
    'missing-value/cell': {
      text: 'Die Angabe {column} fehlt.{tally:word}',
      fix: 'Tragen Sie sie ein, oder entfernen Sie die Zeile.',
    },
    'ambiguous-number': {
      text: '{text:quoted} kann eine Dezimalzahl oder eine Tausenderzahl sein.{tally:word}',
      fix: 'Schreiben Sie {asWhole}, oder {asFraction} für die Dezimalzahl.',
    },
    'not-a-number/cell': {
      text: '{text:quoted} ist keine Zahl.{tally:word}',
      fix: 'Schreiben Sie nur Ziffern, oder lassen Sie das Feld leer.',
    },
    'out-of-range/number-cell': {
      text: '{text:quoted} ist für {column} nicht zulässig.{tally:word}',
      fix: 'Geben Sie eine Zahl von {min:exact} bis {max:exact} an.',
    },
    'out-of-range/whole-number-cell': {
      text: '{text:quoted} ist für {column} nicht zulässig.{tally:word}',
      fix: 'Geben Sie eine ganze Zahl von {min:exact} bis {max:exact} an.',
    },
    'unclosed-quote': {
      text: 'In dieser Zeile wird ein Anführungszeichen geöffnet, aber nicht geschlossen.{tally:word}',
      fix: 'Schließen Sie es, oder entfernen Sie das überzählige Zeichen.',
    },
    'too-many-cells/row': {
      text: 'Die Zeile hat {cells:exact} Felder, die Kopfzeile {headers:exact}.{tally:word}',
      fix: 'Setzen Sie jedes Feld in Anführungszeichen, das das Trennzeichen enthält, etwa ein Dezimalkomma.',
    },
    'bad-coordinate/angle': {
      text: '{text:quoted} ist keine Koordinate.{tally:word}',
      fix: 'Geben Sie Grad an, etwa 49.9935 oder 49°59′36.6″N.',
    },
    'bad-coordinate/same-axis': 'Beide Koordinaten nennen dieselbe Achse.{tally:word}',
    'bad-coordinate/point': {
      text: '{text:quoted} ist kein Punkt.{tally:word}',
      fix: 'Schreiben Sie „(Breite, Länge)“ oder „POINT (Länge Breite)“.',
    },
    'bad-coordinate/off-earth': {
      text: '{lat:exact}, {lon:exact} ist keine geografische Breite und Länge.{tally:word}',
      fix: 'Prüfen Sie das Dezimalzeichen. Geben Sie für Meter oder Fuß einer Projektion deren EPSG-Code als "crs" in garrison.json an.',
    },
    'zero-coordinates': {
      text: '0, 0 liegt im Ozean.{tally:word}',
      fix: 'Geben Sie die tatsächlichen Koordinaten an.',
    },
    'swapped-coordinates/latitude': {
      text: '{lat:exact} kann keine Breite sein: Breite und Länge sind wohl vertauscht.{tally:word}',
      fix: 'Tauschen Sie die beiden.',
    },
    'not-a-call/not-data': 'Die Zeile ist eine Summe, eine Anmerkung oder eine Kopfzeile.{tally:word}',
    'not-a-call/empty': 'Die Zeile enthält weder Zeit noch Ort noch Alarmstufe.{tally:word}',
    'rounded-number': {
      text: '{text:quoted} ist eine Einsatznummer, die eine Tabellenkalkulation gerundet hat.{tally:word}',
      fix: 'Exportieren Sie das Protokoll erneut, mit den Nummern als Text.',
    },
    'repeated-row': 'Die Zeile wiederholt eine frühere.{tally:word}',
    'unreadable-time/cell': '{text:quoted} ist weder Datum noch Uhrzeit.{tally:word}',
    'unreadable-time/date-only': 'Bei {text:quoted} fehlt die Uhrzeit.{tally:word}',
    'no-date': 'Bei {text:quoted} fehlt das Datum.{tally:word}',
    'times-out-of-order/early': '{text:quoted} liegt vor der Zeit {stage:quoted}.{tally:word}',
    'times-out-of-order/late': '{text:quoted} liegt nach der Zeit {stage:quoted}.{tally:word}',

    'row-left-out/total': '{text:quoted} wird als Summenzeile ausgelassen.',
    'row-left-out/no-place':
      'Zeilen ohne Koordinaten oder ohne Bezeichnung werden ausgelassen ({count}). Dies ist die erste.',
    'calls-placed-by-address':
      'Von den Einsätzen mit Adresse, aber ohne Koordinaten ({count}) wurden {placed} über ihre Adresse verortet.',
    'calls-not-placed': {
      text: 'Einsätze mit unbekannter oder unsicherer Adresse bleiben ohne Ort ({count}), etwa {examples:quoted}.',
      fix: 'Geben Sie ihre Koordinaten an, oder fügen Sie eine Adresstabelle hinzu.',
    },
    'row-left-out/note': '{text:quoted} wird als Anmerkung ausgelassen.',
    'duplicate-id/in-table': {
      text: 'Die Kennung {id:quoted} wird schon in Zeile {firstRow:exact} verwendet.',
      fix: 'Geben Sie jeder Zeile eine eigene Kennung.',
    },
    'duplicate-pair': {
      text: 'Zeile {firstRow:exact} nennt eine andere Zeit von {station:quoted} nach {object:quoted}.',
      fix: 'Behalten Sie eine der beiden Zeilen.',
    },
    'duplicate-position': {
      text: 'Zeile {firstRow:exact} belegt schon Platz {position:exact} dieser Ausrückeordnung.',
      fix: 'Nummerieren Sie eine der beiden um.',
    },
    'unknown-station/in-table': { text: 'Die Wache {name:quoted} gibt es nicht.', fix: '{advice:word}' },
    'unknown-unit/in-table': { text: 'Die Einheit {name:quoted} gibt es nicht.', fix: '{advice:word}' },
    'unknown-object/in-table': { text: 'Das Objekt {name:quoted} gibt es nicht.', fix: '{advice:word}' },
    'unknown-place/in-table': {
      text: 'Einen Ausrückebereich oder ein Objekt {name:quoted} gibt es nicht.',
      fix: '{advice:word}',
    },
    'unknown-rank/in-table': { text: 'Die Alarmstufe {name:quoted} gibt es nicht.', fix: '{advice:word}' },
    'unknown-call-type': {
      text: 'Die Einsatzart {callType:quoted} gibt es nicht.',
      fix: 'Die Einsatzarten sind: {callTypes}.',
    },
    'unknown-rank/to-export': {
      text: 'Die Alarmstufe {name:quoted} gibt es nicht.',
      fix: 'Die Alarmstufen sind: {ranks}.',
    },
    'crew-too-small/none': {
      text: '{unit:quoted} hat keine Besatzung und wird erst vorgeschlagen, wenn eine gemeldet ist.',
      fix: 'Geben Sie die Besatzung an, oder min_crew, damit die Einheit auch aus der Ausrückeordnung fällt.',
    },
    'crew-too-small/below-least': {
      text: '{unit:quoted} hat eine Besatzung von {crew}, braucht aber {minCrew}. Die Einheit steht daher in keiner Ausrückeordnung und wird nicht vorgeschlagen.',
      fix: 'Prüfen Sie beide Zahlen.',
    },
    'crew-at-two-stations': {
      text: '{unit:quoted} und {other:quoted} teilen sich die Besatzung {group:quoted}, stehen aber auf verschiedenen Wachen. Es kann immer nur eine ausrücken.',
      fix: 'Geben Sie jeder Besatzung einen eigenen Namen.',
    },
    'crew-mismatch': {
      text: 'Es gibt mehr Atemschutzgeräteträger ({baCrew}) als Besatzung ({crew}).',
      fix: 'Prüfen Sie beide Zahlen.',
    },
    'unknown-type/misspelt': {
      text: 'Keine Alarmstufe braucht den Typ {type:quoted}, daher steht diese Einheit in keiner Ausrückeordnung.',
      fix: 'Meinten Sie {near:quoted}?',
    },
    'unknown-type/none-needed': {
      text: 'Keine Einheit hat einen Typ, den die Alarmstufen brauchen: {needed:quoted}. Die Typen der Einheiten sind: {names:quoted}{more:word}.',
      fix: 'Verwenden Sie an beiden Stellen dieselben Namen.',
    },
    'too-few-units/for-rank':
      'Die Alarmstufe {rank:quoted} braucht {needed} vom Typ {type:quoted}, vorhanden: {held}. Ihre Ausrückeordnungen bleiben daher unvollständig.',
    'too-few-units/none-of-type': {
      text: 'Die Alarmstufe {rank:quoted} braucht {needed} vom Typ {type:quoted}, es gibt aber keine. Ihre Ausrückeordnungen bleiben daher unvollständig.',
      fix: 'Die Typen der Einheiten sind: {names:quoted}{more:word}.',
    },
    'swapped-coordinates/whole-table': {
      text: 'Breite und Länge sind wohl vertauscht: Die Punkte liegen {km:exact} km von {area:word} entfernt, getauscht aber ganz nah.',
      fix: 'Tauschen Sie die beiden Spalten, sofern der Fehler nicht bei {area:word} liegt.',
    },
    'swapped-coordinates/far-row': {
      text: '{lat:exact}, {lon:exact} liegt {km:exact} km von {area:word} entfernt: Breite und Länge sind wohl vertauscht.',
      fix: 'Meinten Sie {lon:exact}, {lat:exact}?',
    },
    'far-away/row': {
      text: '{lat:exact}, {lon:exact} liegt {km:exact} km von {area:word} entfernt.',
      fix: 'Prüfen Sie die Koordinaten.',
    },
    'far-away/wrong-sign': {
      text: '{lat:exact}, {lon:exact} liegt {km:exact} km von {area:word} entfernt.',
      fix: 'Meinten Sie {nearLat:exact}, {nearLon:exact}?',
    },

    'ambiguous-dates/both-ways': {
      text: 'Die Daten sind uneinheitlich geschrieben: In {first:quoted} steht der Tag zuerst, in {second:quoted} der Monat.',
      fix: 'Setzen Sie „dateOrder“ in garrison.json auf „day-first“ oder „month-first“.',
    },
    'ambiguous-dates/no-sign': {
      text: 'Es ist nicht zu erkennen, ob in {first:quoted} der Tag oder der Monat zuerst steht.',
      fix: 'Setzen Sie „dateOrder“ in garrison.json auf „day-first“ oder „month-first“.',
    },
    'implausible-log/dates': {
      text: 'Einsätze mit einem Datum vor 1990 oder nach 2059: {count}, der erste am {date}.',
      fix: 'Prüfen Sie, ob diese Spalte die Zeit des Notrufs enthält und wie ihre Daten geschrieben sind.',
    },
    'implausible-log/hours': {
      text: 'Kein Notruf liegt nach 12:59 Uhr; den Zeiten fehlt offenbar AM und PM.',
      fix: 'Exportieren Sie das Protokoll erneut im 24-Stunden-Format.',
    },
    'implausible-log/interval': {
      text: 'Von {from:quoted} bis {to:quoted} vergehen im Median {seconds:duration}, was kaum glaubhaft ist.',
      fix: 'Prüfen Sie, ob beide Spalten richtig zugeordnet sind und dieselbe Zeitzone haben. Unter "columns" in garrison.json lassen sich andere nennen.',
    },
    'implausible-log/arrival': {
      text: 'Bis zum Eintreffen vergehen im Median {seconds:duration}, was kaum glaubhaft ist.',
      fix: 'Prüfen Sie die Einheit. Nennen Sie die Spalte unter "columns" in garrison.json als arrival_seconds oder arrival_minutes.',
    },
    'implausible-log/ranks': {
      text: 'Diese Spalte sieht nicht nach Alarmstufen aus: Sie enthält Werte wie {example:quoted}.',
      fix: 'Nennen Sie unter "columns" in garrison.json für "rank" eine andere Spalte oder keine.',
    },
    'overlapping-logs': 'Einsätze, die in mehreren Teilen des Protokolls stehen und einmal zählen: {count}.',
    'no-call-time/durations': {
      text: 'Das erste Eintreffen zählt ab der Alarmierung, denn {header:quoted} beginnt dort. Die Anrufenden haben länger gewartet.',
      fix: 'Enthält eine Spalte die Dispositionszeit, nennen Sie sie als "handling_seconds" unter "columns" in garrison.json.',
    },
    'no-call-time': {
      text: 'Das Protokoll enthält keine Notrufzeit, daher zählt das erste Eintreffen ab der Alarmierung. Die Anrufer haben länger gewartet.',
      fix: 'Enthält eine Spalte die Notrufzeit, nennen Sie sie unter "columns" in garrison.json als "received".',
    },
    'no-time-zone/log': {
      text: 'Die Zeiten sind Ortszeit, aber es ist keine Zeitzone festgelegt; Zeitspannen über eine Zeitumstellung weichen daher um eine Stunde ab.',
      fix: 'Setzen Sie „timeZone“ in garrison.json.',
    },
    'gap-in-log/one':
      'Vom {from} bis {to} gibt es keine Einsätze. Diese Tage zählen bei der Einsatzhäufigkeit nicht mit.',
    'gap-in-log/several':
      'In diesen Zeiträumen gibt es keine Einsätze: {periods:some}. Diese Tage zählen bei der Einsatzhäufigkeit nicht mit.',

    'bad-boundary/not-a-polygon': {
      text: 'Die Gebietsgrenze muss ein GeoJSON-Polygon oder -MultiPolygon sein.',
      fix: 'Speichern Sie das Gebiet als Polygon, nicht als Linie oder Punkte.',
    },
    'bad-boundary/corner': 'Ein Eckpunkt ist kein Zahlenpaar: {found}.',
    'bad-boundary/few-corners': 'Ein Ring hat weniger als drei verschiedene Eckpunkte.',
    'bad-boundary/stray-hole': {
      text: 'Der Ring bei Breite {lat}, Länge {lon} ist als Loch angegeben, liegt aber außerhalb seines Polygons.',
      fix: 'Geben Sie den Umriss vor seinen Löchern an, und machen Sie jede Insel zu einem eigenen Polygon eines MultiPolygons.',
    },
    'self-crossing-boundary': {
      text: 'Die Gebietsgrenze kreuzt sich selbst bei Breite {lat}, Länge {lon}.',
      fix: 'Zeichnen Sie sie dort ohne Überschneidung neu.',
    },
    'swapped-coordinates/corner': {
      text: 'Beim Eckpunkt [{lon:exact}, {lat:exact}] sind Breite und Länge vertauscht.',
      fix: 'In GeoJSON steht die Länge zuerst.',
    },
    'not-degrees': {
      text: 'Der Eckpunkt [{lon:exact}, {lat:exact}] ist nicht in Grad angegeben.',
      fix: 'Speichern Sie die Datei in WGS 84 (EPSG:4326).',
    },
    'antimeridian/boundary': {
      text: 'Die Gebietsgrenze kreuzt den 180. Längengrad, was Runcard nicht unterstützt.',
      fix: 'Planen Sie jede Seite als eigene Feuerwehr.',
    },
    'too-large/boundary': {
      text: 'Die Gebietsgrenze hat {corners:exact} Eckpunkte; zulässig sind {limit:exact}.',
      fix: 'Vereinfachen Sie sie.',
    },

    'unreadable-layer/damaged': {
      text: 'Die Datei ist beschädigt oder unvollständig.',
      fix: 'Speichern Sie den Layer erneut aus Ihrem GIS.',
    },
    'unreadable-layer/not-a-layer':
      'Die Datei ist kein Layer im Format Shapefile, GeoPackage, GeoJSON, Esri JSON oder KML.',
    'unreadable-layer/no-layers': {
      text: 'Die Datei enthält keinen lesbaren Layer.',
      fix: 'Speichern Sie die Objekte selbst, nicht einen Verweis darauf, als GeoPackage oder Shapefile.',
    },
    'unreadable-layer/several': {
      text: 'Die Datei hat mehrere Layer, und es ist unklar, welcher gemeint ist: {layers:quoted}.',
      fix: 'Benennen Sie diesen Layer wie die Datei oder speichern Sie ihn einzeln.',
    },
    'unreadable-layer/missing-piece': {
      text: 'Ein Shapefile besteht aus mehreren Dateien, und {piece} fehlt.',
      fix: 'Geben Sie alle zusammen oder als eine ZIP-Datei an.',
    },
    'unreadable-layer/pieces-differ': {
      text: 'Die Dateien des Shapefiles gehören nicht zusammen. Geometrien: {shapes}; Attributzeilen: {records}.',
      fix: 'Speichern Sie den Layer erneut aus Ihrem GIS.',
    },
    'unreadable-layer/curves': {
      text: 'Der Layer enthält Kurven oder Körper, die nicht gelesen werden können.',
      fix: 'Speichern Sie ihn als Shapefile oder GeoJSON mit einfachen Punkten, Linien oder Polygonen.',
    },
    'unreadable-layer/xml': 'Das KML ist in Zeile {line:exact} fehlerhaft.',
    'partial-layer/server': {
      text: 'Der Server, von dem die Datei stammt, hat nach eigener Angabe Objekte ausgelassen. Enthaltene Objekte: {features}.',
      fix: 'Laden Sie den ganzen Layer herunter.',
    },
    'partial-layer/still-open': {
      text: 'Dieses GeoPackage scheint in einem GIS geöffnet zu sein; die letzten Änderungen können fehlen.',
      fix: 'Schließen Sie es dort zuerst.',
    },
    'two-files/layer': 'Diese Datei wird nicht gelesen, weil {first} dieselben Angaben enthält.',
    'too-large/gis-features': {
      text: 'Die Datei hat mehr als {limit} Objekte.',
      fix: 'Schneiden Sie sie auf Ihr Gebiet zu.',
    },
    'too-large/gis-points': {
      text: 'Die Geometrien der Datei haben mehr als {limit} Punkte.',
      fix: 'Schneiden Sie sie auf Ihr Gebiet zu.',
    },
    'too-large/gis-layers': {
      text: 'Die Datei hat mehr als {limit} Layer.',
      fix: 'Speichern Sie den benötigten einzeln.',
    },
    'too-large/gis-export': {
      text: 'Diese Layer wären größer als {megabytes} MB.',
      fix: 'Exportieren Sie weniger Alarmstufen oder planen Sie mit größeren Zellen.',
    },
    'too-large/shapefile-fields': {
      text: 'Ein Shapefile fasst {limit} Felder; diese Ausrückeordnungen brauchen mehr.',
      fix: 'Exportieren Sie weniger Alarmstufen oder ein GeoPackage.',
    },
    'too-large/zones': {
      text: 'Die Zonen haben mehr als {limit} Eckpunkte.',
      fix: 'Vereinfachen Sie sie.',
    },
    'row-left-out/zone': 'Diese Zone wird ausgelassen, da ihr der Name oder das Polygon fehlt.',
    'not-degrees/no-system': {
      text: 'Der Punkt {x:exact}, {y:exact} ist nicht in Grad angegeben, und die Datei nennt kein passendes Koordinatensystem.',
      fix: 'Geben Sie den EPSG-Code als "crs" in garrison.json an oder legen Sie die .prj-Datei des Shapefiles bei.',
    },
    'unknown-system': {
      text: 'Das Koordinatensystem {system:quoted} ist unbekannt.',
      fix: 'Speichern Sie die Datei in WGS 84 (EPSG:4326) oder geben Sie einen bekannten EPSG-Code als "crs" in garrison.json an.',
    },
    'unchecked-system': {
      text: 'Die Umrechnung aus {system:quoted} ist ungeprüft und kann Punkte um 100 m oder mehr verschieben.',
      fix: 'Prüfen Sie sie auf der Karte oder speichern Sie die Datei in WGS 84 (EPSG:4326).',
    },
    'doubtful-system/outside': {
      text: 'Punkte wie {x:exact}, {y:exact} liegen außerhalb des Gebiets, in dem {system} verwendet wird.',
      fix: 'Prüfen Sie das Koordinatensystem.',
    },
    'doubtful-system/axes-swapped':
      'Die Koordinaten passen nur mit X als Hochwert und Y als Rechtswert zu {system} und werden so gelesen.',
    'missing-column/road-field': {
      text: '"columns.roads" nennt das Feld {name:quoted}, das der Layer nicht hat.',
      fix: 'Seine Felder sind {fields:quoted}.',
    },
    'road-field-unused': {
      text: 'Das Feld {field:quoted} scheint die Fahrt zu betreffen, wird aber nicht verwendet.',
      fix: 'Um es zu verwenden, ergänzen Sie {setting} in garrison.json.',
    },
    'road-field-guessed/true-false': {
      text: 'T und F in {field:quoted} werden als Einbahnstraße und als beide Richtungen gelesen.',
      fix: 'Falls sie die Richtung angeben, ergänzen Sie {setting} in garrison.json.',
    },
    'road-field-guessed/n-closed': {
      text: 'N in {field:quoted} wird als gesperrt gelesen.',
      fix: 'Falls es beide Richtungen bedeutet, ergänzen Sie {setting} in garrison.json.',
    },
    'road-field-guessed/kmh': {
      text: 'Die Tempolimits in {field:quoted} nennen keine Einheit und werden als km/h gelesen.',
      fix: 'Setzen Sie travel.speedLimitUnit auf "kmh" oder "mph".',
    },
    'road-field-guessed/mph': {
      text: 'Die Tempolimits in {field:quoted} nennen keine Einheit und werden als Meilen pro Stunde gelesen.',
      fix: 'Setzen Sie travel.speedLimitUnit auf "kmh" oder "mph".',
    },
    'road-value-unread/ignored': {
      text: 'Diese Werte von {field:quoted} sind unbekannt: {values:quoted}. Ohne sie gelesene Linien: {lines}.',
      fix: 'Geben Sie ihre Bedeutung in garrison.json an: {setting}.',
    },
    'road-value-unread/class': {
      text: 'Diese Werte von {field:quoted} sind unbekannt: {values:quoted}. Als Straßen unbekannter Klasse gelesene Linien: {lines}.',
      fix: 'Geben Sie ihre Bedeutung in garrison.json an: {setting}.',
    },
    'road-value-unread/not-used': {
      text: 'Diese Werte von {field:quoted} sind unbekannt: {values:quoted}. Nicht als Straßen verwendete Linien: {lines}.',
      fix: 'Geben Sie ihre Bedeutung in garrison.json an: {setting}.',
    },

    'unreadable-roads/empty': 'Die Karte lässt sich nicht lesen: Die Datei ist leer.',
    'unreadable-roads/format': 'Die Karte lässt sich nicht lesen: Sie ist weder OSM PBF noch OSM XML noch GeoJSON.',
    'unreadable-roads/damaged': 'Die Karte lässt sich nicht lesen: Die Datei ist beschädigt.',
    'unreadable-roads/gzip': 'Die Karte lässt sich nicht lesen: Ihre gzip-Daten sind beschädigt oder unvollständig.',
    'unreadable-roads/unpacked-size':
      'Die Karte lässt sich nicht lesen: Entpackt überschreitet sie die Grenze von {megabytes:exact} MB.',
    'unreadable-roads/text-size':
      'Die Karte lässt sich nicht lesen: XML und GeoJSON sind auf {megabytes:exact} MB begrenzt; verwenden Sie OSM PBF.',
    'unreadable-roads/cut-short':
      'Die Karte lässt sich nicht lesen: Sie ist unvollständig, wie nach einem abgebrochenen Download.',
    'unreadable-roads/short-block': 'Die Karte lässt sich nicht lesen: Ein Block endet zu früh.',
    'unreadable-roads/damaged-block':
      'Die Karte lässt sich nicht lesen: Der Block bei Byte {byte:exact} ist beschädigt.',
    'unreadable-roads/missing-tag': 'Die Karte lässt sich nicht lesen: In ihrer Zeichenkettentabelle fehlt ein Tag.',
    'unreadable-roads/feature':
      'Die Karte lässt sich nicht lesen: Sie braucht die nicht unterstützte Funktion {feature}.',
    'unreadable-roads/compression': 'Die Karte lässt sich nicht lesen: Sie ist nicht mit zlib komprimiert.',
    'unreadable-roads/unfinished': {
      text: 'Die Karte ist unvollständig, denn der Server hat ihre Erstellung abgebrochen: {remark:quoted}.',
      fix: 'Laden Sie sie mit längerem Zeitlimit oder kleinerem Gebiet erneut herunter.',
    },
    'unreadable-roads/xml': 'Die Karte lässt sich nicht lesen: Ihr XML ist in Zeile {line:exact} fehlerhaft.',
    'unreadable-roads/node':
      'Die Karte lässt sich nicht lesen: Der Knoten {node} in Zeile {line:exact} hat keine Breite und Länge in Grad.',
    'unreadable-roads/no-features': 'Die Karte lässt sich nicht lesen: Sie ist keine GeoJSON-FeatureCollection.',
    'unreadable-roads/coordinates': {
      text: 'Die Karte lässt sich nicht lesen: Element {feature:exact} enthält {found}; das ist nicht [Länge, Breite] in Grad nach WGS 84.',
      fix: 'Geben Sie bei einer Projektion den EPSG-Code als "crs" in garrison.json an.',
    },
    'too-large/map-nodes': {
      text: 'Die Karte hat mehr als {limit:exact} Knoten.',
      fix: 'Schneiden Sie sie auf Ihr Gebiet zu.',
    },
    'antimeridian/road': {
      text: 'Eine Straße kreuzt den 180. Längengrad, was Runcard nicht unterstützt.',
      fix: 'Planen Sie jede Seite als eigene Feuerwehr.',
    },
    'no-roads/none-usable': 'Die Karte enthält keine Straße, die ein Löschfahrzeug befahren kann.',
    'no-roads/no-nodes': 'Der Karte fehlen die Knoten ihrer Straßen.',
    'missing-nodes': {
      text: {
        one: '{count} Straße verweist auf Knoten, die in der Karte fehlen, und ist an den Lücken unterbrochen.',
        other: '{count} Straßen verweisen auf Knoten, die in der Karte fehlen, und sind an den Lücken unterbrochen.',
      },
      fix: 'Ein Auszug mit vollständigen Wegen hat keine solchen Lücken.',
    },
    'roads-without-class/all': {
      text: 'Keine Linie hat die Eigenschaft highway, daher gilt jede als Straße unbekannter Klasse.',
      fix: 'Nennen Sie das Feld mit der Klasse in garrison.json: {setting}.',
    },
    'roads-without-class/some': {
      text: {
        one: '{count} Linie hat keine Eigenschaft highway und wird nicht als Straße verwendet.',
        other: '{count} Linien haben keine Eigenschaft highway und werden nicht als Straßen verwendet.',
      },
      fix: 'Geben Sie jeder Straße ihre OpenStreetMap-Klasse, etwa "highway": "residential".',
    },
    'damaged-text/map': {
      text: 'Die Karte ist nicht in UTF-8, daher erscheinen manche Buchstaben der Straßennamen als \ufffd.',
      fix: 'Speichern Sie sie erneut als UTF-8.',
    },

    'swapped-coordinates/station': {
      text: 'Die Wache {station} ({lat:exact}, {lon:exact}) liegt fern jeder Straße, läge aber mit getauschter Breite und Länge an einer.',
      fix: 'Tauschen Sie die beiden.',
    },
    'station-off-roads/barrier': {
      text: 'Die Wache {station} ({lat:exact}, {lon:exact}) erreicht keine Straße: {cause:word}.',
      fix: 'Prüfen Sie ihre Koordinaten und die Karte ringsum.',
    },
    'station-without-units':
      'Diese Wachen haben keine Einheiten und stehen in keiner Ausrückeordnung: {names}{more:word}.',
    'unconnected-roads': {
      text: 'Straßenstücke ohne Verbindung zu einer Wache: {pieces:exact}, zusammen {metres:distance}. Das längste liegt bei {lat:exact}, {lon:exact}.',
      fix: 'Orte dort werden von der nächsten angebundenen Straße aus berechnet. Fehlt in der Karte eine Verbindung, ergänzen Sie sie.',
    },
    'one-way-traps': {
      text: 'Straßenstücke, in die man nur hinein- oder aus denen man nur herausfahren kann: {pieces:exact}, zusammen {metres:distance}. Das längste liegt bei {lat:exact}, {lon:exact}.',
      fix: 'Prüfen Sie dort Einbahnregeln und Abbiegeverbote. Am Kartenrand ist das harmlos.',
    },
    'station-off-roads/on-no-card': {
      text: 'Die Wache {station} ({lat:exact}, {lon:exact}) liegt mehr als {metres:exact} m von jeder Straße entfernt, daher stehen ihre Einheiten in keiner Ausrückeordnung.',
      fix: 'Prüfen Sie ihre Koordinaten und ob die Karte sie abdeckt.',
    },
    'station-off-roads/supplied-times': {
      text: 'Die Wache {station} ({lat:exact}, {lon:exact}) liegt mehr als {metres:exact} m von jeder Straße entfernt, daher gelten nur ihre Fahrzeiten aus der Tabelle.',
      fix: 'Prüfen Sie ihre Koordinaten und ob die Karte sie abdeckt.',
    },
    'station-far-from-road': {
      text: 'Die Wache {station} ({lat:exact}, {lon:exact}) liegt {metres:exact} m von der nächsten Straße entfernt; dieses Stück wird mit 15 km/h gerechnet.',
      fix: 'Prüfen Sie ihre Koordinaten.',
    },
    'station-cut-off': {
      text: 'Die Wache {station} ({lat:exact}, {lon:exact}) liegt an {metres:exact} m Straße ohne Anschluss an andere Straßen.',
      fix: 'Prüfen Sie die Karte in ihrer Umgebung.',
    },
    'swapped-coordinates/objects': {
      text: 'Diese Objekte lägen nur mit getauschter Breite und Länge an einer Straße: {names}{more:word}.',
      fix: 'Tauschen Sie die beiden.',
    },
    'object-off-roads':
      'Diese Objekte liegen mehr als {metres:exact} m von jeder Straße entfernt und sind nicht erreichbar: {names}{more:word}.',
    'swapped-coordinates/boundary': {
      text: 'Die Gebietsgrenze läge nur mit getauschter Breite und Länge über den Straßen.',
      fix: 'In GeoJSON steht die Länge zuerst.',
    },
    'boundary-off-roads': 'Innerhalb der Gebietsgrenze liegt keine der Straßen.',

    'too-many-cells/area': {
      text: 'Das Gebiet ergäbe bei Auflösung {resolution} etwa {millions} Mio. Zellen; zulässig sind {limitMillions} Mio.',
      fix: 'Wählen Sie Auflösung {coarser} oder ein kleineres Gebiet.',
    },
    'no-places/near-roads': {
      text: 'Keine Zelle hat ihren Mittelpunkt nahe einer Straße.',
      fix: 'Wählen Sie eine feinere Auflösung, oder fügen Sie boundary.geojson hinzu.',
    },
    'no-places/to-plan': {
      text: 'Es gibt keine Zelle und kein Objekt zu planen.',
      fix: 'Fügen Sie objects.csv hinzu.',
    },
    'calls-outside-area/demand':
      'Einsätze außerhalb des Plangebiets: {outside:exact} von {calls:exact}. Sie zählen nicht zum Einsatzaufkommen.',
    'unreachable-places/objects': 'Diese Objekte sind nicht erreichbar ({cause:word}): {names}{more:word}.',
    'unreachable-places/by-cause':
      'Orte ohne Ausrückeordnung ({cause:word}): {places:exact}. Einer liegt bei {lat:exact}, {lon:exact}.',
    'too-many-cells/buildings': {
      text: 'Die Karte hat {buildings} Gebäude, doch höchstens {limit} können eine eigene Ausrückeordnung haben.',
      fix: 'Schalten Sie planBuildings aus oder verkleinern Sie das Gebiet.',
    },
    'no-places/buildings':
      'Jedes Gebäude soll eine Ausrückeordnung erhalten, doch es wurden weder Gebäude noch Adressen gefunden.',
    'unreachable-places/plan': {
      text: 'Orte, die keine Einheit erreicht: {unreachable:exact} von {places:exact}. Für sie gibt es keine Ausrückeordnung.',
      fix: 'runcard check und die Karte der Planung zeigen, wo und warum.',
    },
    'unreachable-places/no-boundary': {
      text: 'Orte, die keine Einheit erreicht: {unreachable:exact} von {places:exact}. Für sie gibt es keine Ausrückeordnung.',
      fix: 'Liegen sie außerhalb Ihres Gebiets, ziehen Sie in der Planung unter „Grenze“ eine Grenze oder fügen Sie boundary.geojson hinzu. runcard check und die Karte der Planung zeigen, wo und warum.',
    },
    'short-cards/one-rank':
      'Wo zu wenige Einheiten hinkommen, ist die Ausrückeordnung unvollständig: bei Alarmstufe {rank} an {short:exact} von {places:exact} Orten.',
    'short-cards/several-ranks':
      'Wo zu wenige Einheiten hinkommen, ist die Ausrückeordnung unvollständig. Die Alarmstufen, jeweils mit der Zahl solcher Orte von {places:exact}: {ranks}.',

    'no-provider/without-server': {
      text: 'Nur ein Server mit Zugang zu Amazon Location kann die Fahrzeiten dieser Feuerwehr abrufen.',
      fix: 'Übertragen Sie sie auf einen solchen, oder fügen Sie eine Straßendatei oder travel-times.csv hinzu.',
    },
    'far-from-roads/place': {
      text: 'Im Umkreis von {maxOffRoadMetres:distance} um {lat:exact}, {lon:exact} liegt keine befahrbare Straße, daher ist keine Fahrzeit bekannt.',
      fix: 'Um trotzdem zu alarmieren, nennen Sie die Einheiten beim Eröffnen des Einsatzes („units“).',
    },
    'far-from-roads/swapped': {
      text: 'Im Umkreis von {maxOffRoadMetres:distance} um {lat:exact}, {lon:exact} liegt keine befahrbare Straße, daher ist keine Fahrzeit bekannt. Breite und Länge sind wohl vertauscht.',
      fix: 'Um trotzdem zu alarmieren, nennen Sie die Einheiten beim Eröffnen des Einsatzes („units“).',
    },
    'not-in-table/no-roads': {
      text: 'Die Fahrzeittabelle deckt {place:object} nicht ab, und es gibt keine Straßen, um die Zeiten zu berechnen.',
      fix: 'Wählen Sie ein erfasstes Objekt. Um trotzdem zu alarmieren, nennen Sie die Einheiten beim Eröffnen des Einsatzes („units“).',
    },
    'place-in-closure':
      'Der Ort liegt an einer gesperrten Straße. Die nächste freie ist {metres:distance} entfernt; dieses Stück wird mit 15 km/h gerechnet.',
    'no-way': 'Kein Weg führt zum Einsatzort: {cause:word}.',
    'off-road/beside':
      'Die Einheiten kommen nicht bis zum Einsatzort: {cause:word}. Sie halten an einer Straße in {metres:distance} Entfernung; dieses Stück ist mit 15 km/h gerechnet.',
    'off-road/farther-road':
      'Die nächste Straße führt nicht zum Einsatzort: {cause:word}. Die Fahrzeuge halten an einer anderen, {metres:distance} entfernt; der Rest ist mit 15 km/h gerechnet.',
    'off-road/no-way-in':
      'Fahrzeuge kommen bis auf {metres:distance} an den Einsatzort heran. In die näheren Straßen zeigt die Karte keine Zufahrt. Der Rest ist mit 15 km/h gerechnet.',
    'place-in-closure/cut-off':
      'Eine Sperrung schneidet den Einsatzort ab. Die Einheiten halten in {metres:distance} Entfernung; dieses Stück ist mit 15 km/h gerechnet.',
    'off-road/last-stretch':
      'Der Ort liegt {metres:distance} von der nächsten Straße entfernt. Dieses Stück wird mit 15 km/h gerechnet.',
    'road-passed-over': {
      text: '{kind:term} in {metres:distance} Entfernung vom Ort. Liegt die Einsatzstelle dort, ändern sich die Anfahrtswege.',
      fix: 'Fragen Sie mit onRoad erneut an.',
    },
    'closures-not-applied/supplied-times':
      'Die Zeiten stammen aus einer Tabelle und berücksichtigen daher keine Sperrungen.',
    'times-of-nearby-place':
      'Die Zeiten stammen aus der Tabelle und gelten für {place:object}, nicht für den genauen Punkt.',

    'unknown-route': 'Diesen Endpunkt gibt es nicht. /v1/openapi.json führt alle auf.',
    'wrong-method': 'Dieser Endpunkt nimmt {allowed} an.',
    'too-large/body': 'Der Inhalt der Anfrage darf höchstens {limitMib} MiB groß sein.',
    'invalid-json/body': 'Der Inhalt der Anfrage ist kein JSON: {cause}',
    'invalid-json/body-depth': 'Der Inhalt der Anfrage ist mehr als {most} Ebenen tief verschachtelt.',
    'timed-out': 'Die Antwort hat zu lange gedauert.',
    'internal-error': 'Der Server konnte nicht antworten. Die Ursache steht in seinem Protokoll.',
    starting: 'Die Pläne der Feuerwehren werden gerade berechnet.',
    'damaged-plan': {
      text: 'Der gespeicherte Plan ist beschädigt. Runcard versucht, ihn aus seinen Dateien neu zu berechnen.',
      fix: 'Nutzen Sie bis dahin die gedruckte Alarm- und Ausrückeordnung. Bleibt er beschädigt, laden Sie die Dateien erneut hoch.',
    },
    'damaged-plan/health': {
      text: 'Feuerwehren mit beschädigtem Plan: {garrisons}.',
      fix: 'Das Protokoll des Servers nennt sie.',
    },
    'bypassed-firewall': 'Diese Installation antwortet nur unter der Adresse ihrer Website.',
    stopping: 'Der Server wird beendet.',

    'missing-key': 'Senden Sie einen Schlüssel als „Authorization: Bearer KEY“.',
    'invalid-key': 'Der Schlüssel ist unbekannt oder wurde widerrufen.',
    'invalid-key/expired': {
      text: 'Der Schlüssel ist abgelaufen.',
      fix: 'Melden Sie sich erneut an oder bitten Sie um einen neuen Schlüssel.',
    },
    'invalid-value/key-expiry': 'Ein Schlüssel kann nicht in der Vergangenheit ablaufen.',
    'no-sign-in': 'Es ist kein Anmeldedienst eingerichtet.',
    'sign-in-unavailable': {
      text: 'Der Anmeldedienst ist nicht nutzbar: {cause}.',
      fix: 'Schlüssel funktionieren weiterhin.',
    },
    'sign-in-refused': { text: 'Die Anmeldung wurde nicht angenommen: {cause}.', fix: 'Melden Sie sich erneut an.' },
    'no-role': {
      text: 'Keine Ihrer Gruppen hat eine Rolle in Runcard.',
      fix: 'Wenden Sie sich an Ihren Administrator.',
    },
    'no-role/no-claim': {
      text: 'Der Anmeldedienst hat in {claim:quoted} keine Gruppen übermittelt.',
      fix: 'Wenden Sie sich an Ihren Administrator.',
    },
    'invalid-value/secure-address': 'Erwartet wird eine https-Adresse; http nur für diesen Rechner',
    'too-many-wrong-keys': {
      text: 'Von dieser Adresse kamen zu viele falsche Schlüssel.',
      fix: 'Warten Sie, und versuchen Sie es erneut.',
    },
    'too-many-requests': {
      text: 'Zu viele Anfragen: Ein Schlüssel darf {most} je Sekunde senden.',
      fix: 'Warten Sie eine Sekunde, und versuchen Sie es erneut.',
    },
    'wrong-role': 'Dafür ist die Rolle „{needed:word}“ nötig; der Schlüssel hat die Rolle „{role:word}“.',
    'wrong-role/other-unit': 'Der Schlüssel einer Besatzung meldet nur für die eigenen Fahrzeuge.',
    'wrong-role/in-query': 'Nur der Schlüssel eines Trackers darf in der URL stehen.',
    'unknown-unit/tracker': 'Kein Fahrzeug hat {device:quoted} als tracker_id oder id.',
    'not-found/webhook': 'Diesen Webhook gibt es nicht.',
    'not-found/object': 'Der geltende Plan führt kein Objekt {id:quoted}.',
    'invalid-value/crew-key':
      'Der Schlüssel einer Besatzung braucht genau eine Feuerwehr und entweder eine Wache oder ein Fahrzeug; andere Schlüssel nennen beides nicht',
    'invalid-value/crew-post': 'Nennen Sie entweder eine Wache oder ein Fahrzeug.',
    'invalid-value/no-such-post': 'Der geltende Plan kennt keine Wache und kein Fahrzeug {id:quoted}.',
    'invalid-value/webhook-url': 'Die Adresse muss mit https:// oder http:// beginnen',
    'invalid-value/webhook-link-local': 'An link-lokale oder reservierte Adressen wird nichts gesendet.',
    'invalid-value/webhook-private': 'Aus der Cloud wird nichts an private Adressen gesendet.',
    'invalid-value/webhook-topic': 'Geben Sie für ntfy die URL mit dem Thema am Ende an.',
    'invalid-value/webhook-template': 'Eine Vorlage hat höchstens {most} Zeichen',
    'invalid-value/webhook-headers':
      'Höchstens 10 Header in ASCII, und keiner, der zur Verbindung oder zur Signatur gehört',
    'invalid-value/webhook-count': 'Eine Feuerwehr hat höchstens {most} Webhooks.',
    'wrong-garrison': 'Der Schlüssel gilt nicht für diese Feuerwehr.',
    'own-key': {
      text: 'Ein Schlüssel kann sich nicht selbst widerrufen.',
      fix: 'Verwenden Sie den Schlüssel eines anderen Administrators.',
    },
    'unknown-key': 'Diesen Schlüssel gibt es nicht.',
    'invalid-value/key-garrisons':
      'Der Schlüssel eines Disponenten oder Planers braucht mindestens eine Feuerwehr; der eines Administrators gilt für alle und nennt keine',

    'unit-busy': 'Nicht mehr frei: {units}. Es wurde nichts alarmiert.',
    'unit-busy/crew':
      '{unit} und {other} haben eine gemeinsame Besatzung; nur eines der Fahrzeuge kann ausrücken. Es wurde nichts alarmiert.',
    'unit-not-held': 'Dem Einsatz nicht zugeordnet: {units:some}. Es wurde nichts geändert.',
    'lower-rank': {
      text: 'Der Einsatz hat bereits die Alarmstufe {rank}.',
      fix: 'Um Einheiten einrücken zu lassen, lösen Sie sie von Hand aus dem Einsatz.',
    },
    'incident-closed': 'Der Einsatz ist bereits abgeschlossen.',
    'unknown-incident': 'Den Einsatz {id} gibt es nicht.',
    'idempotency-key-reused': {
      text: 'Dieser Idempotency-Key wurde schon für eine andere Anfrage verwendet, zum Einsatz {id}.',
      fix: 'Prüfen Sie die Einsätze.',
    },
    'unit-not-held/report': '{unit} ist dem Einsatz {incident} nicht zugeordnet. Es wurde nichts geändert.',
    'outdated-report':
      'Die Meldung von {reportedAt} ist älter als der bekannte Stand von {unit} ({time}). Es wurde nichts geändert.',
    'idempotency-key-reused/board': {
      text: 'Dieser Idempotency-Key wurde schon für eine andere Anfrage verwendet.',
      fix: 'Verwenden Sie für jede Anfrage einen neuen.',
    },
    'board-busy/queue': {
      text: 'Zu viele Änderungen warten, daher wurde nichts ausgeführt.',
      fix: 'Versuchen Sie es erneut.',
    },
    'board-full': { text: 'Das Tableau ist voll.', fix: 'Schließen Sie beendete Einsätze ab.' },
    'board-busy': {
      text: 'Das Tableau hat sich ständig geändert, daher wurde nichts ausgeführt.',
      fix: 'Versuchen Sie es erneut.',
    },
    'unknown-unit/board': 'Die Einheit {id:quoted} gibt es nicht.',
    'too-many-closures': {
      text: 'Eine Feuerwehr kann höchstens {most} Sperrungen zugleich haben.',
      fix: 'Geben Sie zuerst eine Straße frei.',
    },
    'unknown-closure': 'Diese Sperrung gibt es nicht. Vielleicht ist die Straße schon wieder frei.',
    'invalid-value/closure-end': 'Die Sperrung muss nach {time} enden.',
    'invalid-value/reported-at': '{reportedAt} kann nicht stimmen, denn es ist jetzt {time}.',
    'invalid-value/received-at': 'Der Anruf kann nicht um {receivedAt} eingegangen sein: Es ist erst {time}.',
    'invalid-value/no-correction': 'Geben Sie an, was berichtigt werden soll.',
    'invalid-value/hold-with-units':
      'Zu einem zurückgestellten Anruf rückt nichts aus. Lassen Sie hold oder die Fahrzeuge weg.',
    'unit-busy/not-a-duplicate':
      'Als Doppelmeldung lässt sich nur ein anderer Einsatz zuordnen, zu dem noch nichts alarmiert wurde.',
    'invalid-value/empty-override': 'Geben Sie Einheiten an, die alarmiert oder herausgelöst werden sollen.',
    'invalid-value/empty-status': 'Geben Sie status an, oder crew, baCrew oder waterLitres.',

    'address-not-found': {
      text: 'Die Adresse {address:quoted} wurde nicht gefunden.',
      fix: 'Suchen Sie die Straße, oder wählen Sie den Ort auf der Karte.',
    },
    'ambiguous-address/no-such-house': {
      text: 'Die Hausnummer in {address:quoted} steht nicht in der Karte.',
      fix: 'Wählen Sie ein Haus in der Nähe oder die ganze Straße.',
    },
    'ambiguous-address/not-a-point': {
      text: '{address:quoted} bezeichnet eine ganze Straße oder ein Gebiet.',
      fix: 'Ergänzen Sie eine Hausnummer oder Querstraße, oder wählen Sie einen Punkt für das Ganze.',
    },
    'ambiguous-address': {
      text: 'Die Adresse {address:quoted} ist nicht eindeutig.',
      fix: 'Wählen Sie die richtige aus.',
    },
    'geocoder-unavailable': {
      text: 'Der Adressdienst antwortet nicht.',
      fix: 'Suchen Sie die Straße, oder wählen Sie den Ort auf der Karte.',
    },
    'traffic-times': 'Die Zeiten berücksichtigen die aktuelle Verkehrslage (© HERE).',
    'traffic-unavailable': 'Die aktuelle Verkehrslage ist nicht verfügbar, daher stammen die Zeiten aus dem Plan.',
    'traffic-partial': 'Ohne aktuelle Verkehrslage berechnet: {units:some}.',

    'unknown-garrison': 'Es gibt keine Feuerwehr {id:quoted} mit einem Plan.',
    'unknown-version': 'Die Feuerwehr hat keine Version {version:exact}.',
    'unknown-version/first': 'Version {version:exact} ist die erste.',
    'unknown-version/gone': 'Die Version ist nicht mehr gespeichert.',
    'unknown-rank/versions': 'Keine der beiden Versionen hat eine Alarmstufe {rank:quoted}.',
    'unknown-file/in-version': 'Die Version hat keine Datei {name:quoted}.',
    'unknown-file/in-map': 'Die Karte hat keine solche Datei.',
    'unknown-file/not-stored': 'Eine solche Datei ist nicht gespeichert.',
    'unknown-file/to-remove': 'Die gültige Version hat keine solche Datei.',
    'unknown-file/would-be-ignored': {
      text: 'Diese Datei würde nicht gelesen.',
      fix: 'Benennen Sie sie wie die Datei, die sie ersetzt, oder senden Sie alle Dateien der Feuerwehr.',
    },
    'too-large/named-upload': 'Die Datei {name} darf höchstens {limitMib} MiB groß sein.',
    'too-large/log-files': {
      text: 'Die Dateien des Einsatzprotokolls sind zusammen {sizeMib} MiB groß; der Server nimmt höchstens {limitMib} MiB an.',
      fix: 'Lassen Sie die ältesten Jahre weg. Der Befehl runcard stats liest alle Jahre auf Ihrem eigenen Rechner.',
    },
    'not-uploaded': 'Laden Sie zuerst diese Dateien hoch: {files}.',
    'damaged-file/stored': {
      text: 'Die gespeicherte Datei fehlt oder ist beschädigt.',
      fix: 'Laden Sie sie erneut hoch.',
    },
    'changed-meanwhile': {
      text: 'Während diese Dateien berechnet wurden, ist eine andere Version in Betrieb gegangen.',
      fix: 'Senden Sie sie erneut.',
    },
    'stale-public-map': {
      text: 'Der Plan ist in Betrieb, aber die öffentliche Karte ließ sich nicht schreiben oder zurückziehen.',
      fix: 'Veröffentlichen Sie die Version erneut.',
    },
    'invalid-value/same-file-name': 'Zwei Dateien haben denselben Namen',
    'invalid-value/no-files-listed': 'Führen Sie die Dateien auf',
    'invalid-value/remove-alone': 'Zum Entfernen einer Datei ist keepOthers nötig',
    'invalid-value/stored-file-name':
      'Ein Dateiname darf nicht mit einem Punkt beginnen, auf zwei Punkte enden oder einen Schrägstrich oder ein Steuerzeichen enthalten',
    'invalid-value/garrison-id':
      'Die Kennung einer Feuerwehr darf nicht mit einem Punkt beginnen, auf zwei Punkte enden oder einen Schrägstrich oder ein Steuerzeichen enthalten',
    'invalid-value/sha256': 'Erwartet wird ein SHA-256-Wert, hexadezimal in Kleinbuchstaben',

    'no-provider/no-other-times': {
      text: 'Dieser Server hat keinen Zugang zu Amazon Location.',
      fix: 'Fügen Sie eine Straßendatei oder travel-times.csv hinzu.',
    },
    'no-provider/files-used':
      'Dieser Server hat keinen Zugang zu Amazon Location, daher stammen die Zeiten aus den Dateien.',
    'too-many-billed-pairs': {
      text: 'Der Plan braucht {pairs} neue Fahrzeiten von Amazon Location, travel.maxBilledPairs erlaubt aber {most}. Es wurde keine gekauft.',
      fix: 'Fügen Sie eine Straßendatei hinzu, senken Sie die Auflösung, oder erhöhen Sie travel.maxBilledPairs.',
    },
    'provider-pairs-failed':
      'Amazon Location hat keine Zeit geliefert ({cause}); der Plan nimmt daher an, dass es keinen Weg gibt: {pairs:some}.',
    'provider-pairs-too-far':
      'Paare aus Wache und Ort, die mehr als {metres:distance} auseinanderliegen ({pairs}), haben keine Zeit erhalten.',
    'provider-refused': {
      text: 'Amazon Location hat abgelehnt: {cause}.',
      fix: 'Prüfen Sie den Routenrechner und die Berechtigung des Servers dafür, oder fügen Sie eine Straßendatei hinzu.',
    },
    'provider-no-times': {
      text: 'Amazon Location hat von keiner Wache einen Weg zu irgendeinem Ort gefunden.',
      fix: 'Prüfen Sie, ob lat und lon vertauscht sind und ob der Dienst das Land abdeckt.',
    },

    'unknown-job': 'Den Auftrag {id} gibt es nicht.',
    'invalid-value/job-id': 'Das ist nicht die Kennung eines Auftrags',
    'too-many-jobs': { text: 'Es sind bereits {most} Aufträge offen.', fix: 'Warten Sie, bis einer beendet ist.' },
    'no-result/not-a-study': 'Nur eine Studie hat ein Ergebnis.',
    'no-result/not-succeeded': 'Der Auftrag hat den Status „{status:word}“.',
    'result-expired': { text: 'Das Ergebnis ist nicht mehr gespeichert.', fix: 'Führen Sie die Studie erneut aus.' },
    'other-study': 'Jener Auftrag hat die Studie {study} ausgeführt.',
    'unknown-study': 'Es gibt keine Studie namens {name:quoted}.',
    'not-a-garrison/for-study': '{study} braucht eine Feuerwehr.',
    'invalid-value/search-seconds': {
      text: 'Ein Server sucht höchstens {most} Sekunden lang.',
      fix: 'In der Kommandozeile gibt es diese Grenze nicht.',
    },
    'timed-out/job': 'Der Auftrag hat sich seit {minutes} Minuten nicht gemeldet.',
    interrupted:
      'Der Auftrag wurde {attempts}-mal abgebrochen. Vielleicht braucht er mehr Speicher, als vorhanden ist.',
    'internal-error/job':
      'Der Auftrag ist fehlgeschlagen, es wurde nichts geändert. Die Ursache steht im Protokoll des Servers.',
    'more-problems/job': {
      one: '1 weiteres Problem wird nicht angezeigt; `runcard check` führt es auf.',
      other: '{count} weitere Probleme werden nicht angezeigt; `runcard check` führt sie auf.',
    },

    'newer-format/stored': {
      text: '{what:word} hat die Formatversion {version:exact}, dieses Runcard liest aber nur bis {newest:exact}.',
      fix: 'Aktualisieren Sie Runcard.',
    },
    'damaged-data/record': {
      text: 'Der gespeicherte Datensatz {key:quoted} ist beschädigt.',
      fix: 'Stellen Sie die Daten aus einer Sicherung wieder her.',
    },
    'storage-full': {
      text: 'Die Festplatte des Servers ist voll, daher wurde nichts gespeichert.',
      fix: 'Vorschläge gibt es weiterhin. Schaffen Sie Platz und versuchen Sie es erneut.',
    },
    'too-large/record': 'Das ist mehr, als ein Datensatz fasst ({limitKb} kB).',
    'invalid-key/stored-object': '{key:quoted} kann kein gespeichertes Objekt bezeichnen.',
    'invalid-value/object-path': 'Das ist nicht der Pfad eines gespeicherten Objekts',
    'garrison-exists/restore': {
      text: '{id:quoted} ist in Betrieb.',
      fix: 'Stellen Sie die Sicherung unter einer anderen Kennung wieder her, oder ersetzen Sie die Feuerwehr.',
    },
    'jobs-running': { text: 'Die Feuerwehr hat offene Aufträge.', fix: 'Warten Sie, bis sie beendet sind.' },
    'too-large/backup': 'Eine Sicherung darf höchstens 2 GiB groß sein und {parts} Teile haben.',
    'damaged-backup': 'Das ist keine Runcard-Sicherung, oder sie ist beschädigt.',

    'not-found/page': 'Diese Seite gibt es nicht.',
    'not-found/site': 'Die Website ist nicht gebaut: npm run build.',
    'wrong-method/page': 'Seiten nehmen GET an. Die API liegt unter /v1/.',
    'invalid-link': 'Dieser Link stammt nicht von hier, oder der Server wurde seither neu gestartet.',
    'invalid-link/method': 'Dieser Link gilt nur für {method}.',
    'expired-link': { text: 'Dieser Link ist abgelaufen.', fix: 'Fordern Sie einen neuen an.' },
    'too-large/for-link': 'Dieser Link gilt für eine Datei von {sizeBytes} Byte.',
    'wrong-content': 'Die empfangenen Daten sind nicht die, für die der Link signiert wurde.',
    'unknown-file/no-longer-kept': 'Die Datei ist nicht mehr gespeichert.',
    'data-in-use': {
      text: 'Ein anderer Server verwendet {path}.',
      fix: 'Beenden Sie ihn, oder geben Sie ein anderes --data an.',
    },
    'unusable-data-folder/earlier-release': {
      text: 'Die Datensätze der früheren Version in {path} lassen sich nicht lesen: {cause}. Sie wurden nicht verändert.',
      fix: 'Spielen Sie eine Kopie des Ordners zurück, oder starten Sie mit einem anderen --data und stellen Sie eine Sicherung wieder her.',
    },
    'unusable-data-folder': 'In {path} lassen sich keine Daten ablegen: {cause}.',
    'cannot-listen/in-use': {
      text: 'Port {port:exact} ist belegt.',
      fix: 'Geben Sie einen anderen --port oder --host an.',
    },
    'cannot-listen': {
      text: 'Auf {host}:{port:exact} lassen sich keine Verbindungen annehmen: {cause}.',
      fix: 'Geben Sie einen anderen --port oder --host an.',
    },
    'same-id': { text: 'Zwei Ordner heißen {id:quoted}.', fix: 'Benennen Sie einen um.' },

    'invalid-url': { text: '{url:quoted} ist keine Webadresse.', fix: 'Schreiben Sie sie wie http://127.0.0.1:8080.' },
    'missing-key/variable': { text: 'Es fehlt ein Schlüssel.', fix: 'Setzen Sie RUNCARD_KEY.' },
    'invalid-key/variable': 'RUNCARD_KEY darf nur ASCII-Zeichen enthalten, damit er in einen HTTP-Header passt.',
    'unreachable/server': { text: 'Keine Antwort von {origin}: {cause}.', fix: 'Läuft der Server?' },
    'not-runcard': '{origin} antwortet nicht wie ein Runcard-Server.',
    refused: '{origin} antwortete: {answer}',
    'refused/by-runcard': '{detail} (HTTP-Status {status:exact})',
    'refused/key': { text: '{detail} (HTTP-Status 401)', fix: 'Prüfen Sie RUNCARD_KEY.' },
    'invalid-id/garrison': {
      text: '{text:quoted} kann nicht die Kennung einer Feuerwehr sein.',
      fix: 'Geben Sie 1 bis {most} Zeichen an: ohne Punkt am Anfang, ohne zwei Punkte am Ende, ohne Schrägstrich und Steuerzeichen.',
    },

    'unreadable-file/absent': 'Diese Datei oder diesen Ordner gibt es nicht.',
    'unreadable-file/forbidden': 'Ihnen fehlt die Leseberechtigung.',
    'unreadable-file/locked': 'Ein anderes Programm hat die Datei gesperrt.',
    'unreadable-file/folder': 'Das ist ein Ordner, keine Datei.',
    'unreadable-file/system': 'Lesen ist nicht möglich: {cause}.',
    'unwritable-file': 'Schreiben ist nicht möglich: {cause}.',
    'folder-in-use': {
      text: 'Diese Datei gibt es schon; sie würde überschrieben.',
      fix: 'Wählen Sie einen neuen Ordner.',
    },
    'not-a-garrison/file': {
      text: 'Diese Datei beschreibt keine Feuerwehr.',
      fix: 'Geben Sie den Ordner mit garrison.json an, ein Zip davon oder eine Arbeitsmappe mit einem Blatt je Tabelle.',
    },
    'not-a-garrison/problem-file': '{study} braucht den Ordner einer Feuerwehr.',
    'not-a-folder': {
      text: '{study} schreibt in den Ordner der Feuerwehr und kann nicht in ein Zip schreiben.',
      fix: 'Entpacken Sie es, und geben Sie den Ordner an.',
    },
    'missing-option/init': 'Geben Sie mit --osm FILE eine Karte an, oder wählen Sie --example.',
    'bad-option/out': '--out braucht eine Feuerwehr, keine Aufgabendatei.',
    'bad-option/not-json': '{text:quoted} ist weder JSON noch eine Datei.',
    'invalid-value/request-file': 'Eine Anfrage ist ein einzelnes JSON-Objekt.',
    'no-points/to-time': {
      text: 'Die Feuerwehr führt keine Objekte, zu denen sich Zeiten berechnen ließen.',
      fix: 'Fügen Sie objects.csv hinzu, oder geben Sie --to POINTS.csv mit id, lat und lon an.',
    },
    'no-roads/given-points':
      'Die Feuerwehr hat keine Straßen, daher erhalten nur Punkte an den Orten aus travel-times.csv eine Zeit.',
    'site-not-built': { text: 'Die Seiten der Website liegen nicht in {path}.', fix: 'Führen Sie npm run build aus.' },

    'no-site/to-deploy': { text: 'In {path} liegt keine gebaute Website.', fix: 'Führen Sie npm run build aus.' },
    'invalid-value/host-name': 'Erwartet wird ein Name wie dispatch.example.org',
    'invalid-value/certificate-region': 'CloudFront nimmt nur ein Zertifikat in us-east-1 an',
    'invalid-value/warm-instances': 'Es kann nicht mehr warme als reservierte Instanzen geben',
    'invalid-value/hosted-zone': 'Die Domain liegt nicht in dieser Zone',
    'invalid-value/stack-name': 'Erwartet werden bis zu 40 Buchstaben, Ziffern und Bindestriche',
    'invalid-value/restored-table': 'Erwartet wird der Name einer DynamoDB-Tabelle',
  },

  problemHeadings: {
    'missing-file': 'Eine erforderliche Datei fehlt',
    'empty-file': 'Die Datei enthält keine Daten',
    'two-files': 'Zwei Dateien enthalten dieselben Daten',
    'unknown-file': 'Die Datei gehört nicht zur Feuerwehr',
    'wrong-form': 'Dieser Dateityp eignet sich dafür nicht',
    'too-large': 'Zu groß',
    'damaged-file': 'Die Datei ist beschädigt oder passwortgeschützt',
    'not-editable': 'Die Datei lässt sich hier nicht bearbeiten',
    'not-text': 'Die Datei ist keine Textdatei',
    'damaged-text': 'Einige Buchstaben sind beschädigt',
    'uncertain-encoding': 'Die Zeichenkodierung ist geraten: Prüfen Sie die Namen',
    'invalid-json': 'Das JSON hat einen Syntaxfehler',
    'newer-format': 'Die Datei stammt aus einer neueren Runcard-Version',
    'missing-setting': 'Eine Einstellung fehlt',
    'unknown-setting': 'Unbekannte Einstellung',
    'invalid-value': 'Ungültiger Wert',
    'missing-column': 'Eine Spalte wurde nicht erkannt',
    'unknown-column': 'Eine Spalte wird ignoriert',
    'repeated-column': 'Eine Überschrift kommt mehrfach vor',
    'missing-value': 'Füllen Sie die leere Zelle aus',
    'not-a-number': 'Hier muss eine Zahl stehen',
    'ambiguous-number': 'Die Zahl lässt sich auf zwei Arten lesen',
    'out-of-range': 'Der Wert liegt außerhalb des zulässigen Bereichs',
    'too-long': 'Der Text ist zu lang',
    'unclosed-quote': 'Ein Anführungszeichen ist nicht geschlossen',
    'too-many-cells': 'Zu viele Zellen',
    'row-left-out': 'Eine Zeile wird ausgelassen',
    'repeated-row': 'Eine Zeile kommt mehrfach vor',
    'duplicate-id': 'Eine Kennung ist doppelt vergeben',
    'duplicate-pair': 'Eine Fahrzeit ist doppelt angegeben',
    'duplicate-position': 'Zwei Einheiten haben denselben Platz in der Reihenfolge',
    'unknown-station': 'Diese Wache gibt es nicht',
    'unknown-unit': 'Diese Einheit gibt es nicht',
    'unknown-object': 'Dieses Objekt gibt es nicht',
    'unknown-place': 'Diesen Ausrückebereich oder dieses Objekt gibt es nicht',
    'unknown-rank': 'Diese Alarmstufe gibt es nicht',
    'unknown-type': 'Einheitentypen und Alarmstufen passen nicht zusammen',
    'too-few-units': 'Zu wenige Einheiten für eine Alarmstufe',
    'crew-too-small': 'Zu kleine Besatzung',
    'crew-at-two-stations': 'Eine Besatzung auf zwei Wachen',
    'crew-mismatch': 'Mehr Atemschutzgeräteträger als Besatzung',
    'bad-coordinate': 'Die Koordinaten sind nicht lesbar',
    'zero-coordinates': 'Geben Sie echte Koordinaten statt Nullen an',
    'swapped-coordinates': 'Breite und Länge sind vertauscht',
    'not-degrees': 'Die Koordinaten müssen in Grad angegeben sein',
    'far-away': 'Ein Punkt liegt weit von den anderen entfernt',
    antimeridian: 'Das Gebiet kreuzt den 180. Längengrad',
    'bad-boundary': 'Die Grenze ist kein Polygon',
    'self-crossing-boundary': 'Die Grenze kreuzt sich selbst',
    'boundary-off-roads': 'Innerhalb der Grenze gibt es keine Straßen',
    'no-travel-times': 'Fügen Sie Straßen oder eine Fahrzeittabelle hinzu',
    'no-roads': 'Es gibt kein Straßennetz',
    'unreadable-roads': 'Die Straßendatei ist nicht lesbar',
    'unreadable-layer': 'Der Layer kann nicht gelesen werden',
    'partial-layer': 'Der Layer ist vielleicht unvollständig',
    'unknown-system': 'Das Koordinatensystem ist unbekannt',
    'unchecked-system': 'Das Koordinatensystem ist ungeprüft',
    'doubtful-system': 'Prüfen Sie das Koordinatensystem',
    'road-field-unused': 'Ein Feld der Straßen wird nicht verwendet',
    'road-field-guessed': 'Prüfen Sie, wie ein Feld der Straßen gelesen wurde',
    'road-value-unread': 'Einige Werte der Straßen sind unbekannt',
    'missing-nodes': 'Einige Straßen sind abgeschnitten',
    'roads-without-class': 'Einige Straßen haben keine Klasse',
    'station-off-roads': 'Eine Wache liegt abseits des Straßennetzes',
    'station-far-from-road': 'Eine Wache liegt weit von einer Straße entfernt',
    'station-without-units': 'Eine Wache hat keine Einheiten',
    'unconnected-roads': 'Einige Straßen sind mit keiner Wache verbunden',
    'one-way-traps': 'Einige Straßen sind Einbahnfallen',
    'station-cut-off': 'Eine Wache ist von den meisten Straßen abgeschnitten',
    'object-off-roads': 'Ein Objekt liegt abseits des Straßennetzes',
    'off-road': 'In der Nähe dieses Ortes gibt es keine Straße',
    'no-places': 'Es gibt keine Orte zu planen',
    'unreachable-places': 'Einige Orte sind nicht erreichbar',
    'short-cards': 'Einige Orte sind für zu wenige Einheiten erreichbar',
    'calls-outside-area': 'Einige Einsätze liegen außerhalb des Gebiets',
    'file-not-read': 'Eine Datei wurde nicht gelesen',
    'no-log': 'Es gibt kein Einsatzprotokoll',
    'not-a-call': 'Eine Zeile ist kein Einsatz',
    'unreadable-time': 'Ein Datum oder eine Uhrzeit ist nicht lesbar',
    'no-date': 'Zu einer Uhrzeit fehlt das Datum',
    'ambiguous-dates': 'Wählen Sie in den Einstellungen die Reihenfolge von Tag und Monat',
    'times-out-of-order': 'Die Zeiten eines Einsatzes stehen in falscher Reihenfolge',
    'no-time-zone': 'Geben Sie in den Einstellungen die Zeitzone an',
    'unused-column': 'Einige Spalten werden nicht verwendet',
    'guessed-column': 'Prüfen Sie eine vermutete Spalte',
    'ambiguous-column': 'Geben Sie an, was eine Spalte enthält',
    'implausible-log': 'Das Einsatzprotokoll ist kaum glaubhaft',
    'overlapping-logs': 'Teile des Einsatzprotokolls überschneiden sich',
    'no-call-time': 'Dem Einsatzprotokoll fehlt die Notrufzeit',
    'rounded-number': 'Einsatznummern wurden gerundet',
    'gap-in-log': 'Das Einsatzprotokoll hat eine Lücke',
    'more-problems': 'Es gibt weitere Probleme dieser Art',
    'no-provider': 'Der Fahrzeitanbieter ist nicht eingerichtet',
    'provider-refused': 'Der Fahrzeitanbieter hat die Anfrage abgelehnt',
    'provider-no-times': 'Der Anbieter hat keine Fahrzeiten geliefert',
    'provider-pairs-failed': 'Der Anbieter hat einige Routen ausgelassen',
    'provider-pairs-too-far': 'Einige Routen sind für den Anbieter zu lang',
    'too-many-billed-pairs': 'Zu viele kostenpflichtige Routen',
    'stale-public-map': 'Die öffentliche Karte wurde nicht aktualisiert',
    'changed-meanwhile': 'Inzwischen ist eine andere Version in Kraft: Laden Sie die Seite neu',
    superseded: 'Eine neuere Version ist zuerst in Kraft getreten',
    'too-many-jobs': 'Zu viele Berechnungen gleichzeitig',
    'timed-out': 'Die Berechnung hat zu lange gedauert',
    'internal-error': 'Serverfehler',
    'needs-https': 'Öffnen Sie diese Seite über eine sichere Verbindung',
    'no-units': 'Es bliebe keine Einheit übrig',
    'station-exists': 'Diese Wache gibt es bereits',
    'garrison-exists': 'Eine andere Feuerwehr hat diese Kennung',
    'too-few-arrivals': 'Das Protokoll enthält zu wenige brauchbare Eintreffzeiten',
    'too-few-trips': 'Das Protokoll enthält zu wenige brauchbare Fahrten',
    'times-unrelated-to-routes': 'Die protokollierten Zeiten hängen nicht von den Routen ab',
    'no-calls': 'Das Protokoll enthält keine solchen Einsätze',
    'no-demand': 'Es gibt keine Einsätze zu untersuchen',
    'no-replayable-calls': 'Kein protokollierter Einsatz hat sowohl Zeit als auch Ort',
    'impossible-target': 'Keine Stärke kann diese Einsatzbereitschaft halten',
    'too-many-steps': 'Verkürzen Sie die Prognose',
    'unknown-resource': 'Diese Ressource gibt es in der Prognose nicht',
    'out-of-reach': 'Einige Orte lassen sich unter diesen Bedingungen nicht versorgen',
    'unreachable-place': 'Einige Orte sind von keiner Wache erreichbar',
    'too-few-sites': 'Es werden mehr Wachen benötigt',
    'too-few-candidates': 'Zu wenige Standorte stehen zur Wahl',
    'too-few-vehicles': 'Zu wenige Fahrzeuge für diese Vorgaben',
    'too-few-bays': 'Zu wenige Stellplätze',
    'too-few-moves': 'Erlauben Sie mehr Verlegungen',
    'too-many-people': 'Eine Wache würde die letzte Kostenstufe überschreiten',
    'out-of-time': 'Geben Sie der Suche mehr Zeit',
    'bad-stream': 'Eine Einsatzart hat falsche Zahlen',
  },
};
