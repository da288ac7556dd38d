# The Columbia Arabic Treebank, and CamelParser's output. It has six tags and eight labels, so much has to be
# told from the words. CamelParser's `ud` feature helps where it is there.
name: catib
trees: dependency
language: ar
labels: [SBJ, OBJ, TPC, PRD, IDF, TMZ, MOD, '---']

lists:
  negation: [لم, لن, لا, ما]
  particle: [س, سوف, قد, لقد]
  conjunction: [و, ف, ثم, أو, أم, بل, لكن]
  # Not كأن, which rules cannot tell from كان.
  subordinator: [أن, إن, لأن, إذا, إذ, لو, لولا, كي, لكي, عندما, بعدما, بينما, حين, حينما, لما, كما, فيما, حيث, لعل, ليت]
  preposition: [في, من, إلى, على, عن, ب, ل, ك, مع, حتى, منذ]
  # Nouns to CATiB, and prepositions to the other schemes.
  noun-preposition: [مع, بعد, قبل, بين, عند, لدى, أمام, خلف, وراء, فوق, تحت, خلال, حول, ضد, دون, نحو, عبر, أثناء,
    إثر, تجاه, داخل, خارج, قرب, وفق, حسب, مثل]
  demonstrative: [هذا, هذه, ذلك, تلك, هؤلاء, أولئك, هذان, هذين, هاتان, هاتين, ذاك]
  relative: [الذي, التي, الذين, اللذان, اللذين, اللتان, اللتين, اللاتي, اللواتي]
  pronoun: [أنا, نحن, أنت, أنتم, هو, هي, هما, هم, هن]
  clitic: [ي, ني, نا, ك, كما, كم, كن, ه, ها, هما, هم, هن]
  adverb: [أيضا, فقط, جدا, دائما, أبدا, هنا, هناك, الآن, تقريبا, مجددا, مؤخرا, حاليا, عادة, غالبا, أحيانا,
    أخيرا, لاحقا, سابقا]
  number: [اثنان, اثنين, ثلاث, ثلاثة, أربع, أربعة, خمس, خمسة, ست, ستة, سبع, سبعة, ثماني, ثمانية, تسع, تسعة, عشر,
    عشرة, مئة, مائة, ألف, مليون, مليار, مئات, آلاف, ملايين, الثلاث, الثلاثة, الأربع, الأربعة, الخمس, الخمسة, الستة, السبعة, العشرة]
  auxiliary: [كان, كانت, كانوا, كانا, كنت, كنا, يكون, تكون, يكن, تكن]

features:
  Case: { Nom: cas=n, Gen: cas=g, Acc: cas=a }
  Definite: { Def: stt=d, Ind: stt=i, Cons: stt=c }
  Gender: { Masc: gen=m, Fem: gen=f }
  Number: { Sing: num=s, Dual: num=d, Plur: num=p }
  Person: { '1': per=1, '2': per=2, '3': per=3 }
  Voice: { Act: vox=a, Pass: [vox=p, VRB-PASS] }
  Aspect: { Perf: asp=p, Imp: asp=i }

