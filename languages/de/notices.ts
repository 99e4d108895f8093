import type { noticeTexts as english } from '../en/notices.ts';
import type { Translation } from '../message.ts';

export const noticeTexts: Translation<typeof english> = {
  format: {
    locale: 'de',
    hour: 'h',
    minute: 'min',
    second: 's',
    metre: 'm',
    kilometre: 'km',
    andMore: '{items} und {count} weitere',
    quoted: '„{text}“',
  },

  notices: {
    fastest: 'Die schnellste freie Einheit ({type:type}).',
    'fastest/of-the-rest':
      'Nächstschnellste Einheit vom Typ {type:type}; eine nähere oder ihre Besatzung rückt in anderer Funktion aus.',
    'first-of-type': 'Die erste Einheit ihres Typs ({type:type}) wird immer nach der Zeit gewählt.',
    'first-alarm': 'Die Einheiten der niedrigsten Alarmstufe werden immer nach der Zeit gewählt.',
    'ahead-on-criterion': 'Besser als {over}: {criterion:term} – {value}.',
    'ahead-on-criterion/time': 'Besser als {over}: {criterion:term} – {value:duration}.',
    'ahead-on-criterion/risk': 'Besser als {over}: {criterion:term} – {percent} %.',
    'ahead-on-criterion/tiny': 'Besser als {over}: {criterion:term} – {value:exact}.',
    'fastest-of-equals': 'Nach den Kriterien gleichauf mit {over} und nicht langsamer.',
    'only-candidate': 'Keine andere Einheit des Typs „{type:type}“ ist nah genug.',
    'highest-utility': 'Die beste verbleibende Gesamtwertung: {utility}.',
    'chosen-by-dispatcher': 'Vom Disponenten gewählt.',

    'on-incident': 'In einem anderen Einsatz: {incident:incident}.',
    'on-incident/past': 'In einem anderen Einsatz.',
    'nearer-to-new-place': '{unit} ist frei und bis zu {seconds:duration} näher am berichtigten Ort als {other}.',
    'same-external-id': 'Einsatz {number:exact} ist mit derselben externen Kennung offen. Es kann derselbe Anruf sein.',
    'on-hold': 'Der Anruf steht in der Warteschlange. Es wurde nichts alarmiert.',
    busy: 'Gebunden: {status:term}.',
    'out-of-service': 'Außer Dienst.',
    'crew-out': 'Die Besatzung ist mit {other} unterwegs.',
    'crew-goes-with': 'Die Besatzung rückt mit {other} aus.',
    'off-duty': 'Nicht im Dienst. Dienstzeit: {duty}.',
    'short-of-crew': 'Besatzung: {crew}, nötig sind mindestens {minCrew}.',
    'place-filled-otherwise': 'Eine mehrfach einsetzbare Einheit übernimmt diese Aufgabe.',
    'marked-unavailable': 'Vom Disponenten ausgenommen.',
    'poor-condition': 'Der technische Zustand ({condition}) liegt unter {minCondition}.',
    'excluded-fuel': 'Fährt mit einem ausgeschlossenen Kraftstoff: {fuelType}.',
    'behind-on-criterion': 'Schlechter als {behind}: {criterion:term} – {value}.',
    'behind-on-criterion/time': 'Schlechter als {behind}: {criterion:term} – {value:duration}.',
    'behind-on-criterion/risk': 'Schlechter als {behind}: {criterion:term} – {percent} %.',
    'behind-on-criterion/tiny': 'Schlechter als {behind}: {criterion:term} – {value:exact}.',
    'no-value-for-criterion': 'Hinter {behind}, da eine Angabe fehlt: {criterion:term}.',
    'lower-utility': 'Die Gesamtwertung ({utility}) liegt unter der von {behind}.',
    'left-by-dispatcher': 'Der Disponent hat andere Einheiten gewählt.',

    shortfall: 'Es fehlen: {count:exact} × {type:type}.',
    'unknown-type/none-in-garrison': 'Die Feuerwehr hat keine Einheit des Typs „{type:type}“.',
    'rank-raised': 'Für das Objekt „{object:object}“ gilt mindestens Alarmstufe {rank}, daher wird diese verwendet.',
    'address-corrected': '{address:quoted} wurde als {label:quoted} gelesen.',
    'address-estimated': 'Die Lage von {label:quoted} ist aus den Hausnummern der Straße geschätzt.',
    'at-listed-object':
      'Der Punkt liegt {metres:distance} vom Objekt „{object:object}“ entfernt und gilt als dieses Objekt.',
    'outside-plan': 'Für diesen Punkt enthält der Plan keine Ausrückeordnung.',
    'sent-without-route':
      'Zu diesem Ort ist keine Route bekannt, daher sind die Eintreffzeiten unbekannt. Beschreiben Sie den Besatzungen die Anfahrt.',
    'sent-without-route/no-roads':
      'Das Straßennetz lässt sich gerade nicht lesen, daher sind die Eintreffzeiten unbekannt.',
    'sent-without-crew': 'Die Besatzung von {units:some} ist auf einem anderen Fahrzeug.',
    'sent-off-duty': 'Zu dieser Zeit nicht im Dienst: {units:some}.',
    'sent-short-of-crew': 'Unter der Mindestbesatzung: {units:some}.',
    'unreachable-units': 'Für {units:some} ist keine Anfahrt zum Einsatzort bekannt.',
    'missing-value/criterion':
      'Ohne Angabe ({criterion:term}) und daher bei diesem Kriterium an letzter Stelle: {units:some}.',
    'exclusion-unchecked': 'Mangels Angabe nicht geprüft ({field:term}): {units:some}.',
    'partial-total': 'In der Summe „{total:term}“ nicht enthalten, da die Angabe fehlt: {units:some}.',
    'inconsistent-comparisons':
      'Die Vergleiche der Kriterien widersprechen sich: Ihr Konsistenzverhältnis beträgt {consistencyRatio} und liegt über 0,1.',
    'stale-position': 'Die Position von {units:some} ist älter als {maxAgeSeconds:duration} und wurde nicht verwendet.',
    'position-unusable': 'Die Position von {units:some} liegt auf keiner bekannten Straße und wurde nicht verwendet.',
    'position-unknown': 'Ohne Position unterwegs, die Ankunft ist daher geschätzt: {units:some}.',
    'cut-off-by-closure': 'Wegen einer Straßensperrung ist der Einsatzort für {units:some} nicht erreichbar.',
    'delayed-by-closure':
      'Eine Straßensperrung verzögert {units:some}: Eintreffen in {seconds:duration} statt {usualSeconds:duration}.',
    'closures-not-in-traffic-times':
      'Die Zeiten des externen Dienstes berücksichtigen die Sperrungen nicht (aktiv: {closures}). Einheiten können daher später eintreffen.',
    'cover-ignores-closures/supplied-times':
      'Wo die Zeiten aus der gelieferten Tabelle stammen, ist die Abdeckung ohne die Sperrungen berechnet (aktiv: {closures}).',

    'unknown-rank/requested': {
      text: 'Die Alarmstufe {rank:quoted} gibt es nicht.',
      fix: 'Wählen Sie eine von diesen: {ranks}.',
    },
    'unknown-object/requested': 'Das Objekt {object:quoted} gibt es nicht.',
    'unknown-station/requested': 'Die Wache {station:quoted} gibt es nicht.',
    'unknown-unit/requested': 'Unbekannte Einheiten: {units:quoted}.',
    'unknown-type/requested': 'Den Einheitentyp {type:quoted} gibt es nicht.',
    'unknown-preset/requested': {
      text: 'Die Priorität {preset:quoted} gibt es nicht.',
      fix: 'Wählen Sie eine von diesen: {presets}.',
    },
    'already-assigned/chosen': 'Diesem Einsatz bereits zugeteilt: {units}.',
    'no-geocoder/older-plan': {
      text: 'Dieser Plan stammt aus einer früheren Version und enthält keine Adressen für die Suche.',
      fix: 'Berechnen Sie ihn neu. Geben Sie bis dahin einen Punkt oder ein Objekt an.',
    },
    'no-geocoder/no-streets': {
      text: 'Es ist kein Adressdienst eingerichtet, und die Karte nennt keine Straßen. Eine Adresse lässt sich daher nicht suchen.',
      fix: 'Geben Sie einen Punkt oder ein Objekt an, oder fügen Sie eine Adresstabelle hinzu.',
    },
    'no-geocoder': {
      text: 'Die Adresssuche ist nicht eingerichtet.',
      fix: 'Geben Sie stattdessen einen Punkt oder ein erfasstes Objekt an.',
    },
    'invalid-value/request-id': 'Eine Kennung ist ein Text mit 1 bis 200 Zeichen.',
    'invalid-value/too-many-needs': 'Es sind höchstens {limit} Typen erlaubt.',
    'invalid-value/nothing-asked-for': 'Fordern Sie mindestens eine Einheit an.',
    'invalid-value/none-of-fields': 'Geben Sie eines dieser Felder an: {fields}.',
    'invalid-value/several-of-fields': 'Geben Sie nur eines der Felder {fields} und {lastField} an.',

    'assumed-lowest-rank': 'Protokollierte Einsätze ohne bekannte Alarmstufe ({calls}) zählen zur niedrigsten.',
    'assumed-rank-shares':
      'Für jede Alarmstufe wird ein Zehntel der Einsätze der nächstniedrigeren angenommen (Option rankShares).',
    'assumed-work-time':
      'Kein Protokoll nennt die Zeit an der Einsatzstelle für Alarmstufe {ranks}. Angenommene Mittelwerte in Minuten: {minutes}.',
    'assumed-even-hours': 'Einsätze gelten zu jeder Stunde der Woche als gleich wahrscheinlich.',
    'unlisted-calls':
      'Einsätze, zu denen keine erfasste Einheit ausrückte, bleiben unberücksichtigt: {leftOut} von {calls}.',
    'assumed-station-calls':
      'Für Wachen ohne Einsatzzahl ({stations}) gilt der Mittelwert der übrigen: {callsPerYear} im Jahr.',
    'assumed-call-volume': {
      text: 'Die Zahl der Einsätze ist unbekannt, daher werden {callsPerYear} im Jahr angenommen.',
      fix: 'Geben Sie die tatsächliche Zahl in den Optionen an (callsPerYear).',
    },
    'assumed-call-places/uniform': 'Die Einsätze sind gleichmäßig über die Orte verteilt, die eine Wache erreicht.',
    'assumed-call-places/road-density':
      'Die Einsätze sind nach der Straßendichte über die Orte verteilt, die eine Wache erreicht.',
    'unplaced-calls': 'Einsätze ohne Zeit oder außerhalb des Plans bleiben unberücksichtigt: {calls}.',
    'drawn-work-time':
      'Wo die Zeit an der Einsatzstelle fehlt (Einsätze: {calls}), wird sie zufällig um den Mittelwert der Alarmstufe gezogen.',

    'start-time': 'Die Prognose beginnt am {weekday:weekday} um {hour}:00 Uhr.',
    'assumed-crew/units': 'Für Einheiten ohne Angabe der Besatzung ({units}) wird eine Stärke von {crew} angenommen.',
    'unused-type': 'Der Typ „{type:resource}“ bleibt unberücksichtigt, da kein Einsatz ihn braucht.',
    'missing-type': 'Der Typ „{type:resource}“ bleibt unberücksichtigt, da die Feuerwehr ihn nicht hat.',
    'assumed-one-stage':
      'Die gesamte Zeit an der Einsatzstelle gilt als eine Phase, und die Rückfahrt dauert so lange wie die Anfahrt.',
    'assumed-idle-start': 'Zu Beginn steht jede Einheit einsatzbereit auf ihrer Wache.',
    'assumed-idle-start/repairs':
      'Zu Beginn ist die übliche Zahl an Fahrzeugen in Reparatur, die übrigen stehen auf der Wache.',
    'assumed-repair-time':
      'Einheiten, die jetzt außer Dienst sind, kehren im Mittel nach {repairHours} h zurück. Ihre Besatzungen bleiben einsatzbereit.',
    'assumed-no-breakdowns': {
      text: 'Kein Fahrzeug fällt aus.',
      fix: 'Mit failuresPerYear ändern Sie das.',
    },
    'assumed-breakdowns':
      'Ausfälle eines bereitstehenden Fahrzeugs im Jahr: {failuresPerYear}. Eine Reparatur dauert im Mittel {repairHours} h.',
    'assumed-escalation': 'Ein Einsatz wird {minutes} min nach seinem Beginn auf die endgültige Alarmstufe erhöht.',
    'assumed-type-shares': 'Für jede Einsatzart werden gleich viele Einsätze angenommen (Option rankShares).',
    'assumed-arrivals':
      'Kein Einsatzprotokoll nennt genug Eintreffzeiten mit Ort. Die geplante Fahrzeit gilt daher als Mittel, mit angenommener Streuung (travel.erlangShape {shape}). Wirkliche Zeiten können länger sein.',
    'fitted-arrivals/dispatch':
      'Die Zeiten sind modelliert und zählen ab Alarmierung. Ausrückzeit, Fahrzeit und Streuung sind an erfasste Einsätze angepasst: {calls}.',
    'fitted-arrivals/call':
      'Die Zeiten sind aus erfassten Einsätzen modelliert: {calls}. Sie zählen ab Notruf, weil das Einsatzprotokoll keine Alarmierungszeit nennt.',
    'busy-counted-twice':
      'Das Einsatzprotokoll sagt nicht, wann jede Einheit wieder frei war. Seine Zeiten enthalten schon die Verzögerung durch gebundene Einheiten, und die Simulation fügt ihre eigene hinzu; sie ist daher eher zu langsam.',

    'overload/forecast':
      'Überlastung bei „{resource:resource}“: Der Spitzenbedarf beträgt {load}, der Bestand {count}. Die Prognose ist dann zu hoch; nutzen Sie die Simulation.',
    'small-fleet':
      'Zu wenige für eine verlässliche Prognose: {resource:resource} ({count}). Prüfen Sie das mit der Simulation.',
    'small-fleet/several': 'Zu wenige für eine verlässliche Prognose: {resources}. Prüfen Sie das mit der Simulation.',
    'runs-out': '„{resource:resource}“ ist nach {hour} h erschöpft.',
    'forecast-ignores/shared-crews':
      'Die Prognose gibt Einheiten mit gemeinsamer Besatzung ({units:some}) je eine eigene und zeigt daher zu viel Personal und zu viele bereite Fahrzeuge. Die Simulation (simulate) berücksichtigt das.',
    'forecast-ignores/part-time':
      'Die Prognose zählt zeitweise besetzte Einheiten ({units:some}) als ständig im Dienst und zeigt außerhalb ihrer Dienstzeit zu viele als bereit. Die Simulation (simulate) berücksichtigt das.',
    'forecast-ignores/short-crews':
      'Die Prognose zählt Einheiten ohne ausreichende Besatzung ({units:some}) als bereit. Die Simulation (simulate) lässt sie aus.',
    'forecast-ignores/other-types':
      'Die Prognose zählt Einheiten, die auch als anderer Typ ausrücken können ({units:some}), nur als ihren Haupttyp und zeigt daher von den anderen Typen zu wenige. Die Simulation (simulate) berücksichtigt das.',
    'strength-for-repairs/out-of-reach':
      '„{resource:resource}“: Eine Einsatzbereitschaft von {target:percent} ist durch Zukauf nicht sinnvoll erreichbar, denn an einem üblichen Tag sind wegen Reparaturen in jedem Fuhrpark höchstens {most:percent} bereit. Die doppelte Anzahl ergibt {withTwice:percent}, das Ziel verlangt {needed}. Verkürzen Sie die Reparaturen oder senken Sie das Ziel.',
    'strength-for-repairs/costly':
      'Allein Reparaturen binden etwa {share:percent} von "{resource:resource}", daher verlangt das Ziel so viele. Kürzere Reparaturen helfen mehr.',
    'strength-below-need':
      '„{resource:resource}“: Eine Stärke von {needed} hält das Ziel, aber schon ein Großeinsatz braucht {largest}.',
    'strength-below-need/several':
      'Die kleinste Stärke hält das Ziel, aber schon ein Großeinsatz braucht mehr: {resources}.',
    'small-strength': 'Die ermittelte Stärke ist für eine verlässliche Prognose zu klein: {resources:resource}.',
    'target-not-confirmed/no-larger-count':
      '„{resource:resource}“: Bei einer Stärke von {needed} ergibt die Simulation eine Einsatzbereitschaft von {readinessPercent} %, weniger als das Ziel von {targetPercent} %.',
    'target-not-confirmed/larger-count':
      '„{resource:resource}“: Bei einer Stärke von {needed} ergibt die Simulation eine Einsatzbereitschaft von {readinessPercent} %, weniger als das Ziel von {targetPercent} %. Mit {holdsWith} wird es erreicht.',
    'too-many-to-confirm': 'Das Ziel erfordert mehr als {limit} Fahrzeuge, zu viele für eine Prüfung durch Simulation.',

    'overload/simulated':
      '{policy:policy} · {scenario:scenario}: {percent} % der Einsätze wurden nach {hours} h Wartezeit verworfen, die wahren Zeiten sind also länger.',
    'unreached-calls/simulated':
      '{policy:policy} · {scenario:scenario}: {percent} % der Einsätze liegen dort, wo keine Einheit hinkommt, und haben keine Zeiten.',
    'short-cards/simulated':
      '{policy:policy} · {scenario:scenario}: {percent} % der Einsätze brauchen mehr Einheiten, als sie erreichen können; die Zeiten gelten für die Einheiten, die hinkommen.',
    'few-calls':
      '{policy:policy} · {scenario:scenario}: Es gab nur wenige Einsätze ({calls}), die Werte sind daher ungenau.',

    'unread-keys':
      'Diese Schlüssel der Datei sind unbekannt und wurden nicht gelesen: {keys}. Prüfen Sie die Schreibweise.',
    'ignored-option': 'Die Option {option} gilt nur für eine Feuerwehr und wurde nicht verwendet.',
    'unused-option/problem-file': 'Mit einer Aufgabendatei nicht verwendet: {options}.',
    'unused-option/cover-all': 'Beim Ziel der vollständigen Abdeckung nicht verwendet: {options}.',
    'unused-option/supplied-candidates': 'Bei vorgegebenen Standorten nicht verwendet: {options}.',
    'unused-option/no-dated-log': 'Ohne datiertes Einsatzprotokoll nicht verwendet: {options}.',

    'bad-rank-shares':
      'rankShares braucht eine Zahl je Alarmstufe (höchstens {ranks}), und nicht alle dürfen null sein.',
    'conflicting-options/service-minutes': 'Geben Sie serviceMinutes oder rankShares an, nicht beides.',
    'conflicting-options/replay':
      'Beim Nachspielen stammen die Einsätze aus dem Protokoll, daher lässt sich {option} nicht setzen.',
    'conflicting-options/strategy': {
      text: 'Eine Strategie gilt nur für den laufenden Einsatzvorschlag.',
      fix: 'Fügen Sie live zu policies hinzu.',
    },
    'no-demand/readiness':
      'An keinem Ort, den eine Wache erreicht, gibt es Einsätze. Es gibt daher nichts zu untersuchen.',
    'no-log/replay': 'Es gibt kein Einsatzprotokoll zum Nachspielen: Fügen Sie incidents.csv hinzu.',
    'no-replayable-calls': 'Kein protokollierter Einsatz hat sowohl eine Zeit als auch einen Ort innerhalb des Plans.',
    'repeated-id/scenario': 'Zwei Szenarien heißen {id:quoted}.',
    'too-large/simulation': {
      text: 'Das sind etwa {events} Einsätze und Ausfälle über alle Läufe, die Grenze liegt bei {limit:exact}.',
      fix: 'Simulieren Sie weniger Jahre, Alarmierungsregeln oder Szenarien.',
    },
    'too-large/replication': {
      text: 'Das sind etwa {events} Einsätze und Ausfälle in einer Wiederholung, die Grenze liegt bei {limit:exact}.',
      fix: 'Wählen Sie mehr Wiederholungen oder weniger Jahre.',
    },

    'invalid-value/readiness-too-low': 'Das Ziel für die Einsatzbereitschaft muss über 0 liegen.',
    'invalid-value/readiness-too-high':
      'Das Ziel für die Einsatzbereitschaft muss unter 1 liegen: Solange es Einsätze gibt, sind bei keiner Stärke alle Einheiten bereit.',
    'negative-rate':
      'Das Ereignis {event:quoted} hat eine negative Rate: perHour ist {perHour:exact} ab Stunde {fromHour:exact}.',
    'repeated-rate': 'Das Ereignis {event:quoted} hat ab Stunde {hour:exact} zwei Raten.',
    'negative-need': 'Das Ereignis {event:quoted} hat einen negativen Bedarf an {resource:quoted}: {need:exact}.',
    'unknown-resource/event':
      'Das Ereignis {event:quoted} braucht {resource:quoted}, doch diese Ressource ist nicht aufgeführt.',
    'reserved-id/resource': 'Eine Ressource darf nicht {id:quoted} heißen.',
    'negative-value/resource': 'Bei {resource:quoted} ist {field} negativ: {value:exact}.',
    'no-strength': '{resource:quoted} hat die Anzahl 0 und daher keine Einsatzbereitschaft.',
    'start-too-large': '{resource:quoted}: Zu Beginn sind {away} gebunden, der Bestand beträgt aber nur {count}.',
    'no-repair-time': '{resource:quoted} kann ausfallen und braucht daher repairHours.',
    'no-resources': 'Geben Sie mindestens eine Art von Personal, Fahrzeugen oder Verbrauchsmitteln an.',
    'repeated-id/resource': 'Zwei Ressourcen heißen {id:quoted}.',
    'repeated-id/event': 'Zwei Ereignisse heißen {id:quoted}.',
    'too-large/samples': 'Eine Prognose hat höchstens {limit:exact} Zeitpunkte: Erhöhen Sie stepMinutes.',
    'too-large/forecast':
      'Die Prognose ist {excess}-mal so groß wie erlaubt: Verkürzen Sie den Zeitraum, oder verwenden Sie weniger Arten, Raten oder Varianten.',
    'unknown-resource/alternative': {
      text: 'Die Variante {alternative:quoted} nennt die unbekannte Ressource {name:quoted}.',
      fix: 'Wählen Sie eine von diesen: {known}.',
    },
    'unknown-event/start': '{resource:quoted} beginnt beim unbekannten Ereignis {name:quoted}. Verwenden Sie {known}.',
    'unknown-event/alternative': {
      text: 'Die Variante {alternative:quoted} nennt das unbekannte Ereignis {name:quoted}.',
      fix: 'Wählen Sie eines von diesen: {known}.',
    },
    'empty-surge': 'Die Einsatzspitze der Variante {alternative:quoted} muss nach ihrem Beginn enden.',
    'no-units/of-needed-types': 'Die Feuerwehr hat keine Einheit eines Typs, den ihre Einsätze brauchen.',
    'impossible-target/breakdowns':
      '„{resource:resource}“: Keine Anzahl hält die Einsatzbereitschaft von {target:percent}, denn schon die Ausfälle senken sie auf {best:percent}. Zukauf hilft nicht. Verkürzen Sie die Reparaturen oder senken Sie das Ziel.',
    'impossible-target/calls':
      '„{resource:resource}“: Keine Anzahl hält die Einsatzbereitschaft von {target:exact}. Selbst mit {count} sinkt sie auf {best:exact}.',
    'too-many-steps': 'Die Prognose braucht zu viele Rechenschritte: Verkürzen Sie den Zeitraum.',

    'bays-exceeded': 'Auf Wache {station} stünden mehr Einheiten ({units}), als sie Stellplätze hat ({bays}).',
    'supplied-times-kept':
      'Vorgegebene Fahrzeiten bleiben bei einer Sperrung unverändert. Für neue Standorte werden sie über die Straßen berechnet.',
    'places-cut-off':
      'Weitere Orte sind nicht erreichbar ({places}). In den mittleren Zeiten sind sie nicht enthalten.',
    'cards-shortened':
      'Bei Alarmstufe {ranks} fehlen in weiteren Ausrückeordnungen Einheiten. In der mittleren Zeit bis zur Vollzähligkeit sind sie nicht enthalten.',
    'closure-changed-nothing':
      'Die Sperrungen haben keine Zeit auf der Karte verändert. Prüfen Sie, ob jeder Punkt höchstens radiusMetres von seiner Straße entfernt liegt.',

    'repeated-change/station': 'Die Wache {id:quoted} wird zweimal geändert.',
    'repeated-change/unit': 'Die Einheit {id:quoted} wird zweimal geändert.',
    'station-exists': 'Die Wache {station:quoted} gibt es bereits.',
    'closed-station': 'Eine Einheit wird der Wache {station:quoted} zugeordnet, die geschlossen wird.',
    'unknown-type/scenario':
      'Keine Einheit und keine Alarmstufe hat den Typ {type:quoted}. Wählen Sie einen von diesen: {types}.',
    'no-units/scenario': 'In diesem Szenario bleibt der Feuerwehr keine Einheit.',
    'no-roads/scenario': '{change} braucht ein Straßennetz, diese Feuerwehr hat aber nur eine Tabelle der Fahrzeiten.',
    'off-road/new-site': 'Nahe dem Standort der Wache {station:quoted} ({lat:exact}, {lon:exact}) liegt keine Straße.',

    'no-log/study': { text: 'Die Feuerwehr hat kein Einsatzprotokoll.', fix: 'Fügen Sie es als incidents.csv hinzu.' },
    'no-roads/calibration':
      'Die Kalibrierung passt Fahrzeiten auf Straßen an, aber die Feuerwehr hat kein Straßennetz.',
    'too-few-arrivals/no-dates':
      'Das Protokoll enthält kein Datum und lässt sich daher nicht in frühere und spätere Einsätze teilen.',
    'too-few-arrivals/before': {
      text: 'Das Modell braucht {needed} Einsätze vor {from}, jeden mit Uhrzeit, Ort im Plan und erster Eintreffzeit.',
      fix: 'Das Protokoll reicht von {first} bis {last}.',
    },
    'too-few-arrivals/after': {
      text: 'Ab {from} hat kein Einsatz eine erste Eintreffzeit.',
      fix: 'Das Protokoll reicht von {first} bis {last}.',
    },
    'too-few-arrivals/other-moment':
      'Das Protokoll nennt Alarmierungszeiten nur auf einer Seite von {from}; die Eintreffzeiten sind daher nicht vergleichbar.',
    'calibration-kept':
      'Die früheren Einsätze reichen für eine Kalibrierung nicht aus; calibration.json wird daher unverändert verwendet. Sie kann die späteren Einsätze gesehen haben.',
    'fitted-on-few-days':
      'Das Modell beruht auf nur {days} von 7 Wochentagen. Werktage und Wochenenden unterscheiden sich; eine faire Prüfung braucht mindestens eine ganze Woche.',
    'later-calls-cut': 'Von den späteren Einsätzen werden nur etwa die ersten {limit} verwendet.',
    'assumed-free-in-quarters':
      'Eine Einheit, die laut Protokoll in keinem Einsatz war, gilt als frei auf ihrer Wache. War sie bei einer Übung, in Reparatur oder unterwegs, erscheint der mögliche Zeitgewinn größer, als er war.',
    'too-few-trips': {
      text: 'Die Kalibrierung braucht {needed} Alarmfahrten, das Protokoll enthält {trips}.',
      fix: 'Zu einer Fahrt gehören eine bekannte Einheit oder Wache, die Koordinaten des Einsatzes und die Zeiten en_route und arrived.',
    },
    'too-few-trips/some-left-out': {
      text: 'Die Kalibrierung braucht {needed} Alarmfahrten, das Protokoll enthält {trips} (nicht verwendet: {causes:word}).',
      fix: 'Zu einer Fahrt gehören eine bekannte Einheit oder Wache, die Koordinaten des Einsatzes und die Zeiten en_route und arrived.',
    },
    'times-unrelated-to-routes': {
      text: 'Die protokollierten Fahrzeiten wachsen nicht mit der Länge der Route und taugen daher nicht zur Kalibrierung.',
      fix: 'Prüfen Sie die Koordinaten der Wachen und die Spalten des Protokolls.',
    },
    'few-trips': 'Es gibt nur wenige Fahrten ({trips}), daher ist das Modell grob.',
    'turnout-assumed':
      'Das Protokoll nennt nicht, wann die Einheiten ausgerückt sind. Daher wurde die angegebene Ausrückezeit der Wache von der Zeit seit der Alarmierung abgezogen.',
    'all-calls-urgent':
      'Alle Einsätze gelten als dringend. Geben Sie in den Einstellungen die dringenden Prioritäten (urgentPriorities) an, um Fahrten ohne Sondersignal auszuschließen.',
    'supplied-times-stand':
      'Vorgegebene Fahrzeiten bleiben unverändert: Für sie gelten nur die Faktoren für Typ, Stunde und Wochentag.',

    'invalid-value/no-fires': 'Es muss mindestens einen Brand geben.',
    'unknown-norm': { text: 'Die Vorgabe {norm:quoted} gibt es nicht.', fix: 'Wählen Sie eine von diesen: {norms}.' },
    'no-urgent-priorities': {
      text: 'Dringende Einsätze lassen sich nicht von den übrigen unterscheiden.',
      fix: 'Geben Sie urgentPriorities in garrison.json an.',
    },
    'no-calls/at-all': 'Das Protokoll enthält keine Einsätze.',
    'no-calls/dated': 'Das Protokoll enthält keine Datumsangaben, daher lässt sich kein Zeitraum wählen.',
    'no-calls/in-period': 'Das Protokoll enthält in diesem Zeitraum keine Einsätze. Es reicht von {first} bis {last}.',
    'no-calls/with-id': 'Das Protokoll enthält keinen Einsatz {id:quoted}.',
    'no-calls/urgent': 'Das Protokoll enthält keine dringenden Einsätze.',
    'no-calls/of-kind': 'Das Protokoll enthält keine Einsätze der Art {kind:quoted}.',
    'no-calls/urgent-of-kind': 'Das Protokoll enthält keine dringenden Einsätze der Art {kind:quoted}.',
    'poisson-does-not-fit':
      'Die Erhöhungen der Alarmstufe folgen keiner Poisson-Verteilung. Planen Sie daher mit den beobachteten Anteilen.',
    'ranks-inferred': 'Es sind keine Alarmstufen festgelegt, daher gilt die Reihenfolge {ranks}.',
    'unknown-ranks': 'Einsätze mit unbekannter Alarmstufe ({ranks:some}) fehlen bei den Erhöhungen: {calls}.',
    'engines-unknown':
      'Keine Einheit im Protokoll ist ein bekanntes Löschfahrzeug. Daher gilt die erste Einheit beliebigen Typs als erstes Löschfahrzeug.',

    'duplicate-id/in-list': '{list}: Die Kennung {id:quoted} kommt zweimal vor.',
    'unknown-id/in-field': '{field}: {id:quoted} steht nicht in der Liste {list}.',
    'unknown-id/in-field-of': '{field} von {owner:quoted}: {id:quoted} steht nicht in der Liste {list}.',
    'wrong-length/minutes': {
      text: '{list}: Bei {id:quoted} hat minutes die Länge {given}, {origins} aber die Länge {needed}.',
      fix: 'Geben Sie je Eintrag einen Wert an, und null, wo es keinen Weg gibt.',
    },
    'too-large/travel-times': {
      text: '{sites} Standorte und {places} Orte ergeben mehr als {limit} Fahrzeiten.',
      fix: 'Wählen Sie eine gröbere Auflösung oder weniger mögliche Standorte.',
    },
    'no-demand/within-reach': 'An keinem Ort, den eine Wache erreicht, gibt es Einsätze.',
    'places-left-out':
      'Orte, die keine Wache erreicht ({places}: {examples}), bleiben unberücksichtigt. Auf sie entfallen {percent} % der Einsätze.',
    'stations-unequipped':
      'Auf diesen Wachen steht kein Fahrzeug vom Typ „{type:type}“: {stations:some}. Die Zeiten, auch die heutigen, sind so gerechnet, als hätte jede Wache eines.',

    'missing-value/sites-to-open': 'Das Ziel {goal:quoted} braucht open, die Zahl der zu öffnenden Standorte.',
    'missing-value/within-minutes': 'Das Ziel {goal:quoted} braucht withinMinutes.',
    'conflicting-options/add-and-open': 'Geben Sie add oder open an, nicht beides.',
    'duplicate-id/candidate': {
      text: 'Der mögliche Standort {id:quoted} hat die Kennung einer Wache.',
      fix: 'Geben Sie ihm eine andere.',
    },
    'off-road/candidate': {
      text: 'In der Nähe des möglichen Standorts {id:quoted} ({lat:exact}, {lon:exact}) liegt keine Straße.',
      fix: 'Prüfen Sie, ob lat und lon vertauscht sind.',
    },
    'no-roads/new-sites': {
      text: 'Neue Standorte brauchen ein Straßennetz, diese Feuerwehr hat aber nur eine Fahrzeittabelle.',
      fix: 'Fügen Sie Straßen hinzu, schreiben Sie eine Aufgabendatei oder wählen Sie mit --existing free --open N unter den heutigen Wachen.',
    },
    'unreachable-place/from-sites':
      'Kein Standort erreicht {places}, daher hilft auch keine andere Zeitgrenze.{whereabouts:word}',
    'out-of-reach/in-time':
      'Kein Standort erreicht {places} in {withinMinutes} min. Die kleinste erfüllbare Grenze ist {smallestWithinMinutes} min.{whereabouts:word}',
    'too-few-sites/to-reach-all':
      'Mit dieser Zahl von Standorten ({count}) erreicht keine Auswahl jeden Ort: Eine lässt {places} aus. {remedy:word}{whereabouts:word}',
    'too-few-sites/none-found':
      'In der verfügbaren Zeit fand sich mit dieser Zahl von Standorten ({count}) keine Auswahl, die jeden Ort erreicht: Eine lässt {places} aus. {remedy:word}{whereabouts:word}',
    'too-few-sites/below-fixed':
      'open ist {open}, zählt aber die festen Standorte mit. Die kleinste ausreichende Zahl ist {smallestOpen}.',
    'too-few-candidates': '{open} Standorte lassen sich nicht öffnen, denn die Auswahl umfasst nur {largestOpen}.',
    'arrivals-worse':
      'Damit trifft Hilfe später ein. In der Simulation ändert sich der Anteil verspäteter Einsätze von {lateBefore:percent} auf {lateAfter:percent} und die Zeit, in der neun von zehn erreicht werden, von {p90Before:clock} auf {p90After:clock}.',
    'arrivals-worse/modelled':
      'Das verschlechtert die Eintreffzeiten. Nach dem Modell ändern sich die verspäteten Einsätze von {lateBefore:percent} auf {lateAfter:percent} und die Zeit, in der neun von zehn erreicht werden, von {p90Before:clock} auf {p90After:clock}.',
    'districts-worse':
      'Insgesamt wird es nicht langsamer, aber einige Bezirke ({districts}) verlieren viel. Im Bezirk {station:station} steigt der Anteil verspäteter Einsätze von {lateBefore:percent} auf {lateAfter:percent}.',
    'effect-unknown':
      'Es sind zu viele Einsätze für eine Simulation; die Wirkung auf die Eintreffzeiten ist daher unbekannt.',
    'assumed-file-scatter':
      'Die Zeiten streuen um die Minuten der Datei: Neun von zehn Fahrten dauern weniger als etwa das Anderthalbfache.',
    'assumed-leading-type':
      'Die Suche misst jeden Einsatz am häufigsten der benötigten Fahrzeugtypen. Ein Typ, der nirgends zuerst eintrifft, bleibt, wo er ist.',
    'assumed-tied-units':
      'Fahrzeuge mit gemeinsamer Besatzung oder in Teilzeit bleiben, wo sie sind: {units:some}. Die Suche zählt sie als ständig besetzt, die Simulation nicht.',
    'assumed-new-vehicle':
      'Jede zusätzliche Wache ({stations}) erhält ein neues Fahrzeug „{type:type}“ mit Besatzung; das ist in der Wirkung enthalten.',
    'unused-option/within-minutes':
      'withinMinutes wird hier nicht verwendet. Bei einer Feuerwehr gilt für jeden Einsatz die Hilfsfrist seiner Einsatzart.',
    'conflicting-options/moves-and-fixed':
      'maxMoves erlaubt Verlegungen, aber existing ist „fixed“. Geben Sie nur eines an.',
    'conflicting-options/vehicles-need-stations':
      'Beim Ziel vehicle-minutes behält jede Wache ihre Fahrzeuge; die Zahl der Wachen muss daher mindestens {open} sein.',
    'missing-value/existing-sites':
      'maxMoves braucht die heutigen Wachen: Markieren Sie sie in candidates mit existing.',
    'curve-cut-short': 'Die Zeit lief ab, bevor die Kurve vollständig war.',
    'assumed-new-turnout':
      'Eine neue Wache hat eine Ausrückezeit von {turnoutSeconds} s, und auf jeder Wache steht immer ein Fahrzeug bereit.',

    'unknown-id/fleet-type': '{field}: Den Typ {id:quoted} gibt es im Fuhrpark nicht (vorhanden: {types}).',
    'missing-value/current-placement': 'maxMoves und types brauchen current, die heutige Verteilung.',
    'missing-value/busy-share': {
      text: 'Eine Aufgabendatei sagt nicht, wie ausgelastet die Fahrzeuge sind.',
      fix: 'Geben Sie busyShare an.',
    },
    'too-large/stations-to-allocate':
      'Die Fahrzeugverteilung rechnet mit höchstens {limit} Wachen, nicht mit {stations}.',
    'unreachable-place/from-stations': 'Keine Wache erreicht {place}.',
    'too-few-vehicles/for-fire':
      'Ein Brand bei {place} braucht {smallestFleet} vom Typ „{type:type}“, der Fuhrpark hat {fleet}. Die kleinste ausreichende Zahl ist {smallestFleet}.',
    'too-few-vehicles/for-pinned':
      'An bestimmte Wachen gebunden: {smallestFleet} vom Typ „{type:type}“. Der Fuhrpark hat aber {fleet}. Der kleinste ausreichende Bestand ist {smallestFleet}.',
    'too-few-bays/at-station':
      'Die Wache {station:station} hat zu wenige Stellplätze ({bays}) für die Fahrzeuge, die dort bleiben müssen. Die kleinste ausreichende Zahl ist {smallestBays}.',
    'too-few-bays/in-all': 'Stellplätze auf allen Wachen: {bays}. Der Fuhrpark braucht mindestens {smallestBays}.',
    'too-few-moves':
      'Die heutige Verteilung verletzt eine Regel, und die erlaubten Verlegungen ({maxMoves}) reichen nicht, um das zu beheben. Die kleinste ausreichende Zahl ist {smallestMaxMoves}.',
    'out-of-reach/fleet-too-small':
      'Keine Verteilung gibt jedem Objekt die nötigen Fahrzeuge: Bei der besten fehlen sie für {places}. Der kleinste ausreichende Fuhrpark: {fleet}.',
    'out-of-reach/too-few-bays':
      'Keine Verteilung gibt jedem Objekt die nötigen Fahrzeuge: Bei der besten fehlen sie für {places}. Die Wachen in Reichweite haben zu wenige Stellplätze.',
    'out-of-time/placement': {
      text: 'In der verfügbaren Zeit fand sich keine Verteilung, die alle Regeln einhält.',
      fix: 'Geben Sie der Suche mehr Zeit.',
    },
    'today-not-comparable':
      'Die heutige Verteilung hat einen anderen Fuhrpark oder versorgt ein Objekt nicht ausreichend. Daher wird keine Ersparnis angegeben.',
    'today-breaks-rules':
      'Die heutige Verteilung verletzt eine Stellplatzgrenze oder eine Mindestzahl. Das Ergebnis kann daher langsamer sein als sie.',
    'fleet-too-small':
      'Manche Einsätze brauchen mehr, als die Feuerwehr hat: {types:type}. Gezählt werden nur die vorhandenen Fahrzeuge.',
    'all-pinned': 'Kein Fahrzeug vom Typ „{type:type}“ kann verlegt werden: Jedes muss auf seiner Wache bleiben.',
    'stations-emptied': {
      text: 'Ohne Fahrzeug bleiben: {stations:some}.',
      fix: 'Um das zu vermeiden, setzen Sie eine Mindestzahl (minPerStation) oder binden Sie eine Einheit an ihre Wache (pinned).',
    },
    'assumed-unlimited-bays':
      'Wachen ohne Angabe der Stellplätze ({stations}) können beliebig viele Fahrzeuge aufnehmen.',
    'assumed-missing-minutes':
      'Nicht jede Wache erreicht jeden Ort. Ein Fahrzeug, das nicht kommen kann, zählt mit {minutes} min oder wie das entfernteste, das kommen kann.',
    'assumed-busy-share': 'Jedes Fahrzeug ist den mittleren Zeitanteil seines Typs im Einsatz: {shares:typeShare}.',

    'invalid-value/repeated-cost-step': 'costSteps: {id:quoted} hat zwei Stufen mit demselben upTo.',
    'too-large/helpers': '{id:quoted} hat {helpers} helfende Nachbarn, erlaubt sind höchstens {limit}.',
    'too-large/people': {
      text: 'Die Belastung erfordert etwa {people} Personen, die Grenze liegt bei {limit}.',
      fix: 'Prüfen Sie population, risk und serves.',
    },
    'too-many-people':
      'Bei keiner Auswahl von Standorten bleibt die Personalstärke überall innerhalb der letzten Stufe ({lastStep}): Bei der besten liegt sie in {places} darüber. {remedy:word}',
    'out-of-time/head-counts':
      'In der verfügbaren Zeit fand sich keine Auswahl von Standorten, bei der die Personalstärke überall innerhalb der letzten Stufe ({lastStep}) bleibt: Bei der besten liegt sie in {places} darüber. {remedy:word}',
    'costs-assumed': {
      text: 'Diese Kosten sind Platzhalter, nicht die der Feuerwehr. Geben Sie die Kosten einer Stelle und einer Wache an, bevor Sie eine Wache schließen.',
      fix: 'Mit personCost, costSteps ändern Sie das.',
    },
    'assumed-crew/for-staffing': 'Für den Typ „{type:type}“ wird eine Besatzung von {crew} angenommen.',
    'assumed-cost-steps': {
      text: 'Eine Wache kostet {stationCost} bei bis zu {stepHeads} Personen, und {stepCost} mehr für je weitere {stepHeads}.',
      fix: 'Mit costSteps ändern Sie das.',
    },
    'assumed-turnouts-per-crew': {
      text: 'Höchstzahl der Einsätze einer Besatzung im Jahr: {turnoutsPerCrew}.',
      fix: 'Mit turnoutsPerCrew ändern Sie das.',
    },
    'assumed-turnouts-per-crew/busiest': {
      text: 'Eine Besatzung darf {turnoutsPerCrew} Einsätze im Jahr fahren, etwa so viele wie heute die am stärksten belastete, wenn stets die nächste Wache ausrückt. Das kann mehr als zumutbar sein.',
      fix: 'Mit turnoutsPerCrew ändern Sie das.',
    },
    'assumed-person-cost': { text: 'Eine Stelle kostet {personCost}.', fix: 'Mit personCost ändern Sie das.' },
    'assumed-shifts': 'Die Personalzahlen gelten für alle Wachabteilungen ({shifts}), ohne Zuschlag für Urlaub.',
    'assumed-shifts/one': {
      text: 'Die Personalzahlen gelten für eine einzige Wachabteilung.',
      fix: 'Mit shifts werden die Wachen rund um die Uhr besetzt.',
    },
    'more-crews-than-vehicles': {
      text: 'Mehr Besatzungen im Dienst als Fahrzeuge ihres Typs haben: {stations:some}. Eine Wache erhält Besatzungen für alle ihr zufallenden Einsätze, mit je höchstens {turnoutsPerCrew} im Jahr; die heute am stärksten belastete fährt etwa {busiest}. Die Simulation ergänzt für sie keine Fahrzeuge.',
      fix: 'Mit turnoutsPerCrew ändern Sie das.',
    },
    'assumed-all-crewed':
      'Dieser Plan hat weniger Besatzungen im Dienst ({onDuty}) als heute ({today}). Die gezeigte Wirkung lässt alle Fahrzeuge besetzt; mit weniger Besatzungen träfe Hilfe später ein als gezeigt.',
    'assumed-help-rule':
      'Eine Wache darf schließen, wenn eine offene Nachbarwache neun Zehntel der Einsätze ihres Bezirks in {helpMinutes} min erreicht. Eine offene Wache hat eine volle Besatzung des häufigsten Typs; weitere volle Besatzungen kommen nach der Auslastung hinzu.',

    'bad-stream/same-id': 'Zwei Einsatzarten heißen {stream:quoted}.',
    'bad-stream/negative-hours': 'Bei der Einsatzart {stream:quoted} ist serviceHours negativ: {serviceHours:exact}.',
    'bad-stream/bad-vehicle-count':
      'Bei der Einsatzart {stream:quoted} steht {vehicles:quoted} in callsByVehicles. Das ist keine ganze Zahl von Fahrzeugen bis {limit}.',
    'bad-stream/negative-calls':
      'Bei der Einsatzart {stream:quoted} ist die Zahl der Einsätze negativ (Fahrzeuge je Einsatz: {vehicles}): {calls:exact}.',
    'bad-stream/no-vehicles': 'In keiner Einsatzart gibt es einen Einsatz, zu dem ein Fahrzeug ausgerückt ist.',
    'too-large/busy-vehicles': {
      text: 'Die Einsätze binden im Mittel {busy} Fahrzeuge, die Grenze liegt bei {limit:exact}.',
      fix: 'Prüfen Sie periodHours und serviceHours.',
    },
    'unknown-kind': {
      text: 'Das Protokoll enthält keine Einsätze der Art {kind:quoted}.',
      fix: 'Es enthält: {kinds}.',
    },
    'too-many-kinds': {
      text: 'Das Protokoll enthält {kinds} Einsatzarten, die Grenze liegt bei {limit}.',
      fix: 'Ordnen Sie „kind“ eine Spalte mit gröberer Einteilung zu.',
    },
    'no-stations/in-log': { text: 'Das Protokoll nennt keine Wachen.', fix: 'Geben Sie ihre Zahl mit --stations an.' },
    'no-period': {
      text: 'Das Protokoll enthält keine Einsätze mit Datum, daher ist ihre Häufigkeit unbekannt.',
      fix: 'Ergänzen Sie das Datum oder geben Sie --calls-per-year an.',
    },
    'published-too-few':
      'Fahrzeuge rücken in Gruppen aus. Daher wird die Zahl gebundener Wechsellader nach dem veröffentlichten Verfahren ({count}) mit einer Wahrscheinlichkeit von 1 zu {trueOneIn} überschritten, nicht 1 zu {oneIn}. Das empfohlene Ergebnis berücksichtigt das.',
    'assumed-stations': 'Es wird angenommen, dass es nur die im Protokoll genannten Wachen ({stations}) gibt.',
    'assumed-fire-kinds': {
      text: 'Nach ihren Namen gelten diese Einsatzarten als Brände: {kinds}.',
      fix: 'Mit fireKinds ändern Sie das.',
    },
    'assumed-fire-kinds/none': {
      text: 'Nach ihren Namen gilt keine Einsatzart als Brand.',
      fix: 'Mit fireKinds ändern Sie das.',
    },
    'assumed-service-time': {
      text: 'Das Protokoll sagt nicht, wie lange {stream:quoted} ein Fahrzeug bindet. Angenommen wird {hours} h.',
      fix: 'Mit serviceHours ändern Sie das.',
    },
    'assumed-one-vehicle':
      'Das Protokoll hat eine Zeile je Einsatz. Daher zählt jeder Einsatz mit einem Fahrzeug, und beide Verfahren stimmen überein.',
    'assumed-rank-vehicles':
      'Das Protokoll hat eine Zeile je Einsatz. Daher zählt jeder Einsatz mit den Fahrzeugen seiner Alarmstufe, ohne Angabe mit denen der niedrigsten.',
    'assumed-pod-kinds': {
      text: 'Dem Namen nach erhalten diese Aufgaben einen Abrollbehälter, so selten sie auch sind: {kinds}.',
      fix: 'Mit podKinds lässt sich das ändern.',
    },
    'assumed-pod-kinds/none': {
      text: 'Dem Namen nach brauchen diese Einsätze keinen Abrollbehälter, binden aber Fahrzeuge: {kinds}.',
      fix: 'Mit podlessKinds lässt sich das ändern.',
    },
    'assumed-all-fires': 'Es gibt kein Einsatzprotokoll mit Datum, daher gilt jeder Einsatz als Brand.',
  },

  words: {
    'trips-not-urgent': '{notUrgent} nicht dringend',
    'trips-no-position': '{noPosition} ohne Koordinaten',
    'trips-unknown-station': '{unknownStation} von unbekannter Wache',
    'trips-no-times': '{noTimes} ohne Zeiten',
    'trips-implausible-time': '{implausibleTime} mit unplausibler Zeit',
    'trips-not-sampled': '{notSampled} außerhalb der Stichprobe',
    'trips-no-route': '{noRoute} ohne Route',

    'smallest-site-count': 'Die kleinste ausreichende Zahl ist {smallestOpen}.',
    'workable-site-count': 'Eine ausreichende Zahl ist {smallestOpen}.',
    'smallest-last-step': 'Die kleinste ausreichende letzte Stufe ist {smallestUpTo}.',
    'workable-last-step': 'Eine ausreichende letzte Stufe ist {smallestUpTo}.',

    'place-lies-at': ' {place} liegt bei {lat:exact}, {lon:exact}.',

    'json-string': 'Text',
    'json-number': 'eine Zahl',
    'json-int': 'eine ganze Zahl',
    'json-boolean': 'true oder false',
    'json-array': 'eine Liste',
    'json-object': 'ein Objekt',

    'cause-water': 'ein Gewässer liegt im Weg',
    'cause-cliff': 'eine Felswand liegt im Weg',
    'cause-railway': 'eine Bahnstrecke liegt im Weg',
    'cause-motorway': 'eine Autobahn liegt im Weg',
    'cause-closure': 'eine Sperrung schneidet den Weg ab',
    'cause-unconnected': 'die Straßen dort sind von den Wachen aus nicht erreichbar',
    'cause-no-road': 'keine Straße liegt in der Nähe',
    'and-others': ' und {others:exact} weitere',
    'content-times': 'Zeitangaben',
    'content-durations': 'Zeitspannen',
    'content-coordinates': 'Koordinaten',
    'tally-left-out': ' Solche Zeilen: {rows:exact} von {total:exact} ({leftOut:exact} ausgelassen).',
    'tally-read-in-part':
      ' Solche Zeilen: {rows:exact} von {total:exact} ({readInPart:exact} ohne diesen Wert gelesen).',
    'tally-both':
      ' Solche Zeilen: {rows:exact} von {total:exact} ({leftOut:exact} ausgelassen, {readInPart:exact} ohne diesen Wert gelesen).',

    'advice-near-name': 'Meinten Sie {near:quoted}?',
    'advice-choices': 'Zur Auswahl stehen: {choices}.',
    'advice-move-to-travel': 'Verschieben Sie den Eintrag nach „travel“.',
    'advice-remove-setting': 'Entfernen Sie den Eintrag.',
    'advice-stations': 'Die Wachen sind: {names}{more:word}.',
    'advice-units': 'Die Einheiten sind: {names}{more:word}.',
    'advice-objects': 'Die Objekte sind: {names}{more:word}.',
    'advice-places': 'Die Ausrückebereiche und Objekte sind: {names}{more:word}.',
    'advice-ranks': 'Die Alarmstufen sind: {names}{more:word}.',
    'advice-none-listed': 'Es sind keine erfasst.',

    'area-boundary': 'der Gebietsgrenze',
    'area-stations': 'den Wachen',
    'area-other-stations': 'den anderen Wachen',

    'part-settings': 'Einstellungen',
    'part-earlier': 'frühere Wachen und Einheiten',
    'part-calibration': 'Kalibrierung',
    'part-boundary': 'Gebietsgrenze',
    'part-zones': 'Zonen',
    'part-roads': 'Straßen',
    'part-stations': 'Wachen',
    'part-units': 'Einheiten',
    'part-objects': 'Objekte',
    'part-addresses': 'Adressen',
    'part-hydrants': 'Hydranten',
    'part-travel-times': 'Fahrzeiten',
    'part-schedule': 'geltende Ausrückeordnung',
    'part-incidents': 'Einsatzprotokoll',

    'stored-plan': 'Plan',
    'stored-road-graph': 'Straßennetz',
    'stored-call-log': 'Einsatzprotokoll',
    'stored-prepared-build': 'vorbereitete Berechnung',
    'stored-shard': 'Teil der Fahrzeiten',

    'role-tracker': 'Tracker',
    'role-crew': 'Besatzung',
    'role-dispatcher': 'Disponent',
    'role-planner': 'Planer',
    'role-administrator': 'Administrator',
    'job-queued': 'wartend',
    'job-running': 'laufend',
    'job-failed': 'fehlgeschlagen',
    'job-superseded': 'überholt',
    'stored-record': 'Ein gespeicherter Datensatz',
    'stored-document': 'Ein gespeichertes Dokument',
    'backup-record': 'Ein Datensatz der Sicherung',
    'backup-file': 'Die Sicherung',
  },
};
