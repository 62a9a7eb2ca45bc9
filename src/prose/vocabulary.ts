/** The few words whose meaning matters, in English, German, French, Spanish, Japanese and Chinese. */

const list = (words: string): string[] => words.trim().split(/\s+/);

/** Maps each spelling in `spellings` to its key. */
function bySpelling<T>(rows: [T, string][]): Map<string, T> {
  return new Map(
    rows.flatMap(([meaning, spellings]) => list(spellings).map((spelling) => [spelling, meaning] as const)),
  );
}

const numbered = (first: number, ...languages: string[]): [number, string][] =>
  languages.flatMap((words) =>
    list(words).map((word, index): [number, string] => [first + index, word.replaceAll('/', ' ')]),
  );

export const NEGATIONS = new Set(
  list(`not no never cannot can't don't doesn't won't mustn't shouldn't isn't aren't neither nor forbidden prohibited banned disallowed
  nicht nie niemals kein keine keinen keiner keinem keinesfalls verboten untersagt pas jamais aucun aucune interdit nunca prohibido`),
);

/** How firmly a rule binds. */
export const MODALS = bySpelling([
  [
    'must',
    'must shall required mandatory compulsory muss müssen musst verpflichtend pflicht erforderlich doit doivent obligatoire debe deben obligatorio',
  ],
  [
    'may',
    'may can optional voluntary darf dürfen darfst kann können kannst freiwillig peut peuvent facultatif puede pueden opcional',
  ],
]);

/** Words that come and go with a negation, and add nothing to it. */
export const HELPERS = new Set(
  list(`do does is are be will should always also now longer ever a an any to allowed permitted need needs have has you
  immer stets auch mehr jetzt ein eine einen einer erlaubt gestattet zulässig ne n toujours autorisé siempre permitido`),
);

export const OPPOSITES =
  list(`before/after enabled/disabled enable/disable true/false include/exclude included/excluded includes/excludes
  including/excluding with/without minimum/maximum above/below over/under ascending/descending public/private internal/external
  accept/reject accepted/rejected allow/deny allowed/denied uppercase/lowercase active/passive formal/informal yes/no free/paid
  vor/nach mit/ohne inklusive/exklusive brutto/netto mindestens/höchstens ja/nein kostenlos/kostenpflichtig avant/après avec/sans con/sin`).map(
    (pair) => pair.split('/'),
  );

export const STOP_WORDS = new Set([
  ...NEGATIONS,
  ...MODALS.keys(),
  ...HELPERS,
  ...list(`the of in on at by for from and or but if when as it its this that these those they them their we our us you your he she has have
  had was were been with within than then so up out into per each every all more most less least only over under after before until
  which who what where how there here use used using get please about via such other one last first new
  der die das den dem des und oder aber wenn als es sie wir ihr du ich ist sind wird werden hat haben im am um zu zum zur von vom mit für auf
  bei bis ab aus nach vor pro dass sich nur alle jede jeder jeden einem eines innerhalb unsere bitte je
  le la les un une de et ou en au aux est sont par pour dans sur que qui chaque el los las y del por para se su es al cada`),
]);

export const NUMBER_WORDS = bySpelling([
  ...numbered(
    1,
    'one/first/once two/second/twice three/third four/fourth five/fifth six/sixth seven/seventh eight/eighth nine/ninth ten/tenth eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty',
    'eins/erste/ersten/einmal zwei/zweite/zweiten/zweimal drei/dritte/dritten/dreimal vier/vierte/vierten fünf/fünfte/fünften sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn',
    'un/une/uno/una/ein/eine/einen/einem/einer/eines/a/an deux/dos trois/tres quatre/cuatro cinq/cinco seis sept/siete huit/ocho neuf/nueve dix/diez onze douze/doce',
  ),
  [15, 'quinze quince'],
  [20, 'zwanzig vingt veinte'],
  [30, 'thirty dreißig trente treinta'],
  [40, 'forty vierzig'],
  [50, 'fifty fünfzig'],
  [60, 'sixty sechzig'],
  [90, 'ninety neunzig'],
]);

/** The words for one are articles too. */
export const isNumberWord = (word: string): boolean => (NUMBER_WORDS.get(word.toLowerCase()) ?? 0) > 1;

export const MONTHS = bySpelling(
  numbered(
    1,
    'january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct november/nov december/dec',
    'januar februar märz april mai juni juli august september oktober november dezember',
    'janvier février mars avril mai juin juillet août septembre octobre novembre décembre',
    'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  ),
);

export const WEEKDAYS = bySpelling(
  numbered(
    1,
    'monday tuesday wednesday thursday friday saturday sunday',
    'montag dienstag mittwoch donnerstag freitag samstag sonntag',
    'lundi mardi mercredi jeudi vendredi samedi dimanche',
    'lunes martes miércoles jueves viernes sábado domingo',
    '月曜/周一 火曜/周二 水曜/周三 木曜/周四 金曜/周五 土曜/周六 日曜/周日',
  ),
);

/** A unit's dimension, and its size there, so that 24 hours and 1 day are one value. */
export const UNITS = bySpelling<[dimension: string, size: number]>([
  [['time', 0.001], 'ms millisecond milliseconds millisekunden ミリ秒'],
  [['time', 1], 's sec secs second seconds sekunde sekunden secondes segundos 秒'],
  [['time', 60], 'min mins minute minutes minuten minutos 分 分钟'],
  [['time', 3600], 'h hr hrs hour hours std stunde stunden heure heures hora horas 時間 小时'],
  [
    ['time', 86_400],
    'd day days tag tage tagen tages werktag werktage werktagen arbeitstag arbeitstage arbeitstagen kalendertage kalendertagen jour jours día días 日 営業日 天 个工作日',
  ],
  [['time', 604_800], 'week weeks woche wochen semaine semaines semana semanas 週間 週 周'],
  [['months', 1], 'month months monat monate monaten monats mois mes meses か月 ヶ月 カ月 ヵ月 个月'],
  [['months', 12], 'year years jahr jahre jahren ans año años 年'],
  [['%', 1], '% ％ percent prozent パーセント'],
  [['$', 1], '$ usd dollar dollars ドル'],
  [['€', 1], '€ eur euro euros ユーロ'],
  [['£', 1], '£ gbp'],
  [['¥', 1], '¥ ￥ jpy yen 円 元'],
  [['¥', 10_000], '万円 万元'],
  [['count', 1], '回 次 名 人 件 個 个 通 枚 台 席 歳'],
  [['chf', 1], 'chf'],
  [['kb', 1], 'kb kib'],
  [['mb', 1], 'mb mib'],
  [['gb', 1], 'gb gib'],
  [['tb', 1], 'tb tib'],
  [['mass', 1], 'g gram grams gramm'],
  [['mass', 1000], 'kg kilo kilos kilogram kilograms kilogramm'],
  [['km', 1], 'km kilometer kilometers kilometres'],
]);

/** Words that limit a rule to some cases. */
export const NARROWING = new Set(list('only unless except without until nur außer ohne のみ だけ 以外'));
