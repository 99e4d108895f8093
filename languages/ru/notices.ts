import type { noticeTexts as english } from '../en/notices.ts';
import type { Translation } from '../message.ts';

export const noticeTexts: Translation<typeof english> = {
  format: {
    locale: 'ru',
    hour: 'ч',
    minute: 'мин',
    second: 'с',
    metre: 'м',
    kilometre: 'км',
    andMore: '{items} и ещё {count}',
    quoted: '«{text}»',
  },

  notices: {
    fastest: 'Самый быстрый из свободных ({type:type}).',
    'fastest/of-the-rest':
      'Следующее по времени подразделение типа {type:type}; более близкое или его расчёт выезжает в другой роли.',
    'first-of-type': 'Первый своего типа ({type:type}) — всегда по времени.',
    'first-alarm': 'Силы по низшему рангу всегда высылают по времени.',
    'ahead-on-criterion': 'Лучше, чем {over}: {criterion:term} — {value}.',
    'ahead-on-criterion/time': 'Лучше, чем {over}: {criterion:term} — {value:duration}.',
    'ahead-on-criterion/risk': 'Лучше, чем {over}: {criterion:term} — {percent}%.',
    'ahead-on-criterion/tiny': 'Лучше, чем {over}: {criterion:term} — {value:exact}.',
    'fastest-of-equals': 'Равен {over} по критериям и не медленнее.',
    'only-candidate': 'Других подразделений типа «{type:type}» поблизости нет.',
    'highest-utility': 'Лучшая сводная оценка из оставшихся: {utility}.',
    'chosen-by-dispatcher': 'Выбрано диспетчером.',

    'on-incident': 'На выезде: {incident:incident}.',
    'on-incident/past': 'На другом выезде.',
    'nearer-to-new-place': '{unit} свободен и ближе к исправленному месту, чем {other}: выигрыш до {seconds:duration}.',
    'same-external-id': 'Вызов № {number:exact} уже открыт с тем же внешним номером. Возможно, это тот же вызов.',
    'on-hold': 'Вызов ожидает в очереди. Никто не выслан.',
    busy: 'Занят: {status:term}.',
    'out-of-service': 'Выведен из расчёта.',
    'crew-out': 'Расчёт выехал на {other}.',
    'crew-goes-with': 'Расчёт выезжает на {other}.',
    'off-duty': 'Не на дежурстве. Часы дежурства: {duty}.',
    'short-of-crew': 'В расчёте {crew}, а нужно не меньше {minCrew}.',
    'place-filled-otherwise': 'Его место занимает подразделение, которое может выезжать в нескольких ролях.',
    'marked-unavailable': 'Исключено диспетчером.',
    'poor-condition': 'Техническое состояние {condition} ниже {minCondition}.',
    'excluded-fuel': 'Работает на исключённом топливе: {fuelType}.',
    'behind-on-criterion': 'Уступает {behind}: {criterion:term} — {value}.',
    'behind-on-criterion/time': 'Уступает {behind}: {criterion:term} — {value:duration}.',
    'behind-on-criterion/risk': 'Уступает {behind}: {criterion:term} — {percent}%.',
    'behind-on-criterion/tiny': 'Уступает {behind}: {criterion:term} — {value:exact}.',
    'no-value-for-criterion': 'Уступает {behind}, так как нет данных: {criterion:term}.',
    'lower-utility': 'Сводная оценка {utility} ниже, чем у {behind}.',
    'left-by-dispatcher': 'Диспетчер выбрал другие подразделения.',

    shortfall: 'Не хватает: {type:type} × {count:exact}.',
    'unknown-type/none-in-garrison': 'В гарнизоне нет подразделений типа «{type:type}».',
    'rank-raised': 'На объект «{object:object}» силы автоматически высылают по рангу {rank}.',
    'address-corrected': '{address:quoted} прочитано как {label:quoted}.',
    'address-estimated': 'Положение {label:quoted} оценено по нумерации домов на улице.',
    'at-listed-object': 'Точка находится в {metres:distance} от объекта «{object:object}» и считается им.',
    'outside-plan': 'Для этой точки нет расписания выезда.',
    'sent-without-route':
      'Маршрут до этого места неизвестен, поэтому неизвестно и время прибытия. Объясните расчётам дорогу.',
    'sent-without-route/no-roads': 'Дорожная сеть сейчас не читается, поэтому время прибытия неизвестно.',
    'sent-without-crew': 'Расчёт {units:some} занят на другой машине.',
    'sent-off-duty': 'В это время не на дежурстве: {units:some}.',
    'sent-short-of-crew': 'Расчёт меньше минимального: {units:some}.',
    'unreachable-units': 'Нет известного проезда к месту для {units:some}.',
    'missing-value/criterion': 'Нет данных ({criterion:term}), поэтому последние по этому критерию: {units:some}.',
    'exclusion-unchecked': 'Из-за отсутствия данных не проверено условие «{field:term}»: {units:some}.',
    'partial-total': 'Итог «{total:term}» не учитывает {units:some}: нет данных.',
    'inconsistent-comparisons':
      'Сравнения критериев противоречивы: отношение согласованности {consistencyRatio} больше 0,1.',
    'stale-position': 'Координаты {units:some} старше {maxAgeSeconds:duration} и не учтены.',
    'position-unusable': 'Координаты {units:some} лежат вне известных дорог и не учтены.',
    'position-unknown': 'В движении без координат, поэтому время приблизительное: {units:some}.',
    'cut-off-by-closure': 'Из-за перекрытия дороги нет проезда к месту для {units:some}.',
    'delayed-by-closure':
      'Перекрытие дороги задерживает {units:some}: прибытие через {seconds:duration} вместо {usualSeconds:duration}.',
    'closures-not-in-traffic-times':
      'Время от внешней службы не учитывает перекрытий дорог (действует: {closures}), поэтому прибытие может быть позже.',
    'cover-ignores-closures/supplied-times':
      'Там, где время взято из предоставленной таблицы, прикрытие рассчитано без учёта перекрытий дорог (действует: {closures}).',

    'unknown-rank/requested': { text: 'Ранга {rank:quoted} нет.', fix: 'Выберите один из следующих: {ranks}.' },
    'unknown-object/requested': 'Объекта {object:quoted} нет.',
    'unknown-station/requested': 'Части {station:quoted} нет.',
    'unknown-unit/requested': 'Таких подразделений нет: {units:quoted}.',
    'unknown-type/requested': 'Типа подразделений {type:quoted} нет.',
    'unknown-preset/requested': {
      text: 'Приоритета {preset:quoted} нет.',
      fix: 'Выберите один из следующих: {presets}.',
    },
    'already-assigned/chosen': 'Уже на этом выезде: {units}.',
    'no-geocoder/older-plan': {
      text: 'Этот план создан прежним выпуском, и в нём нет адресов для поиска.',
      fix: 'Рассчитайте план заново. До тех пор указывайте точку или объект.',
    },
    'no-geocoder/no-streets': {
      text: 'Геокодер не настроен, а на карте нет названий улиц, поэтому найти адрес невозможно.',
      fix: 'Укажите точку или объект либо добавьте таблицу адресов.',
    },
    'no-geocoder': { text: 'Поиск адресов не настроен.', fix: 'Укажите точку на карте или объект из перечня.' },
    'invalid-value/request-id': 'Идентификатор — это текст длиной от 1 до 200 символов.',
    'invalid-value/too-many-needs': 'Наибольшее число типов: {limit}.',
    'invalid-value/nothing-asked-for': 'Запросите хотя бы одно подразделение.',
    'invalid-value/none-of-fields': 'Укажите одно из полей: {fields}.',
    'invalid-value/several-of-fields': 'Укажите только одно из полей {fields} и {lastField}.',

    'assumed-lowest-rank': 'Вызовы из журнала без известного ранга ({calls}) отнесены к низшему.',
    'assumed-rank-shares':
      'Принято, что вызовов каждого ранга в десять раз меньше, чем предыдущего (параметр rankShares).',
    'assumed-work-time':
      'Нет данных о времени работы на месте по рангу {ranks}. Принятые средние, в минутах: {minutes}.',
    'assumed-even-hours': 'Вызовы равновероятны в любой час недели.',
    'unlisted-calls':
      'Не учтены вызовы, на которые не выезжало ни одно подразделение из перечня: {leftOut} из {calls}.',
    'assumed-station-calls': 'Для частей без числа вызовов ({stations}) взято среднее остальных: {callsPerYear} в год.',
    'assumed-call-volume': {
      text: 'Число вызовов неизвестно, поэтому принято {callsPerYear} в год.',
      fix: 'Укажите настоящее в параметрах (callsPerYear).',
    },
    'assumed-call-places/uniform': 'Вызовы распределены равномерно по территории, куда есть проезд.',
    'assumed-call-places/road-density': 'Вызовы распределены по плотности дорог на территории, куда есть проезд.',
    'unplaced-calls': 'Не учтены вызовы без времени или вне плана: {calls}.',
    'drawn-work-time': 'Для вызовов без времени работы на месте ({calls}) оно смоделировано по среднему для ранга.',

    'start-time': 'Начало прогноза: {weekday:weekday}, {hour}:00.',
    'assumed-crew/units': 'Для подразделений без данных о расчёте ({units}) принята численность {crew}.',
    'unused-type': 'Тип «{type:resource}» не учтён: он не нужен ни на одном вызове.',
    'missing-type': 'Тип «{type:resource}» не учтён: в гарнизоне его нет.',
    'assumed-one-stage': 'Вся работа на месте — один этап, а возвращение длится столько же, сколько следование.',
    'assumed-idle-start': 'В начале все подразделения находятся в своих частях.',
    'assumed-idle-start/repairs': 'В начале обычное число машин в ремонте, остальные — в своих частях.',
    'assumed-repair-time':
      'Выведенная из расчёта техника возвращается в среднем через {repairHours} ч, а её личный состав остаётся в готовности.',
    'assumed-no-breakdowns': {
      text: 'Отказов техники нет.',
      fix: 'Чтобы изменить это, задайте failuresPerYear.',
    },
    'assumed-breakdowns':
      'Отказов автомобиля на дежурстве за год: {failuresPerYear}. Ремонт длится в среднем {repairHours} ч.',
    'assumed-escalation': 'Итоговый ранг пожара объявляют через {minutes} мин после сообщения.',
    'assumed-type-shares': 'Принято, что вызовов каждого типа поровну (параметр rankShares).',
    'assumed-arrivals':
      'В журнале нет достаточного числа прибытий с местом вызова, поэтому плановое время в пути принято за среднее, а разброс задан (travel.erlangShape {shape}). Реальное время может быть больше.',
    'fitted-arrivals/dispatch':
      'Время рассчитано по модели, от высылки. Сбор, путь и их разброс подобраны по вызовам из журнала: {calls}.',
    'fitted-arrivals/call':
      'Время рассчитано по вызовам из журнала: {calls}. Оно отсчитывается от вызова, так как в журнале нет времени высылки.',
    'busy-counted-twice':
      'В журнале не указано, когда каждое подразделение освободилось. Его время уже включает задержки из-за занятости, а моделирование добавляет свои, поэтому оценка скорее завышена.',

    'overload/forecast':
      'Перегрузка, «{resource:resource}»: в пик нужно {load}, а есть {count}. Прогноз в этом случае завышен; воспользуйтесь моделированием.',
    'small-fleet':
      'Слишком мало единиц для надёжного прогноза: {resource:resource} ({count}). Проверьте моделированием.',
    'small-fleet/several': 'Слишком мало единиц для надёжного прогноза: {resources}. Проверьте моделированием.',
    'runs-out': 'Ресурс «{resource:resource}» будет исчерпан через {hour} ч.',
    'forecast-ignores/shared-crews':
      'Прогноз даёт отдельный расчёт подразделениям с общим расчётом ({units:some}), поэтому завышает число людей и готовых автомобилей. Моделирование (simulate) это учитывает.',
    'forecast-ignores/part-time':
      'Прогноз считает подразделения с неполным временем дежурства ({units:some}) дежурящими всегда, поэтому вне их часов завышает готовность. Моделирование (simulate) это учитывает.',
    'forecast-ignores/short-crews':
      'Прогноз считает готовыми подразделения, которым не хватает людей для выезда ({units:some}). Моделирование (simulate) их исключает.',
    'forecast-ignores/other-types':
      'Прогноз относит подразделения, способные выезжать как другой тип ({units:some}), только к основному типу, поэтому занижает число остальных типов. Моделирование (simulate) это учитывает.',
    'strength-for-repairs/out-of-reach':
      '«{resource:resource}»: готовности {target:percent} не достичь разумной закупкой, так как в обычный день из-за ремонтов в любом парке готовы не более {most:percent}. Удвоенное количество даёт {withTwice:percent}, а для цели нужно {needed}. Сократите ремонты или снизьте цель.',
    'strength-for-repairs/costly':
      'Только из-за ремонтов недоступны около {share:percent} "{resource:resource}", поэтому цель требует так много. Более быстрый ремонт поможет больше.',
    'strength-below-need':
      '«{resource:resource}»: количество {needed} обеспечивает требуемую готовность, но один крупный пожар требует {largest}.',
    'strength-below-need/several':
      'Наименьший состав обеспечивает требуемую готовность, но один крупный пожар требует больше: {resources}.',
    'small-strength': 'Найденный состав слишком мал, чтобы прогноз был надёжным: {resources:resource}.',
    'target-not-confirmed/no-larger-count':
      '«{resource:resource}»: при количестве {needed} моделирование даёт готовность {readinessPercent}%, ниже требуемой {targetPercent}%.',
    'target-not-confirmed/larger-count':
      '«{resource:resource}»: при количестве {needed} моделирование даёт готовность {readinessPercent}%, ниже требуемой {targetPercent}%. Её обеспечивает количество {holdsWith}.',
    'too-many-to-confirm':
      'Нужно более {limit} автомобилей: это слишком много, чтобы проверить результат моделированием.',

    'overload/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% вызовов снято после {hours} ч ожидания, так что настоящее время больше.',
    'unreached-calls/simulated':
      '{policy:policy} · {scenario:scenario}: на {percent}% вызовов не может прибыть ни одно подразделение, и их время не учтено.',
    'short-cards/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% вызовов требуют больше подразделений, чем может прибыть; время взято по имеющимся.',
    'few-calls': '{policy:policy} · {scenario:scenario}: вызовов мало ({calls}), поэтому показатели приблизительны.',

    'unread-keys': 'Эти ключи в файле неизвестны и не прочитаны: {keys}. Проверьте написание.',
    'ignored-option': 'Параметр {option} относится только к гарнизону и не использован.',
    'unused-option/problem-file': 'С файлом задачи эти параметры не действуют: {options}.',
    'unused-option/cover-all': 'Когда цель — прикрыть всю территорию, эти параметры не действуют: {options}.',
    'unused-option/supplied-candidates': 'Когда возможные места заданы, эти параметры не действуют: {options}.',
    'unused-option/no-dated-log': 'Без журнала вызовов с датами эти параметры не действуют: {options}.',

    'bad-rank-shares': 'В rankShares нужно по одному числу на ранг (не более {ranks}), и не все нули.',
    'conflicting-options/service-minutes': 'Укажите либо serviceMinutes, либо rankShares.',
    'conflicting-options/replay': 'Воспроизведение берёт вызовы из журнала, поэтому {option} задать нельзя.',
    'conflicting-options/strategy': {
      text: 'Стратегия действует только для оперативной рекомендации.',
      fix: 'Добавьте live в policies.',
    },
    'no-demand/readiness': 'Там, куда есть проезд из частей, нет вызовов, поэтому исследовать нечего.',
    'no-log/replay': 'Нет журнала вызовов для воспроизведения: добавьте incidents.csv.',
    'no-replayable-calls': 'В журнале нет ни одного вызова, у которого есть и время, и место в пределах плана.',
    'repeated-id/scenario': 'Два сценария называются {id:quoted}.',
    'too-large/simulation': {
      text: 'Вызовов и отказов во всех прогонах будет около {events}, а предел — {limit:exact}.',
      fix: 'Уменьшите число лет, правил высылки или сценариев.',
    },
    'too-large/replication': {
      text: 'Вызовов и отказов в одном повторе будет около {events}, а предел — {limit:exact}.',
      fix: 'Увеличьте число повторов или уменьшите число лет.',
    },

    'invalid-value/readiness-too-low': 'Требуемая готовность должна быть больше 0.',
    'invalid-value/readiness-too-high':
      'Требуемая готовность должна быть меньше 1: пока есть вызовы, ни при каком составе не будут готовы все.',
    'negative-rate':
      'У события {event:quoted} отрицательная интенсивность: perHour равно {perHour:exact} с часа {fromHour:exact}.',
    'repeated-rate': 'У события {event:quoted} две интенсивности с часа {hour:exact}.',
    'negative-need': 'У события {event:quoted} отрицательная потребность в ресурсе {resource:quoted}: {need:exact}.',
    'unknown-resource/event': 'Событию {event:quoted} нужен ресурс {resource:quoted}, которого нет в перечне.',
    'reserved-id/resource': 'Ресурс не может называться {id:quoted}.',
    'negative-value/resource': 'У ресурса {resource:quoted} отрицательное значение {field}: {value:exact}.',
    'no-strength': 'Количество ресурса {resource:quoted} равно 0, поэтому его готовность не определена.',
    'start-too-large': 'Ресурс {resource:quoted}: в начале занято {away}, а всего есть {count}.',
    'no-repair-time': 'У техники {resource:quoted} бывают отказы, поэтому нужно задать repairHours.',
    'no-resources': 'Укажите хотя бы один вид личного состава, техники или расходных материалов.',
    'repeated-id/resource': 'Два ресурса называются {id:quoted}.',
    'repeated-id/event': 'Два события называются {id:quoted}.',
    'too-large/samples': 'В прогнозе может быть не более {limit:exact} точек: увеличьте stepMinutes.',
    'too-large/forecast':
      'Прогноз слишком велик (допустимый размер × {excess}): сократите период или уменьшите число видов, интенсивностей или вариантов.',
    'unknown-resource/alternative': {
      text: 'В варианте {alternative:quoted} назван неизвестный ресурс {name:quoted}.',
      fix: 'Выберите один из следующих: {known}.',
    },
    'unknown-event/start': '{resource:quoted} начинает с неизвестного события {name:quoted}. Используйте {known}.',
    'unknown-event/alternative': {
      text: 'В варианте {alternative:quoted} названо неизвестное событие {name:quoted}.',
      fix: 'Выберите одно из следующих: {known}.',
    },
    'empty-surge': 'Всплеск вызовов в варианте {alternative:quoted} должен заканчиваться позже, чем начинается.',
    'no-units/of-needed-types': 'В гарнизоне нет подразделений тех типов, которые нужны на вызовах.',
    'impossible-target/breakdowns':
      '«{resource:resource}»: никакое количество не обеспечивает готовность {target:percent}, так как одни только отказы снижают её до {best:percent}. Закупка не поможет. Сократите ремонты или снизьте цель.',
    'impossible-target/calls':
      '«{resource:resource}»: никакое количество не обеспечивает готовность {target:exact}. Даже при количестве {count} она падает до {best:exact}.',
    'too-many-steps': 'Прогноз требует слишком много шагов: сократите период.',

    'bays-exceeded': 'В части {station} будет автомобилей: {units}, а боксов только {bays}.',
    'supplied-times-kept':
      'Заданное время следования не меняется из-за перекрытий, а для новых мест оно рассчитано по дорогам.',
    'places-cut-off': 'Стало больше мест, куда нет проезда (на {places}). В среднем времени они не учтены.',
    'cards-shortened':
      'Стало больше мест, где по рангу {ranks} не хватает подразделений. В среднем времени сосредоточения они не учтены.',
    'closure-changed-nothing':
      'Перекрытия не изменили время на карте. Проверьте, что каждая точка лежит не дальше от своей дороги, чем radiusMetres.',

    'repeated-change/station': 'Часть {id:quoted} изменена дважды.',
    'repeated-change/unit': 'Подразделение {id:quoted} изменено дважды.',
    'station-exists': 'Часть {station:quoted} уже существует.',
    'closed-station': 'Подразделение размещено в части {station:quoted}, которая закрыта.',
    'unknown-type/scenario':
      'Типа {type:quoted} нет ни среди подразделений, ни в рангах. Выберите один из следующих: {types}.',
    'no-units/scenario': 'По этому сценарию в гарнизоне не остаётся ни одного подразделения.',
    'no-roads/scenario':
      'Для изменения {change} нужна сеть дорог, а у этого гарнизона есть только таблица времени следования.',
    'off-road/new-site': 'Рядом с местом части {station:quoted} ({lat:exact}, {lon:exact}) нет дороги.',

    'no-log/study': { text: 'У гарнизона нет журнала вызовов.', fix: 'Добавьте его как incidents.csv.' },
    'no-roads/calibration': 'Калибровка уточняет время движения по дорогам, а дорожной сети у гарнизона нет.',
    'too-few-arrivals/no-dates': 'В журнале нет дат, поэтому его нельзя разделить на ранние и поздние вызовы.',
    'too-few-arrivals/before': {
      text: 'Модели нужно вызовов до {from}: {needed}, каждый со временем, местом в плане и первым прибытием.',
      fix: 'Журнал охватывает время с {first} по {last}.',
    },
    'too-few-arrivals/after': {
      text: 'Начиная с {from} ни у одного вызова нет первого прибытия.',
      fix: 'Журнал охватывает время с {first} по {last}.',
    },
    'too-few-arrivals/other-moment':
      'Время высылки есть в журнале лишь по одну сторону от {from}, поэтому прибытия несравнимы.',
    'calibration-kept':
      'Ранних вызовов мало для калибровки, поэтому calibration.json взят как есть. Он мог учитывать поздние вызовы.',
    'fitted-on-few-days':
      'Модель построена лишь по {days} из 7 дней недели. Будни и выходные различаются, поэтому для честной проверки нужна хотя бы целая неделя.',
    'later-calls-cut': 'Из поздних вызовов взяты примерно первые {limit}.',
    'assumed-free-in-quarters':
      'Подразделение, не занятое по журналу, считается свободным в своей части. Если оно было на учениях, в ремонте или в пути, возможный выигрыш времени завышен.',
    'too-few-trips': {
      text: 'Для калибровки нужно срочных выездов: {needed}, а в журнале их {trips}.',
      fix: 'Для выезда нужны подразделение или часть из перечня, координаты вызова и время en_route и arrived.',
    },
    'too-few-trips/some-left-out': {
      text: 'Для калибровки нужно срочных выездов: {needed}, а в журнале их {trips} (не учтены: {causes:word}).',
      fix: 'Для выезда нужны подразделение или часть из перечня, координаты вызова и время en_route и arrived.',
    },
    'times-unrelated-to-routes': {
      text: 'Время следования в журнале не растёт с длиной маршрута, поэтому калибровать по нему нельзя.',
      fix: 'Проверьте координаты частей и столбцы журнала.',
    },
    'few-trips': 'Выездов мало ({trips}), поэтому модель приблизительна.',
    'turnout-assumed':
      'В журнале нет времени выезда, поэтому из времени после высылки вычтено заданное время сбора части.',
    'all-calls-urgent':
      'Все вызовы считаются срочными. Задайте срочные приоритеты в настройках, чтобы исключить выезды без спецсигналов.',
    'supplied-times-stand':
      'Заданное время следования не меняется: к нему применяются только коэффициенты типа, часа и дня недели.',

    'invalid-value/no-fires': 'Должен быть хотя бы один пожар.',
    'unknown-norm': { text: 'Норматива {norm:quoted} нет.', fix: 'Выберите один из этих: {norms}.' },
    'no-urgent-priorities': {
      text: 'Срочные вызовы невозможно отличить от остальных.',
      fix: 'Задайте urgentPriorities в garrison.json.',
    },
    'no-calls/at-all': 'В журнале нет вызовов.',
    'no-calls/dated': 'В журнале нет дат, поэтому выбрать период нельзя.',
    'no-calls/in-period': 'В журнале нет вызовов за этот период. Он охватывает дни с {first} по {last}.',
    'no-calls/with-id': 'В журнале нет вызова {id:quoted}.',
    'no-calls/urgent': 'В журнале нет срочных вызовов.',
    'no-calls/of-kind': 'В журнале нет вызовов вида {kind:quoted}.',
    'no-calls/urgent-of-kind': 'В журнале нет срочных вызовов вида {kind:quoted}.',
    'poisson-does-not-fit': 'Повышения ранга не подчиняются закону Пуассона, поэтому планируйте по фактическим долям.',
    'ranks-inferred': 'Ранги не заданы, поэтому принят порядок: {ranks}.',
    'unknown-ranks': 'В повышениях не учтены вызовы с неизвестным рангом ({ranks:some}): {calls}.',
    'engines-unknown':
      'В журнале нет автоцистерн из перечня, поэтому первой автоцистерной считается первое подразделение любого типа.',

    'duplicate-id/in-list': '{list}: идентификатор {id:quoted} использован дважды.',
    'unknown-id/in-field': '{field}: {id:quoted} нет в перечне {list}.',
    'unknown-id/in-field-of': '{field} для {owner:quoted}: {id:quoted} нет в перечне {list}.',
    'wrong-length/minutes': {
      text: '{list}: у {id:quoted} число значений в minutes — {given}, а записей в {origins} — {needed}.',
      fix: 'Укажите по одному на каждую запись, а где проезда нет — null.',
    },
    'too-large/travel-times': {
      text: 'Пунктов выезда ({sites}) и мест ({places}) столько, что число маршрутов превышает {limit}.',
      fix: 'Уменьшите детализацию сетки или число мест-кандидатов.',
    },
    'no-demand/within-reach': 'В местах, куда есть проезд из частей, нет вызовов.',
    'places-left-out':
      'Места, куда нет проезда ни из одной части ({places}: {examples}), не учтены. На них приходится {percent}% вызовов.',
    'stations-unequipped':
      'Техники типа «{type:type}» нет в частях: {stations:some}. Время, в том числе нынешнее, рассчитано так, будто она есть в каждой.',

    'missing-value/sites-to-open':
      'Для цели {goal:quoted} нужен параметр open — число частей, которые следует открыть.',
    'missing-value/within-minutes': 'Для цели {goal:quoted} нужен параметр withinMinutes.',
    'conflicting-options/add-and-open': 'Укажите либо add, либо open, но не оба.',
    'duplicate-id/candidate': {
      text: 'У места-кандидата {id:quoted} тот же идентификатор, что и у части.',
      fix: 'Дайте ему другой.',
    },
    'off-road/candidate': {
      text: 'Рядом с местом-кандидатом {id:quoted} ({lat:exact}, {lon:exact}) нет дороги.',
      fix: 'Проверьте, не перепутаны ли lat и lon.',
    },
    'no-roads/new-sites': {
      text: 'Для новых мест нужна дорожная сеть, а у гарнизона есть только таблица времени следования.',
      fix: 'Добавьте дороги, составьте файл задачи или выбирайте среди существующих частей: --existing free --open N.',
    },
    'unreachable-place/from-sites':
      'Ни из одного пункта выезда нет проезда до {places}, поэтому не поможет никакой предел времени.{whereabouts:word}',
    'out-of-reach/in-time':
      'Ни из одного пункта выезда не добраться до {places} за {withinMinutes} мин. Наименьший достижимый предел — {smallestWithinMinutes} мин.{whereabouts:word}',
    'too-few-sites/to-reach-all':
      'При таком числе частей ({count}) ни один вариант не обеспечивает проезда всюду: в одном из них без проезда остаются {places}. {remedy:word}{whereabouts:word}',
    'too-few-sites/none-found':
      'За отведённое время не найден вариант с таким числом частей ({count}), который обеспечивает проезд всюду: в одном из них без проезда остаются {places}. {remedy:word}{whereabouts:word}',
    'too-few-sites/below-fixed':
      'Значение open — {open}, но в него входят и закреплённые части. Наименьшее достаточное число — {smallestOpen}.',
    'too-few-candidates': 'Столько частей ({open}) открыть невозможно: мест на выбор только {largestOpen}.',
    'arrivals-worse':
      'Прибытие ухудшится. При моделировании доля опозданий меняется с {lateBefore:percent} до {lateAfter:percent}, а время прибытия на девять вызовов из десяти — с {p90Before:clock} до {p90After:clock}.',
    'arrivals-worse/modelled':
      'Это ухудшает прибытие. По модели доля опозданий меняется с {lateBefore:percent} до {lateAfter:percent}, а время, за которое прибывают на девять вызовов из десяти, — с {p90Before:clock} до {p90After:clock}.',
    'districts-worse':
      'В целом прибытие не ухудшится, но некоторые районы ({districts}) сильно проиграют. В районе {station:station} доля опозданий вырастет с {lateBefore:percent} до {lateAfter:percent}.',
    'effect-unknown': 'Вызовов слишком много для моделирования, поэтому влияние на прибытие неизвестно.',
    'assumed-file-scatter':
      'Время колеблется вокруг указанного в файле: девять выездов из десяти превышают его не более чем примерно в полтора раза.',
    'assumed-leading-type':
      'При поиске время прибытия считается по самому многочисленному из нужных вызову типов. Тип, который никуда не прибывает первым, остаётся на месте.',
    'assumed-tied-units':
      'Автомобили с общим расчётом или неполным дежурством остаются на месте: {units:some}. Поиск считает их всегда укомплектованными, моделирование — нет.',
    'assumed-new-vehicle':
      'Каждая добавленная часть ({stations}) получает один новый автомобиль «{type:type}» с расчётом, и это учтено в эффекте.',
    'unused-option/within-minutes':
      'withinMinutes здесь не используется. В гарнизоне опоздание считается по нормативу типа вызова.',
    'conflicting-options/moves-and-fixed':
      'maxMoves разрешает переносить части, но existing равно «fixed». Укажите что-то одно.',
    'conflicting-options/vehicles-need-stations':
      'При цели vehicle-minutes каждая часть сохраняет свои автомобили, поэтому частей должно быть не меньше {open}.',
    'missing-value/existing-sites': 'Для maxMoves нужны нынешние части: отметьте их в candidates полем existing.',
    'curve-cut-short': 'Время истекло раньше, чем построена вся кривая.',
    'assumed-new-turnout':
      'Сбор и выезд новой части занимает {turnoutSeconds} с, и в каждой части всегда есть свободный автомобиль.',

    'unknown-id/fleet-type': '{field}: типа {id:quoted} нет в парке (есть: {types}).',
    'missing-value/current-placement': 'Для maxMoves и types нужно current — нынешнее размещение.',
    'missing-value/busy-share': { text: 'В файле задачи не указана занятость автомобилей.', fix: 'Задайте busyShare.' },
    'too-large/stations-to-allocate': 'Наибольшее число частей для размещения техники — {limit}, а задано {stations}.',
    'unreachable-place/from-stations': 'Ни из одной части нет проезда до {place}.',
    'too-few-vehicles/for-fire':
      'На пожар на объекте {place} нужно автомобилей типа «{type:type}»: {smallestFleet}, а в парке их {fleet}. Наименьшее достаточное число — {smallestFleet}.',
    'too-few-vehicles/for-pinned':
      'За частями закреплено автомобилей типа «{type:type}»: {smallestFleet}, а в парке их {fleet}. Наименьший достаточный парк — {smallestFleet}.',
    'too-few-bays/at-station':
      'В части {station:station} слишком мало боксов ({bays}) для закреплённых за ней автомобилей. Наименьшее достаточное число — {smallestBays}.',
    'too-few-bays/in-all': 'Всего боксов в частях: {bays}. Чтобы вместить весь парк, нужно не менее {smallestBays}.',
    'too-few-moves':
      'Нынешнее размещение нарушает условие, а разрешённых перемещений ({maxMoves}) мало, чтобы это исправить. Нужно не менее {smallestMaxMoves}.',
    'out-of-reach/fleet-too-small':
      'Ни одно размещение не даёт каждому объекту нужной техники: в лучшем её не хватает для {places}. Наименьший достаточный парк: {fleet}.',
    'out-of-reach/too-few-bays':
      'Ни одно размещение не даёт каждому объекту нужной техники: в лучшем её не хватает для {places}. В частях, откуда есть проезд, слишком мало боксов.',
    'out-of-time/placement': {
      text: 'За отведённое время не найдено размещение, отвечающее всем условиям.',
      fix: 'Дайте больше времени на поиск.',
    },
    'today-not-comparable':
      'Нынешнее размещение имеет другой парк или не обеспечивает какой-то объект, поэтому выигрыш не рассчитан.',
    'today-breaks-rules':
      'Нынешнее размещение нарушает ограничение по боксам или минимуму техники, поэтому решение может быть медленнее его.',
    'fleet-too-small':
      'На некоторые вызовы нужно больше, чем есть в гарнизоне: {types:type}. Учтена только имеющаяся техника.',
    'all-pinned': 'Автомобили типа «{type:type}» переместить нельзя: каждый должен остаться в своей части.',
    'stations-emptied': {
      text: 'Без техники остаются: {stations:some}.',
      fix: 'Чтобы этого избежать, задайте минимум (minPerStation) или закрепите автомобиль (pinned).',
    },
    'assumed-unlimited-bays': 'Части без числа боксов ({stations}) вмещают любое количество автомобилей.',
    'assumed-missing-minutes':
      'Не из каждой части есть проезд всюду. Для автомобиля, который не может прибыть, взято {minutes} мин или время самого дальнего из тех, что могут.',
    'assumed-busy-share': 'Каждый автомобиль занят среднюю для своего типа долю времени: {shares:typeShare}.',

    'invalid-value/repeated-cost-step': 'costSteps: в {id:quoted} две ступени с одинаковым upTo.',
    'too-large/helpers': 'Для {id:quoted} указано слишком много помогающих соседей ({helpers}). Предел — {limit}.',
    'too-large/people': {
      text: 'Такая нагрузка требует численности около {people}, а предел — {limit}.',
      fix: 'Проверьте population, risk и serves.',
    },
    'too-many-people':
      'Ни в одном варианте численность не укладывается в последнюю ступень ({lastStep}): в лучшем её превышают {places}. {remedy:word}',
    'out-of-time/head-counts':
      'За отведённое время не найден вариант, где численность укладывается в последнюю ступень ({lastStep}): в лучшем её превышают {places}. {remedy:word}',
    'costs-assumed': {
      text: 'Эти затраты условные, а не собственные данные гарнизона. Прежде чем закрывать часть, задайте стоимость должности и содержания части.',
      fix: 'Чтобы изменить это, задайте personCost, costSteps.',
    },
    'assumed-crew/for-staffing': 'Численность расчёта для типа «{type:type}» принята равной {crew}.',
    'assumed-cost-steps': {
      text: 'Содержание части численностью до {stepHeads} стоит {stationCost}, а каждые следующие {stepHeads} добавляют {stepCost}.',
      fix: 'Чтобы изменить это, задайте costSteps.',
    },
    'assumed-turnouts-per-crew': {
      text: 'Наибольшее число выездов отделения в год: {turnoutsPerCrew}.',
      fix: 'Чтобы изменить это, задайте turnoutsPerCrew.',
    },
    'assumed-turnouts-per-crew/busiest': {
      text: 'Отделению разрешено выездов в год: {turnoutsPerCrew}, примерно как у самого загруженного сейчас, если всегда выезжает ближайшая часть. Такая нагрузка может быть чрезмерной.',
      fix: 'Чтобы изменить это, задайте turnoutsPerCrew.',
    },
    'assumed-person-cost': {
      text: 'Стоимость одной должности: {personCost}.',
      fix: 'Чтобы изменить это, задайте personCost.',
    },
    'assumed-shifts': 'Численность дана на все караулы ({shifts}), без запаса на отпуска.',
    'assumed-shifts/one': {
      text: 'Численность дана на один караул.',
      fix: 'Задайте shifts для круглосуточного дежурства.',
    },
    'more-crews-than-vehicles': {
      text: 'Отделений на дежурстве больше, чем автомобилей их типа: {stations:some}. Часть получает отделения на все свои вызовы, с пределом выездов в год {turnoutsPerCrew} на каждое; у самого загруженного сейчас около {busiest}. В моделировании автомобили для них не добавлены.',
      fix: 'Чтобы изменить это, задайте turnoutsPerCrew.',
    },
    'assumed-all-crewed':
      'В этом варианте дежурных расчётов меньше ({onDuty}), чем сейчас ({today}). Показанный эффект оставляет все автомобили укомплектованными, поэтому при сокращении расчётов прибытие будет хуже показанного.',
    'assumed-help-rule':
      'Часть можно закрыть, если соседняя успевает на девять десятых вызовов её района за {helpMinutes} мин. В действующей части есть одно полное отделение основного типа; остальные добавляются целыми отделениями по нагрузке.',

    'bad-stream/same-id': 'Два вида вызовов называются {stream:quoted}.',
    'bad-stream/negative-hours':
      'Для вида вызовов {stream:quoted} указано отрицательное serviceHours: {serviceHours:exact}.',
    'bad-stream/bad-vehicle-count':
      'Для вида вызовов {stream:quoted} в callsByVehicles указано {vehicles:quoted}, а нужно целое число автомобилей до {limit}.',
    'bad-stream/negative-calls':
      'Для вида {stream:quoted} указано отрицательное число вызовов (автомобилей на вызов — {vehicles}): {calls:exact}.',
    'bad-stream/no-vehicles': 'Ни в одном виде нет вызовов, на которые высылали автомобиль.',
    'too-large/busy-vehicles': {
      text: 'Среднее число занятых на вызовах автомобилей — {busy}, а предел — {limit:exact}.',
      fix: 'Проверьте periodHours и serviceHours.',
    },
    'unknown-kind': { text: 'В журнале нет вызовов вида {kind:quoted}.', fix: 'В нём есть: {kinds}.' },
    'too-many-kinds': {
      text: 'Видов вызовов в журнале: {kinds}, а предел — {limit}.',
      fix: 'Назначьте для «kind» столбец с более общим делением.',
    },
    'no-stations/in-log': { text: 'В журнале не названо ни одной части.', fix: 'Укажите их число в --stations.' },
    'no-period': {
      text: 'В журнале нет вызовов с датами, поэтому их частота неизвестна.',
      fix: 'Добавьте даты или укажите --calls-per-year.',
    },
    'published-too-few':
      'Автомобили выезжают группами, поэтому число занятых носителей по опубликованному методу ({count}) превышается с вероятностью 1 к {trueOneIn}, а не 1 к {oneIn}. В рекомендуемом ответе это учтено.',
    'assumed-stations': 'Считается, что других частей, кроме названных в журнале ({stations}), нет.',
    'assumed-fire-kinds': {
      text: 'По названиям к пожарам отнесены такие виды вызовов: {kinds}.',
      fix: 'Чтобы изменить это, задайте fireKinds.',
    },
    'assumed-fire-kinds/none': {
      text: 'По названиям ни один вид вызовов не отнесён к пожарам.',
      fix: 'Чтобы изменить это, задайте fireKinds.',
    },
    'assumed-service-time': {
      text: 'В журнале нет времени занятости для вида {stream:quoted}, поэтому принято {hours} ч.',
      fix: 'Чтобы изменить это, задайте serviceHours.',
    },
    'assumed-one-vehicle':
      'В журнале одна строка на вызов, поэтому на каждый выезжает один автомобиль и оба метода совпадают.',
    'assumed-rank-vehicles':
      'В журнале одна строка на вызов, поэтому на каждый выезжают силы по его рангу, а если ранга нет — по низшему.',
    'assumed-pod-kinds': {
      text: 'Судя по названиям, этим задачам нужен контейнер, как бы редки они ни были: {kinds}.',
      fix: 'Задайте podKinds, чтобы изменить это.',
    },
    'assumed-pod-kinds/none': {
      text: 'Судя по названиям, этим вызовам контейнер не нужен, хотя автомобили на них заняты: {kinds}.',
      fix: 'Задайте podlessKinds, чтобы изменить это.',
    },
    'assumed-all-fires': 'Журнала вызовов с датами нет, поэтому все вызовы считаются пожарами.',
  },

  words: {
    'trips-not-urgent': 'несрочные — {notUrgent}',
    'trips-no-position': 'без координат — {noPosition}',
    'trips-unknown-station': 'из неизвестной части — {unknownStation}',
    'trips-no-times': 'без времени — {noTimes}',
    'trips-implausible-time': 'с неправдоподобным временем — {implausibleTime}',
    'trips-not-sampled': 'вне выборки — {notSampled}',
    'trips-no-route': 'без маршрута — {noRoute}',

    'smallest-site-count': 'Наименьшее достаточное число — {smallestOpen}.',
    'workable-site-count': 'Достаточно, например, {smallestOpen}.',
    'smallest-last-step': 'Наименьшая достаточная последняя ступень — {smallestUpTo}.',
    'workable-last-step': 'Достаточно, например, последней ступени {smallestUpTo}.',

    'place-lies-at': ' Координаты {place}: {lat:exact}, {lon:exact}.',

    'json-string': 'текст',
    'json-number': 'число',
    'json-int': 'целое число',
    'json-boolean': 'true или false',
    'json-array': 'список',
    'json-object': 'объект',

    'cause-water': 'мешает водная преграда',
    'cause-cliff': 'мешает обрыв',
    'cause-railway': 'мешает железная дорога',
    'cause-motorway': 'мешает автомагистраль',
    'cause-closure': 'путь отрезан перекрытием',
    'cause-unconnected': 'к дорогам там не проехать от частей',
    'cause-no-road': 'рядом нет дороги',
    'and-others': ' и ещё {others:exact}',
    'content-times': 'время',
    'content-durations': 'длительности',
    'content-coordinates': 'координаты',
    'tally-left-out': ' Таких строк: {rows:exact} из {total:exact} (пропущено: {leftOut:exact}).',
    'tally-read-in-part':
      ' Таких строк: {rows:exact} из {total:exact} (прочитано без этого значения: {readInPart:exact}).',
    'tally-both':
      ' Таких строк: {rows:exact} из {total:exact} (пропущено: {leftOut:exact}, прочитано без этого значения: {readInPart:exact}).',

    'advice-near-name': 'Возможно, вы имели в виду {near:quoted}?',
    'advice-choices': 'Выберите из следующих: {choices}.',
    'advice-move-to-travel': 'Перенесите её в раздел «travel».',
    'advice-remove-setting': 'Удалите её.',
    'advice-stations': 'Части: {names}{more:word}.',
    'advice-units': 'Подразделения: {names}{more:word}.',
    'advice-objects': 'Объекты: {names}{more:word}.',
    'advice-places': 'Районы выезда и объекты: {names}{more:word}.',
    'advice-ranks': 'Ранги: {names}{more:word}.',
    'advice-none-listed': 'Их список пуст.',

    'area-boundary': 'границы',
    'area-stations': 'частей',
    'area-other-stations': 'остальных частей',

    'part-settings': 'настройки',
    'part-earlier': 'прежние части и подразделения',
    'part-calibration': 'калибровка',
    'part-boundary': 'граница',
    'part-zones': 'зоны',
    'part-roads': 'дороги',
    'part-stations': 'части',
    'part-units': 'подразделения',
    'part-objects': 'объекты',
    'part-addresses': 'адреса',
    'part-hydrants': 'гидранты',
    'part-travel-times': 'время следования',
    'part-schedule': 'действующее расписание выезда',
    'part-incidents': 'журнал вызовов',

    'stored-plan': 'план',
    'stored-road-graph': 'граф дорог',
    'stored-call-log': 'журнал вызовов',
    'stored-prepared-build': 'подготовленный расчёт',
    'stored-shard': 'порция времени следования',

    'role-tracker': 'трекер',
    'role-crew': 'расчёт',
    'role-dispatcher': 'диспетчер',
    'role-planner': 'планировщик',
    'role-administrator': 'администратор',
    'job-queued': 'в очереди',
    'job-running': 'выполняется',
    'job-failed': 'не выполнено',
    'job-superseded': 'заменено более новым',
    'stored-record': 'Сохранённая запись',
    'stored-document': 'Сохранённый документ',
    'backup-record': 'Запись резервной копии',
    'backup-file': 'Резервная копия',
  },
};
