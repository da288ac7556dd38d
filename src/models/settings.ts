export const TAGSETS = ['coarse', 'fine'] as const;
export type Tagset = (typeof TAGSETS)[number];

export const UNLINKED = ['attach', 'skip'] as const;
export type Unlinked = (typeof UNLINKED)[number];

/** The widest window that Al-Onaizan and Papineni try. */
export const MAX_WINDOW = 12;
