export const MODES = ['base', 'force', 'opt', 'span', 'fuzzy'] as const;
export type Mode = (typeof MODES)[number];
/** The modes in which something may move. */
export type RuleMode = Exclude<Mode, 'base'>;
