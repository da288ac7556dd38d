import { alignColumns } from '../../common/table.js';
import { SLOTS, type RipperModel } from './model.js';

/** The rules as in Table 6 of Elming and Habash: a column for each slot, and a line for each condition in it. */
export function ripperTable({ rules }: RipperModel): string {
  const rows = [['No', ...SLOTS, 'Prob.']];
  rules.forEach((rule, index) => {
    const height = Math.max(...SLOTS.map((slot) => rule[slot]?.length ?? 0));
    for (let line = 0; line < height; line++) {
      const conditions = SLOTS.map((slot) => rule[slot]?.[line] ?? '');
      const percent = `${Math.round(100 * rule.probability)}%`;
      rows.push(line === 0 ? [`${index + 1}`, ...conditions, percent] : ['', ...conditions, '']);
    }
  });
  return `${alignColumns(rows).join('\n')}\n`;
}
