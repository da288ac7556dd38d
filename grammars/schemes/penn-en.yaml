# English bracketed trees in Penn style, with or without function tags. Heads and roles follow English UD,
# except that a conjunction hangs on the first conjunct.
name: penn
trees: constituency
language: en
labels: [S, SBAR, SBARQ, SQ, SINV, NP, NX, NML, VP, PP, ADJP, ADVP, PRT, 'WH*', PRN, QP, UCP, NAC, FRAG, CONJP, X,
  'NN*', DT, 'JJ*', 'VB*', 'PRP*', IN, TO, CC, CD, 'RB*', RP, MD, POS, 'W*', HYPH, '.', ',', ':', NPB, SG, RRC, INTJ, LST,
  ROOT, TOP, S1]

lists:
  negation: [not, "n't", never]
  demonstrative: [this, that, these, those]
  be: [be, am, is, are, was, were, been, being, "'s", "'re", "'m"]
  month: [january, february, march, april, may, june, july, august, september, october, november, december,
    jan., feb., aug., sept., oct., nov., dec.]
  day: ['1', '2', '3', '4', '5', '6', '7', '8', '9', '10', '11', '12', '13', '14', '15', '16', '17', '18', '19', '20',
    '21', '22', '23', '24', '25', '26', '27', '28', '29', '30', '31']
  time: [yesterday, today, tomorrow, tonight, monday, tuesday, wednesday, thursday, friday, saturday, sunday]
  period: [morning, afternoon, evening, night, day, week, weekend, month, quarter, year, spring, summer, autumn,
    fall, winter, time]
  deictic: [last, next, this, that, every, each]
  # Penn tags every word of a name NNP, even these.
  name-adjective: [united, national, international, federal, central, global, royal, supreme, grand, great, prime,
    civil, democratic, foreign, high, northern, southern, eastern, western, middle, social, islamic, european,
    american, african, asian, british, white, red, holy]
  # A name that ends in one of these is a compound noun, and not a person's.
  institution: [agency, airport, army, assembly, association, authority, bank, bureau, center, centre, church,
    club, college, commission, committee, company, conference, congress, council, court, cup, day, department,
    force, forces, foundation, fund, games, group, hall, hospital, house, institute, island, islands, kingdom,
    league, minister, ministry, mosque, museum, nations, news, ocean, office, organization, organisation, park,
    party, police, press, project, republic, river, school, sea, service, society, square, states, street, times,
    union, university, war]
  # With the word after them, these make one preposition or subordinator.
  fixed-start: [according, because, due, instead, such, rather, prior, as, so]

features:
  Number: { Sing: [NN, NNP], Plur: [NNS, NNPS] }
  VerbForm: { Fin: [VBD, VBP, VBZ, MD], Inf: VB, Part: VBN, Ger: VBG }
  Tense: { Past: [VBD, VBN], Pres: [VBP, VBZ] }
  Degree: { Pos: JJ, Cmp: [JJR, RBR], Sup: [JJS, RBS] }

# Collins's parser has labels of its own for a noun phrase with none inside it, and a clause without a subject.
phrases: { NP: NPB, S: SG }

