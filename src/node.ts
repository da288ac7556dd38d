export { loadGrammar, loadModel } from './node/load.js';
export { readSentences } from './node/sentences.js';
export { readText } from './node/text.js';
