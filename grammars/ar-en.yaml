# yaml-language-server: $schema=grammar.schema.json
# The examples are model-labelled, and written in Buckwalter so that they read from left to right.
# On one node, a rule further up puts its part further from the head.
version: 1
name: ar-en
description: Arabic into English word order.
language: ar
# Fitted on UD's PUD treebanks with the links of Nikolaev et al. and Rafaeli et al.; see docs/evaluation.md.
weights: ar-en.weights.json
keepWhole: [names, quotations, brackets]
walls: ['،', ',', '؛', ';', ':', '.', '؟', '?', '!']

lists:
  # Trees without lemmas need the inflected forms.
  saying: [قال, قالت, قالوا, يقول, تقول, وقال, وقالت, ويقول, وتقول, أضاف, أضافت, يضيف, تضيف, صرح, صرحت, أوضح,
    أوضحت, يوضح, توضح, ذكر, ذكرت, كتب, كتبت, شرح, يشرح, تشرح, أكد, أكدت, أعلن, أعلنت, علق, علقت, أشار, أشارت,
    أفاد, أفادت, تابع, أجاب, رأى, سأل, روى, لاحظ]
  auxiliary: [كان, يكن, تكن, يكون, تكون, يكونوا, أمكن, يمكن, ينبغي, يجب, يتم]
  # Nouns in Arabic, but determiners in English, so they stay in front.
  quantifier: [كل, بعض, جميع, معظم, أغلب, غالبية, أحد, إحدى, أي, عدة, نفس, ذات, كلا, كلتا, غير, شبه, نصف, أكثر,
    أول, آخر]
  # English keeps "of" after an amount or a part, and has a preposition or a prefix for the others.
  partitive: [عدد, عشرات, مئات, آلاف, ملايين, مليارات, جزء, بقية, باقي, أنحاء, أرجاء, منتصف, عدم, أجل, سبيل, إطار,
    ثلث, ثلثا, ثلثي, ربع, خمس, نسبة, بداية, نهاية, مطلع]
  # "Was carried out", as in "the signing of the agreement was carried out", which English says with a passive.
  passive: [تم, تمت, يتم, تتم, جرى, جرت, يجري, تجري]
  # Their subject is an action or a thing that exists, and English leaves it late: "it is possible to", "there is".
  impersonal: [كان, كانت, يكون, تكون, يكن, تكن, ليس, ليست, زال, يزال, تزال, وجد, يوجد, توجد, أمكن, يمكن, حق, يحق, تعين, يتعين,
    انبغى, ينبغي, وجب, يجب, جاز, يجوز, تقرر, يتقرر, تبين, يتبين, سبق, يسبق, جاء, ورد]
  # With أن, these give "is expected to", "is due to", "may" and "must".
  raising: [المتوقع, المقرر, المفترض, المنتظر, المرجح, المحتمل, الممكن, المفروض, يتوقع, ينتظر, يفترض, يرجح, يحتمل]
  month: [يناير, فبراير, مارس, أبريل, مايو, يونيو, يوليو, أغسطس, سبتمبر, أكتوبر, نوفمبر, ديسمبر, كانون, شباط, آذار,
    نيسان, أيار, حزيران, تموز, آب, أيلول, تشرين]
  time: [أمس, اليوم, غدا, غد, الآن, مساء, صباح, ظهر, فجر, ليل, ليلة, يوم, أسبوع, شهر, عام, سنة, فترة, مؤخرا, حاليا,
    أخيرا, قريبا, سنويا, يوميا, السبت, الأحد, الاثنين, الثلاثاء, الأربعاء, الخميس, الجمعة]

  # No rule names the lists below. They are evidence for the weights, which know a word by its first list.
  relative: [الذي, التي, الذين, اللذان, اللذين, اللتان, اللتين, اللاتي, اللواتي]
  title: [رئيس, رئيسة, وزير, وزيرة, نائب, مدير, أمين, سفير, قائد, زعيم, ملك, أمير, عاهل, شيخ, دكتور, دكتورة, مهندس, سيد,
    سيدة, لواء, جنرال, عميد, عقيد, فريق, متحدث, ناطق, مستشار, مبعوث, موفد, محافظ, وكيل, مساعد, عضو, سكرتير, مسؤول,
    مندوب, ممثل, محامي, قاضي, منسق, مفوض, حاكم]
  body: [وزارة, مجلس, لجنة, هيئة, شركة, مؤسسة, منظمة, اتحاد, حزب, حركة, جبهة, جمعية, بنك, مصرف, صندوق, وكالة, مركز,
    معهد, جامعة, محكمة, غرفة, نقابة, مجموعة, إدارة, مكتب, سفارة, حكومة, برلمان, جيش, قوات, صحيفة, إذاعة, قناة]
  place: [مدينة, قرية, بلدة, محافظة, ولاية, إقليم, منطقة, مخيم, مطار, ميناء, جزيرة, نهر, حي, شارع, سوق, قطاع]
  # Verbal nouns whose spelling does not give them away. English keeps their object behind them.
  action: [فتح, غلق, رفع, خفض, منع, حل, بناء, شراء, بيع, وقف, دفع, جذب, ضرب, قتل, نزع, سحب, طرح, جمع, نشر, بدء, فرض, رفض,
    قبول, دخول, خروج, وصول, زيادة, هدم, قطع, كسر, ضم, ضبط, منح, سد, سداد, فك, ربط, خلق, قصف, خطف, طرد, حرق, ترك, أخذ, كسب,
    شن, بذل, تلبية, تقوية]
  direction: [شمال, جنوب, شرق, غرب, وسط]
  # Prepositions that mostly go with a noun, and nouns that mostly take one.
  topical: [حول, بين, ضد, بشأن, لدى, حيال, إزاء, تجاه]
  dealing: [محادثات, محادثة, مباحثات, مباحثة, مفاوضات, مفاوضة, مشاورات, مشاورة, اتصالات, اتصال, علاقات, علاقة, تعاون, خلاف,
    نزاع, صراع, حوار, جدل, نقاش, تبادل, تجارة, حرب, هجوم, حظر, طلب, إقبال, ضغط, ضغوط, رغبة, حاجة, استثمار, مشاركة]
  # Verbs by the preposition that they take, which is then no part of their subject.
  takes-ila: [دعا, أدى, وصل, توجه, سعى, هدف, لفت, عاد, احتاج, توصل, تطرق, انضم, استمع, تحول, تطلع, استند, لجأ]
  takes-ala: [وافق, حصل, شدد, اتفق, عمل, أصر, ركز, اعتمد, نص, صادق, حث, أثر, سيطر, احتوى, اشتمل, اقتصر, رد, عثر, حرص]
  takes-an: [أعرب, كشف, أسفر, عبر, نقل, تحدث, تخلى, امتنع, دافع, أفرج, توقف]
  takes-bi: [أشاد, طالب, قام, رحب, سمح, ندد, تعهد, اعترف, تمتع, التزم, هدد, أدلى, حظي, فاز, تعلق, تميز, أضر, نوه]
  takes-fi: [شارك, ساهم, أسهم, نجح, فشل, رغب, شرع, تسبب, تمثل, دخل, استمر]
  takes-min: [حذر, طلب, تمكن, عانى, استفاد, اقترب, تألف, انسحب, خرج]

