const HANDLING = 'handling processing dispositionszeit gesprächszeit verwerkingstijd traitement обработки обробки';
const TRAVEL = 'travel drive driving fahrzeit fahrtzeit anfahrtszeit anfahrtzeit rijtijd trajet следования прямування';

/**
 * The words of headers by what they mean, in English, German, French, Spanish, Portuguese, Italian, Dutch, Polish,
 * Czech, the Nordic languages, Russian and Ukrainian. Accents do not matter. A star stands for an ending of up to four
 * letters. A word may have several meanings. The lists are model-made.
 */
export const LEXICON = {
  // Things
  incident:
    'incident* mission* inc inci incid event* cad case run job emergenc* occurrence* einsatz* einsätze ereignis sortie intervent* intervenc* interv ocorrência* suceso* servicio siniestro incendi* inzet zdarzeni* událost* zásah* insats* händelse* hendelse* oppdrag tehtävä* пожар пожара пожеж* заявк* происшеств* поді* zvk',
  call: 'call calls called anruf* notruf* appel* llamada* chamada* chiamat* oproep samtal* виклик* вызов*',
  fire: 'fire fd feuerwehr* feuer brand brandweer pompier* bombero* bombeiro* vvf vigili straż* hasič* пожарн* пожежн*',
  station:
    'station* sta stn stat firehouse brigade hall house wache* feuerwache* gerätehaus haus standort* caserne* cis parque* cuartel* estación estação quartel caserma distaccamento sede kazerne* jrg remiza strażnica stanice paloasema asema stasjon част* підрозділ* подразделени* станци* станці* пч псч дпрч депо',
  department: 'department dept',
  facility:
    'facility facilities fac facil site building bldg object premises place einrichtung objekt gebäude établissement équipement bâtiment equipamiento edificio equipamento centro centre center объект* обєкт*',
  unit: 'unit units apparatus appliance* vehicle* veh resource* callsign truck pump fahrzeug* einsatzmittel funkrufname rufname einheit* véhicule* engin engins unité* unidad* vehículo* viatura* veículo* mezzo mezzi voertuig* eenheid roepnummer pojazd* zastęp* vozidl* fordon enhet* yksikkö позывн* позивн* отделени* відділенн* автомоб* техник* технік*',
  address: 'address* addr add adr adress* adres* anschrift dirección domicilio endereço morada indirizzo osoite адрес*',
  street: 'street strasse straße rue calle rua via straat ulica gata улиц* вулиц*',
  location:
    'location loc ort lage lieu localisation emplacement ubicación localización localização local luogo locatie lokalizacja plats место місце',
  zone: 'zone zona borough boro neighborhood* neighbourhood* nhood stadtteil* ortsteil bezirk* arrondissement arrond quartier* barrio bairro freguesia wijk dzielnica район*',
  district:
    'district* dist distrito distretto battalion batt bn division area ground territory sector secteur ward beat gebiet municipality municipio commune comune concelho gemeinde gemeente gmina kommun* kunta obec округ*',
  town: 'city town county state country region province stadt ville ciudad cidade città zip zipcode postcode postal plz город* місто област*',

  // What is said of a thing
  id: 'id ids no nr num nu nbr nmbr numb number nummer numéro número numer číslo key ref reference identifier identifiant n номер ид ід nomer',
  code: 'code cd cod código codice kod kürzel код',
  name: 'name nam nm naam nom nombre nome nazwa název namn navn nimi bezeichnung denominación denominazione designação libellé label title titulo назва название наименование найменування',
  type: 'type typ tipo tipologia typology kind category categor* catégorie cat class classif* classification classificatie raison motif classificação clasificación group groupe art kategori* nature natureza problem stichwort* soort rodzaj druh tyyppi тип вид категор*',
  description:
    'description desc descr descrip* descrição descrizione beschreibung omschrijving opis text txt описание опис',
  priority: 'priorit* prio pri prioridad* priorytet urgency dringlichkeit приоритет пріоритет',
  level: 'level lvl stufe niveau nivel livello уровень рівень',
  rank: 'rank alarms alarmstufe ранг',
  count: 'count cnt total anzahl cantidad qty quantity количество кількість',
  crew: 'crew staffing personnel besatzung équipage effectif dotación tripulación guarnição equipaggio bemanning załoga',
  water: 'water wasser eau agua acqua woda',
  litres: 'litres liters liter litros litri l',
  bays: 'bays stellplätze boxen travées',
  first: 'first 1st erste* premier* primer* primeir* prim* eerste перв* перш*',
  final: 'final highest max',
  initial: 'initial original orig sub subtype',
  home: 'home deployed from responding base',

  // Coordinates
  lat: 'lat lati latitude latitud* latitute breite breitengrad breedtegraad szerokość šířka широта',
  lon: 'lon long lng longi longitude longitud* longtitude länge längengrad lengtegraad długość délka долгота довгота',
  x: 'x easting east rechtswert ostwert',
  y: 'y northing north hochwert nordwert',
  coordinate:
    'coord* coordinate* coordonnée* coordenada* koord* koordinat* geo gps wgs point position geom geometry shape координат*',

  // Times
  time: 'time tm ts timestamp stamp datetime dttm dtm dtg zeit uhrzeit zeitpunkt heure hora ora orario tijd tijdstip czas godzina čas tid tidpunkt aika klo время час',
  date: 'date dt dte datum fecha data dato pvm päivämäärä дата',
  year: 'year yr yyyy jahr année an año ano anno jaar rok år vuosi год рік',
  month: 'month mo mm monat mois mes mese maand miesiąc měsíc månad måned kuukausi месяц місяць',
  day: 'day dd tag jour día giorno dag dzień den päivä день число',
  hour: 'hour hr hh stunde heure hora ora uur godzina hodina timme tunti час година',
  minutes: 'minute* min mins minut* мин минут* хв хвилин*',
  seconds: 'seconds sec secs sek sekund* secondes segundos secondi seconden s сек секунд* с',
  duration:
    'duration elapsed interval delay dauer frist durée délai duración tiempo tempo duur длительность тривалість',

  // The stages of a call
  received:
    'receiv* recd rcvd rcv recv report* creat* psap toc pickup logged eingang* meldung* gemeldet réception reçu création recepción aviso solicitud recepção abertura ricezione richiesta melding* zgłoszeni* przyjęci* ohlášení ilmoitus поступ* получен* сообщени* повідомленн* надійш* надходженн* отриман*',
  start: 'start* begin* open* occur* entry entered queue* début inicio inizio anfang начал* початок',
  alarm: 'alarm alm alarme alarma allarme alert* notif* larm hälytys тревог* тривог*',
  dispatched:
    'dispatch* disp dsp assign* mobilis* mobiliz* ordered paged toned alarmier* alarmer* disposition disponiert engagement envoi despach* asignación activación acionamento invio zadysponowan* dysponowani* vyhlášení направлен* высылк* выслан* висилк*',
  enRoute:
    'enroute enrt enr route mobile rolling turnout activation ausrück* ausgerückt ausfahrt uitruk* uitgerukt vertrek wyjazd* výjezd* utryckning выезд* виїзд*',
  left: 'left leave depart* sortie salida saída uscita partenza',
  response: 'respon* responding resp respuesta resposta risposta réponse',
  arrived:
    'arriv* arr arv arrv arrvl onscene scene onsite attend* ankunft* eintreff* eingetroffen hilfsfrist llegada chegada aankomst sll plaatse opkomst przyjazd* przybyci* dojazd* příjezd* ankomst framme fremme kohteessa прибыти* прибутт* prib',
  available: 'avail* clear* clr inservice released einsatzbereit frei disponible libre beschikbaar',
  closed:
    'clos* end ended finish* complet* ende beendet fin clôture cierre finalización fim fecho encerramento conclusão fine chiusura einde zakończeni* ukončení slut окончани* закінченн* завершен*',
  returned:
    'return* quarters back rückkehr eingerückt ingerukt retour regreso regresso rientro terug powrót powrotu návrat возвращени* поверненн*',

  // The durations between them
  handling: HANDLING,
  travel: TRAVEL,

  /** What makes a column something other than one of ours, whatever its other words. */
  unrelated: `${HANDLING} ${TRAVEL} updat* modif* edit* export* load* import* publish* sync* refresh* watch shift hospital hosp transport* destination patient cancel* control* contain* cont extinguish* ack acknowledged staged staging birth built opening second 2nd third phone tel telephone fax email url web owner chief agency property prop weather cause status valid indc flag week weekday dow objectid globalid guid uuid локализ* локаліз* ликвидац* ліквідац*`,

  filler:
    'of the and at on in to a de du des la le l d del di da do der van ter e y w na full utc gmt zulu local dd deg degrees',
} as const;

export type Meaning = keyof typeof LEXICON;
