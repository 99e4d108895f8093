import type { problemTexts as english } from '../en/problems.ts';
import type { Translation } from '../message.ts';

export const problemTexts: Translation<typeof english> = {
  clientProblems: {
    'too-large/upload': 'Размер файла — не более {limitMib} МиБ.',
    'needs-https': 'Браузер может отправлять файлы только по HTTPS или на localhost.',
    superseded: 'Более новая версия была введена в действие раньше.',
    'garrison-exists/meanwhile': 'Гарнизон с идентификатором «{id}» тем временем уже создан.',
    'changed-meanwhile/seen': 'На смену версии {base} введена версия {current}.',
    'invalid-value/path-part': '«{value}» не может быть значением {name} в веб-адресе.',
  },

  problems: {
    'invalid-value/type': 'Здесь нужно указать {expected:word}.',
    'invalid-value/too-short': 'Текст слишком короткий: наименьшая длина — {limit}.',
    'invalid-value/too-long': 'Текст слишком длинный: наибольшая длина — {limit}.',
    'invalid-value/too-few': 'Список слишком короткий: наименьшая длина — {limit}.',
    'invalid-value/too-many': 'Список слишком длинный: наибольшая длина — {limit}.',
    'invalid-value/at-least': 'Значение должно быть не меньше {limit}.',
    'invalid-value/at-most': 'Значение должно быть не больше {limit}.',
    'invalid-value/above': 'Значение должно быть больше {limit}.',
    'invalid-value/below': 'Значение должно быть меньше {limit}.',
    'invalid-value/unknown-fields': 'Неизвестные поля: {fields:quoted}.',
    'invalid-value/choice': 'Допустимые значения: {choices}.',
    'invalid-value/format': 'Значение не соответствует формату {format}.',
    'invalid-value/other': 'Такое значение здесь недопустимо.',

    'invalid-value/not-one-object': 'Файл должен содержать один объект JSON в фигурных скобках.',
    'invalid-value/misspelt-setting': {
      text: 'Неизвестные поля: {fields:quoted}.',
      fix: 'Возможно, вы имели в виду {near:quoted}?',
    },
    'invalid-value/calibration-file': {
      text: 'В калибровке не может быть такого значения.',
      fix: 'Удалите файл и снова выполните «runcard calibrate».',
    },
    'invalid-value/rank-twice': 'Ранг {rank:quoted} указан дважды.',
    'invalid-value/rank-without-needs': 'Для ранга {rank:quoted} не указано ни одного подразделения.',
    'invalid-value/rank-needs-fewer':
      'Для ранга {rank:quoted} потребность в технике типа {type:quoted} ({needed}) меньше, чем для ранга {lowerRank:quoted} ({lowerNeeded}). Перечислите ранги от низшего и укажите для каждого полную потребность, а не дополнительные силы.',
    'invalid-value/needs-or-ranks':
      'У типа вызова {callType:quoted} должно быть либо needs, либо ranks, но не оба сразу.',
    'invalid-value/call-type-twice': 'Тип вызова {callType:quoted} указан дважды.',
    'invalid-value/log-kind-twice': '{kind:quoted} есть в logKinds двух типов вызова. Оставьте в одном.',
    'invalid-value/too-many-ranks': 'У всех типов вызова вместе может быть не больше {limit:exact} рангов.',
    'invalid-value/not-hours': 'Это не часы. Запишите их как «22:00-06:00» или «Пн-Пт 18:00-06:00; Сб-Вс».',
    'invalid-value/duty': {
      text: '{text:quoted} не читается как часы дежурства.',
      fix: 'Запишите их как «Пн-Пт 07:00-19:00; Сб 08:00-12:00» или оставьте ячейку пустой, если дежурство круглосуточное.',
    },
    'invalid-value/not-a-phone-number': 'Здесь должен быть один номер телефона, например "112".',
    'invalid-value/not-a-time-zone': 'Это не часовой пояс. Укажите название вида «Europe/Kyiv».',
    'invalid-value/stage-order': 'Этап from должен предшествовать этапу to в порядке {stages}.',
    'invalid-value/too-many-norms': 'Нормативов может быть не больше {limit:exact}.',
    'invalid-value/too-many-presets': 'Наборов приоритетов может быть не больше {limit:exact}.',
    'invalid-value/distance-bands': 'Значение fromSeconds должно расти от диапазона к диапазону.',
    'invalid-value/no-such-criterion': 'Критерия {given} нет. Допустимы: {choices}.',
    'invalid-value/no-such-method': 'Метода {given} нет. Допустимы: {choices}.',
    'invalid-value/criterion-twice': 'Критерий {criterion} указан дважды.',
    'invalid-value/method-without-criteria': 'Для метода {method} нужны критерии.',
    'invalid-value/no-comparisons': 'Для метода ahp нужна матрица попарных сравнений критериев.',
    'invalid-value/comparisons-size':
      'Матрица должна иметь размер {size} × {size}: строка и столбец для каждого из критериев {criteria}.',
    'invalid-value/comparisons-diagonal':
      'Сравнение критерия {criterion} с самим собой должно быть равно 1, а не {given}.',
    'invalid-value/comparisons-reverse':
      'Сравнение {first} с {second} равно {ratio}, поэтому обратное должно быть 1/{ratio}, а не {given}.',
    'missing-setting/name': { text: 'Нет настройки «name».', fix: 'Добавьте её, например "name": "Мой город".' },
    'missing-setting/ranks': { text: 'Нет настройки «ranks».', fix: 'Добавьте её, например "ranks": {example}.' },
    'unknown-setting/ignored': {
      text: 'Настройки {name:quoted} не существует, поэтому она пропущена.',
      fix: '{advice:word}',
    },
    'unknown-setting/in-columns': { text: 'В {path} не может быть {name:quoted}.', fix: '{advice:word}' },

    'missing-file/settings': {
      text: 'Файла нет.',
      fix: 'Добавьте его с названием и рангами или создайте папку командой «runcard init».',
    },
    'missing-file/stations': { text: 'Файла нет.', fix: 'Перечислите части в таблице со столбцами id, lat и lon.' },
    'missing-file/units': {
      text: 'Файла нет.',
      fix: 'Перечислите подразделения в таблице со столбцами id, station и type.',
    },
    'missing-file/call-log': {
      text: 'Файла нет.',
      fix: 'Положите журнал вызовов в папку под этим именем или укажите сам файл.',
    },
    'empty-file/table': { text: 'Файл пуст.', fix: 'Заполните или удалите его.' },
    'empty-file/stations': {
      text: 'В файле нет ни одной части.',
      fix: 'Перечислите части в таблице со столбцами id, lat и lon.',
    },
    'empty-file/units': {
      text: 'В файле нет ни одного подразделения.',
      fix: 'Перечислите подразделения в таблице со столбцами id, station и type.',
    },
    'empty-file/travel-times': { text: 'В файле нет ни одного времени следования.', fix: 'Заполните или удалите его.' },
    'no-travel-times/no-source': {
      text: 'Неоткуда взять время следования.',
      fix: 'Добавьте один из файлов {files} или travel-times.csv.',
    },
    'two-files/same-part': {
      text: 'Эти данные ({part:word}) есть также в {first}.',
      fix: 'Оставьте только один из файлов.',
    },
    'earlier-roster/in-force':
      'На вызовы из журнала выезжали прежние части и подразделения, работавшие по {until}. Измеренные показатели описывают их, модельные — нынешние.',
    'earlier-roster/lapsed': {
      text: 'Он не используется: в журнале мало или нет вызовов по {until}.',
      fix: 'Удалите его.',
    },
    'bad-earlier-roster': {
      text: 'Его не удаётся прочитать как части и подразделения, выезжавшие на вызовы из журнала.',
      fix: 'Положите в него их таблицы, а в имени укажите их последний день, например garrison-until-2024-06-30.zip. Или удалите его.',
    },
    'two-files/roads': {
      text: 'Файл пропущен, так как дороги взяты из {first}.',
      fix: 'Оставьте только один из файлов.',
    },
    'file-not-read/misnamed': {
      text: 'Файл с таким именем не читается, поэтому у гарнизона нет этих данных: {part:word}.',
      fix: 'Сохраните его как {name}.',
    },
    'file-not-read/sheet': {
      text: 'Этот лист не читается как часть журнала вызовов.',
      fix: 'Если он относится к журналу, дайте ему те же столбцы и назовите по периоду, например 2024.',
    },
    'file-not-read/misnamed-roads': {
      text: 'Файл с таким именем не читается, поэтому у гарнизона нет дорог.',
      fix: 'Назовите его roads с расширением его формата: roads.osm.pbf, roads.osm, roads.geojson, roads.gpkg, roads.shp.',
    },

    'too-large/input-file': 'Размер файла превышает предел {megabytes} МБ.',
    'too-large/unpacked-file': {
      text: 'Размер файла превышает предел {megabytes} МБ.',
      fix: 'Речь о размере после распаковки.',
    },
    'too-large/workbook': { text: 'Размер файла превышает предел {megabytes} МБ.', fix: 'Сохраните таблицу как CSV.' },
    'too-large/packing-ratio': {
      text: 'Степень сжатия файла превышает предел {limit} к 1.',
      fix: 'Если это настоящие данные, передайте их распакованными.',
    },
    'too-large/archive-entries': 'Число файлов в архиве превышает предел {limit:exact}.',
    'too-large/row-length': 'Число символов в строке превышает предел {limit:exact}.',
    'too-large/table-rows': 'Число строк в таблице превышает предел {limit:exact}.',
    'damaged-file/archive': {
      text: 'Файл повреждён, неполон или защищён паролем.',
      fix: 'Сохраните или упакуйте его заново, без пароля.',
    },
    'damaged-file/workbook': {
      text: 'Рабочая книга повреждена или защищена паролем.',
      fix: 'Сохраните её заново как .xlsx без пароля или как CSV.',
    },
    'not-editable':
      'Этот файл нельзя изменить здесь без потерь. Измените его в программе, где он создан, или сохраните как CSV.',
    'not-editable/row': 'В таблице нет такой строки.',
    'not-editable/column': 'Столбец {column:quoted} в этой таблице изменить нельзя.',
    'not-text': { text: 'Файл не текстовый.', fix: 'Сохраните его заново в кодировке UTF-8.' },
    'damaged-text/file': {
      text: 'Файл в кодировке UTF-8, но некоторые байты ей не соответствуют; эти буквы показаны как \ufffd.',
      fix: 'Сохраните весь файл заново в кодировке UTF-8.',
    },
    'uncertain-encoding/table': {
      text: 'Кодировка файла не указана. Наиболее вероятная, {encoding}, даёт {example:quoted}.',
      fix: 'Если текст искажён, сохраните файл в UTF-8 или задайте «encoding» в garrison.json.',
    },
    'uncertain-encoding/json': {
      text: 'Кодировка файла не указана. Наиболее вероятная, {encoding}, даёт {example:quoted}.',
      fix: 'Если текст искажён, сохраните файл в UTF-8.',
    },
    'invalid-json/wrong-at': {
      text: 'Это некорректный JSON: ошибка в строке {line:exact}, здесь: {found}',
      fix: '(Поищите пропущенную или лишнюю запятую либо скобку, комментарий или непрямые кавычки.)',
    },
    'invalid-json/ends-early': {
      text: 'Это некорректный JSON: строка {line:exact} обрывается.',
      fix: '(Поищите пропущенную или лишнюю запятую либо скобку, комментарий или непрямые кавычки.)',
    },
    'damaged-data/container': 'Сохранённые данные ({what:word}) повреждены или неполны.',
    'damaged-data/object': 'Сохранённый объект {key:quoted} отсутствует или повреждён.',
    'newer-format/container': {
      text: 'Сохранённые данные ({what:word}) имеют версию формата {version}, а этот Runcard читает версии до {newest} включительно.',
      fix: 'Обновите Runcard.',
    },
    'newer-format/calibration-file': {
      text: 'Файл имеет версию формата {version}, а этот Runcard читает версии до {newest} включительно.',
      fix: 'Обновите Runcard или повторите калибровку.',
    },
    'more-problems/of-a-kind': {
      one: 'Ещё {count} проблема вида {kind:quoted}.',
      few: 'Ещё {count} проблемы вида {kind:quoted}.',
      many: 'Ещё {count} проблем вида {kind:quoted}.',
      other: 'Ещё {count} проблемы вида {kind:quoted}.',
    },

    'missing-column/absent': {
      text: 'Нет столбца {name:quoted}. Заголовки в файле: {headers:quoted}.',
      fix: 'Добавьте столбец.',
    },
    'missing-column/absent-or-unmapped': {
      text: 'Нет столбца {name:quoted}. Заголовки в файле: {headers:quoted}.',
      fix: 'Добавьте столбец или впишите {setting} в garrison.json.',
    },
    'missing-column/misspelt': {
      text: 'Нет столбца {name:quoted}. Заголовки в файле: {headers:quoted}.',
      fix: 'Возможно, это {header:quoted}? Переименуйте его.',
    },
    'missing-column/misspelt-or-unmapped': {
      text: 'Нет столбца {name:quoted}. Заголовки в файле: {headers:quoted}.',
      fix: 'Возможно, это {header:quoted}? Переименуйте его или впишите {setting} в garrison.json.',
    },
    'missing-column/schedule': {
      text: 'Нет столбца {column:quoted}. Заголовки в файле: {headers:quoted}.',
      fix: 'Добавьте столбцы rank и unit или отдельный столбец для каждого ранга: {ranks:some}.',
    },
    'guessed-column': {
      text: 'Столбец {header:quoted} принят за {column:quoted} только по содержимому.',
      fix: 'Если это верно, добавьте {setting} в garrison.json. Если нет, укажите там нужный столбец или пустое значение.',
    },
    'ambiguous-column/two': {
      text: 'И {header:quoted}, и {other:quoted} могут означать {column:quoted}. Взят первый столбец.',
      fix: 'Какой из них верный? Чтобы взять другой, добавьте {setting} в garrison.json.',
    },
    'ambiguous-column/unit': {
      text: 'Столбец {header:quoted} не прочитан: время прибытия в нём может быть и в секундах, и в минутах.',
      fix: 'Что верно? Добавьте {seconds} или {minutes} в garrison.json.',
    },
    'unused-column/mappable': {
      text: 'Не используются столбцы, содержащие {content:word}: {headers:quoted}.',
      fix: 'Если какой-то из них нужен, укажите его в garrison.json, например: {setting}. Чтобы убрать это предупреждение, добавьте {ignore}.',
    },
    'unused-column/ignorable': {
      text: 'Не используются столбцы, содержащие {content:word}: {headers:quoted}.',
      fix: 'Если какой-то из них нужен, укажите его в "columns" в garrison.json. Чтобы убрать это предупреждение, добавьте туда {ignore}.',
    },
    'unused-column/unreadable': {
      text: 'Столбец {header:quoted} не прочитан: время вида {text:quoted} записано в неизвестной форме.',
      fix: 'Запишите его как 2024-03-01 14:05 или добавьте {ignore} в garrison.json.',
    },
    'unused-column/projected': {
      text: 'У вызовов нет координат: в столбцах {headers:quoted} метры или футы проекции.',
      fix: 'Укажите её код EPSG как "crs" в garrison.json.',
    },
    'unused-column/needless': 'Не используются столбцы, содержащие {content:word}: {headers:quoted}.',
    'repeated-column': 'Два столбца имеют заголовок {header:quoted}; прочитан только первый.',
    'unknown-column/misspelt': {
      text: 'Столбец {header:quoted} неизвестен, поэтому он пропущен.',
      fix: 'Возможно, вы имели в виду {near:quoted}?',
    },
    'unknown-column/rank': { text: 'Ранга {header:quoted} нет, поэтому этот столбец пропущен.', fix: '{advice:word}' },

    'too-long/cell': 'Число символов в {text:quoted} превышает {limit:exact}.{tally:word}',
    'missing-value/cell': { text: 'Не заполнено поле {column}.{tally:word}', fix: 'Заполните его или удалите строку.' },
    'ambiguous-number': {
      text: '{text:quoted} может быть и дробью, и тысячами.{tally:word}',
      fix: 'Напишите {asWhole} или, если это дробь, {asFraction}.',
    },
    'not-a-number/cell': {
      text: '{text:quoted} — не число.{tally:word}',
      fix: 'Пишите только цифры или оставьте ячейку пустой.',
    },
    'out-of-range/number-cell': {
      text: '{text:quoted} не может быть значением поля {column}.{tally:word}',
      fix: 'Укажите число от {min:exact} до {max:exact}.',
    },
    'out-of-range/whole-number-cell': {
      text: '{text:quoted} не может быть значением поля {column}.{tally:word}',
      fix: 'Укажите целое число от {min:exact} до {max:exact}.',
    },
    'unclosed-quote': {
      text: 'В этой строке кавычки открыты, но не закрыты.{tally:word}',
      fix: 'Закройте кавычки или удалите лишние.',
    },
    'too-many-cells/row': {
      text: 'Ячеек в строке: {cells:exact}, а в заголовке: {headers:exact}.{tally:word}',
      fix: 'Возьмите в кавычки каждую ячейку, в которой есть разделитель, например десятичная запятая.',
    },
    'bad-coordinate/angle': {
      text: '{text:quoted} — не координата.{tally:word}',
      fix: 'Пишите градусы: 49.9935 или 49°59′36.6″N.',
    },
    'bad-coordinate/same-axis': 'Обе координаты относятся к одной оси.{tally:word}',
    'bad-coordinate/point': {
      text: '{text:quoted} — не точка.{tally:word}',
      fix: 'Пишите «(широта, долгота)» или «POINT (долгота широта)».',
    },
    'bad-coordinate/off-earth': {
      text: '{lat:exact}, {lon:exact} — не широта и долгота.{tally:word}',
      fix: 'Проверьте десятичный разделитель. Для метров или футов проекции укажите её код EPSG как "crs" в garrison.json.',
    },
    'zero-coordinates': { text: 'Точка 0, 0 лежит в океане.{tally:word}', fix: 'Укажите настоящие координаты.' },
    'swapped-coordinates/latitude': {
      text: '{lat:exact} не может быть широтой: похоже, широта и долгота переставлены.{tally:word}',
      fix: 'Поменяйте их местами.',
    },
    'not-a-call/not-data': 'Эта строка — итог, примечание или заголовок.{tally:word}',
    'not-a-call/empty': 'В строке нет ни времени, ни места, ни ранга.{tally:word}',
    'rounded-number': {
      text: '{text:quoted} — номер вызова, округлённый электронной таблицей.{tally:word}',
      fix: 'Выгрузите журнал заново, сохранив номера как текст.',
    },
    'repeated-row': 'Строка повторяет одну из предыдущих.{tally:word}',
    'unreadable-time/cell': '{text:quoted} — не дата и не время.{tally:word}',
    'unreadable-time/date-only': 'В {text:quoted} нет времени суток.{tally:word}',
    'no-date': 'Для {text:quoted} нет даты.{tally:word}',
    'times-out-of-order/early': 'Время {text:quoted} раньше времени {stage:quoted}.{tally:word}',
    'times-out-of-order/late': 'Время {text:quoted} позже времени {stage:quoted}.{tally:word}',

    'row-left-out/total': 'Строка {text:quoted} пропущена как итог.',
    'row-left-out/no-place': 'Строки без координат или без названия пропущены ({count}). Это первая из них.',
    'calls-placed-by-address': 'Из вызовов с адресом, но без координат ({count}), по адресу размещено: {placed}.',
    'calls-not-placed': {
      text: 'Вызовы с неизвестным или неточным адресом остались без места ({count}), например {examples:quoted}.',
      fix: 'Укажите их координаты или добавьте таблицу адресов.',
    },
    'row-left-out/note': 'Строка {text:quoted} пропущена как примечание.',
    'duplicate-id/in-table': {
      text: 'Идентификатор {id:quoted} уже есть в строке {firstRow:exact}.',
      fix: 'Дайте каждой строке свой идентификатор.',
    },
    'duplicate-pair': {
      text: 'В строке {firstRow:exact} указано другое время от {station:quoted} до {object:quoted}.',
      fix: 'Оставьте одну из двух строк.',
    },
    'duplicate-position': {
      text: 'Место {position:exact} в этой карточке уже занимает строка {firstRow:exact}.',
      fix: 'Измените очерёдность в одной из них.',
    },
    'unknown-station/in-table': { text: 'Части {name:quoted} нет.', fix: '{advice:word}' },
    'unknown-unit/in-table': { text: 'Подразделения {name:quoted} нет.', fix: '{advice:word}' },
    'unknown-object/in-table': { text: 'Объекта {name:quoted} нет.', fix: '{advice:word}' },
    'unknown-place/in-table': { text: 'Района выезда или объекта {name:quoted} нет.', fix: '{advice:word}' },
    'unknown-rank/in-table': { text: 'Ранга {name:quoted} нет.', fix: '{advice:word}' },
    'unknown-call-type': { text: 'Типа вызова {callType:quoted} нет.', fix: 'Типы вызова: {callTypes}.' },
    'unknown-rank/to-export': { text: 'Ранга {name:quoted} нет.', fix: 'Ранги: {ranks}.' },
    'crew-too-small/none': {
      text: 'У {unit:quoted} расчёт 0, поэтому подразделение не предлагается, пока не сообщат о расчёте.',
      fix: 'Укажите расчёт или min_crew, чтобы убрать его и из карточек.',
    },
    'crew-too-small/below-least': {
      text: 'У {unit:quoted} расчёт {crew}, а нужно {minCrew}, поэтому подразделения нет в карточках и оно не предлагается.',
      fix: 'Проверьте оба числа.',
    },
    'crew-at-two-stations': {
      text: 'У {unit:quoted} и {other:quoted} общий расчёт {group:quoted}, но они в разных частях. Выехать может только одно из них.',
      fix: 'Дайте каждому расчёту своё имя.',
    },
    'crew-mismatch': {
      text: 'Газодымозащитников ({baCrew}) больше, чем личного состава ({crew}).',
      fix: 'Проверьте оба числа.',
    },
    'unknown-type/misspelt': {
      text: 'Тип {type:quoted} не нужен ни по одному рангу, поэтому этого подразделения нет ни в одной карточке.',
      fix: 'Возможно, вы имели в виду {near:quoted}?',
    },
    'unknown-type/none-needed': {
      text: 'Ни у одного подразделения нет типа, нужного по рангам: {needed:quoted}. Типы подразделений: {names:quoted}{more:word}.',
      fix: 'Используйте одинаковые названия в обоих местах.',
    },
    'too-few-units/for-rank':
      'Для ранга {rank:quoted} потребность в технике типа {type:quoted} — {needed}, а есть {held}, поэтому его карточки неполные.',
    'too-few-units/none-of-type': {
      text: 'Для ранга {rank:quoted} потребность в технике типа {type:quoted} — {needed}, а её нет совсем, поэтому его карточки неполные.',
      fix: 'Типы подразделений: {names:quoted}{more:word}.',
    },
    'swapped-coordinates/whole-table': {
      text: 'Похоже, широта и долгота переставлены: точки лежат в {km:exact} км от {area:word}, а после перестановки — рядом.',
      fix: 'Поменяйте столбцы местами, если только ошибка не в координатах {area:word}.',
    },
    'swapped-coordinates/far-row': {
      text: 'Точка {lat:exact}, {lon:exact} лежит в {km:exact} км от {area:word}: похоже, широта и долгота переставлены.',
      fix: 'Возможно, вы имели в виду {lon:exact}, {lat:exact}?',
    },
    'far-away/row': {
      text: 'Точка {lat:exact}, {lon:exact} лежит в {km:exact} км от {area:word}.',
      fix: 'Проверьте координаты.',
    },
    'far-away/wrong-sign': {
      text: 'Точка {lat:exact}, {lon:exact} лежит в {km:exact} км от {area:word}.',
      fix: 'Возможно, вы имели в виду {nearLat:exact}, {nearLon:exact}?',
    },

    'ambiguous-dates/both-ways': {
      text: 'Даты записаны по-разному: в {first:quoted} сначала день, а в {second:quoted} — месяц.',
      fix: 'Задайте в garrison.json для «dateOrder» значение «day-first» или «month-first».',
    },
    'ambiguous-dates/no-sign': {
      text: 'По датам не видно, что стоит первым в {first:quoted}: день или месяц.',
      fix: 'Задайте в garrison.json для «dateOrder» значение «day-first» или «month-first».',
    },
    'implausible-log/dates': {
      text: 'Вызовов с датой до 1990 или после 2059 года: {count}, первый — {date}.',
      fix: 'Проверьте, содержит ли этот столбец время вызова и как записаны даты.',
    },
    'implausible-log/hours': {
      text: 'Нет ни одного вызова позже 12:59: похоже, во времени потеряны AM и PM.',
      fix: 'Выгрузите журнал заново в 24-часовом формате.',
    },
    'implausible-log/interval': {
      text: 'Медиана времени от {from:quoted} до {to:quoted} — {seconds:duration}, что неправдоподобно.',
      fix: 'Проверьте, верно ли поняты оба столбца и один ли у них часовой пояс. Другие столбцы можно указать в "columns" в garrison.json.',
    },
    'implausible-log/arrival': {
      text: 'Медиана времени прибытия — {seconds:duration}, что неправдоподобно.',
      fix: 'Проверьте единицу измерения. В "columns" в garrison.json укажите столбец как arrival_seconds или arrival_minutes.',
    },
    'implausible-log/ranks': {
      text: 'Этот столбец не похож на ранги: в нём есть значения вроде {example:quoted}.',
      fix: 'В "columns" в garrison.json укажите для "rank" другой столбец или пустое значение.',
    },
    'overlapping-logs': 'Вызовов, которые есть в нескольких частях журнала и учтены один раз: {count}.',
    'no-call-time/durations': {
      text: 'Первое прибытие отсчитано от высылки, так как {header:quoted} начинается с неё. Заявители ждали дольше.',
      fix: 'Если в каком-то столбце есть время обработки вызова, укажите его как "handling_seconds" в "columns" в garrison.json.',
    },
    'no-call-time': {
      text: 'В журнале нет времени вызова, поэтому первое прибытие отсчитывается от высылки. Заявители ждали дольше.',
      fix: 'Если время вызова есть в каком-то столбце, укажите его как "received" в "columns" в garrison.json.',
    },
    'no-time-zone/log': {
      text: 'Время местное, а часовой пояс не задан, поэтому промежутки, на которые пришёлся перевод часов, ошибочны на час.',
      fix: 'Задайте «timeZone» в garrison.json.',
    },
    'gap-in-log/one': 'С {from} по {to} нет вызовов. Эти дни не учтены в частоте вызовов.',
    'gap-in-log/several': 'В эти периоды нет вызовов: {periods:some}. Эти дни не учтены в частоте вызовов.',

    'bad-boundary/not-a-polygon': {
      text: 'Граница должна быть объектом GeoJSON типа Polygon или MultiPolygon.',
      fix: 'Сохраните территорию как полигон, а не как линию или точки.',
    },
    'bad-boundary/corner': 'Вершина не является парой чисел: {found}.',
    'bad-boundary/few-corners': 'В контуре меньше трёх разных вершин.',
    'bad-boundary/stray-hole': {
      text: 'Контур на широте {lat}, долготе {lon} указан как отверстие, но лежит вне своего полигона.',
      fix: 'Укажите внешний контур перед отверстиями, а каждый остров сделайте отдельным полигоном в MultiPolygon.',
    },
    'self-crossing-boundary': {
      text: 'Граница пересекает сама себя около широты {lat}, долготы {lon}.',
      fix: 'Перерисуйте её в этом месте без самопересечения.',
    },
    'swapped-coordinates/corner': {
      text: 'В вершине [{lon:exact}, {lat:exact}] широта и долгота переставлены.',
      fix: 'В GeoJSON первой идёт долгота.',
    },
    'not-degrees': {
      text: 'Вершина [{lon:exact}, {lat:exact}] задана не в градусах.',
      fix: 'Сохраните файл в системе WGS 84 (EPSG:4326).',
    },
    'antimeridian/boundary': {
      text: 'Граница пересекает 180-й меридиан, а Runcard этого не поддерживает.',
      fix: 'Планируйте каждую сторону как отдельный гарнизон.',
    },
    'too-large/boundary': {
      text: 'Вершин в границе: {corners:exact}, а допускается не больше {limit:exact}.',
      fix: 'Упростите её.',
    },

    'unreadable-layer/damaged': {
      text: 'Файл повреждён или обрезан.',
      fix: 'Сохраните слой из ГИС ещё раз.',
    },
    'unreadable-layer/not-a-layer': 'Это не слой в формате Shapefile, GeoPackage, GeoJSON, Esri JSON или KML.',
    'unreadable-layer/no-layers': {
      text: 'В файле нет слоя, который можно прочитать.',
      fix: 'Сохраните сами объекты, а не ссылку на них, в GeoPackage или Shapefile.',
    },
    'unreadable-layer/several': {
      text: 'В файле несколько слоёв, и неясно, какой нужен: {layers:quoted}.',
      fix: 'Назовите нужный слой так же, как файл, или сохраните его отдельно.',
    },
    'unreadable-layer/missing-piece': {
      text: 'Shapefile состоит из нескольких файлов, и {piece} отсутствует.',
      fix: 'Передайте их все вместе или одним ZIP-архивом.',
    },
    'unreadable-layer/pieces-differ': {
      text: 'Файлы Shapefile не соответствуют друг другу. Геометрий: {shapes}; строк атрибутов: {records}.',
      fix: 'Сохраните слой из ГИС ещё раз.',
    },
    'unreadable-layer/curves': {
      text: 'В слое есть кривые или объёмные тела, которые нельзя прочитать.',
      fix: 'Сохраните его в Shapefile или GeoJSON с обычными точками, линиями или полигонами.',
    },
    'unreadable-layer/xml': 'В KML ошибка в строке {line:exact}.',
    'partial-layer/server': {
      text: 'Сервер, выдавший этот файл, сообщает, что отдал не все объекты. Объектов в файле: {features}.',
      fix: 'Скачайте слой целиком.',
    },
    'partial-layer/still-open': {
      text: 'Похоже, этот GeoPackage открыт в ГИС, поэтому последних правок может не быть.',
      fix: 'Сначала закройте его там.',
    },
    'two-files/layer': 'Этот файл не читается, потому что ту же часть гарнизона содержит {first}.',
    'too-large/gis-features': {
      text: 'Объектов в файле больше {limit}.',
      fix: 'Обрежьте его по своей территории.',
    },
    'too-large/gis-points': {
      text: 'Точек в геометриях файла больше {limit}.',
      fix: 'Обрежьте его по своей территории.',
    },
    'too-large/gis-layers': {
      text: 'Слоёв в файле больше {limit}.',
      fix: 'Сохраните нужный отдельно.',
    },
    'too-large/gis-export': {
      text: 'Эти слои заняли бы больше {megabytes} МБ.',
      fix: 'Выгрузите меньше рангов или укрупните ячейки.',
    },
    'too-large/shapefile-fields': {
      text: 'Предел числа полей в Shapefile — {limit}, а этим карточкам нужно больше.',
      fix: 'Выгрузите меньше рангов или выберите GeoPackage.',
    },
    'too-large/zones': {
      text: 'Вершин у зон больше {limit}.',
      fix: 'Упростите их.',
    },
    'row-left-out/zone': 'Эта зона пропущена: у неё нет названия или полигона.',
    'not-degrees/no-system': {
      text: 'Точка {x:exact}, {y:exact} задана не в градусах, а подходящая система координат в файле не указана.',
      fix: 'Укажите её код EPSG как "crs" в garrison.json или приложите к Shapefile файл .prj.',
    },
    'unknown-system': {
      text: 'Система координат {system:quoted} неизвестна.',
      fix: 'Сохраните файл в WGS 84 (EPSG:4326) или укажите известный код EPSG как "crs" в garrison.json.',
    },
    'unchecked-system': {
      text: 'Пересчёт из {system:quoted} не проверен и может сместить точки на 100 м и более.',
      fix: 'Посмотрите на них на карте или сохраните файл в WGS 84 (EPSG:4326).',
    },
    'doubtful-system/outside': {
      text: 'Точки, например {x:exact}, {y:exact}, лежат вне области применения {system}.',
      fix: 'Проверьте систему координат.',
    },
    'doubtful-system/axes-swapped':
      'Координаты подходят к {system}, только если X направлен на север, а Y на восток; так они и прочитаны.',
    'missing-column/road-field': {
      text: 'В "columns.roads" указано поле {name:quoted}, которого в слое нет.',
      fix: 'Его поля: {fields:quoted}.',
    },
    'road-field-unused': {
      text: 'Поле {field:quoted}, похоже, влияет на движение, но не используется.',
      fix: 'Чтобы его учесть, добавьте {setting} в garrison.json.',
    },
    'road-field-guessed/true-false': {
      text: 'T и F в поле {field:quoted} прочитаны как одностороннее и двустороннее движение.',
      fix: 'Если они задают направление, добавьте {setting} в garrison.json.',
    },
    'road-field-guessed/n-closed': {
      text: 'N в поле {field:quoted} прочитано как запрет проезда.',
      fix: 'Если это двустороннее движение, добавьте {setting} в garrison.json.',
    },
    'road-field-guessed/kmh': {
      text: 'У ограничений скорости в поле {field:quoted} нет единицы; они прочитаны как км/ч.',
      fix: 'Задайте в travel.speedLimitUnit значение "kmh" или "mph".',
    },
    'road-field-guessed/mph': {
      text: 'У ограничений скорости в поле {field:quoted} нет единицы; они прочитаны как мили в час.',
      fix: 'Задайте в travel.speedLimitUnit значение "kmh" или "mph".',
    },
    'road-value-unread/ignored': {
      text: 'Эти значения поля {field:quoted} не распознаны: {values:quoted}. Линий, прочитанных без них: {lines}.',
      fix: 'Укажите их смысл в garrison.json: {setting}.',
    },
    'road-value-unread/class': {
      text: 'Эти значения поля {field:quoted} не распознаны: {values:quoted}. Линий, принятых за дороги неизвестного класса: {lines}.',
      fix: 'Укажите их смысл в garrison.json: {setting}.',
    },
    'road-value-unread/not-used': {
      text: 'Эти значения поля {field:quoted} не распознаны: {values:quoted}. Линий, не принятых за дороги: {lines}.',
      fix: 'Укажите их смысл в garrison.json: {setting}.',
    },

    'unreadable-roads/empty': 'Карту не удалось прочитать: файл пуст.',
    'unreadable-roads/format': 'Карту не удалось прочитать: это не OSM PBF, не OSM XML и не GeoJSON.',
    'unreadable-roads/damaged': 'Карту не удалось прочитать: файл повреждён.',
    'unreadable-roads/gzip': 'Карту не удалось прочитать: данные gzip повреждены или неполны.',
    'unreadable-roads/unpacked-size':
      'Карту не удалось прочитать: после распаковки она превышает предел {megabytes:exact} МБ.',
    'unreadable-roads/text-size':
      'Карту не удалось прочитать: размер XML и GeoJSON ограничен {megabytes:exact} МБ; используйте OSM PBF.',
    'unreadable-roads/cut-short': 'Карту не удалось прочитать: файл неполон, как после прерванной загрузки.',
    'unreadable-roads/short-block': 'Карту не удалось прочитать: один из блоков обрывается.',
    'unreadable-roads/damaged-block': 'Карту не удалось прочитать: блок, начинающийся с байта {byte:exact}, повреждён.',
    'unreadable-roads/missing-tag': 'Карту не удалось прочитать: в её таблице строк не хватает тега.',
    'unreadable-roads/feature': 'Карту не удалось прочитать: ей нужна неподдерживаемая возможность {feature}.',
    'unreadable-roads/compression': 'Карту не удалось прочитать: она сжата не методом zlib.',
    'unreadable-roads/unfinished': {
      text: 'Карта неполная, так как сервер прервал её создание: {remark:quoted}.',
      fix: 'Загрузите её снова с большим временем ожидания или для меньшей территории.',
    },
    'unreadable-roads/xml': 'Карту не удалось прочитать: ошибка XML в строке {line:exact}.',
    'unreadable-roads/node':
      'Карту не удалось прочитать: у узла {node} в строке {line:exact} нет широты и долготы в градусах.',
    'unreadable-roads/no-features': 'Карту не удалось прочитать: это не FeatureCollection формата GeoJSON.',
    'unreadable-roads/coordinates': {
      text: 'Карту не удалось прочитать: элемент {feature:exact} содержит {found}, а это не [долгота, широта] в градусах WGS 84.',
      fix: 'Если это проекция, укажите её код EPSG как "crs" в garrison.json.',
    },
    'too-large/map-nodes': {
      text: 'Число узлов на карте превышает {limit:exact}.',
      fix: 'Обрежьте её до своей территории.',
    },
    'antimeridian/road': {
      text: 'Дорога пересекает 180-й меридиан, а Runcard этого не поддерживает.',
      fix: 'Планируйте каждую сторону как отдельный гарнизон.',
    },
    'no-roads/none-usable': 'На карте нет ни одной дороги, по которой может проехать пожарный автомобиль.',
    'no-roads/no-nodes': 'На карте нет узлов её дорог.',
    'missing-nodes': {
      text: 'Дорог, которые ссылаются на отсутствующие на карте узлы и потому разорваны: {count}.',
      fix: 'Во фрагменте карты с полными линиями таких нет.',
    },
    'roads-without-class/all': {
      text: 'Ни у одной линии нет свойства highway, поэтому каждая принята за дорогу неизвестного класса.',
      fix: 'Укажите поле с классом в garrison.json: {setting}.',
    },
    'roads-without-class/some': {
      text: 'Линий без свойства highway, которые не использованы как дороги: {count}.',
      fix: 'Укажите для каждой дороги её класс OpenStreetMap, например "highway": "residential".',
    },
    'damaged-text/map': {
      text: 'Карта не в кодировке UTF-8, поэтому некоторые буквы в названиях улиц показаны как \ufffd.',
      fix: 'Сохраните её заново в кодировке UTF-8.',
    },

    'swapped-coordinates/station': {
      text: 'Часть {station} ({lat:exact}, {lon:exact}) далеко от всех дорог, но оказалась бы на дороге, если переставить широту и долготу.',
      fix: 'Поменяйте их местами.',
    },
    'station-off-roads/barrier': {
      text: 'У части {station} ({lat:exact}, {lon:exact}) нет выезда на дорогу: {cause:word}.',
      fix: 'Проверьте её координаты и карту вокруг.',
    },
    'station-without-units': 'В этих частях нет подразделений, поэтому их нет ни в одной карточке: {names}{more:word}.',
    'unconnected-roads': {
      text: 'Участков дорог, не связанных ни с одной частью: {pieces:exact}, всего {metres:distance}. Самый длинный лежит в точке {lat:exact}, {lon:exact}.',
      fix: 'Время до мест там считается от ближайшей связанной дороги. Если на карте не хватает соединения, добавьте его.',
    },
    'one-way-traps': {
      text: 'Участков дорог, куда можно только въехать или откуда только выехать: {pieces:exact}, всего {metres:distance}. Самый длинный лежит в точке {lat:exact}, {lon:exact}.',
      fix: 'Проверьте там одностороннее движение и запреты поворотов. На краю карты это безвредно.',
    },
    'station-off-roads/on-no-card': {
      text: 'Часть {station} ({lat:exact}, {lon:exact}) дальше {metres:exact} м от любой дороги, поэтому её подразделений нет ни в одной карточке.',
      fix: 'Проверьте её координаты и то, охватывает ли её карта.',
    },
    'station-off-roads/supplied-times': {
      text: 'Часть {station} ({lat:exact}, {lon:exact}) дальше {metres:exact} м от любой дороги, поэтому для неё взято только время из таблицы.',
      fix: 'Проверьте её координаты и то, охватывает ли её карта.',
    },
    'station-far-from-road': {
      text: 'От части {station} ({lat:exact}, {lon:exact}) до ближайшей дороги {metres:exact} м; этот участок посчитан со скоростью 15 км/ч.',
      fix: 'Проверьте её координаты.',
    },
    'station-cut-off': {
      text: 'Часть {station} ({lat:exact}, {lon:exact}) стоит на участке дороги длиной {metres:exact} м, не соединённом с другими.',
      fix: 'Проверьте карту вокруг неё.',
    },
    'swapped-coordinates/objects': {
      text: 'Эти объекты окажутся у дорог, только если переставить широту и долготу: {names}{more:word}.',
      fix: 'Поменяйте координаты местами.',
    },
    'object-off-roads':
      'Эти объекты дальше {metres:exact} м от любой дороги, и добраться до них невозможно: {names}{more:word}.',
    'swapped-coordinates/boundary': {
      text: 'Граница охватит дороги, только если переставить широту и долготу.',
      fix: 'В GeoJSON первой идёт долгота.',
    },
    'boundary-off-roads': 'Внутри границы нет ни одной дороги.',

    'too-many-cells/area': {
      text: 'При детализации {resolution} территория даст около {millions} млн ячеек, а допускается не больше {limitMillions} млн.',
      fix: 'Возьмите детализацию {coarser} или меньшую территорию.',
    },
    'no-places/near-roads': {
      text: 'Центр ни одной ячейки не лежит у дороги.',
      fix: 'Увеличьте детализацию или добавьте boundary.geojson.',
    },
    'no-places/to-plan': { text: 'Нет ни ячеек, ни объектов для расчёта.', fix: 'Добавьте objects.csv.' },
    'calls-outside-area/demand':
      'Вызовов вне территории плана: {outside:exact} из {calls:exact}. В распределении вызовов они не учтены.',
    'unreachable-places/objects': 'До этих объектов не добраться ({cause:word}): {names}{more:word}.',
    'unreachable-places/by-cause':
      'Мест без карточки ({cause:word}): {places:exact}. Одно из них в точке {lat:exact}, {lon:exact}.',
    'too-many-cells/buildings': {
      text: 'На карте зданий: {buildings}, а свою карточку могут иметь не более {limit}.',
      fix: 'Выключите planBuildings или уменьшите границы.',
    },
    'no-places/buildings': 'Запрошена карточка для каждого здания, но ни зданий, ни адресов не найдено.',
    'unreachable-places/plan': {
      text: 'Мест, куда не доберётся ни одно подразделение: {unreachable:exact} из {places:exact}. Карточек для них нет.',
      fix: 'Где и почему, показывают runcard check и карта планировщика.',
    },
    'unreachable-places/no-boundary': {
      text: 'Мест, куда не доберётся ни одно подразделение: {unreachable:exact} из {places:exact}. Карточек для них нет.',
      fix: 'Если они вне вашей территории, начертите границу на вкладке «Граница» или добавьте boundary.geojson. Где и почему, показывают runcard check и карта планировщика.',
    },
    'short-cards/one-rank':
      'Карточки неполные там, куда может прибыть слишком мало подразделений. По рангу {rank} таких мест {short:exact} из {places:exact}.',
    'short-cards/several-ranks':
      'Карточки неполные там, куда может прибыть слишком мало подразделений. Ранги и число таких мест из {places:exact}: {ranks}.',

    'no-provider/without-server': {
      text: 'Время следования для этого гарнизона может получить только сервер с доступом к Amazon Location.',
      fix: 'Отправьте гарнизон на такой сервер или добавьте файл дорог либо travel-times.csv.',
    },
    'far-from-roads/place': {
      text: 'В пределах {maxOffRoadMetres:distance} от точки {lat:exact}, {lon:exact} нет открытой дороги, поэтому время следования неизвестно.',
      fix: 'Чтобы всё же выслать подразделения, укажите их при открытии вызова («units»).',
    },
    'far-from-roads/swapped': {
      text: 'В пределах {maxOffRoadMetres:distance} от точки {lat:exact}, {lon:exact} нет открытой дороги, поэтому время следования неизвестно. Похоже, широта и долгота переставлены.',
      fix: 'Чтобы всё же выслать подразделения, укажите их при открытии вызова («units»).',
    },
    'not-in-table/no-roads': {
      text: 'Места «{place:object}» нет в таблице времени следования, а дорог для расчёта у гарнизона нет.',
      fix: 'Выберите объект из списка. Чтобы всё же выслать подразделения, укажите их при открытии вызова («units»).',
    },
    'place-in-closure':
      'Место на перекрытой дороге. До ближайшей открытой {metres:distance}, этот участок посчитан со скоростью 15 км/ч.',
    'no-way': 'К месту нет пути: {cause:word}.',
    'off-road/beside':
      'Прямо к месту не добраться: {cause:word}. Подразделения прибудут на дорогу в {metres:distance}, этот отрезок посчитан со скоростью 15 км/ч.',
    'off-road/farther-road':
      'Ближайшая дорога не ведёт к месту: {cause:word}. Машины остановятся на другой, в {metres:distance}; остаток пути посчитан со скоростью 15 км/ч.',
    'off-road/no-way-in':
      'Машины могут подъехать к месту на {metres:distance}. Въезда на более близкие улицы на карте нет. Остаток пути посчитан со скоростью 15 км/ч.',
    'place-in-closure/cut-off':
      'Перекрытие отрезает место. Подразделения остановятся в {metres:distance}, этот отрезок посчитан со скоростью 15 км/ч.',
    'off-road/last-stretch':
      'От места до ближайшей дороги {metres:distance}. Этот участок посчитан со скоростью 15 км/ч.',
    'road-passed-over': {
      text: 'В {metres:distance} от места проходит {kind:term}. Если происшествие там, маршруты будут другими.',
      fix: 'Повторите запрос с onRoad.',
    },
    'closures-not-applied/supplied-times': 'Время следования взято из таблицы, поэтому перекрытия дорог не учтены.',
    'times-of-nearby-place': 'Время взято из таблицы для места «{place:object}», а не для самой точки.',

    'unknown-route': 'Такой конечной точки нет. Их список — в /v1/openapi.json.',
    'wrong-method': 'Эта конечная точка принимает {allowed}.',
    'too-large/body': 'Размер тела запроса — не более {limitMib} МиБ.',
    'invalid-json/body': 'Тело запроса — не JSON: {cause}',
    'invalid-json/body-depth': 'Глубина вложенности в теле запроса превышает {most}.',
    'timed-out': 'Сервер не успел ответить.',
    'internal-error': 'Сбой сервера. Причина записана в его журнале.',
    starting: 'Идёт расчёт планов гарнизонов.',
    'damaged-plan': {
      text: 'Сохранённый план повреждён. Runcard пытается восстановить его по исходным файлам.',
      fix: 'Пока пользуйтесь печатным расписанием выездов. Если план не восстановится, загрузите файлы заново.',
    },
    'damaged-plan/health': {
      text: 'Гарнизонов с повреждённым планом: {garrisons}.',
      fix: 'Они названы в журнале сервера.',
    },
    'bypassed-firewall': 'Эта установка отвечает только по адресу своего сайта.',
    stopping: 'Сервер останавливается.',

    'missing-key': 'Передайте ключ в заголовке «Authorization: Bearer KEY».',
    'invalid-key': 'Ключ неизвестен или отозван.',
    'invalid-key/expired': { text: 'Срок действия ключа истёк.', fix: 'Войдите снова или попросите новый ключ.' },
    'invalid-value/key-expiry': 'Срок действия ключа не может истекать в прошлом.',
    'no-sign-in': 'Служба входа не настроена.',
    'sign-in-unavailable': { text: 'Служба входа недоступна: {cause}.', fix: 'Ключи по-прежнему работают.' },
    'sign-in-refused': { text: 'Вход не принят: {cause}.', fix: 'Войдите снова.' },
    'no-role': { text: 'Ни у одной из ваших групп нет роли в Runcard.', fix: 'Обратитесь к администратору.' },
    'no-role/no-claim': {
      text: 'Служба входа не передала групп в {claim:quoted}.',
      fix: 'Обратитесь к администратору.',
    },
    'invalid-value/secure-address': 'Ожидается адрес https; http допустим только для этого компьютера',
    'too-many-wrong-keys': {
      text: 'С этого адреса пришло слишком много неверных ключей.',
      fix: 'Подождите и повторите.',
    },
    'too-many-requests': {
      text: 'Слишком много запросов: с одним ключом можно отправлять до {most} в секунду.',
      fix: 'Подождите секунду и повторите.',
    },
    'wrong-role': 'Для этого нужна роль «{needed:word}», а у ключа роль «{role:word}».',
    'wrong-role/other-unit': 'Ключ расчёта передаёт данные только о своих машинах.',
    'wrong-role/in-query': 'В строке запроса можно указывать только ключ трекера.',
    'unknown-unit/tracker': 'Нет машины, у которой tracker_id или id равен {device:quoted}.',
    'not-found/webhook': 'Такого вебхука нет.',
    'not-found/object': 'В действующем плане нет объекта {id:quoted}.',
    'invalid-value/crew-key':
      'Ключу расчёта нужен один гарнизон и либо часть, либо машина; у других ключей их не указывают',
    'invalid-value/crew-post': 'Укажите либо часть, либо машину.',
    'invalid-value/no-such-post': 'В действующем плане нет части или машины {id:quoted}.',
    'invalid-value/webhook-url': 'Адрес должен начинаться с https:// или http://',
    'invalid-value/webhook-link-local': 'На локальные адреса канала и зарезервированные адреса ничего не отправляется.',
    'invalid-value/webhook-private': 'Из облака на частные адреса ничего не отправляется.',
    'invalid-value/webhook-topic': 'Для ntfy укажите URL с темой в конце.',
    'invalid-value/webhook-template': 'Наибольшая длина шаблона в знаках: {most}',
    'invalid-value/webhook-headers': 'Не больше 10 заголовков в ASCII, кроме относящихся к соединению или подписи',
    'invalid-value/webhook-count': 'Наибольшее число вебхуков в гарнизоне: {most}.',
    'wrong-garrison': 'Этот ключ не для этого гарнизона.',
    'own-key': { text: 'Ключ не может отозвать сам себя.', fix: 'Воспользуйтесь ключом другого администратора.' },
    'unknown-key': 'Такого ключа нет.',
    'invalid-value/key-garrisons':
      'Ключу диспетчера или планировщика нужен хотя бы один гарнизон; ключ администратора действует для всех, и гарнизоны в нём не указывают',

    'unit-busy': 'Уже заняты или вне расчёта: {units}. Никто не выслан.',
    'unit-busy/crew': 'У {unit} и {other} общий расчёт, и выехать может только одна машина. Никто не выслан.',
    'unit-not-held': 'На этом выезде нет: {units:some}. Ничего не изменено.',
    'lower-rank': {
      text: 'У выезда уже ранг {rank}.',
      fix: 'Чтобы вернуть подразделения, снимите их с выезда вручную.',
    },
    'incident-closed': 'Выезд уже завершён.',
    'unknown-incident': 'Выезда {id} нет.',
    'idempotency-key-reused': {
      text: 'С тем же Idempotency-Key уже была другая высылка, на выезд {id}.',
      fix: 'Проверьте выезды.',
    },
    'unit-not-held/report': '{unit} не находится на выезде {incident}. Ничего не изменено.',
    'outdated-report': 'Сообщение от {reportedAt} старше того, что уже известно о {unit} ({time}). Ничего не изменено.',
    'idempotency-key-reused/board': {
      text: 'С тем же Idempotency-Key уже был другой запрос.',
      fix: 'Для каждого запроса нужен новый ключ.',
    },
    'board-busy/queue': { text: 'В очереди слишком много изменений, поэтому ничего не выполнено.', fix: 'Повторите.' },
    'board-full': { text: 'Табло заполнено.', fix: 'Завершите выезды, которые окончены.' },
    'board-busy': { text: 'Табло всё время менялось, поэтому ничего не выполнено.', fix: 'Повторите.' },
    'unknown-unit/board': 'В действующем плане нет подразделения {id:quoted}.',
    'too-many-closures': {
      text: 'В гарнизоне может быть одновременно до {most} перекрытий.',
      fix: 'Сначала откройте какую-нибудь дорогу.',
    },
    'unknown-closure': 'Такого перекрытия нет. Возможно, дорога уже открыта.',
    'invalid-value/closure-end': 'Перекрытие должно закончиться позже {time}.',
    'invalid-value/reported-at': 'Время {reportedAt} не может быть верным, так как сейчас {time}.',
    'invalid-value/received-at': 'Вызов не мог поступить в {receivedAt}: сейчас только {time}.',
    'invalid-value/no-correction': 'Укажите, что нужно исправить.',
    'invalid-value/hold-with-units': 'На отложенный вызов силы не высылаются. Уберите hold или отделения.',
    'unit-busy/not-a-duplicate': 'Как повторный можно присоединить только другой вызов, на который никто не выслан.',
    'invalid-value/empty-override': 'Укажите подразделения, которые нужно выслать или снять с выезда.',
    'invalid-value/empty-status': 'Укажите status либо crew, baCrew или waterLitres.',

    'address-not-found': {
      text: 'Адрес {address:quoted} не найден.',
      fix: 'Найдите улицу или укажите место на карте.',
    },
    'ambiguous-address/no-such-house': {
      text: 'Номера дома из {address:quoted} на карте нет.',
      fix: 'Выберите соседний дом или всю улицу.',
    },
    'ambiguous-address/not-a-point': {
      text: '{address:quoted} означает целую улицу или местность.',
      fix: 'Добавьте номер дома или пересекающую улицу либо выберите одну точку для всей.',
    },
    'ambiguous-address': { text: 'Адрес {address:quoted} неоднозначен.', fix: 'Выберите нужный.' },
    'geocoder-unavailable': { text: 'Служба адресов не отвечает.', fix: 'Найдите улицу или укажите место на карте.' },
    'traffic-times': 'Время рассчитано с учётом текущих пробок (© HERE).',
    'traffic-unavailable': 'Данных о пробках нет, поэтому время взято из плана.',
    'traffic-partial': 'Без учёта пробок: {units:some}.',

    'unknown-garrison': 'На сервере нет гарнизона {id:quoted} с готовым планом.',
    'unknown-version': 'У гарнизона нет версии {version:exact}.',
    'unknown-version/first': 'Версия {version:exact} — самая первая.',
    'unknown-version/gone': 'Эта версия больше не хранится.',
    'unknown-rank/versions': 'Ни в одной из двух версий нет ранга {rank:quoted}.',
    'unknown-file/in-version': 'В этой версии нет файла {name:quoted}.',
    'unknown-file/in-map': 'У карты нет такого файла.',
    'unknown-file/not-stored': 'Такого файла в хранилище нет.',
    'unknown-file/to-remove': 'В действующей версии нет такого файла.',
    'unknown-file/would-be-ignored': {
      text: 'Этот файл не был бы прочитан.',
      fix: 'Назовите его так же, как файл, который он заменяет, или отправьте весь гарнизон.',
    },
    'too-large/named-upload': 'Размер файла {name} — не более {limitMib} МиБ.',
    'too-large/log-files': {
      text: 'Файлы журнала вызовов вместе занимают {sizeMib} МиБ, а сервер принимает не более {limitMib} МиБ.',
      fix: 'Уберите самые давние годы. Команда runcard stats читает всю историю на вашем компьютере.',
    },
    'not-uploaded': 'Сначала загрузите эти файлы: {files}.',
    'damaged-file/stored': { text: 'Сохранённый файл отсутствует или повреждён.', fix: 'Загрузите его заново.' },
    'changed-meanwhile': {
      text: 'Пока шёл расчёт по этим файлам, в действие введена другая версия.',
      fix: 'Отправьте их заново.',
    },
    'stale-public-map': {
      text: 'План введён в действие, но публичную карту не удалось записать или убрать.',
      fix: 'Опубликуйте версию ещё раз.',
    },
    'invalid-value/same-file-name': 'У двух файлов одинаковое имя',
    'invalid-value/no-files-listed': 'Перечислите файлы',
    'invalid-value/remove-alone': 'Чтобы удалить файл, нужен keepOthers',
    'invalid-value/stored-file-name':
      'Имя файла не может начинаться с точки, заканчиваться двумя точками или содержать косую черту либо управляющий символ',
    'invalid-value/garrison-id':
      'Идентификатор гарнизона не может начинаться с точки, заканчиваться двумя точками или содержать косую черту либо управляющий символ',
    'invalid-value/sha256': 'Нужен хеш SHA-256, записанный строчными шестнадцатеричными цифрами',

    'no-provider/no-other-times': {
      text: 'У этого сервера нет доступа к Amazon Location.',
      fix: 'Добавьте файл дорог или travel-times.csv.',
    },
    'no-provider/files-used': 'У этого сервера нет доступа к Amazon Location, поэтому время взято из файлов.',
    'too-many-billed-pairs': {
      text: 'Новых значений времени следования от Amazon Location для плана нужно {pairs}, а travel.maxBilledPairs разрешает {most}. Ничего не куплено.',
      fix: 'Добавьте файл дорог, уменьшите разрешение или увеличьте travel.maxBilledPairs.',
    },
    'provider-pairs-failed':
      'Amazon Location не дал времени ({cause}), поэтому в плане считается, что проезда нет: {pairs:some}.',
    'provider-pairs-too-far':
      'Пары части и места, между которыми более {metres:distance} ({pairs}), остались без времени.',
    'provider-refused': {
      text: 'Amazon Location отказал: {cause}.',
      fix: 'Проверьте калькулятор маршрутов и право сервера им пользоваться или добавьте файл дорог.',
    },
    'provider-no-times': {
      text: 'Amazon Location не нашёл проезда ни от одной части ни к одному месту.',
      fix: 'Проверьте, не переставлены ли lat и lon и работает ли служба в этой стране.',
    },

    'unknown-job': 'Задания {id} нет.',
    'invalid-value/job-id': 'Это не идентификатор задания',
    'too-many-jobs': { text: 'Незавершённых заданий уже {most}.', fix: 'Подождите, пока одно из них завершится.' },
    'no-result/not-a-study': 'Результат есть только у исследования.',
    'no-result/not-succeeded': 'Состояние задания: {status:word}.',
    'result-expired': { text: 'Результат больше не хранится.', fix: 'Запустите исследование заново.' },
    'other-study': 'То задание выполняло исследование {study}.',
    'unknown-study': 'Исследования с названием {name:quoted} нет.',
    'not-a-garrison/for-study': 'Для {study} нужен гарнизон.',
    'invalid-value/search-seconds': {
      text: 'Сервер ищет не дольше {most} с.',
      fix: 'В командной строке такого ограничения нет.',
    },
    'timed-out/job': 'Задание не отвечает уже {minutes} мин.',
    interrupted: 'Задание каждый раз прерывалось (попыток: {attempts}). Возможно, ему не хватает памяти.',
    'internal-error/job': 'Задание завершилось сбоем, ничего не изменено. Причина записана в журнале сервера.',
    'more-problems/job': {
      one: 'Не показана ещё {count} проблема; все перечисляет `runcard check`.',
      few: 'Не показаны ещё {count} проблемы; все перечисляет `runcard check`.',
      many: 'Не показано ещё {count} проблем; все перечисляет `runcard check`.',
      other: 'Не показано ещё {count} проблемы; все перечисляет `runcard check`.',
    },

    'newer-format/stored': {
      text: '{what:word} имеет версию формата {version:exact}, а этот Runcard читает версии до {newest:exact} включительно.',
      fix: 'Обновите Runcard.',
    },
    'damaged-data/record': {
      text: 'Сохранённая запись {key:quoted} повреждена.',
      fix: 'Восстановите гарнизон из резервной копии.',
    },
    'storage-full': {
      text: 'Диск сервера заполнен, поэтому ничего не сохранено.',
      fix: 'Рекомендации по-прежнему работают. Освободите место и повторите.',
    },
    'too-large/record': 'Это больше, чем вмещает одна запись ({limitKb} кБ).',
    'invalid-key/stored-object': '{key:quoted} не может быть именем объекта в хранилище.',
    'invalid-value/object-path': 'Это не путь к объекту в хранилище',
    'garrison-exists/restore': {
      text: 'Гарнизон {id:quoted} уже действует.',
      fix: 'Восстановите копию под другим идентификатором или замените его.',
    },
    'jobs-running': { text: 'У гарнизона есть незавершённые задания.', fix: 'Подождите, пока они завершатся.' },
    'too-large/backup': 'Резервная копия может занимать не более 2 ГиБ, а частей в ней — до {parts}.',
    'damaged-backup': 'Это не резервная копия Runcard, или она повреждена.',

    'not-found/page': 'Такой страницы нет.',
    'not-found/site': 'Сайт не собран: npm run build.',
    'wrong-method/page': 'Страницы принимают GET. API находится по пути /v1/.',
    'invalid-link': 'Эта ссылка создана не здесь, или сервер с тех пор перезапущен.',
    'invalid-link/method': 'Эта ссылка — только для {method}.',
    'expired-link': { text: 'Срок действия ссылки истёк.', fix: 'Запросите новую.' },
    'too-large/for-link': 'Эта ссылка — для файла размером {sizeBytes} Б.',
    'wrong-content': 'Пришли не те данные, для которых подписана ссылка.',
    'unknown-file/no-longer-kept': 'Файл больше не хранится.',
    'data-in-use': { text: 'Папку {path} использует другой сервер.', fix: 'Остановите его или укажите другой --data.' },
    'unusable-data-folder/earlier-release': {
      text: 'Не удаётся прочитать записи прежней версии в {path}: {cause}. Они не изменены.',
      fix: 'Верните копию этой папки или запустите сервер с другим --data и восстановите резервную копию.',
    },
    'unusable-data-folder': 'Не удаётся хранить данные в {path}: {cause}.',
    'cannot-listen/in-use': { text: 'Порт {port:exact} занят.', fix: 'Укажите другой --port или --host.' },
    'cannot-listen': {
      text: 'Не удаётся принимать соединения на {host}:{port:exact}: {cause}.',
      fix: 'Укажите другой --port или --host.',
    },
    'same-id': { text: 'Две папки называются {id:quoted}.', fix: 'Переименуйте одну из них.' },

    'invalid-url': { text: '{url:quoted} — не веб-адрес.', fix: 'Запишите его как http://127.0.0.1:8080.' },
    'missing-key/variable': { text: 'Ключа нет.', fix: 'Задайте RUNCARD_KEY.' },
    'invalid-key/variable':
      'RUNCARD_KEY должен состоять только из символов ASCII, чтобы его можно было передать в заголовке HTTP.',
    'unreachable/server': { text: 'Нет ответа от {origin}: {cause}.', fix: 'Запущен ли сервер?' },
    'not-runcard': '{origin} отвечает не так, как сервер Runcard.',
    refused: '{origin} ответил: {answer}',
    'refused/by-runcard': '{detail} (код HTTP {status:exact})',
    'refused/key': { text: '{detail} (код HTTP 401)', fix: 'Проверьте RUNCARD_KEY.' },
    'invalid-id/garrison': {
      text: '{text:quoted} не может быть идентификатором гарнизона.',
      fix: 'Укажите от 1 до {most} символов: без точки в начале, двух точек в конце, косых черт и управляющих символов.',
    },

    'unreadable-file/absent': 'Такого файла или папки нет.',
    'unreadable-file/forbidden': 'У вас нет прав на чтение.',
    'unreadable-file/locked': 'Файл заблокирован другой программой.',
    'unreadable-file/folder': 'Это папка, а не файл.',
    'unreadable-file/system': 'Не удаётся прочитать: {cause}.',
    'unwritable-file': 'Не удаётся записать: {cause}.',
    'folder-in-use': { text: 'Этот файл уже существует и был бы перезаписан.', fix: 'Выберите новую папку.' },
    'not-a-garrison/file': {
      text: 'Этот файл — не гарнизон.',
      fix: 'Укажите папку с garrison.json, её zip-архив или книгу, где каждая таблица на своём листе.',
    },
    'not-a-garrison/problem-file': 'Для {study} нужна папка гарнизона.',
    'not-a-folder': {
      text: '{study} пишет в файлы гарнизона, а в zip-архив писать не может.',
      fix: 'Распакуйте его и укажите папку.',
    },
    'missing-option/init': 'Укажите карту через --osm FILE или выберите --example.',
    'bad-option/out': 'Для --out нужен гарнизон, а не файл задачи.',
    'bad-option/not-json': '{text:quoted} — это не JSON и не файл.',
    'invalid-value/request-file': 'Запрос — это один объект JSON.',
    'no-points/to-time': {
      text: 'В гарнизоне нет объектов, до которых можно рассчитать время.',
      fix: 'Добавьте objects.csv или укажите --to POINTS.csv со столбцами id, lat и lon.',
    },
    'no-roads/given-points': 'У гарнизона нет дорог, поэтому время получат только точки в местах из travel-times.csv.',
    'site-not-built': { text: 'Страниц сайта нет в {path}.', fix: 'Выполните npm run build.' },

    'no-site/to-deploy': { text: 'В {path} нет собранного сайта.', fix: 'Выполните npm run build.' },
    'invalid-value/host-name': 'Нужно имя вида dispatch.example.org',
    'invalid-value/certificate-region': 'CloudFront принимает только сертификат из us-east-1',
    'invalid-value/warm-instances': 'Прогретых экземпляров не может быть больше, чем зарезервированных',
    'invalid-value/hosted-zone': 'Домен не относится к этой зоне',
    'invalid-value/stack-name': 'Нужно до 40 букв, цифр и дефисов',
    'invalid-value/restored-table': 'Нужно имя таблицы DynamoDB',
  },

  problemHeadings: {
    'missing-file': 'Нет обязательного файла',
    'empty-file': 'В файле нет данных',
    'two-files': 'Одни и те же данные в двух файлах',
    'unknown-file': 'Файл не относится к гарнизону',
    'wrong-form': 'Файл такого типа здесь не подходит',
    'too-large': 'Превышен допустимый размер',
    'damaged-file': 'Файл повреждён или защищён паролем',
    'not-editable': 'Файл нельзя изменить здесь',
    'not-text': 'Файл не является текстовым',
    'damaged-text': 'Часть букв повреждена',
    'uncertain-encoding': 'Кодировка определена неуверенно: проверьте названия',
    'invalid-json': 'Синтаксическая ошибка в JSON',
    'newer-format': 'Файл создан более новой версией Runcard',
    'missing-setting': 'Не хватает настройки',
    'unknown-setting': 'Неизвестная настройка',
    'invalid-value': 'Недопустимое значение',
    'missing-column': 'Столбец не распознан',
    'unknown-column': 'Столбец пропущен',
    'repeated-column': 'Заголовок повторяется',
    'missing-value': 'Заполните пустую ячейку',
    'not-a-number': 'Здесь должно быть число',
    'ambiguous-number': 'Число можно прочитать двояко',
    'out-of-range': 'Значение вне допустимых пределов',
    'too-long': 'Текст слишком длинный',
    'unclosed-quote': 'Кавычки не закрыты',
    'too-many-cells': 'Слишком много ячеек',
    'row-left-out': 'Строка пропущена',
    'repeated-row': 'Строка повторяется',
    'duplicate-id': 'Идентификатор повторяется',
    'duplicate-pair': 'Время следования указано дважды',
    'duplicate-position': 'У двух подразделений одна очерёдность',
    'unknown-station': 'Такой части нет',
    'unknown-unit': 'Такого подразделения нет',
    'unknown-object': 'Такого объекта нет',
    'unknown-place': 'Такого района или объекта нет',
    'unknown-rank': 'Такого ранга пожара нет',
    'unknown-type': 'Типы техники не совпадают с рангами пожара',
    'too-few-units': 'Для ранга пожара не хватает техники',
    'crew-too-small': 'Расчёт слишком мал',
    'crew-at-two-stations': 'Один расчёт в двух частях',
    'crew-mismatch': 'Газодымозащитников больше, чем личного состава',
    'bad-coordinate': 'Координаты не удалось прочитать',
    'zero-coordinates': 'Укажите настоящие координаты вместо нулей',
    'swapped-coordinates': 'Широта и долгота перепутаны',
    'not-degrees': 'Координаты должны быть в градусах',
    'far-away': 'Точка лежит далеко от остальных',
    antimeridian: 'Территория пересекает 180-й меридиан',
    'bad-boundary': 'Граница не является многоугольником',
    'self-crossing-boundary': 'Граница пересекает саму себя',
    'boundary-off-roads': 'Внутри границы нет дорог',
    'no-travel-times': 'Добавьте дороги или таблицу времени следования',
    'no-roads': 'Нет дорожной сети',
    'unreadable-roads': 'Файл дорог не удалось прочитать',
    'unreadable-layer': 'Слой не читается',
    'partial-layer': 'Слой может быть неполным',
    'unknown-system': 'Система координат неизвестна',
    'unchecked-system': 'Система координат не проверена',
    'doubtful-system': 'Проверьте систему координат',
    'road-field-unused': 'Поле дорог не используется',
    'road-field-guessed': 'Проверьте, как прочитано поле дорог',
    'road-value-unread': 'Некоторые значения у дорог не распознаны',
    'missing-nodes': 'Некоторые дороги оборваны',
    'roads-without-class': 'У некоторых дорог не указан класс',
    'station-off-roads': 'Часть находится вне дорожной сети',
    'station-far-from-road': 'Часть далеко от дороги',
    'station-without-units': 'В части нет подразделений',
    'unconnected-roads': 'Некоторые дороги не связаны ни с одной частью',
    'one-way-traps': 'Некоторые дороги образуют односторонние ловушки',
    'station-cut-off': 'Часть отрезана от большинства дорог',
    'object-off-roads': 'Объект находится вне дорожной сети',
    'off-road': 'Рядом с этим местом нет дороги',
    'no-places': 'Нет территории или объектов для расчёта',
    'unreachable-places': 'К некоторым местам нет проезда',
    'short-cards': 'К некоторым местам доедет слишком мало техники',
    'calls-outside-area': 'Часть вызовов находится вне территории',
    'file-not-read': 'Файл не прочитан',
    'no-log': 'Нет журнала вызовов',
    'not-a-call': 'Строка не является вызовом',
    'unreadable-time': 'Дату или время не удалось прочитать',
    'no-date': 'Время указано без даты',
    'ambiguous-dates': 'Выберите порядок дня и месяца в настройках',
    'times-out-of-order': 'Нарушена последовательность времени вызова',
    'no-time-zone': 'Укажите часовой пояс в настройках',
    'unused-column': 'Некоторые столбцы не используются',
    'guessed-column': 'Проверьте угаданный столбец',
    'ambiguous-column': 'Укажите, что содержит столбец',
    'implausible-log': 'Журнал вызовов неправдоподобен',
    'overlapping-logs': 'Части журнала вызовов пересекаются',
    'no-call-time': 'В журнале нет времени вызова',
    'rounded-number': 'Номера вызовов округлены',
    'gap-in-log': 'В журнале вызовов есть пропуск',
    'more-problems': 'Есть и другие подобные проблемы',
    'no-provider': 'Поставщик времени следования не подключён',
    'provider-refused': 'Поставщик времени следования отказал',
    'provider-no-times': 'Поставщик не дал времени следования',
    'provider-pairs-failed': 'Поставщик не рассчитал некоторые маршруты',
    'provider-pairs-too-far': 'Некоторые маршруты слишком длинны для поставщика',
    'too-many-billed-pairs': 'Слишком много платных маршрутов',
    'stale-public-map': 'Публичная карта не обновлена',
    'changed-meanwhile': 'Тем временем введена в действие другая версия: обновите страницу',
    superseded: 'Более новая версия введена в действие раньше',
    'too-many-jobs': 'Слишком много расчётов одновременно',
    'timed-out': 'Расчёт длился слишком долго',
    'internal-error': 'Сбой сервера',
    'needs-https': 'Откройте страницу по защищённому соединению',
    'no-units': 'Не останется ни одного подразделения',
    'station-exists': 'Такая часть уже есть',
    'garrison-exists': 'Этот идентификатор уже занят другим гарнизоном',
    'too-few-arrivals': 'В журнале слишком мало пригодных прибытий',
    'too-few-trips': 'В журнале слишком мало пригодных выездов',
    'times-unrelated-to-routes': 'Время в журнале не зависит от маршрутов',
    'no-calls': 'В журнале нет таких вызовов',
    'no-demand': 'Нет вызовов для исследования',
    'no-replayable-calls': 'В журнале нет вызовов со временем и местом',
    'impossible-target': 'Такую готовность не обеспечит никакой состав сил',
    'too-many-steps': 'Сократите горизонт прогноза',
    'unknown-resource': 'В прогнозе нет такого ресурса',
    'out-of-reach': 'При этих условиях некоторые места не обеспечить',
    'unreachable-place': 'До некоторых мест нет проезда ни из одной части',
    'too-few-sites': 'Нужно больше частей',
    'too-few-candidates': 'Слишком мало мест на выбор',
    'too-few-vehicles': 'Для этих условий слишком мало автомобилей',
    'too-few-bays': 'Слишком мало боксов',
    'too-few-moves': 'Разрешите больше перемещений',
    'too-many-people': 'Численность части превысит последнюю ступень',
    'out-of-time': 'Дайте больше времени на поиск',
    'bad-stream': 'Для вида вызовов указаны неверные данные',
  },
};
