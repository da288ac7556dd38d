# Universal Dependencies, versions 1 and 2: Arabic in PADT and PUD style, and English.
name: ud
trees: dependency
labels: [acl, advcl, advmod, amod, appos, aux, auxpass, case, cc, ccomp, clf, compound, conj, cop, csubj,
  csubjpass, dep, det, discourse, dislocated, dobj, expl, fixed, flat, foreign, goeswith, iobj, list, mark, mwe,
  name, neg, nmod, nsubj, nsubjpass, nummod, obj, obl, orphan, parataxis, punct, remnant, reparandum, root,
  vocative, xcomp]

lists:
  negation: [لم, لن, لا, ما, غير, not, "n't", never]
  particle: [س, سوف, قد, لقد]
  conjunction: [و, ف, ثم, لكن, بل]
  clitic: [ي, ني, نا, ك, كما, كم, كن, ه, ها, هما, هم, هن]
  relative: [ما, من, الذي, التي, الذين, اللذان, اللذين, اللتان, اللتين, اللاتي, اللواتي]
  demonstrative: [هذا, هذه, ذلك, تلك, هؤلاء, أولئك, هذان, هذين, هاتان, هاتين, ذاك, this, that, these, those]

# Some parsers fill no FEATS, but PADT's positional tags and CamelParser's own features say the same.
features:
  Case: { Nom: ['??---???1?', cas=n], Gen: ['??---???2?', cas=g], Acc: ['??---???4?', cas=a] }
  Definite: { Def: ['??---????D', stt=d], Ind: ['??---????I', stt=i], Cons: ['??---????R', stt=c, Definite=Red] }
  Gender: { Masc: ['??---?M???', 'V???-?M??-', gen=m], Fem: ['??---?F???', 'V???-?F??-', gen=f] }
  Number: { Sing: ['??---??S??', 'V???-??S?-', num=s], Dual: ['??---??D??', 'V???-??D?-', num=d], Plur: ['??---??P??', 'V???-??P?-', num=p] }
  Person: { '1': 'V???-1???-', '2': 'V???-2???-', '3': 'V???-3???-' }
  Voice: { Act: 'V??A-????-', Pass: 'V??P-????-' }
  Aspect: { Perf: 'VP??-????-', Imp: 'VI??-????-' }

tags:
  - { is: verb, pos: VERB }
  - { is: auxiliary, pos: AUX }
  - { is: noun, pos: NOUN }
  # PADT tags most names X.
  - { is: name, pos: [PROPN, X] }
  - { is: pronoun, pos: PRON }
  - { is: adjective, pos: ADJ }
  - { is: adverb, pos: ADV }
  - { is: number, pos: NUM }
  - { is: determiner, pos: DET }
  - { is: subordinator, pos: [ADP, CCONJ, CONJ], label: mark }
  - { is: preposition, pos: ADP }
  - { is: conjunction, pos: [CCONJ, CONJ] }
  - { is: subordinator, pos: SCONJ }
  - { is: particle, pos: PART }
  - { is: punctuation, pos: PUNCT }
  - { is: other, pos: [SYM, INTJ, SPACE, _SP] }
  # UD's labels also come over other tags: CamelParser's `ud` feature, and the tags of CATiB, Penn and PADT.
  - { is: verb, features: { ud: VERB } }
  - { is: auxiliary, features: { ud: AUX } }
  - { is: name, features: { ud: [PROPN, X] } }
  - { is: pronoun, features: { ud: PRON } }
  - { is: adjective, features: { ud: ADJ } }
  - { is: adverb, features: { ud: ADV } }
  - { is: number, features: { ud: NUM } }
  - { is: determiner, features: { ud: DET } }
  - { is: noun, features: { ud: NOUN } }
  - { is: auxiliary, pos: [MD, 'VB*'], label: [aux, auxpass, cop] }
  - { is: verb, pos: [VRB, 'VB*', PV, IV, CV, '?V_PASS', 'V???-????-'] }
  - { is: name, pos: [PROP, 'NNP*', 'DTNNP*', NOUN_PROP, FW, 'Z---------', 'X---------'] }
  - { is: determiner, label: det }
  - { is: pronoun, pos: ['PRP*', 'WP*', '*PRON*', '?VSUFF_DO', 'S?---?????'] }
  - { is: adjective, pos: ['JJ*', 'DTJJ*', 'ADJ_*', 'A----?????'] }
  - { is: adverb, pos: ['RB*', WRB, 'D---------'] }
  - { is: number, pos: [CD, NOUN_NUM, 'Q?---?????'] }
  - { is: noun, pos: ['NN*', 'DTNN*', 'NOUN_*', 'N----?????'] }
  - { is: punctuation, pos: [PNX, PUNC, '.', ',', ':', '``', "''", '-?RB-', HYPH, 'G---------'] }
  - { is: subordinator, label: mark }
  - { is: conjunction, pos: [CC, 'C---------'] }
  - { is: preposition, pos: [IN, TO, PREP, 'P?--------'] }
  - { is: particle, pos: [PRT, RP, '*_PART', 'F?--------'], unless: { label: [case, cc] } }
  # Without tags, the labels have to tell.
  - { is: pronoun, list: clitic, label: [nmod, obj, dobj, iobj, obl, nsubj], unless: { has: { unless: { label: case } } } }
  - { is: number, label: nummod }
  - { is: punctuation, label: punct }
  - { is: preposition, label: case }
  - { is: conjunction, list: conjunction }
  - { is: adjective, label: amod }
  - { is: verb, has: { label: [nsubj, nsubjpass, obj, dobj, ccomp] } }
  - { is: noun, pos: NOM }
  - { is: noun }

