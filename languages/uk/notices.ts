import type { noticeTexts as english } from '../en/notices.ts';
import type { Translation } from '../message.ts';

export const noticeTexts: Translation<typeof english> = {
  format: {
    locale: 'uk',
    hour: 'год',
    minute: 'хв',
    second: 'с',
    metre: 'м',
    kilometre: 'км',
    andMore: '{items} і ще {count}',
    quoted: '«{text}»',
  },

  notices: {
    fastest: 'Найшвидший із вільних ({type:type}).',
    'fastest/of-the-rest':
      'Наступний за часом підрозділ типу {type:type}; ближчий або його екіпаж виїжджає в іншій ролі.',
    'first-of-type': 'Перший свого типу ({type:type}) — завжди за часом.',
    'first-alarm': 'Сили за найнижчим номером виклику завжди висилають за часом.',
    'ahead-on-criterion': 'Кращий за {over}: {criterion:term} — {value}.',
    'ahead-on-criterion/time': 'Кращий за {over}: {criterion:term} — {value:duration}.',
    'ahead-on-criterion/risk': 'Кращий за {over}: {criterion:term} — {percent}%.',
    'ahead-on-criterion/tiny': 'Кращий за {over}: {criterion:term} — {value:exact}.',
    'fastest-of-equals': 'Рівний із {over} за критеріями й не повільніший.',
    'only-candidate': 'Інших підрозділів типу «{type:type}» поблизу немає.',
    'highest-utility': 'Найвища зведена оцінка з решти: {utility}.',
    'chosen-by-dispatcher': 'Обрано диспетчером.',

    'on-incident': 'Залучено до події: {incident:incident}.',
    'on-incident/past': 'Залучено до іншої події.',
    'nearer-to-new-place': '{unit} вільний і ближче до виправленого місця, ніж {other}: виграш до {seconds:duration}.',
    'same-external-id':
      'Виклик № {number:exact} уже відкрито з тим самим зовнішнім номером. Можливо, це той самий виклик.',
    'on-hold': 'Виклик очікує в черзі. Нікого не надіслано.',
    busy: 'Зайнятий: {status:term}.',
    'out-of-service': 'Виведено з розрахунку.',
    'crew-out': 'Екіпаж виїхав на {other}.',
    'crew-goes-with': 'Екіпаж виїжджає на {other}.',
    'off-duty': 'Не на чергуванні. Години чергування: {duty}.',
    'short-of-crew': 'В екіпажі {crew}, а потрібно щонайменше {minCrew}.',
    'place-filled-otherwise': 'Його місце займає підрозділ, що може виїжджати в кількох ролях.',
    'marked-unavailable': 'Виключено диспетчером.',
    'poor-condition': 'Технічний стан {condition} нижчий за {minCondition}.',
    'excluded-fuel': 'Працює на виключеному пальному: {fuelType}.',
    'behind-on-criterion': 'Поступається {behind}: {criterion:term} — {value}.',
    'behind-on-criterion/time': 'Поступається {behind}: {criterion:term} — {value:duration}.',
    'behind-on-criterion/risk': 'Поступається {behind}: {criterion:term} — {percent}%.',
    'behind-on-criterion/tiny': 'Поступається {behind}: {criterion:term} — {value:exact}.',
    'no-value-for-criterion': 'Поступається {behind}, бо немає даних: {criterion:term}.',
    'lower-utility': 'Зведена оцінка {utility} нижча, ніж у {behind}.',
    'left-by-dispatcher': 'Диспетчер обрав інші підрозділи.',

    shortfall: 'Бракує: {type:type} × {count:exact}.',
    'unknown-type/none-in-garrison': 'У гарнізоні немає підрозділів типу «{type:type}».',
    'rank-raised': 'На об’єкт «{object:object}» сили автоматично висилають за викликом № {rank}.',
    'address-corrected': '{address:quoted} прочитано як {label:quoted}.',
    'address-estimated': 'Розташування {label:quoted} оцінено за нумерацією будинків на вулиці.',
    'at-listed-object': 'Точка лежить за {metres:distance} від об’єкта «{object:object}» і вважається ним.',
    'outside-plan': 'Для цієї точки немає розкладу виїзду.',
    'sent-without-route':
      'Маршрут до цього місця невідомий, тож невідомий і час прибуття. Поясніть розрахункам дорогу.',
    'sent-without-route/no-roads': 'Дорожня мережа зараз не читається, тож час прибуття невідомий.',
    'sent-without-crew': 'Екіпаж {units:some} зайнятий на іншій машині.',
    'sent-off-duty': 'У цей час не на чергуванні: {units:some}.',
    'sent-short-of-crew': 'Екіпаж менший за мінімальний: {units:some}.',
    'unreachable-units': 'Немає відомого проїзду до місця для {units:some}.',
    'missing-value/criterion': 'Немає даних ({criterion:term}), тому останні за цим критерієм: {units:some}.',
    'exclusion-unchecked': 'Через брак даних не перевірено {field:term}: {units:some}.',
    'partial-total': 'Підсумок «{total:term}» не враховує {units:some}: немає даних.',
    'inconsistent-comparisons':
      'Порівняння критеріїв суперечливі: відношення узгодженості {consistencyRatio} перевищує 0,1.',
    'stale-position': 'Координати {units:some} старіші за {maxAgeSeconds:duration}, їх не враховано.',
    'position-unusable': 'Координати {units:some} лежать поза відомими дорогами, їх не враховано.',
    'position-unknown': 'У русі без координат, тож час приблизний: {units:some}.',
    'cut-off-by-closure': 'Через перекриття дороги немає проїзду до місця для {units:some}.',
    'delayed-by-closure':
      'Перекриття дороги затримує {units:some}: прибуття за {seconds:duration} замість {usualSeconds:duration}.',
    'closures-not-in-traffic-times':
      'Час від зовнішньої служби не враховує перекриттів доріг (чинних: {closures}), тож прибуття може бути пізнішим.',
    'cover-ignores-closures/supplied-times':
      'Там, де час узято з наданої таблиці, прикриття розраховано без урахування перекриттів доріг (діє: {closures}).',

    'unknown-rank/requested': { text: 'Номера виклику {rank:quoted} немає.', fix: 'Оберіть один із таких: {ranks}.' },
    'unknown-object/requested': 'Об’єкта {object:quoted} немає.',
    'unknown-station/requested': 'Частини {station:quoted} немає.',
    'unknown-unit/requested': 'Таких підрозділів немає: {units:quoted}.',
    'unknown-type/requested': 'Типу підрозділів {type:quoted} немає.',
    'unknown-preset/requested': { text: 'Пріоритету {preset:quoted} немає.', fix: 'Оберіть один із таких: {presets}.' },
    'already-assigned/chosen': 'Уже залучено до цієї події: {units}.',
    'no-geocoder/older-plan': {
      text: 'Цей план створено попереднім випуском, і в ньому немає адрес для пошуку.',
      fix: 'Розрахуйте план знову. Доти вказуйте точку або об’єкт.',
    },
    'no-geocoder/no-streets': {
      text: 'Геокодер не налаштовано, а на карті немає назв вулиць, тому знайти адресу неможливо.',
      fix: 'Вкажіть точку чи об’єкт або додайте таблицю адрес.',
    },
    'no-geocoder': { text: 'Пошук адрес не налаштовано.', fix: 'Укажіть точку на карті або об’єкт із переліку.' },
    'invalid-value/request-id': 'Ідентифікатор — це текст завдовжки від 1 до 200 символів.',
    'invalid-value/too-many-needs': 'Найбільша кількість типів: {limit}.',
    'invalid-value/nothing-asked-for': 'Запитайте хоча б один підрозділ.',
    'invalid-value/none-of-fields': 'Укажіть одне з полів: {fields}.',
    'invalid-value/several-of-fields': 'Укажіть лише одне з полів {fields} і {lastField}.',

    'assumed-lowest-rank': 'Виклики з журналу без відомого номера ({calls}) віднесено до найнижчого.',
    'assumed-rank-shares':
      'Прийнято, що викликів кожного номера вдесятеро менше, ніж попереднього (параметр rankShares).',
    'assumed-work-time':
      'Немає даних про час роботи на місці за номером {ranks}. Прийняті середні, у хвилинах: {minutes}.',
    'assumed-even-hours': 'Виклики однаково ймовірні в будь-яку годину тижня.',
    'unlisted-calls': 'Не враховано виклики, на які не виїжджав жоден підрозділ із переліку: {leftOut} із {calls}.',
    'assumed-station-calls':
      'Для частин без кількості викликів ({stations}) узято середнє решти: {callsPerYear} на рік.',
    'assumed-call-volume': {
      text: 'Кількість викликів невідома, тому прийнято {callsPerYear} на рік.',
      fix: 'Укажіть справжню в параметрах (callsPerYear).',
    },
    'assumed-call-places/uniform': 'Виклики розподілено рівномірно по території, куди є доїзд.',
    'assumed-call-places/road-density': 'Виклики розподілено за густотою доріг по території, куди є доїзд.',
    'unplaced-calls': 'Не враховано виклики без часу або поза планом: {calls}.',
    'drawn-work-time': 'Для викликів без часу роботи на місці ({calls}) його змодельовано за середнім для номера.',

    'start-time': 'Початок прогнозу: {weekday:weekday}, {hour}:00.',
    'assumed-crew/units': 'Для підрозділів без даних про обслугу ({units}) прийнято чисельність {crew}.',
    'unused-type': 'Тип «{type:resource}» не враховано: він не потрібен на жодному виклику.',
    'missing-type': 'Тип «{type:resource}» не враховано: у гарнізоні його немає.',
    'assumed-one-stage': 'Уся робота на місці — один етап, а повернення триває стільки ж, скільки прямування.',
    'assumed-idle-start': 'На початку всі підрозділи перебувають у своїх частинах.',
    'assumed-idle-start/repairs': 'На початку звична кількість машин у ремонті, решта — у своїх частинах.',
    'assumed-repair-time':
      'Виведена з розрахунку техніка повертається в середньому за {repairHours} год, а її обслуга лишається в готовності.',
    'assumed-no-breakdowns': {
      text: 'Відмов техніки немає.',
      fix: 'Щоб змінити це, задайте failuresPerYear.',
    },
    'assumed-breakdowns':
      'Відмов автомобіля на чергуванні за рік: {failuresPerYear}. Ремонт триває в середньому {repairHours} год.',
    'assumed-escalation': 'Остаточний номер виклику оголошують через {minutes} хв після повідомлення.',
    'assumed-type-shares': 'Прийнято, що викликів кожного типу порівну (параметр rankShares).',
    'assumed-arrivals':
      'У журналі немає достатньо прибуттів із місцем виклику, тому плановий час у дорозі прийнято за середній, а розкид задано (travel.erlangShape {shape}). Справжній час може бути більшим.',
    'fitted-arrivals/dispatch':
      'Час розраховано за моделлю, від висилання. Збір, дорогу та їхній розкид підібрано за викликами з журналу: {calls}.',
    'fitted-arrivals/call':
      'Час розраховано за викликами з журналу: {calls}. Його відлічено від виклику, бо в журналі немає часу висилання.',
    'busy-counted-twice':
      'У журналі не вказано, коли кожен підрозділ звільнився. Його час уже містить затримки через зайнятість, а моделювання додає свої, тому оцінка радше завищена.',

    'overload/forecast':
      'Перевантаження, «{resource:resource}»: у пік потрібно {load}, а є {count}. Прогноз у такому разі завищений; скористайтеся моделюванням.',
    'small-fleet': 'Замало одиниць для надійного прогнозу: {resource:resource} ({count}). Перевірте моделюванням.',
    'small-fleet/several': 'Замало одиниць для надійного прогнозу: {resources}. Перевірте моделюванням.',
    'runs-out': 'Ресурс «{resource:resource}» вичерпається через {hour} год.',
    'forecast-ignores/shared-crews':
      'Прогноз дає окремий розрахунок підрозділам зі спільним розрахунком ({units:some}), тому завищує кількість людей і готових автомобілів. Моделювання (simulate) це враховує.',
    'forecast-ignores/part-time':
      'Прогноз вважає, що підрозділи з неповним часом чергування ({units:some}) чергують завжди, тому поза їхніми годинами завищує готовність. Моделювання (simulate) це враховує.',
    'forecast-ignores/short-crews':
      'Прогноз вважає готовими підрозділи, яким бракує людей для виїзду ({units:some}). Моделювання (simulate) їх вилучає.',
    'forecast-ignores/other-types':
      'Прогноз відносить підрозділи, здатні виїжджати як інший тип ({units:some}), лише до основного типу, тому занижує кількість інших типів. Моделювання (simulate) це враховує.',
    'strength-for-repairs/out-of-reach':
      '«{resource:resource}»: готовності {target:percent} не досягти розумною закупівлею, бо у звичайний день через ремонти в будь-якому парку готові щонайбільше {most:percent}. Подвоєна кількість дає {withTwice:percent}, а для цілі потрібно {needed}. Скоротіть ремонти або знизьте ціль.',
    'strength-for-repairs/costly':
      'Лише через ремонти недоступні близько {share:percent} "{resource:resource}", тому ціль потребує так багато. Швидший ремонт допоможе більше.',
    'strength-below-need':
      '«{resource:resource}»: кількість {needed} забезпечує потрібну готовність, але одна велика пожежа потребує {largest}.',
    'strength-below-need/several':
      'Найменший склад забезпечує потрібну готовність, але одна велика пожежа потребує більше: {resources}.',
    'small-strength': 'Знайдений склад замалий, щоб прогноз був надійним: {resources:resource}.',
    'target-not-confirmed/no-larger-count':
      '«{resource:resource}»: за кількості {needed} моделювання дає готовність {readinessPercent}%, нижчу за потрібну {targetPercent}%.',
    'target-not-confirmed/larger-count':
      '«{resource:resource}»: за кількості {needed} моделювання дає готовність {readinessPercent}%, нижчу за потрібну {targetPercent}%. Її забезпечує кількість {holdsWith}.',
    'too-many-to-confirm': 'Потрібно понад {limit} автомобілів: це забагато, щоб перевірити результат моделюванням.',

    'overload/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% викликів знято після {hours} год очікування, тож справжній час більший.',
    'unreached-calls/simulated':
      '{policy:policy} · {scenario:scenario}: на {percent}% викликів не може прибути жоден підрозділ, і їхній час не враховано.',
    'short-cards/simulated':
      '{policy:policy} · {scenario:scenario}: {percent}% викликів потребують більше підрозділів, ніж може прибути; час узято за наявними.',
    'few-calls': '{policy:policy} · {scenario:scenario}: викликів замало ({calls}), тому показники приблизні.',

    'unread-keys': 'Ці ключі у файлі невідомі, тому їх не прочитано: {keys}. Перевірте написання.',
    'ignored-option': 'Параметр {option} стосується лише гарнізону, тому його не використано.',
    'unused-option/problem-file': 'З файлом задачі ці параметри не діють: {options}.',
    'unused-option/cover-all': 'Коли мета — прикрити всю територію, ці параметри не діють: {options}.',
    'unused-option/supplied-candidates': 'Коли можливі місця задано, ці параметри не діють: {options}.',
    'unused-option/no-dated-log': 'Без журналу викликів із датами ці параметри не діють: {options}.',

    'bad-rank-shares': 'У rankShares потрібно по одному числу на номер виклику (не більше ніж {ranks}), і не всі нулі.',
    'conflicting-options/service-minutes': 'Укажіть або serviceMinutes, або rankShares.',
    'conflicting-options/replay': 'Відтворення бере виклики з журналу, тому {option} задати не можна.',
    'conflicting-options/strategy': {
      text: 'Стратегія діє лише для оперативної рекомендації.',
      fix: 'Додайте live до policies.',
    },
    'no-demand/readiness': 'Там, куди є доїзд із частин, немає викликів, тому досліджувати нічого.',
    'no-log/replay': 'Немає журналу викликів для відтворення: додайте incidents.csv.',
    'no-replayable-calls': 'У журналі немає жодного виклику, що має і час, і місце в межах плану.',
    'repeated-id/scenario': 'Два сценарії мають назву {id:quoted}.',
    'too-large/simulation': {
      text: 'Викликів і відмов у всіх прогонах буде близько {events}, а межа — {limit:exact}.',
      fix: 'Зменште кількість років, правил висилання або сценаріїв.',
    },
    'too-large/replication': {
      text: 'Викликів і відмов в одному повторі буде близько {events}, а межа — {limit:exact}.',
      fix: 'Збільште кількість повторів або зменште кількість років.',
    },

    'invalid-value/readiness-too-low': 'Потрібна готовність має бути більшою за 0.',
    'invalid-value/readiness-too-high':
      'Потрібна готовність має бути меншою за 1: поки є виклики, за жодного складу не будуть готові всі.',
    'negative-rate':
      'Подія {event:quoted} має від’ємну інтенсивність: perHour дорівнює {perHour:exact} від години {fromHour:exact}.',
    'repeated-rate': 'Подія {event:quoted} має дві інтенсивності від години {hour:exact}.',
    'negative-need': 'Подія {event:quoted} має від’ємну потребу в ресурсі {resource:quoted}: {need:exact}.',
    'unknown-resource/event': 'Подія {event:quoted} потребує ресурсу {resource:quoted}, якого немає в переліку.',
    'reserved-id/resource': 'Ресурс не може мати назву {id:quoted}.',
    'negative-value/resource': 'Ресурс {resource:quoted} має від’ємне значення {field}: {value:exact}.',
    'no-strength': 'Кількість ресурсу {resource:quoted} дорівнює 0, тому його готовність не визначена.',
    'start-too-large': 'Ресурс {resource:quoted}: на початку зайнято {away}, а всього є {count}.',
    'no-repair-time': 'Техніка {resource:quoted} має відмови, тому потрібно задати repairHours.',
    'no-resources': 'Укажіть хоча б один вид особового складу, техніки або витратних матеріалів.',
    'repeated-id/resource': 'Два ресурси мають назву {id:quoted}.',
    'repeated-id/event': 'Дві події мають назву {id:quoted}.',
    'too-large/samples': 'Прогноз може мати не більше {limit:exact} точок: збільште stepMinutes.',
    'too-large/forecast':
      'Прогноз завеликий (допустимий розмір × {excess}): скоротіть період або зменште кількість видів, інтенсивностей чи варіантів.',
    'unknown-resource/alternative': {
      text: 'У варіанті {alternative:quoted} названо невідомий ресурс {name:quoted}.',
      fix: 'Оберіть один із таких: {known}.',
    },
    'unknown-event/start': '{resource:quoted} починає з невідомої події {name:quoted}. Використайте {known}.',
    'unknown-event/alternative': {
      text: 'У варіанті {alternative:quoted} названо невідому подію {name:quoted}.',
      fix: 'Оберіть одну з таких: {known}.',
    },
    'empty-surge': 'Сплеск викликів у варіанті {alternative:quoted} має закінчуватися пізніше, ніж починається.',
    'no-units/of-needed-types': 'У гарнізоні немає підрозділів тих типів, які потрібні на викликах.',
    'impossible-target/breakdowns':
      '«{resource:resource}»: жодна кількість не забезпечує готовності {target:percent}, бо самі лише відмови знижують її до {best:percent}. Закупівля не допоможе. Скоротіть ремонти або знизьте ціль.',
    'impossible-target/calls':
      '«{resource:resource}»: жодна кількість не забезпечує готовності {target:exact}. Навіть за кількості {count} вона падає до {best:exact}.',
    'too-many-steps': 'Прогноз потребує забагато кроків: скоротіть період.',

    'bays-exceeded': 'У частині {station} буде автомобілів: {units}, а боксів лише {bays}.',
    'supplied-times-kept':
      'Наданий час прямування не змінюється через перекриття, а для нових місць його обчислено за дорогами.',
    'places-cut-off': 'Побільшало місць, куди немає доїзду (на {places}). У середньому часі їх не враховано.',
    'cards-shortened':
      'Побільшало місць, де за номером виклику {ranks} бракує підрозділів. У середньому часі зосередження їх не враховано.',
    'closure-changed-nothing':
      'Перекриття не змінили часу на карті. Перевірте, чи кожна точка лежить не далі від своєї дороги, ніж radiusMetres.',

    'repeated-change/station': 'Частину {id:quoted} змінено двічі.',
    'repeated-change/unit': 'Підрозділ {id:quoted} змінено двічі.',
    'station-exists': 'Частина {station:quoted} уже існує.',
    'closed-station': 'Підрозділ розміщено в частині {station:quoted}, яку закрито.',
    'unknown-type/scenario':
      'Типу {type:quoted} немає ні серед підрозділів, ні в номерах виклику. Оберіть один із таких: {types}.',
    'no-units/scenario': 'За цим сценарієм у гарнізоні не лишається жодного підрозділу.',
    'no-roads/scenario': 'Для зміни {change} потрібна мережа доріг, а цей гарнізон має лише таблицю часу прямування.',
    'off-road/new-site': 'Поблизу місця частини {station:quoted} ({lat:exact}, {lon:exact}) немає дороги.',

    'no-log/study': { text: 'У гарнізону немає журналу викликів.', fix: 'Додайте його як incidents.csv.' },
    'no-roads/calibration': 'Калібрування уточнює час руху дорогами, а дорожньої мережі в гарнізону немає.',
    'too-few-arrivals/no-dates': 'У журналі немає дат, тому його не можна поділити на раніші й пізніші виклики.',
    'too-few-arrivals/before': {
      text: 'Моделі потрібно викликів до {from}: {needed}, кожен із часом, місцем у плані та першим прибуттям.',
      fix: 'Журнал охоплює час від {first} до {last}.',
    },
    'too-few-arrivals/after': {
      text: 'Починаючи з {from} жоден виклик не має першого прибуття.',
      fix: 'Журнал охоплює час від {first} до {last}.',
    },
    'too-few-arrivals/other-moment':
      'Час висилання є в журналі лише по один бік від {from}, тому прибуття непорівнянні.',
    'calibration-kept':
      'Раніших викликів замало для калібрування, тому calibration.json узято як є. Він міг ураховувати пізніші виклики.',
    'fitted-on-few-days':
      'Модель побудовано лише за {days} із 7 днів тижня. Будні та вихідні відрізняються, тож для чесної перевірки потрібен щонайменше цілий тиждень.',
    'later-calls-cut': 'Із пізніших викликів узято приблизно перші {limit}.',
    'assumed-free-in-quarters':
      'Підрозділ, не зайнятий за журналом, вважається вільним у своїй частині. Якщо він був на навчаннях, у ремонті чи в дорозі, можливий виграш часу завищено.',
    'too-few-trips': {
      text: 'Для калібрування потрібно термінових виїздів: {needed}, а в журналі їх {trips}.',
      fix: 'Для виїзду потрібні підрозділ або частина з переліку, координати виклику та час en_route і arrived.',
    },
    'too-few-trips/some-left-out': {
      text: 'Для калібрування потрібно термінових виїздів: {needed}, а в журналі їх {trips} (не враховано: {causes:word}).',
      fix: 'Для виїзду потрібні підрозділ або частина з переліку, координати виклику та час en_route і arrived.',
    },
    'times-unrelated-to-routes': {
      text: 'Час прямування в журналі не зростає з довжиною маршруту, тому калібрувати за ним не можна.',
      fix: 'Перевірте координати частин і стовпці журналу.',
    },
    'few-trips': 'Виїздів замало ({trips}), тому модель приблизна.',
    'turnout-assumed': 'У журналі немає часу виїзду, тому від часу після висилання віднято заданий час збору частини.',
    'all-calls-urgent':
      'Усі виклики вважаються терміновими. Задайте термінові пріоритети в налаштуваннях, щоб виключити виїзди без спецсигналів.',
    'supplied-times-stand':
      'Наданий час прямування не змінюється: до нього застосовано лише коефіцієнти типу, години та дня тижня.',

    'invalid-value/no-fires': 'Має бути принаймні одна пожежа.',
    'unknown-norm': { text: 'Нормативу {norm:quoted} немає.', fix: 'Оберіть один із цих: {norms}.' },
    'no-urgent-priorities': {
      text: 'Термінові виклики неможливо відрізнити від інших.',
      fix: 'Задайте urgentPriorities у garrison.json.',
    },
    'no-calls/at-all': 'У журналі немає викликів.',
    'no-calls/dated': 'У журналі немає дат, тому вибрати період не можна.',
    'no-calls/in-period': 'У журналі немає викликів за цей період. Він охоплює дні з {first} до {last}.',
    'no-calls/with-id': 'У журналі немає виклику {id:quoted}.',
    'no-calls/urgent': 'У журналі немає термінових викликів.',
    'no-calls/of-kind': 'У журналі немає викликів виду {kind:quoted}.',
    'no-calls/urgent-of-kind': 'У журналі немає термінових викликів виду {kind:quoted}.',
    'poisson-does-not-fit':
      'Підвищення номера виклику не відповідають закону Пуассона, тому плануйте за фактичними частками.',
    'ranks-inferred': 'Номери виклику не задано, тому прийнято порядок: {ranks}.',
    'unknown-ranks': 'У підвищеннях не враховано виклики з невідомим номером ({ranks:some}): {calls}.',
    'engines-unknown':
      'У журналі немає автоцистерн із переліку, тому першою автоцистерною вважається перший підрозділ будь-якого типу.',

    'duplicate-id/in-list': '{list}: ідентифікатор {id:quoted} ужито двічі.',
    'unknown-id/in-field': '{field}: {id:quoted} немає в переліку {list}.',
    'unknown-id/in-field-of': '{field} для {owner:quoted}: {id:quoted} немає в переліку {list}.',
    'wrong-length/minutes': {
      text: '{list}: для {id:quoted} кількість значень у minutes — {given}, а записів у {origins} — {needed}.',
      fix: 'Укажіть по одному на кожен запис, а де проїзду немає — null.',
    },
    'too-large/travel-times': {
      text: 'Пунктів виїзду ({sites}) і місць ({places}) стільки, що кількість маршрутів перевищує {limit}.',
      fix: 'Зменште деталізацію сітки або кількість місць-кандидатів.',
    },
    'no-demand/within-reach': 'У місцях, куди є доїзд із частин, немає викликів.',
    'places-left-out':
      'Місця, куди немає доїзду з жодної частини ({places}: {examples}), не враховано. На них припадає {percent}% викликів.',
    'stations-unequipped':
      'Техніки типу «{type:type}» немає в частинах: {stations:some}. Час, зокрема нинішній, обчислено так, ніби вона є в кожній.',

    'missing-value/sites-to-open':
      'Для мети {goal:quoted} потрібен параметр open — кількість частин, які слід відкрити.',
    'missing-value/within-minutes': 'Для мети {goal:quoted} потрібен параметр withinMinutes.',
    'conflicting-options/add-and-open': 'Укажіть або add, або open, але не обидва.',
    'duplicate-id/candidate': {
      text: 'Місце-кандидат {id:quoted} має той самий ідентифікатор, що й частина.',
      fix: 'Дайте йому інший.',
    },
    'off-road/candidate': {
      text: 'Поблизу місця-кандидата {id:quoted} ({lat:exact}, {lon:exact}) немає дороги.',
      fix: 'Перевірте, чи не переплутано lat і lon.',
    },
    'no-roads/new-sites': {
      text: 'Для нових місць потрібна дорожня мережа, а гарнізон має лише таблицю часу прямування.',
      fix: 'Додайте дороги, складіть файл задачі або обирайте серед наявних частин: --existing free --open N.',
    },
    'unreachable-place/from-sites':
      'Із жодного пункту виїзду немає доїзду до {places}, тому не допоможе жодна межа часу.{whereabouts:word}',
    'out-of-reach/in-time':
      'Із жодного пункту виїзду не дістатися до {places} за {withinMinutes} хв. Найменша досяжна межа — {smallestWithinMinutes} хв.{whereabouts:word}',
    'too-few-sites/to-reach-all':
      'За такої кількості частин ({count}) жоден варіант не забезпечує доїзду всюди: в одному з них без доїзду лишаються {places}. {remedy:word}{whereabouts:word}',
    'too-few-sites/none-found':
      'За відведений час не знайдено варіанта з такою кількістю частин ({count}), що забезпечує доїзд усюди: в одному з них без доїзду лишаються {places}. {remedy:word}{whereabouts:word}',
    'too-few-sites/below-fixed':
      'Значення open — {open}, але до нього входять і закріплені частини. Найменша достатня кількість — {smallestOpen}.',
    'too-few-candidates': 'Стільки частин ({open}) відкрити неможливо: місць на вибір лише {largestOpen}.',
    'arrivals-worse':
      'Прибуття погіршиться. За моделюванням частка запізнень змінюється з {lateBefore:percent} до {lateAfter:percent}, а час прибуття на дев’ять викликів із десяти — з {p90Before:clock} до {p90After:clock}.',
    'arrivals-worse/modelled':
      'Це погіршує прибуття. За моделлю частка запізнень змінюється з {lateBefore:percent} до {lateAfter:percent}, а час, за який прибувають на дев’ять викликів із десяти, — з {p90Before:clock} до {p90After:clock}.',
    'districts-worse':
      'Загалом прибуття не погіршиться, але деякі райони ({districts}) сильно втратять. У районі {station:station} частка запізнень зросте з {lateBefore:percent} до {lateAfter:percent}.',
    'effect-unknown': 'Викликів забагато для моделювання, тому вплив на прибуття невідомий.',
    'assumed-file-scatter':
      'Час коливається довкола вказаного у файлі: дев’ять виїздів із десяти перевищують його не більш як приблизно в півтора раза.',
    'assumed-leading-type':
      'Під час пошуку час прибуття рахується за найчисленнішим із потрібних виклику типів. Тип, що нікуди не прибуває першим, лишається на місці.',
    'assumed-tied-units':
      'Автомобілі зі спільним розрахунком або неповним чергуванням лишаються на місці: {units:some}. Пошук вважає їх завжди укомплектованими, моделювання — ні.',
    'assumed-new-vehicle':
      'Кожна додана частина ({stations}) отримує один новий автомобіль «{type:type}» із розрахунком, і це враховано в ефекті.',
    'unused-option/within-minutes':
      'withinMinutes тут не використовується. У гарнізоні запізнення рахується за нормативом типу виклику.',
    'conflicting-options/moves-and-fixed':
      'maxMoves дозволяє переносити частини, але existing дорівнює «fixed». Укажіть щось одне.',
    'conflicting-options/vehicles-need-stations':
      'За мети vehicle-minutes кожна частина зберігає свої автомобілі, тому частин має бути не менше ніж {open}.',
    'missing-value/existing-sites': 'Для maxMoves потрібні нинішні частини: позначте їх у candidates полем existing.',
    'curve-cut-short': 'Час вичерпано раніше, ніж побудовано всю криву.',
    'assumed-new-turnout':
      'Збір і виїзд нової частини триває {turnoutSeconds} с, і в кожній частині завжди є вільний автомобіль.',

    'unknown-id/fleet-type': '{field}: типу {id:quoted} немає в парку (є: {types}).',
    'missing-value/current-placement': 'Для maxMoves і types потрібне current — нинішнє розміщення.',
    'missing-value/busy-share': {
      text: 'У файлі задачі не вказано зайнятість автомобілів.',
      fix: 'Задайте busyShare.',
    },
    'too-large/stations-to-allocate':
      'Найбільша кількість частин для розміщення техніки — {limit}, а задано {stations}.',
    'unreachable-place/from-stations': 'Із жодної частини немає доїзду до {place}.',
    'too-few-vehicles/for-fire':
      'На пожежу на об’єкті {place} потрібно автомобілів типу «{type:type}»: {smallestFleet}, а в парку їх {fleet}. Найменша достатня кількість — {smallestFleet}.',
    'too-few-vehicles/for-pinned':
      'За частинами закріплено автомобілів типу «{type:type}»: {smallestFleet}, а в парку їх {fleet}. Найменший достатній парк — {smallestFleet}.',
    'too-few-bays/at-station':
      'У частині {station:station} замало боксів ({bays}) для закріплених за нею автомобілів. Найменша достатня кількість — {smallestBays}.',
    'too-few-bays/in-all':
      'Усього боксів у частинах: {bays}. Щоб умістити весь парк, потрібно щонайменше {smallestBays}.',
    'too-few-moves':
      'Нинішнє розміщення порушує умову, а дозволених переміщень ({maxMoves}) замало, щоб це виправити. Потрібно щонайменше {smallestMaxMoves}.',
    'out-of-reach/fleet-too-small':
      'Жодне розміщення не дає кожному об’єкту потрібної техніки: у найкращому її бракує для {places}. Найменший достатній парк: {fleet}.',
    'out-of-reach/too-few-bays':
      'Жодне розміщення не дає кожному об’єкту потрібної техніки: у найкращому її бракує для {places}. У частинах, звідки є доїзд, замало боксів.',
    'out-of-time/placement': {
      text: 'За відведений час не знайдено розміщення, що відповідає всім умовам.',
      fix: 'Дайте більше часу на пошук.',
    },
    'today-not-comparable':
      'Нинішнє розміщення має інший парк або не забезпечує якийсь об’єкт, тому виграш не обчислено.',
    'today-breaks-rules':
      'Нинішнє розміщення порушує обмеження щодо боксів або мінімуму техніки, тому рішення може бути повільнішим за нього.',
    'fleet-too-small':
      'На деякі виклики потрібно більше, ніж є в гарнізоні: {types:type}. Враховано лише наявну техніку.',
    'all-pinned': 'Автомобілі типу «{type:type}» перемістити не можна: кожен має залишитися у своїй частині.',
    'stations-emptied': {
      text: 'Без техніки залишаються: {stations:some}.',
      fix: 'Щоб цього уникнути, задайте мінімум (minPerStation) або закріпіть автомобіль (pinned).',
    },
    'assumed-unlimited-bays': 'Частини без кількості боксів ({stations}) вміщують будь-яку кількість автомобілів.',
    'assumed-missing-minutes':
      'Не з кожної частини є доїзд усюди. Для автомобіля, що не може прибути, узято {minutes} хв або час найдальшого з тих, що можуть.',
    'assumed-busy-share': 'Кожен автомобіль зайнятий середню для свого типу частку часу: {shares:typeShare}.',

    'invalid-value/repeated-cost-step': 'costSteps: у {id:quoted} два щаблі з однаковим upTo.',
    'too-large/helpers': 'Для {id:quoted} указано забагато сусідів, що допомагають ({helpers}). Межа — {limit}.',
    'too-large/people': {
      text: 'Таке навантаження потребує чисельності близько {people}, а межа — {limit}.',
      fix: 'Перевірте population, risk і serves.',
    },
    'too-many-people':
      'У жодному варіанті чисельність не вкладається в останній щабель ({lastStep}): у найкращому його перевищують {places}. {remedy:word}',
    'out-of-time/head-counts':
      'За відведений час не знайдено варіанта, де чисельність вкладається в останній щабель ({lastStep}): у найкращому його перевищують {places}. {remedy:word}',
    'costs-assumed': {
      text: 'Ці витрати умовні, а не власні дані гарнізону. Перш ніж закривати частину, задайте вартість посади й утримання частини.',
      fix: 'Щоб змінити це, задайте personCost, costSteps.',
    },
    'assumed-crew/for-staffing': 'Чисельність обслуги для типу «{type:type}» прийнято рівною {crew}.',
    'assumed-cost-steps': {
      text: 'Утримання частини чисельністю до {stepHeads} коштує {stationCost}, а кожні наступні {stepHeads} додають {stepCost}.',
      fix: 'Щоб змінити це, задайте costSteps.',
    },
    'assumed-turnouts-per-crew': {
      text: 'Найбільша кількість виїздів відділення на рік: {turnoutsPerCrew}.',
      fix: 'Щоб змінити це, задайте turnoutsPerCrew.',
    },
    'assumed-turnouts-per-crew/busiest': {
      text: 'Відділенню дозволено виїздів на рік: {turnoutsPerCrew}, приблизно як у найзавантаженішого зараз, якщо завжди виїжджає найближча частина. Таке навантаження може бути надмірним.',
      fix: 'Щоб змінити це, задайте turnoutsPerCrew.',
    },
    'assumed-person-cost': {
      text: 'Вартість однієї посади: {personCost}.',
      fix: 'Щоб змінити це, задайте personCost.',
    },
    'assumed-shifts': 'Чисельність подано на всі караули ({shifts}), без запасу на відпустки.',
    'assumed-shifts/one': {
      text: 'Чисельність подано на один караул.',
      fix: 'Задайте shifts для цілодобового чергування.',
    },
    'more-crews-than-vehicles': {
      text: 'Відділень на чергуванні більше, ніж автомобілів їхнього типу: {stations:some}. Частина отримує відділення на всі свої виклики, з межею виїздів на рік {turnoutsPerCrew} на кожне; у найзавантаженішого зараз близько {busiest}. У моделюванні автомобілі для них не додано.',
      fix: 'Щоб змінити це, задайте turnoutsPerCrew.',
    },
    'assumed-all-crewed':
      'У цьому варіанті чергових розрахунків менше ({onDuty}), ніж зараз ({today}). Показаний ефект лишає всі автомобілі укомплектованими, тому зі скороченням розрахунків прибуття буде гіршим за показане.',
    'assumed-help-rule':
      'Частину можна закрити, якщо сусідня встигає на дев’ять десятих викликів її району за {helpMinutes} хв. Діюча частина має одне повне відділення основного типу; решта додається цілими відділеннями за навантаженням.',

    'bad-stream/same-id': 'Два види викликів мають назву {stream:quoted}.',
    'bad-stream/negative-hours':
      'Для виду викликів {stream:quoted} указано від’ємне serviceHours: {serviceHours:exact}.',
    'bad-stream/bad-vehicle-count':
      'Для виду викликів {stream:quoted} у callsByVehicles указано {vehicles:quoted}, а потрібна ціла кількість автомобілів до {limit}.',
    'bad-stream/negative-calls':
      'Для виду {stream:quoted} указано від’ємну кількість викликів (автомобілів на виклик — {vehicles}): {calls:exact}.',
    'bad-stream/no-vehicles': 'У жодному виді немає викликів, на які висилали автомобіль.',
    'too-large/busy-vehicles': {
      text: 'Середня кількість зайнятих на викликах автомобілів — {busy}, а межа — {limit:exact}.',
      fix: 'Перевірте periodHours і serviceHours.',
    },
    'unknown-kind': { text: 'У журналі немає викликів виду {kind:quoted}.', fix: 'У ньому є: {kinds}.' },
    'too-many-kinds': {
      text: 'Видів викликів у журналі: {kinds}, а межа — {limit}.',
      fix: 'Призначте для «kind» стовпець із загальнішим поділом.',
    },
    'no-stations/in-log': { text: 'У журналі не названо жодної частини.', fix: 'Укажіть їхню кількість у --stations.' },
    'no-period': {
      text: 'У журналі немає викликів із датами, тому їхня частота невідома.',
      fix: 'Додайте дати або вкажіть --calls-per-year.',
    },
    'published-too-few':
      'Автомобілі виїжджають групами, тому кількість зайнятих носіїв за опублікованим методом ({count}) перевищується з імовірністю 1 до {trueOneIn}, а не 1 до {oneIn}. У рекомендованій відповіді це враховано.',
    'assumed-stations': 'Вважається, що інших частин, крім названих у журналі ({stations}), немає.',
    'assumed-fire-kinds': {
      text: 'За назвами до пожеж віднесено такі види викликів: {kinds}.',
      fix: 'Щоб змінити це, задайте fireKinds.',
    },
    'assumed-fire-kinds/none': {
      text: 'За назвами жоден вид викликів не віднесено до пожеж.',
      fix: 'Щоб змінити це, задайте fireKinds.',
    },
    'assumed-service-time': {
      text: 'У журналі немає часу зайнятості для виду {stream:quoted}, тому прийнято {hours} год.',
      fix: 'Щоб змінити це, задайте serviceHours.',
    },
    'assumed-one-vehicle':
      'У журналі один рядок на виклик, тому на кожен виїжджає один автомобіль і обидва методи збігаються.',
    'assumed-rank-vehicles':
      'У журналі один рядок на виклик, тому на кожен виїжджають сили за його номером, а якщо номера немає — за найнижчим.',
    'assumed-pod-kinds': {
      text: 'Судячи з назв, цим завданням потрібен контейнер, хоч які вони рідкісні: {kinds}.',
      fix: 'Задайте podKinds, щоб змінити це.',
    },
    'assumed-pod-kinds/none': {
      text: 'Судячи з назв, цим викликам контейнер не потрібен, хоча автомобілі на них зайняті: {kinds}.',
      fix: 'Задайте podlessKinds, щоб змінити це.',
    },
    'assumed-all-fires': 'Журналу викликів із датами немає, тому всі виклики вважаються пожежами.',
  },

  words: {
    'trips-not-urgent': 'нетермінові — {notUrgent}',
    'trips-no-position': 'без координат — {noPosition}',
    'trips-unknown-station': 'з невідомої частини — {unknownStation}',
    'trips-no-times': 'без часу — {noTimes}',
    'trips-implausible-time': 'з неправдоподібним часом — {implausibleTime}',
    'trips-not-sampled': 'поза вибіркою — {notSampled}',
    'trips-no-route': 'без маршруту — {noRoute}',

    'smallest-site-count': 'Найменша достатня кількість — {smallestOpen}.',
    'workable-site-count': 'Достатньо, наприклад, {smallestOpen}.',
    'smallest-last-step': 'Найменший достатній останній щабель — {smallestUpTo}.',
    'workable-last-step': 'Достатньо, наприклад, останнього щабля {smallestUpTo}.',

    'place-lies-at': ' Координати {place}: {lat:exact}, {lon:exact}.',

    'json-string': 'текст',
    'json-number': 'число',
    'json-int': 'ціле число',
    'json-boolean': 'true або false',
    'json-array': 'список',
    'json-object': 'об’єкт',

    'cause-water': 'заважає водна перешкода',
    'cause-cliff': 'заважає урвище',
    'cause-railway': 'заважає залізниця',
    'cause-motorway': 'заважає автомагістраль',
    'cause-closure': 'шлях відрізано перекриттям',
    'cause-unconnected': 'до тамтешніх доріг не проїхати від частин',
    'cause-no-road': 'поблизу немає дороги',
    'and-others': ' і ще {others:exact}',
    'content-times': 'час',
    'content-durations': 'тривалості',
    'content-coordinates': 'координати',
    'tally-left-out': ' Таких рядків: {rows:exact} із {total:exact} (пропущено: {leftOut:exact}).',
    'tally-read-in-part':
      ' Таких рядків: {rows:exact} із {total:exact} (прочитано без цього значення: {readInPart:exact}).',
    'tally-both':
      ' Таких рядків: {rows:exact} із {total:exact} (пропущено: {leftOut:exact}, прочитано без цього значення: {readInPart:exact}).',

    'advice-near-name': 'Можливо, ви мали на увазі {near:quoted}?',
    'advice-choices': 'Оберіть із таких: {choices}.',
    'advice-move-to-travel': 'Перенесіть його в розділ «travel».',
    'advice-remove-setting': 'Вилучіть його.',
    'advice-stations': 'Частини: {names}{more:word}.',
    'advice-units': 'Підрозділи: {names}{more:word}.',
    'advice-objects': 'Об’єкти: {names}{more:word}.',
    'advice-places': 'Райони виїзду та об’єкти: {names}{more:word}.',
    'advice-ranks': 'Номери виклику: {names}{more:word}.',
    'advice-none-listed': 'Їх перелік порожній.',

    'area-boundary': 'межі',
    'area-stations': 'частин',
    'area-other-stations': 'інших частин',

    'part-settings': 'налаштування',
    'part-earlier': 'попередні частини й підрозділи',
    'part-calibration': 'калібрування',
    'part-boundary': 'межа',
    'part-zones': 'зони',
    'part-roads': 'дороги',
    'part-stations': 'частини',
    'part-units': 'підрозділи',
    'part-objects': 'об’єкти',
    'part-addresses': 'адреси',
    'part-hydrants': 'гідранти',
    'part-travel-times': 'час прямування',
    'part-schedule': 'чинний розклад виїзду',
    'part-incidents': 'журнал викликів',

    'stored-plan': 'план',
    'stored-road-graph': 'граф доріг',
    'stored-call-log': 'журнал викликів',
    'stored-prepared-build': 'підготовлений розрахунок',
    'stored-shard': 'порція часу прямування',

    'role-tracker': 'трекер',
    'role-crew': 'екіпаж',
    'role-dispatcher': 'диспетчер',
    'role-planner': 'планувальник',
    'role-administrator': 'адміністратор',
    'job-queued': 'у черзі',
    'job-running': 'виконується',
    'job-failed': 'не вдалося',
    'job-superseded': 'замінено новішим',
    'stored-record': 'Збережений запис',
    'stored-document': 'Збережений документ',
    'backup-record': 'Запис резервної копії',
    'backup-file': 'Резервна копія',
  },
};
