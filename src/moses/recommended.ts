/** The settings that translated lattices best in `npm run bench:translate`. See docs/moses.md. */
export const RECOMMENDED = { distortionLimit: 0, weight: 0.5 } as const;
