/** The second is a failed parse. */
export const TREES = `(NP (DTNN Alwzyr) (DTJJ Aljdyd))
(())
(NP (DTNN Alwzyr))
(S (VP (VBD wSl) (NP-SBJ (DTNN Alwfd)) (NP-OBJ (DTNN AlmdynA) (DTJJ AlkbrY))))
`;

export const LINKS = '0-1 1-0\n0-0 1-1\n0-0\n0-1 1-0 2-2 3-3\n';

const grammar = (rule: string) => `version: 1
language: ar
rules:
  - name: ${rule}
    why: English puts it first.
    parts: { head: { head: true }, dependent: { role: ${rule} } }
    order: [dependent, head]
    probability: 0.9
`;

export const GRAMMARS = { 'old.yaml': grammar('subject'), 'new.yaml': grammar('adjective') };

/** The deepest and the longest sentences that may be read. */
export const LARGEST = {
  deep: `${'(S '.repeat(1499)}(NN ktAb)${')'.repeat(1499)}\n`,
  long: Array.from(
    { length: 2000 },
    (_, at) => `${at + 1}\tكتاب\t_\tNOUN\t_\t_\t${at}\t${at ? 'nmod' : 'root'}\t_\t_\n`,
  ).join(''),
};