retag:
  # Charniak's parser tags the forms of be, have and do apart, whatever their use.
  - { is: VBG, pos: AUXG }
  - { is: MD, pos: AUX, form: [will, would, can, could, may, might, must, shall, should, "'ll"] }
  - { is: VBG, pos: &verb [AUX, VERB, V], matches: &gerund '..ing$' }
  - { is: VB, pos: *verb, form: be }
  - { is: VBN, pos: *verb, form: [been, done] }
  - { is: VBZ, pos: *verb, form: [is, "'s", has, does] }
  - { is: VBP, pos: *verb, form: [am, are, "'m", "'re", "'ve", have, do] }
  - { is: VBD, pos: *verb }
  - { is: ',', pos: ['PUNC*'] }
  # The tags of UD, and their initials.
  - { is: NN, pos: [NOUN, N] }
  - { is: NNP, pos: PROPN }
  - { is: JJ, pos: [ADJ, A] }
  - { is: RB, pos: ADV }
  - { is: CD, pos: NUM }
  - { is: DT, pos: [DET, D] }
  - { is: IN, pos: [ADP, SCONJ, P] }
  - { is: CC, pos: [CCONJ, CONJ] }
  # Any other tag is guessed from the word and its phrase.
  - { is: ',', matches: '^\p{P}+$' }
  - { is: CD, matches: '^\d' }
  - { is: DT, form: [the, a, an, some, any, no, each, every, all] }
  - { is: DT, list: demonstrative, inside: NP }
  - { is: PRP$, form: [my, your, his, its, our, their] }
  - { is: PRP, form: [i, you, he, she, it, we, they, me, him, her, us, them], place: alone }
  - { is: PRP$, form: her }
  - { is: POS, form: ["'s", "'"], inside: NP }
  - { is: CC, form: [and, or, but, nor] }
  - { is: TO, form: to }
  - { is: RB, list: negation }
  - { is: RP, inside: PRT }
  - { is: WP, inside: WHNP }
  - { is: IN, inside: [PP, WHPP, SBAR] }
  - { is: VBG, inside: VP, matches: *gerund }
  - { is: VBD, inside: [VP, SQ, SINV] }
  - { is: RB, inside: [ADVP, WHADVP] }
  - { is: NN, inside: [NP, NX, NML], place: last }
  - { is: JJ, inside: [NP, NX, NML, ADJP] }

heads:
  - phrase: [S, SQ, SINV]
    search: [{ first: VP }, { first: PRD }, { first: [S, SQ, SINV] }, { first: 'VB*' }, { last: [ADJP, NP] }]
  - phrase: [SBAR, SBARQ]
    search: [{ first: [S, SQ, SINV, SBAR, FRAG] }]
  - phrase: VP
    search: [{ first: VP }, { first: ['VB*', MD] }, { first: [JJ, 'NN*', ADJP, NP] }]
  - phrase: [PP, WHPP]
    search: [{ first: [NP, S, SBAR, WHNP, PP, ADJP] }, { last: [ADVP, 'NN*', CD, 'JJ*'] }]
  - phrase: NX
    search: [{ first: NX }, { last: 'NN*' }]
  - phrase: [NP, NML, NAC, WHNP]
    search:
      - { last: ['NN*', NX] }
      - { first: [NP, WHNP] }
      - { last: [NML, $, '#'] }
      - { last: [PRP, CD, QP, FW] }
      - { last: ['JJ*', ADJP, 'VB*'] }
      - { last: ['*DT', 'RB*'] }
  - phrase: [ADJP, WHADJP]
    search: [{ first: ADJP }, { last: ['JJ*', VBN, VBG] }, { last: ['NN*', $, 'RB*'] }]
  - phrase: [ADVP, WHADVP]
    search: [{ first: ADVP }, { last: ['RB*', WRB] }, { last: ['JJ*', DT, IN, RP] }]
  - phrase: QP
    search: [{ first: $ }, { last: CD }]
  - phrase: UCP
    search: []
  - phrase: ['*']
    search: [{ first: [S, SINV, VP, NP] }]

