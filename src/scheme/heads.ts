import { memoize } from '../common/memoize.js';
import type { ConstituencyTree, Constituent } from '../tree/sentence.js';
import type { Skeleton } from './analysis.js';
import type { HeadRule } from './definition.js';
import { labelTest } from './pattern.js';

type Search = (children: readonly Constituent[]) => Constituent | undefined;

const isPunctuation = (label: string): boolean =>
  !/[a-z]/i.test(label) || /^(PUNC|HYPH|-[LR].B-)/i.test(label);

/** Gives every word the largest phrase that it heads, and hangs it on the head of the phrase above. */
export function headFinder(rules: readonly HeadRule[]): (tree: ConstituencyTree) => Skeleton {
  const compiled = rules.map(({ phrase, search }) => ({
    fits: labelTest(phrase),
    searches: search.map(({ first, last }): Search => {
      const fits = labelTest(first ?? last ?? []);
      return (children) => children[first ? 'find' : 'findLast'](({ label }) => fits(label));
    }),
  }));
  const searchesFor = memoize(
    (label) => compiled.find(({ fits }) => fits(label.split(/[-=]/)[0]))?.searches ?? [],
  );

  function headChild({ label, children }: Constituent): Constituent {
    for (const search of searchesFor(label)) {
      const child = search(children);
      if (child) return child;
    }
    return children.find((child) => !isPunctuation(child.label)) ?? children[0];
  }

  return ({ words, root }) => {
    const head = words.map(() => -1);
    const label = words.map(() => root.label);
    const inside = words.map(() => '');
    const attach = (phrase: Constituent): number => {
      if (phrase.children.length === 0) return phrase.start;
      const main = headChild(phrase);
      const mainWord = attach(main);
      for (const child of phrase.children) {
        if (child === main) continue;
        const word = attach(child);
        head[word] = mainWord;
        label[word] = child.label;
        inside[word] = phrase.label;
      }
      return mainWord;
    };
    if (words.length > 0) label[attach(root)] = topPhrase(root).label;
    return { head, label, inside };
  };
}

/** Looks through a wrapper such as `ROOT`. */
function topPhrase(root: Constituent): Constituent {
  return root.children.length === 1 && /^(ROOT|TOP|)$/i.test(root.label) ? root.children[0] : root;
}
