# Arabic bracketed trees: the Penn Arabic Treebank's compound tags and function tags, and CoreNLP's short
# tags without function tags.
name: penn
trees: constituency
language: ar
labels: [S, SBAR, SBARQ, SQ, NP, VP, PP, ADJP, ADVP, PRT, WHNP, WHADVP, PRN, QP, UCP, NAC, FRAG, CONJP, X, 'NN*',
  'DT*', 'JJ*', 'VB*', 'PRP*', IN, CC, CD, RB, RP, WP, WRB, VN, PUNC, 'NOUN*', 'ADJ*', 'PV*', 'IV*', 'CV*', PREP,
  '*CONJ', '*PRON*', '*PART', ADV]

lists:
  negation: [لم, لن, لا, ما]
  particle: [س, سوف, قد, لقد, ل]
  # Not كأن, which rules cannot tell from كان.
  subordinator: [أن, إن, لأن, لكن, لعل, ليت]
  noun-preposition: [مع, بعد, قبل, بين, عند, لدى, أمام, خلف, وراء, فوق, تحت, خلال, حول, ضد, دون, نحو, عبر, أثناء,
    إثر, تجاه, داخل, خارج, قرب, وفق, حسب, مثل]
  demonstrative: [هذا, هذه, ذلك, تلك, هؤلاء, أولئك, هذان, هذين, هاتان, هاتين, ذاك]
  # Nouns by their tags, but adverbs or adverbials by their use.
  adverb: [أيضا, فقط, جدا, دائما, أبدا, تقريبا, مجددا, مؤخرا, حاليا, غالبا, أحيانا, أخيرا, لاحقا, سابقا]
  time: [أمس, اليوم, غدا, الآن, الليلة, مساء, صباح, ظهر, فجر, يوم, السبت, الأحد, الاثنين, الثلاثاء, الأربعاء, الخميس, الجمعة]
  auxiliary: [كان, كانت, كانوا, كانا, كنت, كنا, يكون, تكون, يكن, تكن]

features:
  Case: { Nom: '*_NOM', Gen: '*_GEN', Acc: '*_ACC' }
  Definite: { Def: ['DET+*', 'DTNN*', 'DTJJ*'], Ind: '*CASE_INDEF*' }
  Gender: { Masc: ['*_MASC_*', '*:?M?', 'IV?M?+*'], Fem: ['*_FEM_*', '*:?F?', 'IV?F?+*'] }
  Number: { Sing: ['*_SG*', NN, DTNN], Dual: '*_DU*', Plur: ['*_PL*', NNS, DTNNS] }
  Voice: { Pass: ['*V_PASS*', VBN] }
  Aspect: { Perf: ['PV*', VBD], Imp: ['IV*', VBP] }

heads:
  - phrase: [S, SQ]
    search: [{ first: VP }, { first: PRD }, { first: [S, SQ] }, { first: ADJP }, { last: [NP, PP] }]
  - phrase: [SBAR, SBARQ]
    search: [{ first: [S, SQ, SBAR, FRAG] }]
  - phrase: VP
    search: [{ first: ['VB*', '*VN', PV, IV, CV, '?V_PASS', VERB, 'VERB_*PERFECT'] }, { first: [VP, PRD, S] }]
  - phrase: [PP, WHPP, NAC]
    search: [{ first: [NP, S, SBAR, WHNP, PP, ADJP, ADVP] }]
  - phrase: [NP, NX, WHNP]
    search:
      - first: ['NN*', 'DTNN*', NOUN, NOUN_PROP, NOUN_QUANT, 'NOUN.*', NP, NX]
      - first: [CD, NOUN_NUM, PRP, 'PRON*', 'JJ*', 'DTJJ*', 'ADJ*']
  - phrase: ADJP
    search: [{ first: ['JJ*', 'DTJJ*', 'ADJ*', VN] }]
  - phrase: ['*']
    search: [{ first: [S, VP, NP] }]

