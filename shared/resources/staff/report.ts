import { sum } from '../../core/numbers.ts';
import { percent, type Report } from '../../core/report.ts';
import { serviceTable } from '../locate/report.ts';
import { basisReport, label } from '../solving/garrison-result.ts';
import { adviceReport } from '../solving/price.ts';
import { figure, proofLine } from '../solving/proof.ts';
import type { StaffResult } from './schema.ts';

function helpSection({ sites }: StaffResult): Report {
  const rows = sites
    .filter(({ open }) => !open)
    .map((site) => [label(site), site.helpedBy.map(({ id, share }) => `${id} ${percent(share, 0)}`).join(', ')]);
  return rows.length > 0 ? [{ table: { columns: ['Without a service', 'Helped by'], rows } }] : [];
}

function headCountLines({ sites, currentHeadCount: today }: StaffResult): string[] {
  const people = sum(sites.map(({ headCount }) => headCount));
  return today === undefined ? [] : [`The head count is ${people}, where today’s crews take ${today}.`];
}

export function staffReport(result: StaffResult): Report {
  const { cost, staff, sites, open, allOpenCost, service } = result;
  const specialties = Object.keys(staff[open[0]]);
  const rows = sites
    .filter((site) => site.open)
    .map((site) => [label(site), ...specialties.map((id) => staff[site.id][id]), site.headCount, figure(site.cost)]);
  const everywhere = allOpenCost === null ? '' : `, against ${figure(allOpenCost)} with one at every site`;
  return [
    ...adviceReport(result, [
      `Services at ${open.length} of ${sites.length} sites cost ${figure(cost)}${everywhere}.`,
      ...headCountLines(result),
      proofLine(result, 'the least cost'),
    ]),
    ...(service ? [serviceTable(service.today, service.proposed, !result.effect)] : []),
    { table: { columns: ['Site', ...specialties, 'People', 'Cost'], rows } },
    ...helpSection(result),
    ...basisReport(result),
  ];
}