tags:
  - { is: auxiliary, pos: MD }
  - { is: auxiliary, pos: 'VB*', label: 'VB*', inside: [VP, SQ, SINV], side: before }
  - { is: auxiliary, pos: 'VB*', list: be, has: { label: [PRD, ADJP, NP, PP], side: after }, unless: { has: { pos: EX } } }
  - { is: verb, pos: 'VB*' }
  - { is: adjective, pos: NNP, list: name-adjective, label: NNP, side: before }
  - { is: name, pos: ['NNP*', FW] }
  - { is: noun, pos: 'NN*' }
  - { is: pronoun, pos: ['PRP*', 'WP*', EX] }
  - { is: pronoun, pos: WDT, unless: { label: WDT } }
  - { is: pronoun, pos: DT, list: demonstrative, label: NP }
  - { is: adjective, pos: 'JJ*' }
  - { is: particle, pos: RB, form: [not, "n't"] }
  - { is: adverb, pos: ['RB*', WRB] }
  - { is: number, pos: CD }
  - { is: determiner, pos: '*DT' }
  - { is: particle, pos: TO, inside: VP }
  - { is: subordinator, pos: [IN, TO], inside: SBAR }
  - { is: subordinator, pos: IN, inside: PP, parent: { pos: 'VB*' } }
  - { is: preposition, pos: [IN, TO, RP] }
  - { is: conjunction, pos: CC }
  - { is: particle, pos: POS }
  - { is: punctuation, pos: ['.', ',', ':', '``', "''", '-?RB-', HYPH, NFP] }
  - { is: other, pos: [$, '#', SYM, UH, LS, AFX, ADD, GW, _SP] }

demote:
  - head: &copula { list: be, pos: 'VB*', unless: { has: { pos: EX } } }
    complement: { side: after, label: [PRD, ADJP, NP], unless: { label: [SBJ, TMP, S, SBAR] } }
    label: COP
  - head: *copula
    complement: { side: after, label: PP, unless: { parent: { has: { label: [S, SBAR, PRD], side: after, inside: VP } } } }
    label: COP
  # In a flat coordination, such as (NP water and pollution), the first conjunct is the head.
  - head: { has: { label: [CC, CONJP], side: before, inside: [NP, NML, NX, ADJP, ADVP] } }
    complement:
      side: before
      label: ['NN*', 'JJ*', 'RB*', CD]
      any: [{ tag: [noun, name], parent: { tag: [noun, name] } }, { inside: [ADJP, ADVP] }, { tag: number, parent: { tag: number } }]
      next: { any: [{ pos: CC }, { form: ',' }] }
    label: CONJ
  # A date is headed by its day.
  - head: { list: month, pos: NNP }
    complement: { side: after, label: CD, previous: { list: month }, list: day }
    label: MONTH
  # A name is headed by its first word, or by the noun that introduces it: "spokesman John Smith".
  - head: { tag: name, unless: { list: institution } }
    complement: { side: before, label: NN, next: { tag: name } }
    label: FLAT
  - head: { pos: [NNP, FW], unless: [{ list: institution }, { has: { label: DT } }] }
    complement: { side: before, tag: name, label: [NNP, FW] }
    label: FLAT