tags:
  - { is: punctuation, pos: [PUNC, '.', ',', ':', '``', "''", '-?RB-'] }
  - { is: subordinator, any: [{ pos: [SUB_CONJ, PSEUDO_VERB] }, { list: subordinator, unless: { pos: [CC, CONJ] } }] }
  # VBG is a verbal noun.
  - { is: noun, pos: VBG }
  - { is: verb, pos: ['VB*', PV, IV, CV, '?V_PASS', VERB, 'VERB_*PERFECT'] }
  - { is: adverb, list: adverb, length: 1 }
  - { is: preposition, list: noun-preposition, has: { label: [NP, SBAR], side: after }, unless: { label: [SBJ, OBJ] } }
  - { is: name, pos: ['NNP*', 'DTNNP*', NOUN_PROP, FOREIGN, FW, LATIN] }
  - { is: number, pos: [CD, NOUN_NUM, NUM] }
  - { is: adjective, pos: ['JJ*', 'DTJJ*', 'ADJ*', VN] }
  - { is: noun, pos: ['NN*', 'DTNN*', 'NOUN*', ABBREV] }
  - { is: determiner, pos: [DT, 'DEM*'] }
  - { is: pronoun, pos: ['PRP*', WP, '*PRON*', '?VSUFF_DO'] }
  - { is: adverb, pos: [RB, WRB, '*ADV'] }
  - { is: subordinator, pos: IN, inside: SBAR }
  - { is: preposition, pos: [IN, PREP] }
  - { is: conjunction, pos: [CC, CONJ] }
  - { is: particle, pos: [RP, '*PART', FUT] }

demote:
  - { head: { tag: preposition }, complement: { label: [NP, SBAR], side: after }, label: PREP }
  # CoreNLP makes إن and its sisters verbs.
  - { head: { tag: subordinator }, complement: { label: [S, VP], inside: VP, side: after }, label: IN }
  - head: { list: auxiliary }
    complement: { label: [VP, S], inside: VP, tag: verb, previous: { list: auxiliary } }
    label: AUX

roles:
  - { is: auxiliary, label: AUX }
  - { is: punctuation, tag: punctuation }
  - { is: conjunction, tag: conjunction }
  - { is: preposition, tag: preposition, length: 1 }
  - { is: subordinator, tag: subordinator }
  - { is: subordinator, label: 'WH*' }
  - { is: negation, tag: particle, list: negation }
  - { is: particle, tag: particle, list: particle }
  - { is: clause, label: SBJ, any: [{ label: [S, SBAR] }], unless: { label: NOM } }
  - { is: clause, label: [S, SBAR], side: before, any: [{ label: TPC }] }
  - { is: subject, label: [SBJ, TPC] }
  - { is: predicate, label: PRD }
  - { is: object, label: [OBJ, DTV], unless: { label: [S, SBAR, PP] } }
  - is: conjunct
    side: after
    any:
      - { previous: { tag: conjunction, parent: { has: { tag: conjunction, side: after } } }, unless: { label: PP } }
      - { first: { tag: conjunction }, unless: { label: [SBAR, ADV] } }
      - { label: [S, SQ], inside: [S, SQ] }
  - { is: pp, any: [{ label: PP }, { has: { tag: preposition, side: before } }], unless: { label: SBAR } }
  - { is: relative, label: [S, SBAR], inside: NP }
  - { is: adverbial-clause, label: [ADV, TMP, PRP, MNR], any: [{ label: [S, SBAR] }] }
  - { is: clause, label: [S, SBAR], inside: VP }
  - { is: adverbial-clause, label: [S, SBAR] }
  - { is: predicate, label: [VP, ADJP], inside: VP }
  - { is: adverb, any: [{ label: ADVP }, { tag: adverb }] }
  - { is: adverbial, label: [TMP, ADV, LOC, MNR, DIR, PRP], inside: [VP, S], unless: { tag: pronoun } }
  # Without function tags, a noun phrase in the verb phrase is an object wherever it cannot be the subject.
  # Otherwise it may be either, and calling it the subject gives both orders.
  - { is: adverbial, label: NP, inside: [VP, S], list: time }
  - is: object
    label: [NP, 'PRP*']
    inside: VP
    any:
      - { label: 'NP-*' }
      - { tag: pronoun }
      - { parent: { unless: { tag: verb } } }
      - { parent: { has: { any: [{ role: subject }, { label: SBJ }] } } }
      - { parent: { role: predicate, parent: { has: { role: subject } } } }
      # A relative pronoun that no clitic takes up is the subject.
      - { parent: { has: { label: WHNP }, unless: { has: { tag: pronoun, side: after } } } }
  - { is: subject, label: NP, inside: [VP, S] }
  - { is: demonstrative, list: demonstrative, length: 1 }
  - { is: possessive, tag: pronoun, side: after }
  - { is: adjective, tag: adjective }
  - { is: number, tag: number }
  - { is: name, tag: name, parent: { tag: name } }
  # A noun has one genitive, right after it, and only if nothing else has made it definite.
  - is: apposition
    label: NP
    parent:
      any: [{ features: { Definite: Def } }, { tag: name }, { has: { role: [genitive, possessive, adjective, pp], side: after } }]
  - { is: genitive, label: NP, side: after }
  - { is: apposition, tag: [noun, name] }

matrix: { role: conjunct }
