import { TartibError } from '../common/error.js';
import type { Tree } from '../tree/sentence.js';
import type { Analysis } from './analysis.js';
import type { SchemeDefinition } from './definition.js';
import { labelTest } from './pattern.js';
import { Scheme } from './scheme.js';
import { EMBEDDED_SCHEMES } from './schemes.generated.js';
import type { Language } from './vocabulary.js';

/** Enough of a scheme to recognise it. The rest is compiled when a tree first needs it. */
interface Candidate extends Pick<Scheme, 'name' | 'trees' | 'knowsLabel'> {
  readonly definition: SchemeDefinition;
  scheme?: Scheme;
}

const candidates = new Map<Language, Candidate[]>();

function schemesFor(language: Language): Candidate[] {
  if (candidates.has(language)) return candidates.get(language)!;
  const all = JSON.parse(EMBEDDED_SCHEMES) as SchemeDefinition[];
  const schemes = all
    .filter((definition) => (definition.language ?? language) === language)
    .map((own) => {
      const { name, trees, labels, inferLike } = own;
      const definition = { infer: all.find((other) => other.name === inferLike)?.infer, ...own };
      return { name, trees, knowsLabel: labelTest(labels), definition, scheme: undefined };
    });
  candidates.set(language, schemes);
  return schemes;
}

/**
 * Reads trees in the named scheme. With `auto`, each tree gets the scheme that knows most of its labels,
 * so that no sentence's result depends on another.
 */
export function analyser(language: Language, name = 'auto'): (tree: Tree) => Analysis {
  const known = schemesFor(language);
  const schemes = known.filter((scheme) => name === 'auto' || scheme.name === name);
  if (schemes.length === 0) {
    const names = known.map((scheme) => scheme.name).join(', ');
    throw new TartibError(`no scheme "${name}" for this grammar's language; there are ${names}`);
  }
  const byKind = {
    dependency: schemes.filter(({ trees }) => trees === 'dependency'),
    constituency: schemes.filter(({ trees }) => trees === 'constituency'),
  };
  return (tree) => {
    const fitting = byKind[tree.kind];
    if (fitting.length === 0) {
      const reason =
        name === 'auto'
          ? `no scheme reads ${tree.kind} trees in the language "${language}"; give Universal Dependencies`
          : `this is a ${tree.kind} tree, which the scheme "${name}" cannot read`;
      throw new TartibError(reason, tree.origin);
    }
    const best = bestFit(tree, fitting);
    return (best.scheme ??= new Scheme(best.definition, language)).analyse(tree);
  };
}

/** A scheme that leads by this many labels needs no more counting. */
const CLEAR_LEAD = 3;

function bestFit(tree: Tree, schemes: readonly Candidate[]): Candidate {
  if (tree.kind === 'constituency') return schemes[0];
  return schemes.reduce((best, rival) => {
    let lead = 0;
    for (const { label } of tree.words) {
      lead += Number(best.knowsLabel(label)) - Number(rival.knowsLabel(label));
      if (Math.abs(lead) >= CLEAR_LEAD) break;
    }
    return lead >= 0 ? best : rival;
  });
}