rules:
  # ---- Clauses

  - name: quotation
    group: VP
    why: English news often opens with the quotation, and names the speaker after it.
    speculative: true
    # Parsers attach a quotation almost anywhere, but the colon is reliable.
    over: words
    parts:
      report:
        list: saying
        tag: [verb, name]
        with: { unless: [{ tag: [punctuation, conjunction] }, { role: conjunction }] }
        until: { form: [':', '.'] }
      colon: { form: ':' }
      quotation: { until: { form: '.' } }
    order: [quotation, colon, report]
    probability: 0.65
    examples:
      - gloss: '"We won," the coach said.'
        tree: 'qAl/VERB [nsubj Almdrb/NOUN] [ccomp [punct :/PUNCT] [punct "/PUNCT] fznA/VERB [punct "/PUNCT]] [punct ./PUNCT]'
        gives: ['" fznA " : Almdrb qAl .', '" fznA " : qAl Almdrb .', 'Almdrb qAl : " fznA " .']
      - gloss: 'Three teams played: Egypt, ...'
        tree: 'lEbt/VERB [nsubj frq/NOUN [appos [punct :/PUNCT] mSr/PROPN]]'
        fires: false

  - name: reported-speech
    group: VP
    why: A report can also close an English sentence without quotation marks, as in "..., police said".
    speculative: true
    parts:
      verb: { head: true, tag: verb, list: saying, clause: matrix, with: &particles { role: [particle, negation, auxiliary] } }
      speech: { role: [clause, parataxis], unless: [{ first: { form: ':' } }, { previous: { form: ':' } }] }
    order: [speech, verb]
    probability: 0.1
    examples:
      - gloss: The thief escaped, police said.
        tree: qAlt/VERB [nsubj Al$rTp/NOUN] [ccomp [mark <n/SCONJ] [nsubj AllS/NOUN] hrb/VERB]
        gives: <n AllS hrb Al$rTp qAlt
      - gloss: He knew that the thief escaped.
        tree: Erf/VERB [ccomp [mark >n/SCONJ] [nsubj AllS/NOUN] hrb/VERB]
        fires: false

  - name: resumptive-pronoun
    group: VP
    why: In a relative clause, an object clitic stands for the English "which" in front.
    speculative: true
    parts:
      verb: { head: true, tag: verb, clause: embedded, with: *particles }
      pronoun: { role: object, tag: pronoun, length: 1 }
    order: [pronoun, verb]
    probability: 0.2
    examples:
      - gloss: A book which I read.
        tree: ktAb/NOUN [acl qr>t/VERB [obj h/PRON]]
        gives: ktAb h qr>t
      - gloss: I read it.
        tree: qr>t/VERB [obj h/PRON]
        fires: false

  - name: resumptive-phrase
    group: PP
    why: In a relative clause, a preposition with its pronoun stands for the English "in which" in front.
    speculative: true
    parts:
      verb: { head: true, tag: verb, clause: embedded, with: *particles }
      phrase: { role: pp, length: { max: 3 }, last: { tag: pronoun } }
    order: [phrase, verb]
    probability: 0.3

  - name: phrase-to-front
    group: PP
    why: A short phrase of time or place may open the English clause.
    speculative: true
    parts:
      verb: { head: true, tag: verb, with: { role: [particle, negation, auxiliary, subject], side: before } }
      phrase: { role: [pp, adverbial], length: { max: 5 }, unless: { tag: pronoun } }
    order: [phrase, verb]
    probability: 0.05
    examples:
      - gloss: In 1990 the war ended.
        tree: Antht/VERB [nsubj AlHrb/NOUN] [obl [case fy/ADP] 1990/NUM]
        gives: fy 1990 AlHrb Antht
      - gloss: He spoke with him.
        tree: tHdv/VERB [obl [case mE/ADP] h/PRON]
        fires: false

  - name: subject
    group: VP
    why: The subject goes before the verb and its particles, past any object, clitic or phrase between them.
    parts:
      verb:
        head: true
        tag: verb
        # The كما that opens a clause is the English "also".
        with: &verbal { any: [*particles, { form: كما, role: [conjunction, adverb] }] }
      subject: { role: subject, fuzzy: true }
    order: [subject, verb]
    probability: 0.75
    eagerness: 0.4
    examples:
      - gloss: And the minister did not attend the meeting.
        tree: w/CCONJ [parataxis [advmod lm/PART] yHDr/VERB [nsubj Alwzyr/NOUN] [obj AlAjtmAE/NOUN]]
        gives: w Alwzyr lm yHDr AlAjtmAE
        never: [Alwzyr w lm yHDr AlAjtmAE, w lm Alwzyr yHDr AlAjtmAE]
      - gloss: An earthquake shook the city (verb, object, subject).
        tree: hz/VERB [obj Almdynp/NOUN] [nsubj zlzAl/NOUN]
        gives: zlzAl hz Almdynp
      - gloss: The president received him (an object clitic stays with its verb).
        tree: Astqbl/VERB [obj h/PRON] [nsubj Alr}ys/NOUN]
        gives: Alr}ys Astqbl h
        never: h Alr}ys Astqbl
      - gloss: A delegation arrived in Cairo (a phrase between verb and subject).
        tree: wSl/VERB [obl [case <lY/ADP] AlqAhrp/PROPN] [nsubj wfd/NOUN]
        gives: wfd wSl <lY AlqAhrp
      - gloss: He left when the guests arrived (an embedded clause).
        tree: gAdr/VERB [advcl [mark EndmA/SCONJ] wSl/VERB [nsubj AlDywf/NOUN]]
        gives: gAdr EndmA AlDywf wSl
      - gloss: The minister attended (already in English order).
        tree: '[nsubj Alwzyr/NOUN] HDr/VERB'
        fires: false

  - name: subject-after-phrase
    group: VP
    why: News names the place or the day first, and then a subject that is long or new. English still opens with it.
    speculative: true
    backs: subject
    parts:
      verb: { head: true, tag: verb, unless: [{ list: [impersonal, passive] }, { has: { role: object } }], with: *verbal }
      phrase: { adjacent: true, role: [pp, adverbial], unless: { last: { tag: pronoun } } }
      subject: { role: subject, tag: [noun, name, number], fuzzy: true }
    order: [subject, verb]
    probability: 0.9
    eagerness: 2

  - name: subject-after-object
    group: VP
    why: A subject that is indefinite may follow a definite object, as in "shook Riyadh two attacks".
    speculative: true
    backs: subject
    parts:
      verb: { head: true, tag: verb, unless: { list: [impersonal, passive] }, with: *verbal }
      object: { adjacent: true, role: object, any: [{ tag: name }, { tag: noun, prefix: ال }] }
      subject:
        role: subject
        tag: noun
        unless: &marked [{ prefix: ال }, { suffix: ا }, { has: { role: [genitive, possessive, number] } }]
        fuzzy: true
    order: [subject, verb]
    probability: 0.9

  - name: whole-subject
    group: VP
    why: Talks are "with" someone and "about" something, so such phrases stay in the subject, though the verb is left bare.
    speculative: true
    backs: subject
    parts:
      verb: { head: true, tag: verb, with: *verbal }
      subject:
        adjacent: true
        role: subject
        length: { max: 12 }
        has: { role: pp, any: [{ first: { list: topical } }, { parent: { list: dealing } }] }
    order: [subject, verb]
    probability: 0.9
    eagerness: 3

  - name: mislabelled-subject
    backs: subject
    group: VP
    why: Where a verb has no subject, the parser may have taken it for an object or an adverbial.
    speculative: true
    parts:
      verb: { head: true, tag: verb, unless: { has: { role: subject } }, with: *verbal }
      subject: { role: [object, adverbial, predicate, other], tag: &nominal [noun, name, adjective, number, determiner], fuzzy: true }
    order: [subject, verb]
    probability: 0.2
    examples:
      - gloss: Prices rose.
        tree: ArtfEt/VERB [obj Al>sEAr/NOUN]
        gives: Al>sEAr ArtfEt
      - gloss: The bank raised prices.
        tree: rfE/VERB [nsubj Albnk/NOUN] [obj Al>sEAr/NOUN]
        fires: false

  - name: swapped-subject
    backs: { subject: { subject: second } }
    group: VP
    why: Without case endings or function tags, the second noun phrase after a verb may be its real subject.
    speculative: true
    parts:
      verb: { head: true, tag: verb, with: *particles }
      first: { role: subject }
      second: { role: object, tag: *nominal, unless: { features: { Case: Acc } } }
    order: [second, verb]
    probability: 0.1
    examples:
      - gloss: An earthquake shook the city.
        tree: (S (VP (VBD hz) (NP (DTNN Almdynp)) (NP (NN zlzAl))))
        gives: zlzAl hz Almdynp
      - gloss: The boy wrote a letter (the object is marked).
        tree: ktb/VERB [nsubj Alwld/NOUN] [obj rsAlp/NOUN/Case=Acc]
        fires: false

  - name: copula-subject
    group: VP
    why: The subject goes before a copula or an auxiliary, which UD hangs on the predicate.
    parts:
      copula: { role: [copula, auxiliary], with: { role: [particle, negation] } }
      subject: { role: subject, fuzzy: true }
      predicate: { head: true }
    order: [subject, copula]
    anchor: copula
    probability: 0.85
    examples:
      - gloss: The weather was not cold.
        tree: '[advmod lm/PART] [cop ykn/AUX] [nsubj AlTqs/NOUN] bArdA/ADJ'
        gives: AlTqs lm ykn bArdA
      - gloss: The boy was writing.
        tree: '[aux kAn/AUX] [nsubj Alwld/NOUN] yktb/VERB'
        gives: Alwld kAn yktb
      - gloss: The weather was cold (already in English order).
        tree: '[nsubj AlTqs/NOUN] [cop kAn/AUX] bArdA/ADJ'
        fires: false

  - name: late-subject
    group: VP
    why: A verbless clause can put its predicate first, and English then may not.
    speculative: true
    parts:
      predicate:
        head: true
        unless: { tag: verb }
        with: { side: before, role: [copula, particle, negation, preposition, determiner] }
      subject: { role: subject, fuzzy: true }
    order: [subject, predicate]
    probability: 0.35
    examples:
      - gloss: A man is in the house.
        tree: '[case fy/ADP] Albyt/NOUN [nsubj rjl/NOUN]'
        gives: rjl fy Albyt
      - gloss: The man is in the house.
        tree: '[nsubj Alrjl/NOUN] [case fy/ADP] Albyt/NOUN'
        fires: false

  - name: adverb
    group: VP
    why: A short adverb goes before the verb or adjective that it modifies.
    parts:
      head: { head: true }
      adverb:
        role: adverb
        length: { max: 2 }
        unless: { word: [هنا, هناك, أمس, اليوم, غدا, الآن, مجددا] }
    order: [adverb, head]
    probability: 0.6
    examples:
      - gloss: The minister also spoke.
        tree: tHdv/VERB [nsubj Alwzyr/NOUN] [advmod >yDA/ADV]
        gives: Alwzyr >yDA tHdv
      - gloss: A very big house.
        tree: byt/NOUN [amod kbyr/ADJ [advmod jdA/ADV]]
        gives: jdA kbyr byt
      - gloss: He arrived yesterday.
        tree: wSl/VERB [advmod >ms/ADV]
        fires: false

  - name: manner-phrase
    group: PP
    why: A short phrase with ب, such as "with clarity", is often an English adverb before the verb.
    speculative: true
    parts:
      verb: { head: true, tag: [verb, adjective] }
      manner: { role: pp, length: { max: 3 }, first: { word: ب } }
    order: [manner, verb]
    probability: 0.25
    examples:
      - gloss: The study clearly shows.
        tree: tZhr/VERB [nsubj AldrAsp/NOUN] [obl [case b/ADP] wDwH/NOUN]
        gives: AldrAsp b wDwH tZhr
      - gloss: It shows in the study.
        tree: yZhr/VERB [obl [case fy/ADP] AldrAsp/NOUN]
        fires: false

  - name: negated-auxiliary
    group: VP
    why: English puts "not" after "be" and the modals.
    speculative: true
    over: words
    parts:
      negation: { role: negation }
      auxiliary: { list: auxiliary }
    order: [auxiliary, negation]
    probability: 0.7
    examples:
      - gloss: The weather was not cold.
        tree: '[advmod lm/PART] [cop ykn/AUX] [nsubj AlTqs/NOUN] bArdA/ADJ'
        gives: AlTqs ykn lm bArdA
      - gloss: He did not write.
        tree: '[advmod lm/PART] yktb/VERB'
        fires: false

  - name: object-before-phrase
    group: PP
    why: In English, only a long object lets a phrase stand between it and its verb.
    node: { tag: verb }
    parts:
      phrase: { role: [pp, adverbial], side: after, unless: { tag: pronoun } }
      object: { role: object, length: { max: 4 } }
    order: [object, phrase]
    probability: 0.6
    examples:
      - gloss: The president received a delegation in the palace.
        tree: Astqbl/VERB [nsubj Alr}ys/NOUN] [obl [case fy/ADP] AlqSr/NOUN] [obj wfdA/NOUN]
        gives: Alr}ys Astqbl wfdA fy AlqSr
      - gloss: He received a delegation in the palace (already in English order).
        tree: Astqbl/VERB [obj wfdA/NOUN] [obl [case fy/ADP] AlqSr/NOUN]
        fires: false

  - name: time-last
    group: PP
    why: Arabic names the day right after the verb, and English after the verb's complement.
    speculative: true
    node: { tag: verb }
    parts:
      time: { role: [adverb, adverbial, pp], side: after, list: [time, month] }
      complement: { role: [object, pp], unless: { list: [time, month] } }
    order: [complement, time]
    probability: 0.2

  - name: fronted-phrase
    group: PP
    why: A phrase that opens the Arabic clause may close the English one.
    speculative: true
    parts:
      phrase: { role: [pp, adverbial] }
      clause:
        head: true
        tag: verb
        with: { unless: { role: [punctuation, conjunct, parataxis, adverbial-clause] } }
    order: [clause, phrase]
    probability: 0.1
    examples:
      - gloss: The war ended in 1990.
        tree: '[obl [case fy/ADP] 1990/NUM] Antht/VERB [nsubj AlHrb/NOUN]'
        gives: AlHrb Antht fy 1990
      - gloss: It ended in 1990.
        tree: Antht/VERB [obl [case fy/ADP] 1990/NUM]
        fires: false

  # ---- Noun phrases

  - name: demonstrative
    group: NP
    why: A demonstrative follows an idafa or a possessive in Arabic, and opens the English phrase.
    parts:
      noun: { head: true }
      demonstrative: { role: demonstrative }
    order: [demonstrative, noun]
    probability: 0.9
    examples:
      - gloss: This point of view.
        tree: wjhp/NOUN [nmod AlnZr/NOUN] [det h*h/DET]
        gives: h*h wjhp AlnZr
      - gloss: This book.
        tree: '[det h*A/DET] AlktAb/NOUN'
        fires: false

  - name: possessive
    group: NP
    why: A possessive pronoun is a suffix in Arabic, and comes before the adjectives in English.
    parts:
      noun: { head: true, tag: [noun, name, adjective], unless: { list: quantifier } }
      pronoun: { role: possessive }
    order: [pronoun, noun]
    probability: 0.95
    examples:
      - gloss: Her new book.
        tree: ktAb/NOUN [nmod hA/PRON] [amod Aljdyd/ADJ]
        gives: hA Aljdyd ktAb
        never: Aljdyd hA ktAb
      - gloss: All of them.
        tree: kl/NOUN [nmod hm/PRON]
        fires: false

  - name: possessor
    group: NP
    why: An owner comes before the adjectives in English, as in "the union's new council".
    speculative: true
    backs: idafa
    parts:
      noun: { head: true, tag: [noun, name], has: { role: [adjective, number] } }
      genitive: { role: genitive, length: { max: 5 } }
    order: [genitive, noun]
    probability: 0.1

  - name: possessor-phrase
    group: PP
    why: A noun with an adjective names its owner with ل or في, as in "the agency's general director".
    speculative: true
    backs: phrase-as-compound
    parts:
      noun: { head: true, tag: [noun, name], has: { role: [adjective, number] } }
      phrase: { role: pp, length: { max: 5 }, first: { word: [ل, في, ب] } }
    order: [phrase, noun]
    probability: 0.1

  - name: apposition
    group: NP
    why: A description that follows a name can be a title in front of it.
    speculative: true
    parts:
      name: { head: true }
      description: { role: apposition }
    order: [description, name]
    probability: 0.1
    examples:
      - gloss: Spokesman Ahmad.
        tree: '>Hmd/PROPN [appos AlmtHdv/NOUN]'
        gives: AlmtHdv >Hmd
      - gloss: Ahmad and the spokesman.
        tree: '>Hmd/PROPN [conj [cc w/CCONJ] AlmtHdv/NOUN]'
        fires: false

  - name: number
    group: NP
    why: A number that follows its noun goes before the adjectives; a year or a serial number stays.
    parts:
      noun: { head: true, tag: noun }
      number: { role: number, unless: { prefix: ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'] } }
    order: [number, noun]
    probability: 0.7
    examples:
      - gloss: The three new books.
        tree: Alktb/NOUN [nummod AlvlAvp/NUM] [amod Aljdydp/ADJ]
        gives: AlvlAvp Aljdydp Alktb
        never: Aljdydp AlvlAvp Alktb
      - gloss: The year 1990.
        tree: EAm/NOUN [nummod 1990/NUM]
        fires: false

  - name: adjective
    group: NP
    why: Adjectives go before the noun in mirror order, unless they have a complement.
    parts:
      noun: { head: true }
      adjective:
        role: adjective
        unless: { has: &complement { role: [pp, object, clause, predicate, adverbial, adverbial-clause, relative] } }
    order: [adjective, noun]
    mirror: true
    probability: 0.9
    examples:
      - gloss: The new Egyptian government.
        tree: AlHkwmp/NOUN [amod AlmSryp/ADJ] [amod Aljdydp/ADJ]
        gives: Aljdydp AlmSryp AlHkwmp
        never: AlmSryp Aljdydp AlHkwmp
      - gloss: The old New York (a name stays whole).
        tree: nyw/PROPN [flat ywrk/PROPN] [amod Alqdymp/ADJ]
        gives: Alqdymp nyw ywrk
      - gloss: A country rich in oil.
        tree: bld/NOUN [amod gny/ADJ [obl [case b/ADP] AlnfT/NOUN]]
        fires: false

  - name: participle-phrase
    group: NP
    why: An adjective with its complement, or a short relative clause, can be one English modifier.
    speculative: true
    parts:
      noun: { head: true, tag: [noun, name] }
      phrase:
        length: { max: 5 }
        any: [{ role: adjective, has: *complement }, { role: [clause, relative] }]
    order: [phrase, noun]
    probability: 0.15
    examples:
      - gloss: An oil-rich country.
        tree: bld/NOUN [amod gny/ADJ [obl [case b/ADP] AlnfT/NOUN]]
        gives: gny b AlnfT bld
      - gloss: A rich country.
        tree: bld/NOUN [amod gny/ADJ]
        fires: false

  - name: phrase-as-compound
    group: PP
    why: A short prepositional phrase on a noun can be an English compound or possessor.
    speculative: true
    parts:
      noun: { head: true, tag: [noun, name, adjective] }
      phrase: { role: pp, length: { max: 5 } }
    order: [phrase, noun]
    probability: 0.15
    examples:
      - gloss: A cotton factory.
        tree: mSnE/NOUN [nmod [case l/ADP] AlqTn/NOUN]
        gives: l AlqTn mSnE
      - gloss: He works in cotton.
        tree: yEml/VERB [obl [case fy/ADP] AlqTn/NOUN]
        fires: false

  - name: idafa
    group: NP
    why: A short idafa is either kept, as in "keys of the car", or inverted, as in "car keys".
    parts:
      noun: &annexed { head: true, tag: [noun, name], unless: { list: [quantifier, partitive] } }
      genitive: { role: genitive, length: { max: 3 } }
    order: [genitive, noun]
    probability: 0.5
    examples:
      - gloss: The new car keys.
        tree: mfAtyH/NOUN [nmod AlsyArp/NOUN] [amod Aljdydp/ADJ]
        gives: [Aljdydp AlsyArp mfAtyH, Aljdydp mfAtyH AlsyArp]
        never: AlsyArp Aljdydp mfAtyH
      - gloss: The "Al-Ahram" newspaper (quotation marks stay with their words).
        tree: SHyfp/NOUN [punct "/PUNCT] [nmod Al>hrAm/NOUN] [punct "/PUNCT]
        gives: '" Al>hrAm " SHyfp'
        never: Al>hrAm SHyfp " "
      - gloss: All the cars.
        tree: kl/NOUN [nmod AlsyArAt/NOUN]
        fires: false

  - name: long-idafa
    backs: idafa
    group: NP
    why: A long idafa is inverted too, but seldom.
    speculative: true
    parts:
      noun: *annexed
      genitive: { role: genitive, length: { min: 4, max: 8 } }
    order: [genitive, noun]
    probability: 0.15
    examples:
      - gloss: The oil and gas company workers.
        tree: EmAl/NOUN [nmod $rkp/NOUN [nmod AlnfT/NOUN [conj [cc w/CCONJ] AlgAz/NOUN]]]
        gives: AlnfT w AlgAz $rkp EmAl
      - gloss: The company workers.
        tree: EmAl/NOUN [nmod Al$rkp/NOUN]
        fires: false

  # ---- Set phrases, which parsers analyse in many ways

  - name: passive-subject
    group: VP
    why: In "was-done signing the-agreement", the verbal noun's genitive is the subject of an English passive.
    speculative: true
    over: words
    parts:
      verb: { list: passive, tag: [verb, auxiliary], with: *verbal }
      action: { tag: [noun, name], unless: { prefix: ال } }
      subject: { tag: [noun, name, pronoun, number, determiner], fuzzy: true }
    order: [subject, verb, action]
    probability: 0.4

  - name: raised-subject
    group: VP
    why: In "it is expected that arrives the-minister", English puts the subject in front of it all.
    speculative: true
    backs: subject
    over: words
    parts:
      predicate: { list: [raising, auxiliary], with: { word: [من, لا, غير] } }
      that: { word: أن }
      verb: { tag: verb }
      subject: { tag: *nominal, fuzzy: true }
    order: [subject, predicate, that, verb]
    probability: 0.45

  - name: date
    group: NP
    why: English news names the month before the day.
    speculative: true
    over: words
    parts:
      day: { tag: number }
      month: { list: month }
    order: [month, day]
    probability: 0.3

  # ---- Words that the parser attached somewhere else

  - name: stray-subject
    backs: subject
    group: VP
    why: A noun phrase right after a verb may be its subject, wherever the parser hung it.
    speculative: true
    over: words
    parts:
      verb: { tag: verb, with: *particles }
      subject:
        tag: *nominal
        fuzzy: true
        # That is the object of subject-after-object.
        unless: { role: object, parent: { has: { role: subject, side: after, tag: noun, unless: *marked } } }
    order: [subject, verb]
    probability: 0.2
    examples:
      - gloss: He said that prices rose.
        tree: qAl/VERB [ccomp ArtfEt/VERB] [obj Al>sEAr/NOUN]
        gives: qAl Al>sEAr ArtfEt
      - gloss: Prices rose (the tree has it right).
        tree: ArtfEt/VERB [nsubj Al>sEAr/NOUN]
        fires: false

  - name: stray-adjective
    backs: adjective
    group: NP
    why: An adjective may belong to the word right before it, wherever the parser hung it.
    speculative: true
    over: words
    parts:
      noun: { tag: [noun, name, adjective] }
      adjective: { tag: adjective }
    order: [adjective, noun]
    probability: 0.4
    examples:
      - gloss: The president of the Lebanese republic.
        tree: r}ys/NOUN [nmod Aljmhwryp/NOUN] [amod AllbnAnyp/ADJ]
        gives: r}ys AllbnAnyp Aljmhwryp
      - gloss: The Lebanese republic (the tree has it right).
        tree: Aljmhwryp/NOUN [amod AllbnAnyp/ADJ]
        fires: false

  - name: distant-adjective
    group: NP
    why: An adjective after a chain of nouns may belong to the first of them, wherever the parser hung it.
    speculative: true
    backs: adjective
    over: words
    parts:
      noun: { tag: [noun, name], unless: { prefix: ال } }
      genitive: { tag: [noun, name], with: { tag: [noun, name] } }
      adjective: { tag: adjective }
    order: [adjective, noun, genitive]
    probability: 0.1

  - name: stray-idafa
    group: NP
    why: Two nouns side by side may be a compound, whatever else the parser hung on the second.
    speculative: true
    backs: idafa
    over: words
    parts:
      noun: { tag: [noun, name], unless: [{ prefix: ال }, { list: [quantifier, partitive] }] }
      genitive: { tag: [noun, name] }
    order: [genitive, noun]
    probability: 0.1

  - name: stray-idafa-phrase
    group: NP
    why: Two nouns side by side may be a compound, whatever else the parser hung on the second.
    speculative: true
    backs: idafa
    over: words
    parts:
      noun: { tag: [noun, name], unless: [{ prefix: ال }, { list: [quantifier, partitive] }] }
      genitive: { tag: [noun, name], with: { tag: [adjective, name] } }
    order: [genitive, noun]
    probability: 0.1