roles:
  - { is: copula, label: COP }
  - { is: conjunct, label: CONJ }
  - { is: name, label: FLAT }
  - { is: compound, label: MONTH }
  # A hyphen within a name is part of it.
  - { is: name, label: HYPH, side: after, next: { tag: name }, parent: { has: { label: FLAT } } }
  - { is: punctuation, tag: punctuation }
  - { is: conjunction, label: [CC, CONJP] }
  - { is: fixed, label: [IN, TO], inside: [PP, SBAR], previous: { list: fixed-start, inside: [PP, SBAR], length: 1 } }
  - { is: fixed, label: NN, inside: SBAR }
  - { is: subordinator, tag: subordinator }
  - { is: subordinator, label: TO, inside: VP }
  - { is: adverb, label: [IN, 'JJ*', 'RB*'], inside: QP }
  - { is: preposition, label: [IN, TO, POS] }
  - { is: preposition, label: ['VB*', JJ], inside: PP }
  - { is: particle, label: [PRT, RP] }
  - { is: negation, list: negation }
  - { is: auxiliary, tag: auxiliary, label: ['VB*', MD], side: before }
  - { is: clause, label: [SBJ, TPC], any: [{ label: [S, SBAR] }] }
  # Penn makes "the crane" the subject of "caused [the crane to fall]"; it is the first verb's object.
  - is: object
    label: NP
    inside: S
    side: before
    parent: &open-clause
      label: S
      inside: VP
      unless: [{ label: [ADV, PRP] }, { features: { VerbForm: Fin } }, { has: { label: ['VB*', MD, COP], features: { VerbForm: Fin } } }]
  - { is: other, pos: EX }
  - { is: object, label: NP, inside: VP, side: after, any: [{ label: SBJ }] }
  - { is: subject, label: SBJ }
  - { is: subject, label: WHNP, unless: { parent: { has: { label: NP, inside: [S, SQ] } } } }
  - { is: object, label: WHNP }
  - { is: pp, label: WHPP }
  - { is: adverb, label: 'WH*' }
  - { is: conjunct, side: after, previous: { tag: conjunction } }
  - { is: conjunct, label: VP, inside: VP }
  - is: conjunct
    label: [NP, NX, 'NN*']
    inside: [NP, NX]
    side: after
    previous: { form: [',', ';'] }
    parent: { has: { label: [CC, CONJP], side: after, inside: [NP, NX] } }
  - { is: relative, label: PP, inside: NP, has: { tag: subordinator, inside: PP } }
  - { is: adverbial-clause, label: PP, has: { tag: subordinator, inside: PP } }
  - { is: pp, label: PP }
  - { is: relative, label: [S, SBAR, VP, RRC], inside: NP }
  - { is: adverbial-clause, label: [ADV, TMP, PRP], any: [{ label: [S, SBAR] }] }
  - { is: adverbial-clause, label: SBAR, has: { inside: SBAR, any: [{ label: WHADVP }, { label: IN, unless: { form: [that, whether] } }] } }
  - { is: adverbial-clause, label: S, pos: [VBG, VBN], previous: { form: ',' }, unless: { has: { label: NP, inside: S } } }
  - { is: predicate, any: [*open-clause] }
  - { is: predicate, label: S, inside: ADJP }
  - { is: clause, label: [S, SBAR], inside: [VP, ADJP] }
  - { is: clause, label: [S, SINV], side: before, has: { label: NP, inside: S } }
  - { is: adverbial-clause, label: S, unless: { has: { label: NP, inside: S } } }
  - { is: apposition, label: PRN, inside: NP }
  - { is: parataxis, label: [S, SINV, PRN] }
  - { is: adverbial-clause, label: SBAR }
  - { is: predicate, label: [PRD, ADJP], inside: VP }
  - { is: adverb, label: [ADVP, 'RB*'] }
  - { is: adverbial, label: [TMP, ADV, LOC, MNR, EXT, VOC] }
  # Without function tags, the words have to tell.
  - is: adverbial
    label: NP
    inside: [S, VP]
    any: [{ list: time }, { list: period, first: { list: deictic } }]
    unless: { inside: S, next: { label: ['VB*', MD, COP] } }
  - { is: adverbial, label: NP, inside: [ADVP, ADJP] }
  - { is: subject, label: NP, inside: [S, SQ, SINV] }
  - { is: object, label: NP, inside: VP }
  - { is: possessive, any: [{ pos: ['PRP$', 'WP$'] }, { last: { pos: POS } }] }
  - { is: demonstrative, tag: determiner, list: demonstrative }
  - { is: determiner, tag: determiner }
  - { is: adverbial, label: CD, side: after, parent: { any: [{ list: month }, { has: { label: MONTH } }] } }
  - { is: number, label: [CD, QP] }
  - { is: name, label: ['NN*', FW], side: after, parent: { has: { label: FLAT } } }
  - { is: conjunct, label: ['NN*', 'JJ*'], side: after, parent: { has: { label: CONJ } } }
  - { is: adjective, any: [{ label: ['JJ*', ADJP, VBN, VBG] }, { tag: adjective }] }
  - { is: compound, tag: [noun, name], side: before }
  - { is: apposition, label: NP }

matrix: { role: conjunct }
