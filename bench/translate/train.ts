import { join } from 'node:path';
import { asText, type Steps } from './steps.js';
import { sh, shell, type Tools } from './tools.js';

const NGRAM_LENGTH = 4;

export function languageModel(steps: Steps, { moses }: Tools, lines: readonly string[]): string {
  const english = steps.store(asText(lines));
  const folder = steps.run('language-model', [english, moses, NGRAM_LENGTH], (folder) =>
    shell(
      folder,
      sh`${moses}/bin/lmplz -o ${NGRAM_LENGTH} -S 1G -T . --discount_fallback <${english} >arpa`,
      sh`${moses}/bin/build_binary arpa binary`,
      'rm arpa',
    ),
  );
  return join(folder, 'binary');
}

/** Trains a phrase-based system with lexicalised reordering, and gives the folder of its `moses.ini`. */
export function train(
  steps: Steps,
  tools: Tools,
  model: string,
  corpus: Record<'source' | 'english' | 'links', readonly string[]>,
): string {
  const [source, english, links] = [corpus.source, corpus.english, corpus.links].map((lines) =>
    steps.store(asText(lines)),
  );
  const flags = [
    ...['--root-dir', '.', '--corpus', 'train', '--f', 'ar', '--e', 'en', '--first-step', '4'],
    ...['--alignment-file', 'train', '--alignment', 'links', '--reordering', 'msd-bidirectional-fe'],
    ...['--lm', `0:${NGRAM_LENGTH}:${model}:8`, '--cores', '1'],
  ];
  const folder = steps.run('train', [source, english, links, tools.moses, flags], (folder) =>
    shell(
      folder,
      sh`mkdir model; ln -s ${source} train.ar; ln -s ${english} train.en; ln -s ${links} train.links`,
      sh`${tools.moses}/scripts/training/train-model.perl ${flags}`,
      'rm -f model/extract.*',
    ),
  );
  return join(folder, 'model');
}
