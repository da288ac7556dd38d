# Arabic bracketed trees: the Penn Arabic Treebank's compound tags and function tags, and CoreNLP's short
# tags without function tags.
name: penn
trees: constituency
language: ar
labels: [S, SBAR, SBARQ, SQ, NP, VP, PP, ADJP, ADVP, PRT, WHNP, WHADVP, PRN, QP, UCP, NAC, FRAG, CONJP, X, 'NN*',
  'DT*', 'JJ*', 'VB*', 'PRP*', IN, CC, CD, RB, RP, WP, WRB, VN, PUNC, 'NOUN*', 'ADJ*', 'PV*', 'IV*', 'CV*', PREP,
  '*CONJ', '*PRON*', '*PART', ADV, 'WH*', NX, NPB, SG, INTJ, LST, ROOT, TOP, S1]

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
  # For guessing the tags that a parser left out.
  conjunction: [و, ف, ثم, أو, أم, بل]
  preposition: [في, من, إلى, على, عن, ب, ل, ك, حتى, منذ]
  pronoun: [أنا, نحن, أنت, أنتم, هو, هي, هما, هم, هن, ي, ني, نا, ك, كما, كم, كن, ه, ها]
  auxiliary: [كان, كانت, كانوا, كانا, كنت, كنا, يكون, تكون, يكن, تكن]

# The items with "=" are those of the SPMRL treebanks.
features:
  Case: { Nom: ['*_NOM', cas=n], Gen: ['*_GEN', '*_ACCGEN', cas=g], Acc: ['*_ACC', cas=a] }
  Definite: { Def: ['DET+*', 'DTNN*', 'DTJJ*', stt=d], Ind: ['*CASE_INDEF*', stt=i], Cons: ['*_POSS', stt=c] }
  Gender: { Masc: ['*_MASC_*', '*:?M?', '*:?M?_*', '*IV?M?+*', gen=m], Fem: ['*_FEM_*', '*:?F?', '*:?F?_*', '*IV?F?+*', gen=f] }
  Number:
    # NN is no sign of the singular, since broken plurals get it too.
    Sing: ['*_SG*', '*SUBJ:*S', '*IV??S+*', num=s]
    Dual: ['*_DU*', '*SUBJ:*D', '*IV??D+*', num=d]
    Plur: ['*_PL*', NNS, DTNNS, '*SUBJ:*P', '*IV??P+*', num=p]
  Voice: { Pass: ['*V_PASS*', VBN, vox=p] }
  Aspect: { Perf: ['PV*', VBD, 'VERB_PERFECT*'], Imp: ['IV*', VBP] }

phrases: { NP: NPB, S: SG }

retag:
  # The early releases of the treebank.
  - { is: PV_PASS, pos: ['VERB_PASS*', 'PASSIVE_VERB*'] }
  - { is: IV_PASS, pos: '*+VERB_PASS*' }
  - { is: VBP, pos: ['*VERB_IMPERATIVE*'] }
  # ليس is a negative particle with a verb's endings.
  - { is: VBD, pos: ['*PART+?VSUFF_SUBJ*', 'FUNC_WORD+?VSUFF_SUBJ*'] }
  - { is: VBD, pos: [NEG_PART, RP], form: [ليس, ليست, ليسوا], inside: VP }
  - { is: PUNC, pos: [NUMERIC_COMMA, PUNCT, PUNCTUATION, PNX, 'PUNC?*'] }
  - { is: PUNC, pos: &leftover ['NON_ALPHABETIC*', NON_ARABIC], matches: &marks '^[\p{P}\p{S}]+$' }
  - { is: CD, pos: *leftover, matches: &digits '^[-+]?\d' }
  - { is: FW, pos: *leftover }
  # Short tags with the article marked.
  - { is: DTNN, pos: [DT+NN, DT_NN, DET+NN, DET_NN] }
  - { is: DTNNS, pos: [DT+NNS, DT_NNS, DET+NNS, DET_NNS] }
  - { is: DTNNP, pos: ['DT+NNP*', 'DT_NNP*', 'DET+NNP*', 'DET_NNP*'] }
  - { is: DTJJ, pos: ['DT+JJ*', 'DT_JJ*', 'DET+JJ*', 'DET_JJ*', DT+VN] }
  - { is: DET+NOUN_NUM, pos: [DT+CD, DT_CD, DTCD] }
  # The tags of UD and CATiB, and their initials.
  - { is: VBD, pos: [V, VRB, AUX] }
  - { is: VBN, pos: VRB-PASS }
  - { is: NNP, pos: [PROPN, PROP, PN] }
  - { is: DTJJ, pos: A, matches: &article '^ال..' }
  - { is: JJ, pos: A }
  - { is: DTNN, pos: N, matches: *article }
  - { is: NN, pos: N }
  - { is: IN, pos: [ADP, P] }
  - { is: CC, pos: CCONJ }
  - { is: SUB_CONJ, pos: SCONJ }
  - { is: DT, pos: DET, list: demonstrative }
  # Any other tag is guessed from the word and its phrase.
  - { is: PUNC, matches: *marks }
  - { is: CD, matches: *digits }
  - { is: RP, inside: PRT }
  - { is: IN, inside: [PP, WHPP, SBAR], place: first }
  - { is: WP, inside: WHNP }
  - { is: CC, list: conjunction }
  - { is: RP, list: [negation, particle], inside: [VP, S] }
  - { is: PRP, list: pronoun }
  - { is: DT, list: demonstrative }
  - { is: VBD, inside: VP }
  - { is: RB, inside: [ADVP, WHADVP] }
  - { is: DTNN, inside: [NP, NX], place: first, matches: *article }
  - { is: NN, inside: [NP, NX], place: first }
  - { is: DTJJ, inside: [NP, NX, ADJP], matches: *article }
  - { is: JJ, inside: [NP, NX, ADJP] }
  - { is: IN, list: [subordinator, preposition] }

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
  - { is: particle, pos: [RP, '*PART', FUT, SUBJUNC] }
  - { is: other, pos: [INTERJ, UH, INTJ, SYM, DET] }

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
      - { label: 'NP-*', unless: { label: A } }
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

# Short tags show no case or gender, and no tag shows the construct state.
inferLike: catib

matrix: { role: conjunct }
