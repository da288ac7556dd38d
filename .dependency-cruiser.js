/** The folders of src/. Each imports only from itself and from the rows above its own. */
const FLOW = [
  ['common'],
  ['tree'],
  ['arabic'],
  ['scheme'],
  ['grammar'],
  ['match'],
  ['weigh'],
  ['moves'],
  ['lattice', 'models'],
  ['reorder'],
  ['read', 'write'],
  ['author', 'evaluate', 'moses'],
  ['learn', 'view'],
  ['node'],
  ['cli'],
];
const ENTRY_POINTS = '^src/(index|node|testing)\\.ts$';

const inside = (folders) => `^src/(${folders.join('|')})/`;

const flowRules = FLOW.flatMap((row, index) =>
  row.map((folder) => ({
    name: 'against-the-flow',
    comment: `src/${folder} may import only from the folders above it in FLOW, in .dependency-cruiser.js.`,
    from: { path: inside([folder]) },
    to: { path: '^(src|bench|scripts|test)/', pathNot: inside([folder, ...FLOW.slice(0, index).flat()]) },
  })),
);

const rules = [
  {
    name: 'cycle',
    comment: 'Move what both files need into one of them, or into a third.',
    from: {},
    to: { circular: true },
  },
  ...flowRules,
  {
    name: 'knows-no-rules',
    comment: 'Readers and lattices serve grammars and learned models alike, so they know of neither.',
    from: { path: inside(['read', 'lattice']) },
    to: { path: inside(['scheme', 'grammar', 'match', 'weigh', 'models', 'reorder']) },
  },
  {
    name: 'outside-the-flow',
    comment: 'Put this file in a folder of src/, and a new folder in FLOW, in .dependency-cruiser.js.',
    from: {},
    module: {
      path: '^src/',
      pathNot: [ENTRY_POINTS, inside(FLOW.flat())],
      // The only way to say "any such module".
      numberOfDependentsLessThan: 100,
    },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    includeOnly: '^(src|bench|scripts|test)/',
    exclude: '\\.generated\\.',
    skipAnalysisNotInRules: true,
  },
};
