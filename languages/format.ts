type Maybe = number | null | undefined;
type Moment = number | string | Date;

/** A value that is missing or not finite shows as a dash, never as zero. */
export interface Format {
  number(value: Maybe, mostDecimals?: number): string;
  /** From a share between 0 and 1. */
  percent(share: Maybe, mostDecimals?: number): string;
  /** "4 min 5 s" */
  duration(seconds: Maybe): string;
  /** "4:05", for columns of minutes and seconds. */
  clock(seconds: Maybe): string;
  distance(metres: Maybe): string;
  time(moment: Moment, timeZone?: string): string;
  dateTime(moment: Moment, timeZone?: string): string;
  /** By the device's clock, with its zone named, for what belongs to no one garrison. */
  deviceDateTime(moment: Moment): string;
  coordinates(point: { lat: number; lon: number }): string;
  plural(count: number): Intl.LDMLPluralRule;
}

type UnitName = 'hour' | 'minute' | 'second' | 'metre' | 'kilometre';

/** The `format` section of a language. */
export type FormatWords = Record<UnitName | 'locale' | 'andMore' | 'quoted', string>;

const known = (value: Maybe, show: (value: number) => string): string =>
  typeof value === 'number' && Number.isFinite(value) ? show(value) : '–';

const signed = (seconds: Maybe, show: (whole: number) => string): string =>
  known(seconds, (value) => `${value <= -0.5 ? '−' : ''}${show(Math.round(Math.abs(value)))}`);

export function formatFor(words: FormatWords): Format {
  const { locale } = words;
  // Made on first use and then kept: the server writes many notices, and making one of these is slow.
  const numberFormats: Intl.NumberFormat[] = [];
  let plurals: Intl.PluralRules | undefined;
  const number = (value: Maybe, maximumFractionDigits = 0): string =>
    known(value, (finite) => {
      numberFormats[maximumFractionDigits] ??= new Intl.NumberFormat(locale, { maximumFractionDigits });
      return numberFormats[maximumFractionDigits].format(finite);
    });
  const amount = (value: number, unit: UnitName): string => `${number(value, 1)}\u00a0${words[unit]}`;
  const duration = (seconds: number): string => {
    if (seconds < 60) return amount(seconds, 'second');
    const [count, large, small] =
      seconds < 3600
        ? ([seconds, 'minute', 'second'] as const)
        : ([Math.round(seconds / 60), 'hour', 'minute'] as const);
    return `${amount(Math.floor(count / 60), large)}${count % 60 > 0 ? ` ${amount(count % 60, small)}` : ''}`;
  };
  return {
    number,
    percent: (share, maximumFractionDigits = 0) =>
      known(share, (finite) => finite.toLocaleString(locale, { style: 'percent', maximumFractionDigits })),
    duration: (seconds) => signed(seconds, duration),
    clock: (seconds) => signed(seconds, (whole) => `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`),
    distance: (metres) =>
      known(metres, (finite) =>
        finite < 1000 ? amount(Math.round(finite), 'metre') : amount(finite / 1000, 'kilometre'),
      ),
    time: (moment, timeZone) => new Date(moment).toLocaleTimeString(locale, { timeZone }),
    dateTime: (moment, timeZone) =>
      new Date(moment).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }),
    deviceDateTime: (moment) =>
      `${new Date(moment).toLocaleDateString(locale, { dateStyle: 'medium' })}, ${new Date(moment).toLocaleTimeString(locale, { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' })}`,
    plural(count) {
      plurals ??= new Intl.PluralRules(locale);
      return plurals.select(count);
    },
    coordinates: ({ lat, lon }) => `${lat.toFixed(5)}, ${lon.toFixed(5)}`,
  };
}