# PADT can make the كما of "he also said" the root. It has to be the verb's dependent to move with it.
demote:
  - { head: { tag: conjunction, form: كما }, complement: { tag: verb, label: parataxis }, label: cc }

roles:
  - { is: subject, label: [nsubj, nsubjpass] }
  - { is: clause, label: [ccomp, csubj, csubjpass] }
  - { is: predicate, label: xcomp }
  - { is: adverbial-clause, label: advcl }
  - { is: relative, label: acl }
  - { is: parataxis, label: parataxis }
  - { is: adjective, label: amod }
  - { is: number, label: nummod }
  - { is: apposition, label: appos }
  - { is: conjunct, label: conj }
  - { is: conjunction, label: cc }
  - { is: preposition, label: case }
  - { is: subordinator, label: mark }
  - { is: punctuation, label: punct }
  - { is: fixed, label: [fixed, mwe, goeswith] }
  - { is: name, label: [flat, name, foreign] }
  - { is: copula, label: cop }

  - { is: conjunction, label: [advmod, aux, prt], list: conjunction }
  - { is: negation, label: neg }
  - { is: negation, label: [advmod, aux, prt], list: negation }
  - { is: particle, label: [advmod, aux, prt], list: particle }
  - { is: particle, label: [advmod, aux, prt], word: ل, next: { list: particle } }
  - { is: particle, label: prt, side: after }
  - { is: subordinator, label: prt }
  - { is: auxiliary, label: [aux, auxpass] }
  - { is: adverb, label: advmod }

  - { is: demonstrative, label: det, list: demonstrative }
  - { is: determiner, label: det }
  - { is: compound, label: compound }
  # NYUAD calls every idafa nmod:poss.
  - { is: possessive, label: poss, any: [{ side: before }, { tag: pronoun }] }
  - { is: pp, label: [nmod, obl, obj, dobj, iobj], has: { label: case } }
  - { is: object, label: [obj, dobj, iobj, arg] }
  - { is: adverb, label: obl, tag: adjective }
  - { is: adverbial, label: [obl, tmod, npmod, unmarked] }
  - { is: adverbial, label: nmod, parent: { tag: verb } }
  # In "the result of what happened", the pronoun heads a clause, and is no possessive.
  - { is: possessive, label: nmod, tag: pronoun, side: after, unless: { list: [relative, demonstrative] } }
  # PADT chains the words of a name by nmod. Between two PROPNs it is an idafa, as in "Potomac River".
  - { is: name, label: nmod, pos: X, parent: { tag: name } }
  # A noun with the article takes no genitive, so this is the name after a title, or the like.
  - { is: apposition, label: nmod, side: after, parent: { tag: noun, prefix: ال, unless: { features: { Definite: Cons } } } }
  - { is: genitive, label: nmod, side: after }
  - { is: compound, label: nmod }

# PADT makes a leading conjunction the root, and hangs the clause on it as parataxis.
matrix:
  any:
    - { role: conjunct }
    - { role: parataxis, unless: { parent: { tag: verb } } }
    - { parent: { tag: conjunction } }