tags:
  # Some files have CATiB's labels over the tags of UD or of the Penn treebank.
  - { is: verb, pos: [VRB, VERB, V, VB, VBD, VBP, VBN, PV, IV, CV, '?V_PASS'] }
  - { is: punctuation, pos: [PNX, PUNCT, PUNC] }
  - { is: name, pos: [PROP, FOREIGN, PROPN, NOUN_PROP, 'NNP*', 'DTNNP*'] }
  - { is: adjective, pos: [ADJ, 'ADJ_*', 'JJ*', 'DTJJ*'] }
  - { is: particle, form: لا, length: 1 }
  # Not every enclitic is a pronoun: +ما and +من are the same words as when they stand alone.
  - { is: pronoun, list: clitic, any: [{ prefix: '+' }, { label: [IDF, OBJ], length: 1 }] }
  - { is: particle, unless: { pos: NOM }, list: [negation, particle] }
  - { is: particle, word: ل, next: { list: particle } }
  - { is: conjunction, unless: { pos: NOM }, list: conjunction }
  - { is: subordinator, list: subordinator, has: { label: [OBJ, PRD] } }
  - { is: subordinator, list: subordinator, has: { label: IDF, any: [{ pos: VRB }, { has: { label: SBJ } }] } }
  - { is: subordinator, pos: PRT, has: { label: PRD }, unless: { list: preposition } }
  - { is: preposition, list: preposition, any: [{ unless: { pos: NOM } }, { has: { label: OBJ } }] }
  - { is: preposition, list: noun-preposition, label: [MOD, PRD], has: { label: IDF } }
  - { is: preposition, pos: PRT, has: { label: OBJ } }
  - { is: particle, pos: [PRT, PART, '*_PART', RP] }
  - { is: determiner, list: demonstrative }
  - { is: pronoun, any: [{ list: [pronoun, relative] }, { features: { ud: PRON } }] }
  - { is: adverb, any: [{ list: adverb }, { features: { ud: ADV } }] }
  - is: number
    any:
      - { list: number }
      - { features: { ud: NUM } }
      - { prefix: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'] }
  - { is: adjective, features: { ud: ADJ } }
  - { is: name, features: { ud: PROPN } }
  - { is: noun, features: { ud: NOUN } }
  - { is: noun, pos: [NOUN, 'NN*', 'DTNN*'] }
  # What follows is guessed from the tree, for files with few tags or none.
  - { is: punctuation, form: ['.', ',', '،', ':', ';', '؛', '!', '?', '؟', '"', «, », '(', ')', '-', /] }
  - is: verb
    any: [{ has: { label: [SBJ, OBJ, PRD] } }, { label: MOD, parent: { list: relative } }]
    unless: [{ pos: NOM }, { has: { label: IDF } }]
  - { is: name, label: '---', side: after }
  - is: adjective
    label: MOD
    side: after
    parent: { tag: [noun, name, number] }
    unless:
      - { has: { label: [IDF, '---'] } }
      # The adjectives of a noun with the article have it too.
      - { parent: { prefix: ال }, unless: { prefix: ال } }
  - { is: noun, pos: [NOM, UNK] }
  - { is: noun }

demote:
  - { head: { tag: preposition }, complement: { label: [OBJ, IDF] }, label: case }
  - { head: { tag: conjunction }, complement: { label: [OBJ, PRD] }, label: cc }
  - { head: { tag: subordinator }, complement: { label: [OBJ, PRD, IDF] }, label: mark }
  - { head: { list: relative, label: MOD }, complement: { label: MOD, tag: verb }, label: mark }
  - head: { list: auxiliary }
    complement: { label: PRD, tag: verb, previous: { list: auxiliary } }
    label: aux

roles:
  - { is: preposition, label: case }
  - { is: subordinator, label: mark }
  - { is: auxiliary, label: aux }
  - { is: name, label: '---' }
  - { is: punctuation, tag: punctuation }
  - { is: conjunction, tag: conjunction }
  - { is: clause, label: [SBJ, OBJ], any: [{ tag: verb }, { has: { label: [mark, SBJ] } }] }
  - { is: subject, label: [SBJ, TPC] }
  - { is: object, label: OBJ }
  - { is: predicate, label: PRD }
  - { is: possessive, label: IDF, tag: pronoun }
  - { is: genitive, label: IDF }
  - { is: adverbial, label: TMZ }
  - { is: conjunct, side: after, has: { label: cc } }
  - { is: negation, tag: particle, list: negation }
  - { is: particle, tag: particle, side: before, any: [{ list: particle }, { word: ل }] }
  - { is: adverbial-clause, parent: { tag: verb }, any: [{ has: { label: mark } }, { tag: verb, has: { label: case } }] }
  - { is: pp, has: { label: case } }
  - { is: parataxis, tag: verb, parent: { tag: verb } }
  - { is: relative, any: [{ tag: verb }, { list: relative }] }
  - { is: demonstrative, tag: determiner }
  - { is: adverb, tag: adverb }
  - { is: adverbial, tag: [noun, adjective, name, number], parent: { tag: verb } }
  - { is: adjective, tag: adjective }
  - { is: number, tag: number }
  - { is: name, tag: name, parent: { tag: name } }
  - { is: apposition, tag: [noun, name] }

# Gold files have no features, so they are told from the spelling and the tree, where those leave little doubt.
# A noun without an ending gets no gender or number, since it may be a broken plural.
infer:
  Definite:
    - { is: Cons, tag: [noun, adjective, number], has: { role: [genitive, possessive], side: after } }
    - { is: Def, tag: [noun, adjective, number, name], prefix: ال }
    - { is: Ind, tag: [noun, adjective] }
  Case:
    - { is: Gen, tag: &nominal [noun, adjective, number, name, pronoun, determiner], role: [genitive, possessive, pp] }
    # إن and its sisters put their subject in the accusative.
    - is: Acc
      tag: *nominal
      role: subject
      side: before
      previous: { form: [إن, لأن, لكن, لعل, ليت], tag: [subordinator, conjunction] }
    # A subject or an object that no label names is only a guess, and its case would be no evidence for it.
    - { is: Nom, tag: *nominal, role: subject, label: [SBJ, TPC] }
    - { is: Acc, tag: *nominal, role: object, label: OBJ }
    - { is: Acc, tag: *nominal, role: [adverbial, predicate], parent: { tag: verb } }
    - { is: Nom, role: &agreeing [adjective, demonstrative, conjunct, apposition], parent: { features: { Case: Nom } } }
    - { is: Gen, role: *agreeing, parent: { features: { Case: Gen } } }
    - { is: Acc, role: *agreeing, parent: { features: { Case: Acc } } }
  Aspect:
    - { is: Imp, tag: verb, any: [{ prefix: ي }, { has: { form: [س, سوف, لم, لن], side: before } }] }
    - { is: Perf, tag: verb, any: [{ suffix: ت }, { unless: { prefix: [ت, ن] } }] }
  Gender:
    - { is: Fem, tag: [noun, adjective], suffix: [ة, ات] }
    - { is: Masc, tag: adjective, unless: { suffix: [اء, تان, تين, برى, خرى, ولى, ليا] } }
    - { is: Masc, tag: verb, prefix: ي }
    - { is: Fem, tag: verb, any: [{ suffix: ت }, { prefix: ت, features: { Aspect: Imp } }] }
    - { is: Masc, tag: verb, unless: { prefix: ت } }
    - { is: Masc, tag: pronoun, form: [ه, هو, هم, الذي, الذين] }
    - { is: Fem, tag: pronoun, form: [ها, هي, هن, التي] }
  Number:
    - { is: Plur, tag: [noun, adjective], suffix: [ات, يون] }
    - { is: Plur, tag: adjective, suffix: [ون, يين] }
    - { is: Sing, tag: adjective, unless: { suffix: [ان, ين] } }
    - { is: Sing, tag: noun, suffix: ة }
    - { is: Plur, tag: verb, suffix: [وا, ون], unless: { form: [يكون, تكون, نكون, أكون] } }
    # A verb before its subject is always singular.
    - { is: Sing, tag: verb, has: { role: subject, side: after } }
    - { is: Sing, tag: pronoun, form: [ه, هو, ها, هي, الذي, التي] }
    - { is: Plur, tag: pronoun, form: [هم, هن, نا, نحن, الذين] }
  Voice:
    - { is: Act, tag: verb, unless: { pos: UNK } }

matrix:
  any:
    - { role: conjunct }
    - { parent: { tag: [conjunction, punctuation] } }
