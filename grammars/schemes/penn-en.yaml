# English bracketed trees in Penn style, with or without function tags.
name: penn
trees: constituency
language: en
labels: [S, SBAR, SBARQ, SQ, SINV, NP, NX, NML, VP, PP, ADJP, ADVP, PRT, 'WH*', PRN, QP, UCP, NAC, FRAG, CONJP, X,
  'NN*', DT, 'JJ*', 'VB*', 'PRP*', IN, TO, CC, CD, 'RB*', RP, MD, POS, 'W*', HYPH, '.', ',', ':']

lists:
  negation: [not, "n't", never]
  demonstrative: [this, that, these, those]
  be: [be, am, is, are, was, were, been, being, "'s", "'re", "'m"]

features:
  Number: { Sing: [NN, NNP], Plur: [NNS, NNPS] }
  VerbForm: { Fin: [VBD, VBP, VBZ, MD], Inf: VB, Part: VBN, Ger: VBG }
  Tense: { Past: [VBD, VBN], Pres: [VBP, VBZ] }
  Degree: { Pos: JJ, Cmp: [JJR, RBR], Sup: [JJS, RBS] }

heads:
  - phrase: [S, SQ, SINV]
    search: [{ first: VP }, { first: PRD }, { first: [S, SQ, SINV] }, { first: 'VB*' }, { last: [ADJP, NP] }]
  - phrase: [SBAR, SBARQ]
    search: [{ first: [S, SQ, SINV, SBAR, FRAG] }]
  - phrase: VP
    search: [{ first: VP }, { first: ['VB*', MD] }]
  - phrase: [PP, WHPP]
    search: [{ first: [NP, S, SBAR, WHNP, PP, ADJP] }, { last: ADVP }]
  - phrase: [NP, NX, NML, NAC, WHNP]
    search: [{ last: ['NN*', NX] }, { first: [NP, NML] }, { last: [PRP, CD, QP, 'JJ*', ADJP, 'VB*', DT] }]
  - phrase: [ADJP, WHADJP]
    search: [{ first: ADJP }, { last: ['JJ*', VBN, VBG] }]
  - phrase: [ADVP, WHADVP]
    search: [{ first: ADVP }, { last: ['RB*', WRB] }]
  - phrase: QP
    search: [{ last: CD }]
  - phrase: ['*']
    search: [{ first: [S, SINV, VP, NP] }]

tags:
  - { is: auxiliary, pos: MD }
  - { is: verb, pos: 'VB*' }
  - { is: name, pos: ['NNP*', FW] }
  - { is: noun, pos: 'NN*' }
  - { is: pronoun, pos: ['PRP*', 'WP*', EX] }
  - { is: adjective, pos: 'JJ*' }
  - { is: adverb, pos: ['RB*', WRB] }
  - { is: number, pos: CD }
  - { is: determiner, pos: '*DT' }
  - { is: subordinator, pos: [IN, TO], inside: [SBAR, VP] }
  - { is: preposition, pos: [IN, TO] }
  - { is: conjunction, pos: CC }
  - { is: particle, pos: [RP, POS] }
  - { is: punctuation, pos: ['.', ',', ':', '``', "''", '-?RB-', HYPH, NFP] }

demote:
  - { head: { list: be, tag: verb }, complement: { side: after, label: [PRD, ADJP, NP], unless: { label: [SBJ, TMP, S, SBAR] } }, label: COP }

roles:
  - { is: copula, label: COP }
  - { is: punctuation, tag: punctuation }
  - { is: conjunction, label: [CC, CONJP] }
  - { is: subordinator, tag: subordinator }
  - { is: preposition, label: [IN, TO, POS] }
  - { is: particle, label: [PRT, RP] }
  - { is: negation, list: negation }
  - { is: auxiliary, label: ['VB*', MD], inside: [VP, SQ, SINV], side: before }
  - { is: clause, label: [SBJ, TPC], any: [{ label: [S, SBAR] }] }
  - { is: subject, label: SBJ }
  - { is: subject, label: WHNP, unless: { parent: { has: { label: NP, inside: [S, SQ] } } } }
  - { is: subordinator, label: 'WH*' }
  - { is: conjunct, side: after, previous: { tag: conjunction } }
  - { is: conjunct, label: VP, inside: VP }
  - { is: pp, label: PP }
  - { is: relative, label: [S, SBAR, VP, RRC], inside: NP }
  - { is: adverbial-clause, label: [ADV, TMP, PRP], any: [{ label: [S, SBAR] }] }
  - { is: predicate, label: S, inside: VP, unless: { has: { label: NP, inside: S } } }
  - { is: clause, label: [S, SBAR], inside: VP }
  - { is: clause, label: [S, SINV], side: before, has: { label: NP, inside: S } }
  - { is: parataxis, label: [S, SINV, PRN] }
  - { is: adverbial-clause, label: SBAR }
  - { is: predicate, label: [PRD, ADJP], inside: VP }
  - { is: adverb, label: [ADVP, 'RB*'] }
  - { is: adverbial, label: [TMP, ADV, LOC, MNR, EXT, VOC] }
  - { is: subject, label: NP, inside: [S, SQ, SINV] }
  - { is: object, label: NP, inside: VP }
  - { is: possessive, any: [{ pos: ['PRP$', 'WP$'] }, { last: { pos: POS } }] }
  - { is: demonstrative, tag: determiner, list: demonstrative }
  - { is: determiner, tag: determiner }
  - { is: number, label: [CD, QP] }
  - { is: adjective, label: ['JJ*', ADJP, VBN, VBG] }
  - { is: name, tag: name, side: before, length: 1, parent: { tag: name } }
  - { is: compound, tag: [noun, name], side: before }
  - { is: apposition, label: NP }

matrix: { role: conjunct }
