import type { problemTexts as english } from '../en/problems.ts';
import type { Translation } from '../message.ts';

export const problemTexts: Translation<typeof english> = {
  clientProblems: {
    'too-large/upload': 'Файл може мати щонайбільше {limitMib} МіБ.',
    'needs-https': 'Браузер може надсилати файли лише через HTTPS або на localhost.',
    superseded: 'Новішу версію введено в дію раніше.',
    'garrison-exists/meanwhile': 'Гарнізон з ідентифікатором «{id}» тим часом уже створено.',
    'changed-meanwhile/seen': 'На зміну версії {base} введено версію {current}.',
    'invalid-value/path-part': '«{value}» не може бути значенням {name} у вебадресі.',
  },

  problems: {
    'invalid-value/type': 'Тут має бути {expected:word}.',
    'invalid-value/too-short': 'Текст закороткий: найменша довжина — {limit}.',
    'invalid-value/too-long': 'Текст задовгий: найбільша довжина — {limit}.',
    'invalid-value/too-few': 'Список закороткий: найменша довжина — {limit}.',
    'invalid-value/too-many': 'Список задовгий: найбільша довжина — {limit}.',
    'invalid-value/at-least': 'Значення має бути не менше за {limit}.',
    'invalid-value/at-most': 'Значення має бути не більше за {limit}.',
    'invalid-value/above': 'Значення має бути більше за {limit}.',
    'invalid-value/below': 'Значення має бути менше за {limit}.',
    'invalid-value/unknown-fields': 'Невідомі поля: {fields:quoted}.',
    'invalid-value/choice': 'Допустимі значення: {choices}.',
    'invalid-value/format': 'Значення не відповідає формату {format}.',
    'invalid-value/other': 'Таке значення тут неприпустиме.',

    'invalid-value/not-one-object': 'Файл має містити один об’єкт JSON у фігурних дужках.',
    'invalid-value/misspelt-setting': {
      text: 'Невідомі поля: {fields:quoted}.',
      fix: 'Можливо, ви мали на увазі {near:quoted}?',
    },
    'invalid-value/calibration-file': {
      text: 'У калібруванні не може бути такого значення.',
      fix: 'Вилучіть файл і знову виконайте «runcard calibrate».',
    },
    'invalid-value/rank-twice': 'Номер виклику {rank:quoted} указано двічі.',
    'invalid-value/rank-without-needs': 'Для номера виклику {rank:quoted} не вказано жодного підрозділу.',
    'invalid-value/rank-needs-fewer':
      'Для номера виклику {rank:quoted} потреба в техніці типу {type:quoted} ({needed}) менша, ніж для номера {lowerRank:quoted} ({lowerNeeded}). Перелічіть номери від найнижчого й укажіть для кожного повну потребу, а не додаткові сили.',
    'invalid-value/needs-or-ranks': 'Тип виклику {callType:quoted} повинен мати або needs, або ranks, але не обидва.',
    'invalid-value/call-type-twice': 'Тип виклику {callType:quoted} указано двічі.',
    'invalid-value/log-kind-twice': '{kind:quoted} є в logKinds двох типів виклику. Залиште в одному.',
    'invalid-value/too-many-ranks': 'Усі типи виклику разом можуть мати щонайбільше {limit:exact} номерів виклику.',
    'invalid-value/not-hours': 'Це не години. Запишіть їх як «22:00-06:00» або «Пн-Пт 18:00-06:00; Сб-Нд».',
    'invalid-value/duty': {
      text: '{text:quoted} не читається як години чергування.',
      fix: 'Запишіть їх як «Пн-Пт 07:00-19:00; Сб 08:00-12:00» або залиште клітинку порожньою, якщо чергування цілодобове.',
    },
    'invalid-value/not-a-phone-number': 'Тут має бути один номер телефону, наприклад "112".',
    'invalid-value/not-a-time-zone': 'Це не часовий пояс. Укажіть назву на зразок «Europe/Kyiv».',
    'invalid-value/stage-order': 'Етап from має передувати етапу to в порядку {stages}.',
    'invalid-value/too-many-norms': 'Нормативів може бути не більше ніж {limit:exact}.',
    'invalid-value/too-many-presets': 'Наборів пріоритетів може бути не більше ніж {limit:exact}.',
    'invalid-value/distance-bands': 'Значення fromSeconds має зростати від діапазону до діапазону.',
    'invalid-value/no-such-criterion': 'Критерію {given} немає. Допустимі: {choices}.',
    'invalid-value/no-such-method': 'Методу {given} немає. Допустимі: {choices}.',
    'invalid-value/criterion-twice': 'Критерій {criterion} указано двічі.',
    'invalid-value/method-without-criteria': 'Для методу {method} потрібні критерії.',
    'invalid-value/no-comparisons': 'Для методу ahp потрібна матриця попарних порівнянь критеріїв.',
    'invalid-value/comparisons-size':
      'Матриця повинна мати розмір {size} × {size}: рядок і стовпець для кожного з критеріїв {criteria}.',
    'invalid-value/comparisons-diagonal':
      'Порівняння критерію {criterion} із самим собою має дорівнювати 1, а не {given}.',
    'invalid-value/comparisons-reverse':
      'Порівняння {first} з {second} дорівнює {ratio}, тож зворотне має бути 1/{ratio}, а не {given}.',
    'missing-setting/name': { text: 'Немає налаштування «name».', fix: 'Додайте його, наприклад "name": "Моє місто".' },
    'missing-setting/ranks': {
      text: 'Немає налаштування «ranks».',
      fix: 'Додайте його, наприклад "ranks": {example}.',
    },
    'unknown-setting/ignored': {
      text: 'Налаштування {name:quoted} не існує, тож його пропущено.',
      fix: '{advice:word}',
    },
    'unknown-setting/in-columns': { text: 'У {path} не може бути {name:quoted}.', fix: '{advice:word}' },

    'missing-file/settings': {
      text: 'Файлу немає.',
      fix: 'Додайте його з назвою й номерами виклику або створіть теку командою «runcard init».',
    },
    'missing-file/stations': { text: 'Файлу немає.', fix: 'Перелічіть частини в таблиці зі стовпцями id, lat і lon.' },
    'missing-file/units': {
      text: 'Файлу немає.',
      fix: 'Перелічіть підрозділи в таблиці зі стовпцями id, station і type.',
    },
    'missing-file/call-log': {
      text: 'Файлу немає.',
      fix: 'Покладіть журнал викликів у теку під цією назвою або вкажіть сам файл.',
    },
    'empty-file/table': { text: 'Файл порожній.', fix: 'Заповніть або вилучіть його.' },
    'empty-file/stations': {
      text: 'У файлі немає жодної частини.',
      fix: 'Перелічіть частини в таблиці зі стовпцями id, lat і lon.',
    },
    'empty-file/units': {
      text: 'У файлі немає жодного підрозділу.',
      fix: 'Перелічіть підрозділи в таблиці зі стовпцями id, station і type.',
    },
    'empty-file/travel-times': { text: 'У файлі немає жодного часу прямування.', fix: 'Заповніть або вилучіть його.' },
    'no-travel-times/no-source': {
      text: 'Немає звідки взяти час прямування.',
      fix: 'Додайте один із файлів {files} або travel-times.csv.',
    },
    'two-files/same-part': { text: 'Ці дані ({part:word}) є також у {first}.', fix: 'Залиште лише один із файлів.' },
    'earlier-roster/in-force':
      'На виклики з журналу виїжджали попередні частини й підрозділи, що працювали до {until}. Виміряні показники описують їх, модельні — теперішні.',
    'earlier-roster/lapsed': {
      text: 'Його не використано: у журналі мало або немає викликів до {until}.',
      fix: 'Вилучіть його.',
    },
    'bad-earlier-roster': {
      text: 'Його не вдається прочитати як частини й підрозділи, що виїжджали на виклики з журналу.',
      fix: 'Покладіть у нього їхні таблиці, а в назві вкажіть їхній останній день, наприклад garrison-until-2024-06-30.zip. Або вилучіть його.',
    },
    'two-files/roads': { text: 'Файл пропущено, бо дороги взято з {first}.', fix: 'Залиште лише один із файлів.' },
    'file-not-read/misnamed': {
      text: 'Файл із такою назвою не читається, тож гарнізону бракує цих даних: {part:word}.',
      fix: 'Збережіть його як {name}.',
    },
    'file-not-read/sheet': {
      text: 'Цей аркуш не читається як частина журналу викликів.',
      fix: 'Якщо він належить до журналу, дайте йому ті самі стовпці й назвіть за періодом, наприклад 2024.',
    },
    'file-not-read/misnamed-roads': {
      text: 'Файл із такою назвою не читається, тож гарнізон не має доріг.',
      fix: 'Назвіть його roads із розширенням його формату: roads.osm.pbf, roads.osm, roads.geojson, roads.gpkg, roads.shp.',
    },

    'too-large/input-file': 'Розмір файлу перевищує межу {megabytes} МБ.',
    'too-large/unpacked-file': {
      text: 'Розмір файлу перевищує межу {megabytes} МБ.',
      fix: 'Ідеться про розмір після розпакування.',
    },
    'too-large/workbook': { text: 'Розмір файлу перевищує межу {megabytes} МБ.', fix: 'Збережіть таблицю як CSV.' },
    'too-large/packing-ratio': {
      text: 'Ступінь стиснення файлу перевищує межу {limit} до 1.',
      fix: 'Якщо це справжні дані, надайте їх розпакованими.',
    },
    'too-large/archive-entries': 'Кількість файлів в архіві перевищує межу {limit:exact}.',
    'too-large/row-length': 'Кількість символів у рядку перевищує межу {limit:exact}.',
    'too-large/table-rows': 'Кількість рядків у таблиці перевищує межу {limit:exact}.',
    'damaged-file/archive': {
      text: 'Файл пошкоджений, неповний або захищений паролем.',
      fix: 'Збережіть чи запакуйте його ще раз, без пароля.',
    },
    'damaged-file/workbook': {
      text: 'Робоча книга пошкоджена або захищена паролем.',
      fix: 'Збережіть її ще раз як .xlsx без пароля або як CSV.',
    },
    'not-editable':
      'Цей файл не можна змінити тут без втрат. Змініть його в програмі, де його створено, або збережіть як CSV.',
    'not-editable/row': 'У таблиці немає такого рядка.',
    'not-editable/column': 'Стовпець {column:quoted} у цій таблиці змінити не можна.',
    'not-text': { text: 'Файл не текстовий.', fix: 'Збережіть його ще раз у кодуванні UTF-8.' },
    'damaged-text/file': {
      text: 'Файл у кодуванні UTF-8, але деякі байти йому не відповідають; ці літери показано як \ufffd.',
      fix: 'Збережіть увесь файл ще раз у кодуванні UTF-8.',
    },
    'uncertain-encoding/table': {
      text: 'Кодування файлу не вказано. Найімовірніше, {encoding}, дає {example:quoted}.',
      fix: 'Якщо текст спотворено, збережіть файл у UTF-8 або задайте «encoding» у garrison.json.',
    },
    'uncertain-encoding/json': {
      text: 'Кодування файлу не вказано. Найімовірніше, {encoding}, дає {example:quoted}.',
      fix: 'Якщо текст спотворено, збережіть файл у UTF-8.',
    },
    'invalid-json/wrong-at': {
      text: 'Це некоректний JSON: помилка в рядку {line:exact}, тут: {found}',
      fix: '(Пошукайте пропущену чи зайву кому або дужку, коментар чи непрямі лапки.)',
    },
    'invalid-json/ends-early': {
      text: 'Це некоректний JSON: рядок {line:exact} обривається.',
      fix: '(Пошукайте пропущену чи зайву кому або дужку, коментар чи непрямі лапки.)',
    },
    'damaged-data/container': 'Збережені дані ({what:word}) пошкоджені або неповні.',
    'damaged-data/object': 'Збережений об’єкт {key:quoted} відсутній або пошкоджений.',
    'newer-format/container': {
      text: 'Збережені дані ({what:word}) мають версію формату {version}, а цей Runcard читає версії до {newest} включно.',
      fix: 'Оновіть Runcard.',
    },
    'newer-format/calibration-file': {
      text: 'Файл має версію формату {version}, а цей Runcard читає версії до {newest} включно.',
      fix: 'Оновіть Runcard або повторіть калібрування.',
    },
    'more-problems/of-a-kind': {
      one: 'Ще {count} проблема виду {kind:quoted}.',
      few: 'Ще {count} проблеми виду {kind:quoted}.',
      many: 'Ще {count} проблем виду {kind:quoted}.',
      other: 'Ще {count} проблеми виду {kind:quoted}.',
    },

    'missing-column/absent': {
      text: 'Немає стовпця {name:quoted}. Заголовки у файлі: {headers:quoted}.',
      fix: 'Додайте стовпець.',
    },
    'missing-column/absent-or-unmapped': {
      text: 'Немає стовпця {name:quoted}. Заголовки у файлі: {headers:quoted}.',
      fix: 'Додайте стовпець або впишіть {setting} у garrison.json.',
    },
    'missing-column/misspelt': {
      text: 'Немає стовпця {name:quoted}. Заголовки у файлі: {headers:quoted}.',
      fix: 'Можливо, це {header:quoted}? Перейменуйте його.',
    },
    'missing-column/misspelt-or-unmapped': {
      text: 'Немає стовпця {name:quoted}. Заголовки у файлі: {headers:quoted}.',
      fix: 'Можливо, це {header:quoted}? Перейменуйте його або впишіть {setting} у garrison.json.',
    },
    'missing-column/schedule': {
      text: 'Немає стовпця {column:quoted}. Заголовки у файлі: {headers:quoted}.',
      fix: 'Додайте стовпці rank і unit або окремий стовпець для кожного номера виклику: {ranks:some}.',
    },
    'guessed-column': {
      text: 'Стовпець {header:quoted} прийнято за {column:quoted} лише за вмістом.',
      fix: 'Якщо це правильно, додайте {setting} до garrison.json. Якщо ні, вкажіть там потрібний стовпець або порожнє значення.',
    },
    'ambiguous-column/two': {
      text: 'І {header:quoted}, і {other:quoted} можуть означати {column:quoted}. Узято перший стовпець.',
      fix: 'Який із них правильний? Щоб узяти інший, додайте {setting} до garrison.json.',
    },
    'ambiguous-column/unit': {
      text: 'Стовпець {header:quoted} не прочитано: час прибуття в ньому може бути і в секундах, і у хвилинах.',
      fix: 'Що правильно? Додайте {seconds} або {minutes} до garrison.json.',
    },
    'unused-column/mappable': {
      text: 'Не використано стовпці, що містять {content:word}: {headers:quoted}.',
      fix: 'Якщо котрийсь потрібен, вкажіть його в garrison.json, наприклад: {setting}. Щоб прибрати це попередження, додайте {ignore}.',
    },
    'unused-column/ignorable': {
      text: 'Не використано стовпці, що містять {content:word}: {headers:quoted}.',
      fix: 'Якщо котрийсь потрібен, вкажіть його в "columns" у garrison.json. Щоб прибрати це попередження, додайте туди {ignore}.',
    },
    'unused-column/unreadable': {
      text: 'Стовпець {header:quoted} не прочитано: час на зразок {text:quoted} записано в невідомій формі.',
      fix: 'Запишіть його як 2024-03-01 14:05 або додайте {ignore} до garrison.json.',
    },
    'unused-column/projected': {
      text: 'Виклики не мають координат: у стовпцях {headers:quoted} метри чи фути проєкції.',
      fix: 'Вкажіть її код EPSG як "crs" у garrison.json.',
    },
    'unused-column/needless': 'Не використано стовпці, що містять {content:word}: {headers:quoted}.',
    'repeated-column': 'Два стовпці мають заголовок {header:quoted}; прочитано лише перший.',
    'unknown-column/misspelt': {
      text: 'Стовпець {header:quoted} невідомий, тож його пропущено.',
      fix: 'Можливо, ви мали на увазі {near:quoted}?',
    },
    'unknown-column/rank': {
      text: 'Номера виклику {header:quoted} немає, тож цей стовпець пропущено.',
      fix: '{advice:word}',
    },

    'too-long/cell': 'Кількість символів у {text:quoted} перевищує {limit:exact}.{tally:word}',
    'missing-value/cell': {
      text: 'Не заповнено поле {column}.{tally:word}',
      fix: 'Заповніть його або вилучіть рядок.',
    },
    'ambiguous-number': {
      text: '{text:quoted} може бути і дробом, і тисячами.{tally:word}',
      fix: 'Напишіть {asWhole} або, якщо це дріб, {asFraction}.',
    },
    'not-a-number/cell': {
      text: '{text:quoted} — не число.{tally:word}',
      fix: 'Пишіть лише цифри або залиште клітинку порожньою.',
    },
    'out-of-range/number-cell': {
      text: '{text:quoted} не може бути значенням поля {column}.{tally:word}',
      fix: 'Укажіть число від {min:exact} до {max:exact}.',
    },
    'out-of-range/whole-number-cell': {
      text: '{text:quoted} не може бути значенням поля {column}.{tally:word}',
      fix: 'Укажіть ціле число від {min:exact} до {max:exact}.',
    },
    'unclosed-quote': {
      text: 'У цьому рядку лапки відкрито, але не закрито.{tally:word}',
      fix: 'Закрийте лапки або вилучіть зайві.',
    },
    'too-many-cells/row': {
      text: 'Клітинок у рядку: {cells:exact}, а в заголовку: {headers:exact}.{tally:word}',
      fix: 'Візьміть у лапки кожну клітинку, що містить роздільник, наприклад десяткову кому.',
    },
    'bad-coordinate/angle': {
      text: '{text:quoted} — не координата.{tally:word}',
      fix: 'Пишіть градуси: 49.9935 або 49°59′36.6″N.',
    },
    'bad-coordinate/same-axis': 'Обидві координати стосуються однієї осі.{tally:word}',
    'bad-coordinate/point': {
      text: '{text:quoted} — не точка.{tally:word}',
      fix: 'Пишіть «(широта, довгота)» або «POINT (довгота широта)».',
    },
    'bad-coordinate/off-earth': {
      text: '{lat:exact}, {lon:exact} — не широта й довгота.{tally:word}',
      fix: 'Перевірте десятковий роздільник. Для метрів чи футів проєкції вкажіть її код EPSG як "crs" у garrison.json.',
    },
    'zero-coordinates': { text: 'Точка 0, 0 лежить в океані.{tally:word}', fix: 'Укажіть справжні координати.' },
    'swapped-coordinates/latitude': {
      text: '{lat:exact} не може бути широтою: схоже, широту й довготу переставлено.{tally:word}',
      fix: 'Поміняйте їх місцями.',
    },
    'not-a-call/not-data': 'Цей рядок — підсумок, примітка або заголовок.{tally:word}',
    'not-a-call/empty': 'У рядку немає ні часу, ні місця, ні номера виклику.{tally:word}',
    'rounded-number': {
      text: '{text:quoted} — номер виклику, який округлила електронна таблиця.{tally:word}',
      fix: 'Вивантажте журнал знову, зберігши номери як текст.',
    },
    'repeated-row': 'Рядок повторює один із попередніх.{tally:word}',
    'unreadable-time/cell': '{text:quoted} — не дата й не час.{tally:word}',
    'unreadable-time/date-only': 'У {text:quoted} немає часу доби.{tally:word}',
    'no-date': 'Для {text:quoted} немає дати.{tally:word}',
    'times-out-of-order/early': 'Час {text:quoted} раніший за час {stage:quoted}.{tally:word}',
    'times-out-of-order/late': 'Час {text:quoted} пізніший за час {stage:quoted}.{tally:word}',

    'row-left-out/total': 'Рядок {text:quoted} пропущено як підсумок.',
    'row-left-out/no-place': 'Рядки без координат або без назви пропущено ({count}). Це перший із них.',
    'calls-placed-by-address': 'З викликів, що мають адресу без координат ({count}), за адресою розміщено: {placed}.',
    'calls-not-placed': {
      text: 'Виклики з невідомою чи непевною адресою лишилися без місця ({count}), наприклад {examples:quoted}.',
      fix: 'Вкажіть їхні координати або додайте таблицю адрес.',
    },
    'row-left-out/note': 'Рядок {text:quoted} пропущено як примітку.',
    'duplicate-id/in-table': {
      text: 'Ідентифікатор {id:quoted} уже є в рядку {firstRow:exact}.',
      fix: 'Дайте кожному рядку власний ідентифікатор.',
    },
    'duplicate-pair': {
      text: 'У рядку {firstRow:exact} указано інший час від {station:quoted} до {object:quoted}.',
      fix: 'Залиште один із двох рядків.',
    },
    'duplicate-position': {
      text: 'Місце {position:exact} у цій картці вже займає рядок {firstRow:exact}.',
      fix: 'Змініть черговість в одному з них.',
    },
    'unknown-station/in-table': { text: 'Частини {name:quoted} немає.', fix: '{advice:word}' },
    'unknown-unit/in-table': { text: 'Підрозділу {name:quoted} немає.', fix: '{advice:word}' },
    'unknown-object/in-table': { text: 'Об’єкта {name:quoted} немає.', fix: '{advice:word}' },
    'unknown-place/in-table': { text: 'Району виїзду чи об’єкта {name:quoted} немає.', fix: '{advice:word}' },
    'unknown-rank/in-table': { text: 'Номера виклику {name:quoted} немає.', fix: '{advice:word}' },
    'unknown-call-type': { text: 'Типу виклику {callType:quoted} немає.', fix: 'Типи виклику: {callTypes}.' },
    'unknown-rank/to-export': { text: 'Номера виклику {name:quoted} немає.', fix: 'Номери виклику: {ranks}.' },
    'crew-too-small/none': {
      text: 'У {unit:quoted} екіпаж 0, тому підрозділ не пропонується, доки не повідомлять про екіпаж.',
      fix: 'Укажіть екіпаж або min_crew, щоб прибрати його і з карток.',
    },
    'crew-too-small/below-least': {
      text: 'У {unit:quoted} екіпаж {crew}, а потрібно {minCrew}, тому підрозділу немає в картках і він не пропонується.',
      fix: 'Перевірте обидва числа.',
    },
    'crew-at-two-stations': {
      text: 'У {unit:quoted} і {other:quoted} спільний екіпаж {group:quoted}, але вони в різних частинах. Виїхати може лише один із них.',
      fix: 'Дайте кожному екіпажу власну назву.',
    },
    'crew-mismatch': {
      text: 'Газодимозахисників ({baCrew}) більше, ніж особового складу ({crew}).',
      fix: 'Перевірте обидва числа.',
    },
    'unknown-type/misspelt': {
      text: 'Тип {type:quoted} не потрібен за жодним номером виклику, тож цього підрозділу немає в жодній картці.',
      fix: 'Можливо, ви мали на увазі {near:quoted}?',
    },
    'unknown-type/none-needed': {
      text: 'Жоден підрозділ не має типу, потрібного за номерами виклику: {needed:quoted}. Типи підрозділів: {names:quoted}{more:word}.',
      fix: 'Уживайте однакові назви в обох місцях.',
    },
    'too-few-units/for-rank':
      'Для номера виклику {rank:quoted} потреба в техніці типу {type:quoted} — {needed}, а є {held}, тож його картки неповні.',
    'too-few-units/none-of-type': {
      text: 'Для номера виклику {rank:quoted} потреба в техніці типу {type:quoted} — {needed}, а її немає зовсім, тож його картки неповні.',
      fix: 'Типи підрозділів: {names:quoted}{more:word}.',
    },
    'swapped-coordinates/whole-table': {
      text: 'Схоже, широту й довготу переставлено: точки лежать за {km:exact} км від {area:word}, а після перестановки — поруч.',
      fix: 'Поміняйте стовпці місцями, якщо тільки помилка не в координатах {area:word}.',
    },
    'swapped-coordinates/far-row': {
      text: 'Точка {lat:exact}, {lon:exact} лежить за {km:exact} км від {area:word}: схоже, широту й довготу переставлено.',
      fix: 'Можливо, ви мали на увазі {lon:exact}, {lat:exact}?',
    },
    'far-away/row': {
      text: 'Точка {lat:exact}, {lon:exact} лежить за {km:exact} км від {area:word}.',
      fix: 'Перевірте координати.',
    },
    'far-away/wrong-sign': {
      text: 'Точка {lat:exact}, {lon:exact} лежить за {km:exact} км від {area:word}.',
      fix: 'Можливо, ви мали на увазі {nearLat:exact}, {nearLon:exact}?',
    },

    'ambiguous-dates/both-ways': {
      text: 'Дати записано по-різному: у {first:quoted} спершу день, а в {second:quoted} — місяць.',
      fix: 'Задайте в garrison.json для «dateOrder» значення «day-first» або «month-first».',
    },
    'ambiguous-dates/no-sign': {
      text: 'З дат не видно, що стоїть першим у {first:quoted}: день чи місяць.',
      fix: 'Задайте в garrison.json для «dateOrder» значення «day-first» або «month-first».',
    },
    'implausible-log/dates': {
      text: 'Викликів із датою до 1990 або після 2059 року: {count}, перший — {date}.',
      fix: 'Перевірте, чи містить цей стовпець час виклику і як записано дати.',
    },
    'implausible-log/hours': {
      text: 'Немає жодного виклику пізніше 12:59: схоже, у часі втрачено AM і PM.',
      fix: 'Вивантажте журнал знову у 24-годинному форматі.',
    },
    'implausible-log/interval': {
      text: 'Медіана часу від {from:quoted} до {to:quoted} — {seconds:duration}, що неправдоподібно.',
      fix: 'Перевірте, чи правильно розпізнано обидва стовпці й чи один у них часовий пояс. Інші стовпці можна вказати в "columns" у garrison.json.',
    },
    'implausible-log/arrival': {
      text: 'Медіана часу прибуття — {seconds:duration}, що неправдоподібно.',
      fix: 'Перевірте одиницю виміру. У "columns" у garrison.json вкажіть стовпець як arrival_seconds або arrival_minutes.',
    },
    'implausible-log/ranks': {
      text: 'Цей стовпець не схожий на ранги: у ньому є значення на зразок {example:quoted}.',
      fix: 'У "columns" у garrison.json вкажіть для "rank" інший стовпець або порожнє значення.',
    },
    'overlapping-logs': 'Викликів, які є в кількох частинах журналу й пораховані один раз: {count}.',
    'no-call-time/durations': {
      text: 'Перше прибуття відлічено від висилки, бо {header:quoted} починається з неї. Заявники чекали довше.',
      fix: 'Якщо якийсь стовпець містить час обробки виклику, вкажіть його як "handling_seconds" у "columns" у garrison.json.',
    },
    'no-call-time': {
      text: 'У журналі немає часу виклику, тому перше прибуття відлічується від висилки. Заявники чекали довше.',
      fix: 'Якщо час виклику є в якомусь стовпці, вкажіть його як "received" у "columns" у garrison.json.',
    },
    'no-time-zone/log': {
      text: 'Час місцевий, а часовий пояс не задано, тож проміжки, на які припало переведення годинника, хибні на годину.',
      fix: 'Задайте «timeZone» у garrison.json.',
    },
    'gap-in-log/one': 'З {from} по {to} немає викликів. Ці дні не враховано в частоті викликів.',
    'gap-in-log/several': 'У ці періоди немає викликів: {periods:some}. Ці дні не враховано в частоті викликів.',

    'bad-boundary/not-a-polygon': {
      text: 'Межа має бути об’єктом GeoJSON типу Polygon або MultiPolygon.',
      fix: 'Збережіть територію як полігон, а не як лінію чи точки.',
    },
    'bad-boundary/corner': 'Вершина не є парою чисел: {found}.',
    'bad-boundary/few-corners': 'Контур має менше ніж три різні вершини.',
    'bad-boundary/stray-hole': {
      text: 'Контур на широті {lat}, довготі {lon} указано як отвір, але він лежить поза своїм полігоном.',
      fix: 'Укажіть зовнішній контур перед отворами, а кожен острів зробіть окремим полігоном у MultiPolygon.',
    },
    'self-crossing-boundary': {
      text: 'Межа перетинає сама себе поблизу широти {lat}, довготи {lon}.',
      fix: 'Перемалюйте її в цьому місці без самоперетину.',
    },
    'swapped-coordinates/corner': {
      text: 'У вершині [{lon:exact}, {lat:exact}] широту й довготу переставлено.',
      fix: 'У GeoJSON першою йде довгота.',
    },
    'not-degrees': {
      text: 'Вершину [{lon:exact}, {lat:exact}] задано не в градусах.',
      fix: 'Збережіть файл у системі WGS 84 (EPSG:4326).',
    },
    'antimeridian/boundary': {
      text: 'Межа перетинає 180-й меридіан, а Runcard цього не підтримує.',
      fix: 'Плануйте кожен бік як окремий гарнізон.',
    },
    'too-large/boundary': {
      text: 'Вершин у межі: {corners:exact}, а дозволено щонайбільше {limit:exact}.',
      fix: 'Спростіть її.',
    },

    'unreadable-layer/damaged': {
      text: 'Файл пошкоджено або обрізано.',
      fix: 'Збережіть шар із ГІС ще раз.',
    },
    'unreadable-layer/not-a-layer': 'Це не шар у форматі Shapefile, GeoPackage, GeoJSON, Esri JSON чи KML.',
    'unreadable-layer/no-layers': {
      text: 'У файлі немає шару, який можна прочитати.',
      fix: 'Збережіть самі об’єкти, а не посилання на них, у GeoPackage чи Shapefile.',
    },
    'unreadable-layer/several': {
      text: 'У файлі кілька шарів, і незрозуміло, який потрібен: {layers:quoted}.',
      fix: 'Назвіть потрібний шар так само, як файл, або збережіть його окремо.',
    },
    'unreadable-layer/missing-piece': {
      text: 'Shapefile складається з кількох файлів, і {piece} бракує.',
      fix: 'Передайте їх усі разом або одним ZIP-архівом.',
    },
    'unreadable-layer/pieces-differ': {
      text: 'Файли Shapefile не відповідають один одному. Геометрій: {shapes}; рядків атрибутів: {records}.',
      fix: 'Збережіть шар із ГІС ще раз.',
    },
    'unreadable-layer/curves': {
      text: 'У шарі є криві чи об’ємні тіла, які не можна прочитати.',
      fix: 'Збережіть його у Shapefile чи GeoJSON зі звичайними точками, лініями або полігонами.',
    },
    'unreadable-layer/xml': 'У KML помилка в рядку {line:exact}.',
    'partial-layer/server': {
      text: 'Сервер, що видав цей файл, повідомляє, що віддав не всі об’єкти. Об’єктів у файлі: {features}.',
      fix: 'Завантажте шар повністю.',
    },
    'partial-layer/still-open': {
      text: 'Схоже, цей GeoPackage відкрито в ГІС, тому останніх змін може бракувати.',
      fix: 'Спершу закрийте його там.',
    },
    'two-files/layer': 'Цей файл не читається, бо ту саму частину гарнізону містить {first}.',
    'too-large/gis-features': {
      text: 'Об’єктів у файлі понад {limit}.',
      fix: 'Обріжте його за своєю територією.',
    },
    'too-large/gis-points': {
      text: 'Точок у геометріях файлу понад {limit}.',
      fix: 'Обріжте його за своєю територією.',
    },
    'too-large/gis-layers': {
      text: 'Шарів у файлі понад {limit}.',
      fix: 'Збережіть потрібний окремо.',
    },
    'too-large/gis-export': {
      text: 'Ці шари зайняли б понад {megabytes} МБ.',
      fix: 'Вивантажте менше рангів або збільште комірки.',
    },
    'too-large/shapefile-fields': {
      text: 'Межа кількості полів у Shapefile — {limit}, а цим карткам потрібно більше.',
      fix: 'Вивантажте менше рангів або оберіть GeoPackage.',
    },
    'too-large/zones': {
      text: 'Вершин у зон понад {limit}.',
      fix: 'Спростіть їх.',
    },
    'row-left-out/zone': 'Цю зону пропущено: вона не має назви або полігона.',
    'not-degrees/no-system': {
      text: 'Точку {x:exact}, {y:exact} задано не в градусах, а відповідної системи координат у файлі не вказано.',
      fix: 'Укажіть її код EPSG як "crs" у garrison.json або додайте до Shapefile файл .prj.',
    },
    'unknown-system': {
      text: 'Система координат {system:quoted} невідома.',
      fix: 'Збережіть файл у WGS 84 (EPSG:4326) або вкажіть відомий код EPSG як "crs" у garrison.json.',
    },
    'unchecked-system': {
      text: 'Перерахунок із {system:quoted} не перевірено, і він може змістити точки на 100 м і більше.',
      fix: 'Погляньте на них на карті або збережіть файл у WGS 84 (EPSG:4326).',
    },
    'doubtful-system/outside': {
      text: 'Точки, як-от {x:exact}, {y:exact}, лежать поза областю застосування {system}.',
      fix: 'Перевірте систему координат.',
    },
    'doubtful-system/axes-swapped':
      'Координати пасують до {system}, лише якщо X спрямовано на північ, а Y на схід; так їх і прочитано.',
    'missing-column/road-field': {
      text: 'У "columns.roads" вказано поле {name:quoted}, якого в шарі немає.',
      fix: 'Його поля: {fields:quoted}.',
    },
    'road-field-unused': {
      text: 'Поле {field:quoted}, схоже, впливає на рух, але не використовується.',
      fix: 'Щоб його врахувати, додайте {setting} до garrison.json.',
    },
    'road-field-guessed/true-false': {
      text: 'T і F у полі {field:quoted} прочитано як односторонній і двосторонній рух.',
      fix: 'Якщо вони задають напрямок, додайте {setting} до garrison.json.',
    },
    'road-field-guessed/n-closed': {
      text: 'N у полі {field:quoted} прочитано як заборону проїзду.',
      fix: 'Якщо це двосторонній рух, додайте {setting} до garrison.json.',
    },
    'road-field-guessed/kmh': {
      text: 'Обмеження швидкості в полі {field:quoted} не мають одиниці; їх прочитано як км/год.',
      fix: 'Задайте в travel.speedLimitUnit значення "kmh" або "mph".',
    },
    'road-field-guessed/mph': {
      text: 'Обмеження швидкості в полі {field:quoted} не мають одиниці; їх прочитано як милі на годину.',
      fix: 'Задайте в travel.speedLimitUnit значення "kmh" або "mph".',
    },
    'road-value-unread/ignored': {
      text: 'Ці значення поля {field:quoted} не розпізнано: {values:quoted}. Ліній, прочитаних без них: {lines}.',
      fix: 'Укажіть їхній зміст у garrison.json: {setting}.',
    },
    'road-value-unread/class': {
      text: 'Ці значення поля {field:quoted} не розпізнано: {values:quoted}. Ліній, прийнятих за дороги невідомого класу: {lines}.',
      fix: 'Укажіть їхній зміст у garrison.json: {setting}.',
    },
    'road-value-unread/not-used': {
      text: 'Ці значення поля {field:quoted} не розпізнано: {values:quoted}. Ліній, не прийнятих за дороги: {lines}.',
      fix: 'Укажіть їхній зміст у garrison.json: {setting}.',
    },

    'unreadable-roads/empty': 'Карту не вдалося прочитати: файл порожній.',
    'unreadable-roads/format': 'Карту не вдалося прочитати: це не OSM PBF, не OSM XML і не GeoJSON.',
    'unreadable-roads/damaged': 'Карту не вдалося прочитати: файл пошкоджено.',
    'unreadable-roads/gzip': 'Карту не вдалося прочитати: дані gzip пошкоджені або неповні.',
    'unreadable-roads/unpacked-size':
      'Карту не вдалося прочитати: після розпакування вона перевищує межу {megabytes:exact} МБ.',
    'unreadable-roads/text-size':
      'Карту не вдалося прочитати: розмір XML і GeoJSON обмежено до {megabytes:exact} МБ; скористайтеся OSM PBF.',
    'unreadable-roads/cut-short': 'Карту не вдалося прочитати: файл неповний, як після перерваного завантаження.',
    'unreadable-roads/short-block': 'Карту не вдалося прочитати: один із блоків обривається.',
    'unreadable-roads/damaged-block':
      'Карту не вдалося прочитати: блок, що починається з байта {byte:exact}, пошкоджено.',
    'unreadable-roads/missing-tag': 'Карту не вдалося прочитати: у її таблиці рядків бракує тега.',
    'unreadable-roads/feature': 'Карту не вдалося прочитати: вона потребує непідтримуваної можливості {feature}.',
    'unreadable-roads/compression': 'Карту не вдалося прочитати: її стиснуто не методом zlib.',
    'unreadable-roads/unfinished': {
      text: 'Карта неповна, бо сервер перервав її створення: {remark:quoted}.',
      fix: 'Завантажте її знову з довшим часом очікування або для меншої території.',
    },
    'unreadable-roads/xml': 'Карту не вдалося прочитати: помилка XML у рядку {line:exact}.',
    'unreadable-roads/node':
      'Карту не вдалося прочитати: вузол {node} у рядку {line:exact} не має широти й довготи в градусах.',
    'unreadable-roads/no-features': 'Карту не вдалося прочитати: це не FeatureCollection формату GeoJSON.',
    'unreadable-roads/coordinates': {
      text: 'Карту не вдалося прочитати: елемент {feature:exact} містить {found}, а це не [довгота, широта] у градусах WGS 84.',
      fix: 'Якщо це проєкція, укажіть її код EPSG як "crs" у garrison.json.',
    },
    'too-large/map-nodes': {
      text: 'Кількість вузлів на карті перевищує {limit:exact}.',
      fix: 'Обріжте її до своєї території.',
    },
    'antimeridian/road': {
      text: 'Дорога перетинає 180-й меридіан, а Runcard цього не підтримує.',
      fix: 'Плануйте кожен бік як окремий гарнізон.',
    },
    'no-roads/none-usable': 'На карті немає жодної дороги, якою може проїхати пожежний автомобіль.',
    'no-roads/no-nodes': 'На карті немає вузлів її доріг.',
    'missing-nodes': {
      text: 'Доріг, що посилаються на відсутні на карті вузли й тому розірвані: {count}.',
      fix: 'У фрагменті карти з повними лініями таких немає.',
    },
    'roads-without-class/all': {
      text: 'Жодна лінія не має властивості highway, тож кожну взято як дорогу невідомого класу.',
      fix: 'Укажіть поле з класом у garrison.json: {setting}.',
    },
    'roads-without-class/some': {
      text: 'Ліній без властивості highway, які не використано як дороги: {count}.',
      fix: 'Укажіть для кожної дороги її клас OpenStreetMap, наприклад "highway": "residential".',
    },
    'damaged-text/map': {
      text: 'Карта не в кодуванні UTF-8, тож деякі літери в назвах вулиць показано як \ufffd.',
      fix: 'Збережіть її ще раз у кодуванні UTF-8.',
    },

    'swapped-coordinates/station': {
      text: 'Частина {station} ({lat:exact}, {lon:exact}) далеко від усіх доріг, але була б на дорозі, якщо переставити широту й довготу.',
      fix: 'Поміняйте їх місцями.',
    },
    'station-off-roads/barrier': {
      text: 'Частина {station} ({lat:exact}, {lon:exact}) не має виїзду на дорогу: {cause:word}.',
      fix: 'Перевірте її координати та карту довкола.',
    },
    'station-without-units': 'У цих частинах немає підрозділів, тож їх немає в жодній картці: {names}{more:word}.',
    'unconnected-roads': {
      text: 'Ділянок доріг, не з’єднаних із жодною частиною: {pieces:exact}, разом {metres:distance}. Найдовша лежить у точці {lat:exact}, {lon:exact}.',
      fix: 'Час до місць там рахується від найближчої з’єднаної дороги. Якщо на карті бракує з’єднання, додайте його.',
    },
    'one-way-traps': {
      text: 'Ділянок доріг, куди можна лише в’їхати або звідки лише виїхати: {pieces:exact}, разом {metres:distance}. Найдовша лежить у точці {lat:exact}, {lon:exact}.',
      fix: 'Перевірте там односторонній рух і заборони поворотів. На краю карти це не шкодить.',
    },
    'station-off-roads/on-no-card': {
      text: 'Частина {station} ({lat:exact}, {lon:exact}) далі ніж за {metres:exact} м від будь-якої дороги, тож її підрозділів немає в жодній картці.',
      fix: 'Перевірте її координати й те, чи охоплює її карта.',
    },
    'station-off-roads/supplied-times': {
      text: 'Частина {station} ({lat:exact}, {lon:exact}) далі ніж за {metres:exact} м від будь-якої дороги, тож для неї взято лише час із таблиці.',
      fix: 'Перевірте її координати й те, чи охоплює її карта.',
    },
    'station-far-from-road': {
      text: 'Від частини {station} ({lat:exact}, {lon:exact}) до найближчої дороги {metres:exact} м; цю ділянку пораховано зі швидкістю 15 км/год.',
      fix: 'Перевірте її координати.',
    },
    'station-cut-off': {
      text: 'Частина {station} ({lat:exact}, {lon:exact}) стоїть на ділянці дороги завдовжки {metres:exact} м, не сполученій з іншими.',
      fix: 'Перевірте карту навколо неї.',
    },
    'swapped-coordinates/objects': {
      text: 'Ці об’єкти будуть біля доріг, лише якщо переставити широту й довготу: {names}{more:word}.',
      fix: 'Поміняйте координати місцями.',
    },
    'object-off-roads':
      'Ці об’єкти далі ніж за {metres:exact} м від будь-якої дороги, і дістатися до них неможливо: {names}{more:word}.',
    'swapped-coordinates/boundary': {
      text: 'Межа охопить дороги, лише якщо переставити широту й довготу.',
      fix: 'У GeoJSON першою йде довгота.',
    },
    'boundary-off-roads': 'Усередині межі немає жодної дороги.',

    'too-many-cells/area': {
      text: 'За деталізації {resolution} територія дасть близько {millions} млн комірок, а дозволено щонайбільше {limitMillions} млн.',
      fix: 'Візьміть деталізацію {coarser} або меншу територію.',
    },
    'no-places/near-roads': {
      text: 'Центр жодної комірки не лежить біля дороги.',
      fix: 'Збільште деталізацію або додайте boundary.geojson.',
    },
    'no-places/to-plan': { text: 'Немає ні комірок, ні об’єктів для розрахунку.', fix: 'Додайте objects.csv.' },
    'calls-outside-area/demand':
      'Викликів поза територією плану: {outside:exact} із {calls:exact}. У розподілі викликів їх не враховано.',
    'unreachable-places/objects': 'До цих об’єктів не дістатися ({cause:word}): {names}{more:word}.',
    'unreachable-places/by-cause':
      'Місць без картки ({cause:word}): {places:exact}. Одне з них у точці {lat:exact}, {lon:exact}.',
    'too-many-cells/buildings': {
      text: 'На карті будівель: {buildings}, а власну картку можуть мати щонайбільше {limit}.',
      fix: 'Вимкніть planBuildings або зменште межі.',
    },
    'no-places/buildings': 'Замовлено картку для кожної будівлі, але ні будівель, ні адрес не знайдено.',
    'unreachable-places/plan': {
      text: 'Місць, куди не дістанеться жоден підрозділ: {unreachable:exact} із {places:exact}. Карток для них немає.',
      fix: 'Де й чому, показують runcard check і карта планувальника.',
    },
    'unreachable-places/no-boundary': {
      text: 'Місць, куди не дістанеться жоден підрозділ: {unreachable:exact} із {places:exact}. Карток для них немає.',
      fix: 'Якщо вони поза вашою територією, накресліть межу на вкладці «Межа» або додайте boundary.geojson. Де й чому, показують runcard check і карта планувальника.',
    },
    'short-cards/one-rank':
      'Картки неповні там, куди може прибути замало підрозділів. За номером виклику {rank} таких місць {short:exact} із {places:exact}.',
    'short-cards/several-ranks':
      'Картки неповні там, куди може прибути замало підрозділів. Номери виклику й кількість таких місць із {places:exact}: {ranks}.',

    'no-provider/without-server': {
      text: 'Час прямування для цього гарнізону може отримати лише сервер із доступом до Amazon Location.',
      fix: 'Надішліть гарнізон на такий сервер або додайте файл доріг чи travel-times.csv.',
    },
    'far-from-roads/place': {
      text: 'У межах {maxOffRoadMetres:distance} від точки {lat:exact}, {lon:exact} немає відкритої дороги, тож час прямування невідомий.',
      fix: 'Щоб усе ж вислати підрозділи, вкажіть їх під час відкриття виклику («units»).',
    },
    'far-from-roads/swapped': {
      text: 'У межах {maxOffRoadMetres:distance} від точки {lat:exact}, {lon:exact} немає відкритої дороги, тож час прямування невідомий. Схоже, широту й довготу переставлено.',
      fix: 'Щоб усе ж вислати підрозділи, вкажіть їх під час відкриття виклику («units»).',
    },
    'not-in-table/no-roads': {
      text: 'Місця «{place:object}» немає в таблиці часу прямування, а доріг для розрахунку гарнізон не має.',
      fix: 'Оберіть об’єкт із переліку. Щоб усе ж вислати підрозділи, вкажіть їх під час відкриття виклику («units»).',
    },
    'place-in-closure':
      'Місце на перекритій дорозі. До найближчої відкритої {metres:distance}, цю ділянку пораховано зі швидкістю 15 км/год.',
    'no-way': 'До місця немає шляху: {cause:word}.',
    'off-road/beside':
      'Просто до місця не дістатися: {cause:word}. Підрозділи прибудуть на дорогу за {metres:distance}, цей відрізок пораховано зі швидкістю 15 км/год.',
    'off-road/farther-road':
      'Найближча дорога не веде до місця: {cause:word}. Машини зупиняться на іншій, за {metres:distance}; решту шляху пораховано зі швидкістю 15 км/год.',
    'off-road/no-way-in':
      'Машини можуть під’їхати до місця на {metres:distance}. В’їзду на ближчі вулиці на карті немає. Решту шляху пораховано зі швидкістю 15 км/год.',
    'place-in-closure/cut-off':
      'Перекриття відрізає місце. Підрозділи зупиняться за {metres:distance}, цей відрізок пораховано зі швидкістю 15 км/год.',
    'off-road/last-stretch':
      'Від місця до найближчої дороги {metres:distance}. Цю ділянку пораховано зі швидкістю 15 км/год.',
    'road-passed-over': {
      text: 'За {metres:distance} від місця проходить {kind:term}. Якщо подія там, маршрути будуть іншими.',
      fix: 'Повторіть запит з onRoad.',
    },
    'closures-not-applied/supplied-times': 'Час прямування взято з таблиці, тож перекриттів доріг не враховано.',
    'times-of-nearby-place': 'Час узято з таблиці для місця «{place:object}», а не для точної точки.',

    'unknown-route': 'Такої кінцевої точки немає. Їх перелік — у /v1/openapi.json.',
    'wrong-method': 'Ця кінцева точка приймає {allowed}.',
    'too-large/body': 'Тіло запиту може мати щонайбільше {limitMib} МіБ.',
    'invalid-json/body': 'Тіло запиту — не JSON: {cause}',
    'invalid-json/body-depth': 'Глибина вкладення в тілі запиту перевищує {most}.',
    'timed-out': 'Сервер не встиг відповісти.',
    'internal-error': 'Збій сервера. Причину записано в його журналі.',
    starting: 'Триває розрахунок планів гарнізонів.',
    'damaged-plan': {
      text: 'Збережений план пошкоджено. Runcard намагається відновити його з вихідних файлів.',
      fix: 'Поки що користуйтеся друкованим розкладом виїздів. Якщо план не відновиться, завантажте файли знову.',
    },
    'damaged-plan/health': {
      text: 'Гарнізонів із пошкодженим планом: {garrisons}.',
      fix: 'Їх названо в журналі сервера.',
    },
    'bypassed-firewall': 'Ця інсталяція відповідає лише за адресою свого сайту.',
    stopping: 'Сервер зупиняється.',

    'missing-key': 'Надішліть ключ у заголовку «Authorization: Bearer KEY».',
    'invalid-key': 'Ключ невідомий або його відкликано.',
    'invalid-key/expired': { text: 'Строк дії ключа минув.', fix: 'Увійдіть знову або попросіть новий ключ.' },
    'invalid-value/key-expiry': 'Строк дії ключа не може спливати в минулому.',
    'no-sign-in': 'Службу входу не налаштовано.',
    'sign-in-unavailable': { text: 'Служба входу недоступна: {cause}.', fix: 'Ключі й далі працюють.' },
    'sign-in-refused': { text: 'Вхід не прийнято: {cause}.', fix: 'Увійдіть знову.' },
    'no-role': { text: 'Жодна з ваших груп не має ролі в Runcard.', fix: 'Зверніться до адміністратора.' },
    'no-role/no-claim': {
      text: 'Служба входу не передала груп у {claim:quoted}.',
      fix: 'Зверніться до адміністратора.',
    },
    'invalid-value/secure-address': 'Очікується адреса https; http припустимий лише для цього комп’ютера',
    'too-many-wrong-keys': { text: 'Із цієї адреси надійшло забагато хибних ключів.', fix: 'Зачекайте й повторіть.' },
    'too-many-requests': {
      text: 'Забагато запитів: з одним ключем можна надсилати до {most} на секунду.',
      fix: 'Зачекайте секунду й повторіть.',
    },
    'wrong-role': 'Для цього потрібна роль «{needed:word}», а ключ має роль «{role:word}».',
    'wrong-role/other-unit': 'Ключ екіпажу передає дані лише про свої машини.',
    'wrong-role/in-query': 'У рядку запиту можна вказувати лише ключ трекера.',
    'unknown-unit/tracker': 'Немає машини, у якої tracker_id або id дорівнює {device:quoted}.',
    'not-found/webhook': 'Такого вебхука немає.',
    'not-found/object': 'У чинному плані немає об’єкта {id:quoted}.',
    'invalid-value/crew-key':
      'Ключу екіпажу потрібен один гарнізон і або частина, або машина; для інших ключів їх не вказують',
    'invalid-value/crew-post': 'Вкажіть або частину, або машину.',
    'invalid-value/no-such-post': 'У чинному плані немає частини чи машини {id:quoted}.',
    'invalid-value/webhook-url': 'Адреса має починатися з https:// або http://',
    'invalid-value/webhook-link-local': 'На локальні адреси каналу та зарезервовані адреси нічого не надсилається.',
    'invalid-value/webhook-private': 'Із хмари на приватні адреси нічого не надсилається.',
    'invalid-value/webhook-topic': 'Для ntfy вкажіть URL із темою в кінці.',
    'invalid-value/webhook-template': 'Найбільша довжина шаблону в знаках: {most}',
    'invalid-value/webhook-headers': 'Не більше 10 заголовків в ASCII, крім тих, що стосуються з’єднання чи підпису',
    'invalid-value/webhook-count': 'Найбільша кількість вебхуків у гарнізоні: {most}.',
    'wrong-garrison': 'Цей ключ не для цього гарнізону.',
    'own-key': { text: 'Ключ не може відкликати сам себе.', fix: 'Скористайтеся ключем іншого адміністратора.' },
    'unknown-key': 'Такого ключа немає.',
    'invalid-value/key-garrisons':
      'Ключ диспетчера чи планувальника потребує хоча б одного гарнізону; ключ адміністратора діє для всіх, і гарнізонів у ньому не вказують',

    'unit-busy': 'Уже зайняті або поза розрахунком: {units}. Нікого не вислано.',
    'unit-busy/crew': 'У {unit} і {other} спільний екіпаж, і виїхати може лише одна машина. Нікого не вислано.',
    'unit-not-held': 'До події не залучено: {units:some}. Нічого не змінено.',
    'lower-rank': {
      text: 'Подія вже має номер виклику {rank}.',
      fix: 'Щоб повернути підрозділи, зніміть їх із події вручну.',
    },
    'incident-closed': 'Подію вже завершено.',
    'unknown-incident': 'Події {id} немає.',
    'idempotency-key-reused': {
      text: 'З тим самим Idempotency-Key уже було інше висилання, на подію {id}.',
      fix: 'Перевірте події.',
    },
    'unit-not-held/report': '{unit} не залучено до події {incident}. Нічого не змінено.',
    'outdated-report':
      'Повідомлення від {reportedAt} давніше за те, що вже відомо про {unit} ({time}). Нічого не змінено.',
    'idempotency-key-reused/board': {
      text: 'З тим самим Idempotency-Key уже був інший запит.',
      fix: 'Для кожного запиту потрібен новий ключ.',
    },
    'board-busy/queue': { text: 'У черзі забагато змін, тож нічого не виконано.', fix: 'Спробуйте ще раз.' },
    'board-full': { text: 'Табло заповнене.', fix: 'Завершіть події, що скінчилися.' },
    'board-busy': { text: 'Табло весь час змінювалося, тож нічого не виконано.', fix: 'Спробуйте ще раз.' },
    'unknown-unit/board': 'У чинному плані немає підрозділу {id:quoted}.',
    'too-many-closures': {
      text: 'Гарнізон може мати одночасно до {most} перекриттів.',
      fix: 'Спершу відкрийте якусь дорогу.',
    },
    'unknown-closure': 'Такого перекриття немає. Можливо, дорогу вже відкрито.',
    'invalid-value/closure-end': 'Перекриття має закінчитися пізніше за {time}.',
    'invalid-value/reported-at': 'Час {reportedAt} не може бути правильним, бо зараз {time}.',
    'invalid-value/received-at': 'Виклик не міг надійти о {receivedAt}: зараз лише {time}.',
    'invalid-value/no-correction': 'Вкажіть, що треба виправити.',
    'invalid-value/hold-with-units': 'На відкладений виклик сили не надсилають. Приберіть hold або відділення.',
    'unit-busy/not-a-duplicate': 'Як повторний можна приєднати лише інший виклик, на який нікого не надіслано.',
    'invalid-value/empty-override': 'Вкажіть підрозділи, які треба вислати або зняти з події.',
    'invalid-value/empty-status': 'Вкажіть status або crew, baCrew чи waterLitres.',

    'address-not-found': {
      text: 'Адресу {address:quoted} не знайдено.',
      fix: 'Знайдіть вулицю або вкажіть місце на карті.',
    },
    'ambiguous-address/no-such-house': {
      text: 'Номера будинку з {address:quoted} на карті немає.',
      fix: 'Оберіть сусідній будинок або всю вулицю.',
    },
    'ambiguous-address/not-a-point': {
      text: '{address:quoted} означає цілу вулицю або місцевість.',
      fix: 'Додайте номер будинку чи перехресну вулицю або оберіть одну точку для всієї.',
    },
    'ambiguous-address': { text: 'Адреса {address:quoted} неоднозначна.', fix: 'Оберіть потрібну.' },
    'geocoder-unavailable': { text: 'Служба адрес не відповідає.', fix: 'Знайдіть вулицю або вкажіть місце на карті.' },
    'traffic-times': 'Час розраховано з урахуванням поточних заторів (© HERE).',
    'traffic-unavailable': 'Даних про затори немає, тож час узято з плану.',
    'traffic-partial': 'Без урахування заторів: {units:some}.',

    'unknown-garrison': 'На сервері немає гарнізону {id:quoted} з готовим планом.',
    'unknown-version': 'Гарнізон не має версії {version:exact}.',
    'unknown-version/first': 'Версія {version:exact} — найперша.',
    'unknown-version/gone': 'Ця версія більше не зберігається.',
    'unknown-rank/versions': 'У жодній із двох версій немає номера виклику {rank:quoted}.',
    'unknown-file/in-version': 'У цій версії немає файлу {name:quoted}.',
    'unknown-file/in-map': 'Карта не має такого файлу.',
    'unknown-file/not-stored': 'Такого файлу у сховищі немає.',
    'unknown-file/to-remove': 'У чинній версії немає такого файлу.',
    'unknown-file/would-be-ignored': {
      text: 'Цей файл не було б прочитано.',
      fix: 'Назвіть його так само, як файл, який він замінює, або надішліть увесь гарнізон.',
    },
    'too-large/named-upload': 'Файл {name} може мати щонайбільше {limitMib} МіБ.',
    'too-large/log-files': {
      text: 'Файли журналу викликів разом мають {sizeMib} МіБ, а сервер приймає щонайбільше {limitMib} МіБ.',
      fix: 'Вилучіть найдавніші роки. Команда runcard stats читає всю історію на вашому комп’ютері.',
    },
    'not-uploaded': 'Спершу завантажте ці файли: {files}.',
    'damaged-file/stored': { text: 'Збережений файл зник або пошкоджений.', fix: 'Завантажте його знову.' },
    'changed-meanwhile': {
      text: 'Поки тривав розрахунок за цими файлами, введено в дію іншу версію.',
      fix: 'Надішліть їх знову.',
    },
    'stale-public-map': {
      text: 'План введено в дію, але публічну карту не вдалося записати або прибрати.',
      fix: 'Опублікуйте версію ще раз.',
    },
    'invalid-value/same-file-name': 'Два файли мають однакову назву',
    'invalid-value/no-files-listed': 'Перелічіть файли',
    'invalid-value/remove-alone': 'Щоб вилучити файл, потрібен keepOthers',
    'invalid-value/stored-file-name':
      'Назва файлу не може починатися з крапки, закінчуватися двома крапками чи містити скісну риску або керівний символ',
    'invalid-value/garrison-id':
      'Ідентифікатор гарнізону не може починатися з крапки, закінчуватися двома крапками чи містити скісну риску або керівний символ',
    'invalid-value/sha256': 'Потрібен хеш SHA-256, записаний малими шістнадцятковими цифрами',

    'no-provider/no-other-times': {
      text: 'Цей сервер не має доступу до Amazon Location.',
      fix: 'Додайте файл доріг або travel-times.csv.',
    },
    'no-provider/files-used': 'Цей сервер не має доступу до Amazon Location, тож час узято з файлів.',
    'too-many-billed-pairs': {
      text: 'Нових значень часу прямування від Amazon Location для плану потрібно {pairs}, а travel.maxBilledPairs дозволяє {most}. Нічого не куплено.',
      fix: 'Додайте файл доріг, зменште роздільність або збільште travel.maxBilledPairs.',
    },
    'provider-pairs-failed':
      'Amazon Location не дав часу ({cause}), тож у плані вважається, що проїзду немає: {pairs:some}.',
    'provider-pairs-too-far': 'Пари частини й місця, між якими понад {metres:distance} ({pairs}), лишилися без часу.',
    'provider-refused': {
      text: 'Amazon Location відмовив: {cause}.',
      fix: 'Перевірте калькулятор маршрутів і право сервера ним користуватися або додайте файл доріг.',
    },
    'provider-no-times': {
      text: 'Amazon Location не знайшов проїзду від жодної частини до жодного місця.',
      fix: 'Перевірте, чи не переставлено lat і lon та чи працює служба в цій країні.',
    },

    'unknown-job': 'Завдання {id} немає.',
    'invalid-value/job-id': 'Це не ідентифікатор завдання',
    'too-many-jobs': { text: 'Незавершених завдань уже {most}.', fix: 'Зачекайте, поки якесь завершиться.' },
    'no-result/not-a-study': 'Результат є лише в дослідження.',
    'no-result/not-succeeded': 'Стан завдання: {status:word}.',
    'result-expired': { text: 'Результат більше не зберігається.', fix: 'Запустіть дослідження знову.' },
    'other-study': 'Те завдання виконувало дослідження {study}.',
    'unknown-study': 'Дослідження з назвою {name:quoted} немає.',
    'not-a-garrison/for-study': 'Для {study} потрібен гарнізон.',
    'invalid-value/search-seconds': {
      text: 'Сервер шукає не довше за {most} с.',
      fix: 'У командному рядку такого обмеження немає.',
    },
    'timed-out/job': 'Завдання не відповідає вже {minutes} хв.',
    interrupted: 'Завдання щоразу переривалося (спроб: {attempts}). Можливо, йому бракує пам’яті.',
    'internal-error/job': 'Завдання зазнало збою, нічого не змінено. Причину записано в журналі сервера.',
    'more-problems/job': {
      one: 'Не показано ще {count} проблему; усі перелічує `runcard check`.',
      few: 'Не показано ще {count} проблеми; усі перелічує `runcard check`.',
      many: 'Не показано ще {count} проблем; усі перелічує `runcard check`.',
      other: 'Не показано ще {count} проблеми; усі перелічує `runcard check`.',
    },

    'newer-format/stored': {
      text: '{what:word} має версію формату {version:exact}, а цей Runcard читає версії до {newest:exact} включно.',
      fix: 'Оновіть Runcard.',
    },
    'damaged-data/record': {
      text: 'Збережений запис {key:quoted} пошкоджено.',
      fix: 'Відновіть гарнізон із резервної копії.',
    },
    'storage-full': {
      text: 'Диск сервера заповнений, тож нічого не збережено.',
      fix: 'Рекомендації працюють і далі. Звільніть місце та спробуйте ще раз.',
    },
    'too-large/record': 'Це більше, ніж уміщує один запис ({limitKb} кБ).',
    'invalid-key/stored-object': '{key:quoted} не може бути назвою об’єкта у сховищі.',
    'invalid-value/object-path': 'Це не шлях до об’єкта у сховищі',
    'garrison-exists/restore': {
      text: 'Гарнізон {id:quoted} уже діє.',
      fix: 'Відновіть копію під іншим ідентифікатором або замініть його.',
    },
    'jobs-running': { text: 'Гарнізон має незавершені завдання.', fix: 'Зачекайте, поки вони завершаться.' },
    'too-large/backup': 'Резервна копія може мати щонайбільше 2 ГіБ, а частин у ній — до {parts}.',
    'damaged-backup': 'Це не резервна копія Runcard, або вона пошкоджена.',

    'not-found/page': 'Такої сторінки немає.',
    'not-found/site': 'Сайт не зібрано: npm run build.',
    'wrong-method/page': 'Сторінки приймають GET. API розташовано за шляхом /v1/.',
    'invalid-link': 'Це посилання створено не тут, або сервер відтоді перезапущено.',
    'invalid-link/method': 'Це посилання — лише для {method}.',
    'expired-link': { text: 'Строк дії посилання минув.', fix: 'Запросіть нове.' },
    'too-large/for-link': 'Це посилання — для файлу розміром {sizeBytes} Б.',
    'wrong-content': 'Надійшли не ті дані, для яких підписано посилання.',
    'unknown-file/no-longer-kept': 'Файл більше не зберігається.',
    'data-in-use': { text: 'Теку {path} використовує інший сервер.', fix: 'Зупиніть його або вкажіть інший --data.' },
    'unusable-data-folder/earlier-release': {
      text: 'Не вдається прочитати записи попередньої версії в {path}: {cause}. Їх не змінено.',
      fix: 'Поверніть копію цієї теки або запустіть сервер з іншим --data та відновіть резервну копію.',
    },
    'unusable-data-folder': 'Не вдається зберігати дані в {path}: {cause}.',
    'cannot-listen/in-use': { text: 'Порт {port:exact} зайнято.', fix: 'Вкажіть інший --port або --host.' },
    'cannot-listen': {
      text: 'Не вдається приймати з’єднання на {host}:{port:exact}: {cause}.',
      fix: 'Вкажіть інший --port або --host.',
    },
    'same-id': { text: 'Дві теки мають назву {id:quoted}.', fix: 'Перейменуйте одну з них.' },

    'invalid-url': { text: '{url:quoted} — не вебадреса.', fix: 'Запишіть її як http://127.0.0.1:8080.' },
    'missing-key/variable': { text: 'Ключа немає.', fix: 'Задайте RUNCARD_KEY.' },
    'invalid-key/variable':
      'RUNCARD_KEY має складатися лише із символів ASCII, щоб його можна було передати в заголовку HTTP.',
    'unreachable/server': { text: 'Немає відповіді від {origin}: {cause}.', fix: 'Чи запущено сервер?' },
    'not-runcard': '{origin} відповідає не так, як сервер Runcard.',
    refused: '{origin} відповів: {answer}',
    'refused/by-runcard': '{detail} (код HTTP {status:exact})',
    'refused/key': { text: '{detail} (код HTTP 401)', fix: 'Перевірте RUNCARD_KEY.' },
    'invalid-id/garrison': {
      text: '{text:quoted} не може бути ідентифікатором гарнізону.',
      fix: 'Вкажіть від 1 до {most} символів: без крапки на початку, двох крапок у кінці, скісних рисок і керівних символів.',
    },

    'unreadable-file/absent': 'Такого файлу чи теки немає.',
    'unreadable-file/forbidden': 'У вас немає дозволу на читання.',
    'unreadable-file/locked': 'Файл заблоковано іншою програмою.',
    'unreadable-file/folder': 'Це тека, а не файл.',
    'unreadable-file/system': 'Не вдається прочитати: {cause}.',
    'unwritable-file': 'Не вдається записати: {cause}.',
    'folder-in-use': { text: 'Цей файл уже існує, і його було б перезаписано.', fix: 'Оберіть нову теку.' },
    'not-a-garrison/file': {
      text: 'Цей файл — не гарнізон.',
      fix: 'Вкажіть теку з garrison.json, її zip-архів або книгу, де кожна таблиця на своєму аркуші.',
    },
    'not-a-garrison/problem-file': 'Для {study} потрібна тека гарнізону.',
    'not-a-folder': {
      text: '{study} записує у файли гарнізону, а в zip-архів записати не може.',
      fix: 'Розпакуйте його й вкажіть теку.',
    },
    'missing-option/init': 'Вкажіть карту через --osm FILE або оберіть --example.',
    'bad-option/out': 'Для --out потрібен гарнізон, а не файл задачі.',
    'bad-option/not-json': '{text:quoted} — це ні JSON, ні файл.',
    'invalid-value/request-file': 'Запит — це один об’єкт JSON.',
    'no-points/to-time': {
      text: 'У гарнізоні немає об’єктів, до яких можна розрахувати час.',
      fix: 'Додайте objects.csv або вкажіть --to POINTS.csv зі стовпцями id, lat і lon.',
    },
    'no-roads/given-points': 'Гарнізон не має доріг, тож час отримають лише точки в місцях із travel-times.csv.',
    'site-not-built': { text: 'Сторінок сайту немає в {path}.', fix: 'Виконайте npm run build.' },

    'no-site/to-deploy': { text: 'У {path} немає зібраного сайту.', fix: 'Виконайте npm run build.' },
    'invalid-value/host-name': 'Потрібне ім’я на зразок dispatch.example.org',
    'invalid-value/certificate-region': 'CloudFront приймає лише сертифікат з us-east-1',
    'invalid-value/warm-instances': 'Прогрітих екземплярів не може бути більше, ніж зарезервованих',
    'invalid-value/hosted-zone': 'Домен не належить до цієї зони',
    'invalid-value/stack-name': 'Потрібно до 40 літер, цифр і дефісів',
    'invalid-value/restored-table': 'Потрібна назва таблиці DynamoDB',
  },

  problemHeadings: {
    'missing-file': 'Бракує обов’язкового файлу',
    'empty-file': 'У файлі немає даних',
    'two-files': 'Ті самі дані є у двох файлах',
    'unknown-file': 'Файл не належить до гарнізону',
    'wrong-form': 'Файл такого типу тут не підходить',
    'too-large': 'Перевищено допустимий розмір',
    'damaged-file': 'Файл пошкоджено або захищено паролем',
    'not-editable': 'Файл не можна змінити тут',
    'not-text': 'Файл не є текстовим',
    'damaged-text': 'Частину літер пошкоджено',
    'uncertain-encoding': 'Кодування визначено непевно: перевірте назви',
    'invalid-json': 'Синтаксична помилка в JSON',
    'newer-format': 'Файл створено новішою версією Runcard',
    'missing-setting': 'Бракує налаштування',
    'unknown-setting': 'Невідоме налаштування',
    'invalid-value': 'Неприпустиме значення',
    'missing-column': 'Стовпець не розпізнано',
    'unknown-column': 'Стовпець пропущено',
    'repeated-column': 'Заголовок повторюється',
    'missing-value': 'Заповніть порожню клітинку',
    'not-a-number': 'Тут має бути число',
    'ambiguous-number': 'Число можна прочитати двояко',
    'out-of-range': 'Значення поза допустимими межами',
    'too-long': 'Текст задовгий',
    'unclosed-quote': 'Лапки не закрито',
    'too-many-cells': 'Забагато клітинок або комірок',
    'row-left-out': 'Рядок пропущено',
    'repeated-row': 'Рядок повторюється',
    'duplicate-id': 'Ідентифікатор повторюється',
    'duplicate-pair': 'Час прямування вказано двічі',
    'duplicate-position': 'Два підрозділи мають однакову черговість',
    'unknown-station': 'Такої частини немає',
    'unknown-unit': 'Такого підрозділу немає',
    'unknown-object': 'Такого об’єкта немає',
    'unknown-place': 'Такого району чи об’єкта немає',
    'unknown-rank': 'Такого номера виклику немає',
    'unknown-type': 'Типи техніки не збігаються з номерами виклику',
    'too-few-units': 'Для номера виклику бракує техніки',
    'crew-too-small': 'Екіпаж замалий',
    'crew-at-two-stations': 'Один екіпаж у двох частинах',
    'crew-mismatch': 'Газодимозахисників більше, ніж особового складу',
    'bad-coordinate': 'Координати не вдалося прочитати',
    'zero-coordinates': 'Вкажіть справжні координати замість нулів',
    'swapped-coordinates': 'Широту й довготу переплутано',
    'not-degrees': 'Координати мають бути в градусах',
    'far-away': 'Точка лежить далеко від інших',
    antimeridian: 'Територія перетинає 180-й меридіан',
    'bad-boundary': 'Межа не є багатокутником',
    'self-crossing-boundary': 'Межа перетинає саму себе',
    'boundary-off-roads': 'У межах території немає доріг',
    'no-travel-times': 'Додайте дороги або таблицю часу прямування',
    'no-roads': 'Немає дорожньої мережі',
    'unreadable-roads': 'Файл доріг не вдалося прочитати',
    'unreadable-layer': 'Шар не читається',
    'partial-layer': 'Шар може бути неповним',
    'unknown-system': 'Система координат невідома',
    'unchecked-system': 'Систему координат не перевірено',
    'doubtful-system': 'Перевірте систему координат',
    'road-field-unused': 'Поле доріг не використовується',
    'road-field-guessed': 'Перевірте, як прочитано поле доріг',
    'road-value-unread': 'Деякі значення в доріг не розпізнано',
    'missing-nodes': 'Деякі дороги обірвано',
    'roads-without-class': 'Для деяких доріг не вказано клас',
    'station-off-roads': 'Частина лежить поза дорожньою мережею',
    'station-far-from-road': 'Частина далеко від дороги',
    'station-without-units': 'У частині немає підрозділів',
    'unconnected-roads': 'Деякі дороги не з’єднані з жодною частиною',
    'one-way-traps': 'Деякі дороги є односторонніми пастками',
    'station-cut-off': 'Частину відрізано від більшості доріг',
    'object-off-roads': 'Об’єкт лежить поза дорожньою мережею',
    'off-road': 'Поблизу цього місця немає дороги',
    'no-places': 'Немає території чи об’єктів для розрахунку',
    'unreachable-places': 'До деяких місць немає проїзду',
    'short-cards': 'До деяких місць доїде замало техніки',
    'calls-outside-area': 'Частина викликів лежить поза територією',
    'file-not-read': 'Файл не прочитано',
    'no-log': 'Немає журналу викликів',
    'not-a-call': 'Рядок не є викликом',
    'unreadable-time': 'Дату чи час не вдалося прочитати',
    'no-date': 'Час вказано без дати',
    'ambiguous-dates': 'Оберіть порядок дня й місяця в налаштуваннях',
    'times-out-of-order': 'Порушено послідовність часу виклику',
    'no-time-zone': 'Вкажіть часовий пояс у налаштуваннях',
    'unused-column': 'Деякі стовпці не використано',
    'guessed-column': 'Перевірте вгаданий стовпець',
    'ambiguous-column': 'Вкажіть, що містить стовпець',
    'implausible-log': 'Журнал викликів неправдоподібний',
    'overlapping-logs': 'Частини журналу викликів перетинаються',
    'no-call-time': 'У журналі немає часу виклику',
    'rounded-number': 'Номери викликів округлено',
    'gap-in-log': 'У журналі викликів є прогалина',
    'more-problems': 'Є й інші подібні проблеми',
    'no-provider': 'Постачальника часу прямування не підключено',
    'provider-refused': 'Постачальник часу прямування відмовив',
    'provider-no-times': 'Постачальник не надав часу прямування',
    'provider-pairs-failed': 'Постачальник не розрахував деякі маршрути',
    'provider-pairs-too-far': 'Деякі маршрути задовгі для постачальника',
    'too-many-billed-pairs': 'Забагато платних маршрутів',
    'stale-public-map': 'Публічну карту не оновлено',
    'changed-meanwhile': 'Тим часом введено в дію іншу версію: оновіть сторінку',
    superseded: 'Новішу версію введено в дію раніше',
    'too-many-jobs': 'Забагато розрахунків водночас',
    'timed-out': 'Розрахунок тривав задовго',
    'internal-error': 'Збій сервера',
    'needs-https': 'Відкрийте сторінку через захищене з’єднання',
    'no-units': 'Не залишиться жодного підрозділу',
    'station-exists': 'Така частина вже є',
    'garrison-exists': 'Цей ідентифікатор уже має інший гарнізон',
    'too-few-arrivals': 'У журналі замало придатних прибуттів',
    'too-few-trips': 'У журналі замало придатних виїздів',
    'times-unrelated-to-routes': 'Час у журналі не залежить від маршрутів',
    'no-calls': 'У журналі немає таких викликів',
    'no-demand': 'Немає викликів для дослідження',
    'no-replayable-calls': 'У журналі немає викликів із часом і місцем',
    'impossible-target': 'Такої готовності не забезпечить жоден склад сил',
    'too-many-steps': 'Скоротіть горизонт прогнозу',
    'unknown-resource': 'У прогнозі немає такого ресурсу',
    'out-of-reach': 'За цих умов деякі місця не забезпечити',
    'unreachable-place': 'До деяких місць немає доїзду з жодної частини',
    'too-few-sites': 'Потрібно більше частин',
    'too-few-candidates': 'Замало місць на вибір',
    'too-few-vehicles': 'Для цих умов замало автомобілів',
    'too-few-bays': 'Замало боксів',
    'too-few-moves': 'Дозвольте більше переміщень',
    'too-many-people': 'Чисельність частини перевищить останній щабель',
    'out-of-time': 'Дайте більше часу на пошук',
    'bad-stream': 'Для виду викликів указано хибні дані',
  },
};
