import { percent, type Report } from '../../core/report.ts';
import { noticeSections } from '../../study/notices.ts';
import { podlessShare } from './podless.ts';
import type { PodsResult } from './schemas.ts';

export function reportPods(result: PodsResult): Report {
  const { carriers, pods, before, after, allStreams } = result;
  const podless = podlessShare(result);
  return [
    {
      title: `Container fleet for ${result.stations} stations, at a risk of ${result.risk}`,
      lines: [
        `Carriers: ${carriers.compound} (the published method gives ${carriers.published}).`,
        `On average ${allStreams.meanBusy.toFixed(2)} vehicles are busy.`,
      ],
    },
    {
      title: 'Pods',
      table: {
        columns: ['Stream', 'Calls', 'Vehicles a call', 'Share of use', 'Class', 'Chosen', 'Compound', 'Published'],
        rows: result.streams.map((stream) => [
          stream.id,
          Math.round(stream.calls),
          stream.vehiclesPerCall.toFixed(2),
          percent(stream.shareOfUse),
          stream.pod === 'never' ? undefined : stream.class,
          stream.pod === 'never' ? 'needs none' : stream.chosen ? 'yes' : 'no',
          pods[stream.id].compound,
          pods[stream.id].published,
        ]),
      },
    },
    {
      title: 'Before and after',
      lines: [
        `The chosen pods serve ${percent(after.shareOfCalls)} of calls.`,
        ...(podless > 0 ? [`Another ${percent(podless)} need no pod.`] : []),
        ...(after.tasksLeftOut.length > 0 ? [`Left to other vehicles: ${after.tasksLeftOut.join('; ')}.`] : []),
      ],
      table: {
        columns: ['', 'Today', 'Compound', 'Published'],
        rows: [
          ['Vehicles', before.vehicles, after.vehicles.compound, after.vehicles.published],
          ['Pods', undefined, after.pods.compound, after.pods.published],
          ['Tasks covered', before.tasks?.length, after.tasks.length, after.tasks.length],
        ],
      },
    },
    ...noticeSections(result),
  ];
}
