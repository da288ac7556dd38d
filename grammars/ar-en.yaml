# yaml-language-server: $schema=grammar.schema.json
# The examples are model-labelled, and written in Buckwalter so that they read from left to right.
# `eagerness` adds to the weights, where the data has too few cases of a construction to show how sure it is.
# On one node, a rule further up puts its part further from the head.
version: 1
name: ar-en
description: Arabic into English word order.
language: ar
# Fitted on news from UD Arabic-PADT (CC BY-NC-SA 3.0) and on UD Arabic-PUD (CC BY-SA 3.0); see docs/evaluation.md.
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
  # A verb with the preposition that it takes, which is then no part of its subject.
  verb-takes: [دعا إلى, أدى إلى, وصل إلى, توجه إلى, سعى إلى, هدف إلى, لفت إلى, عاد إلى, احتاج إلى, توصل إلى,
    تطرق إلى, انضم إلى, استمع إلى, تحول إلى, تطلع إلى, استند إلى, لجأ إلى, وافق على, حصل على, شدد على, اتفق على,
    عمل على, أصر على, ركز على, اعتمد على, نص على, صادق على, حث على, أثر على, سيطر على, احتوى على, اشتمل على,
    اقتصر على, رد على, عثر على, حرص على, أعرب عن, كشف عن, أسفر عن, عبر عن, نقل عن, تحدث عن, تخلى عن, امتنع عن,
    دافع عن, أفرج عن, توقف عن, أشاد ب, طالب ب, قام ب, رحب ب, سمح ب, ندد ب, تعهد ب, اعترف ب, تمتع ب, التزم ب, هدد ب,
    أدلى ب, حظي ب, فاز ب, تعلق ب, تميز ب, أضر ب, نوه ب, شارك في, ساهم في, أسهم في, نجح في, فشل في, رغب في, شرع في,
    تسبب في, تمثل في, دخل في, استمر في, حذر من, طلب من, تمكن من, عانى من, استفاد من, اقترب من, تألف من, انسحب من,
    خرج من, اجتمع مع, اجتمع ب, التقى ب, التقى مع, اتفق مع, تعامل مع, بحث مع, أشار إلى, ارتفع إلى, ارتفع من, ارتفع ب,
    انخفض إلى, انخفض ب, تراجع إلى, تراجع عن, أعلن عن, صرح ب, صرح ل, قال ل, تعرض ل, خضع ل, استعد ل, اتصل ب, اهتم ب,
    بحث عن, زاد عن, زاد على, حافظ على, قضى ب, أفاد ب]
  # A noun with the preposition that it takes, which then stays in its phrase.
  noun-takes: [حظر على, هجوم على, ضغط على, ضغوط على, طلب على, إقبال على, رد على, حصول على, موافقة على, تصويت على,
    اعتداء على, حرب على, قيود على, استثمار في, مشاركة في, رغبة في, عضو في, مسؤول في, مصدر في, مصادر في, خبير في,
    خبراء في, تحقيق في, زيادة في, حاجة إلى, دعوة إلى, زيارة إلى, صادرات إلى, محادثات مع, مفاوضات مع, مباحثات مع,
    اتصالات مع, علاقات مع, تعاون مع, حوار مع, اتفاق مع, لقاء مع, مسؤول عن, ممثل عن, ممثلون عن, بيان عن, تقرير عن,
    عدد من, كثير من, مجموعة من, وفد من, فريق من, جزء من, كل من, متحدث ب, ناطق ب, بيان ل, تقرير ل, سفير لدى, سفير في]

rules:
  # ---- Clauses

  - name: quotation
    group: VP
    why: English features often open with the quotation, and name the speaker after it. News seldom does.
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
      - gloss: 'The minister said: "We will appeal." (By default the speaker stays first.)'
        tree: >-
          [nsubj Alwzyr/NOUN] qAl/VERB [ccomp [punct :/PUNCT] [punct "/PUNCT] [aux s/AUX] nst>nf/VERB [punct "/PUNCT]]
          [punct ./PUNCT]
        best: 'Alwzyr qAl : " s nst>nf " .'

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
      - gloss: He said that prices in the markets rose (by default the report stays in front).
        tree: >-
          qAl/VERB [ccomp [mark <n/SCONJ] [nsubj Al>sEAr/NOUN [nmod [case fy/ADP] Al>swAq/NOUN]] ArtfEt/VERB] [punct ./PUNCT]
        best: qAl <n Al>sEAr fy Al>swAq ArtfEt .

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
      - gloss: The report which was issued by the Ministry of Health (by default the clitic stays with its verb).
        tree: Altqryr/NOUN [acl [mark Al*y/DET] >Sdrt/VERB [obj h/PRON] [nsubj wzArp/NOUN [nmod AlSHp/NOUN]]]
        best: Altqryr Al*y >Sdrt h AlSHp wzArp
        gives:
          - Altqryr Al*y AlSHp wzArp >Sdrt h
          - Altqryr Al*y h AlSHp wzArp >Sdrt

  - name: resumptive-phrase
    group: PP
    why: In a relative clause, a preposition with its pronoun stands for the English "in which" in front.
    speculative: true
    parts:
      verb: { head: true, tag: verb, clause: embedded, with: *particles }
      phrase: { role: pp, length: { max: 3 }, last: { tag: pronoun } }
    order: [phrase, verb]
    probability: 0.3
    examples:
      - gloss: The city in which he lives.
        tree: Almdynp/NOUN [acl [mark Alty/DET] yEy$/VERB [obl [case fy/ADP] hA/PRON]]
        gives: Almdynp Alty fy hA yEy$
      - gloss: A speech in which he praised the teachers.
        tree: klmp/NOUN [acl >$Ad/VERB [obl [case fy/ADP] hA/PRON] [obl [case b/ADP] AlmElmyn/NOUN]]
        best: klmp fy hA >$Ad b AlmElmyn
      - gloss: He lives in it.
        tree: yEy$/VERB [obl [case fy/ADP] hA/PRON]
        fires: false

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
      - gloss: The number of visitors to the museum doubled in 1990 (the phrase mostly stays).
        tree: tDAEf/VERB [nsubj Edd/NOUN [nmod zwAr/NOUN [nmod AlmtHf/NOUN]]] [obl [case fy/ADP] 1990/NUM]
        best: Edd AlmtHf zwAr tDAEf fy 1990
        gives: fy 1990 Edd AlmtHf zwAr tDAEf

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
    eagerness: 0.55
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
      - gloss: Two attacks with two car bombs shook Riyadh this evening (Figure 1 of Andreas et al., with the ends that matter).
        tree: >-
          hz/VRB [OBJ AlryAD/PROP] [MOD msA'/NOM [IDF Alywm/NOM]] [SBJ hjwmAn/NOM [MOD b+/PRT [OBJ syArtyn/NOM [MOD mfxxtyn/NOM]]]]
        best: hjwmAn b+ mfxxtyn syArtyn hz AlryAD Alywm msA'
        gives:
          - hjwmAn b+ syArtyn hz AlryAD msA' Alywm mfxxtyn
          - hjwmAn hz AlryAD Alywm msA' b+ syArtyn mfxxtyn
      - gloss: Representatives of the unions of teachers and of doctors in the north of the country criticised the law (a long subject).
        tree: >-
          Antqd/VERB [nsubj mmvlwn/NOUN [nmod [case En/ADP] AlmElmyn/NOUN [conj [cc w/CCONJ] Al>TbA'/NOUN] [nmod
          [case fy/ADP] $mAl/NOUN [nmod AlblAd/NOUN]]]] [obj AlqAnwn/NOUN] [punct ./PUNCT]
        best: mmvlwn En AlmElmyn w Al>TbA' fy $mAl AlblAd Antqd AlqAnwn .
      - gloss: The pilgrims who arrived from Nigeria left the airport (a subject with a relative clause).
        tree: >-
          gAdr/VERB [nsubj AlHjAj/NOUN [acl [nsubj Al*yn/DET] wSlwA/VERB [obl [case mn/ADP] nyjyryA/PROPN]]] [obj AlmTAr/NOUN]
          [punct ./PUNCT]
        best: AlHjAj Al*yn wSlwA mn nyjyryA gAdr AlmTAr .
      - gloss: The Health Minister in Tunisia, Salma al-Hani, announced a campaign (the parser ends the subject too early).
        tree: >-
          >Elnt/VERB [nsubj wzyrp/NOUN [nmod AlSHp/NOUN]] [obl [case fy/ADP] twns/PROPN] [obj slmY/PROPN [flat AlhAny/PROPN]]
          [obj Hmlp/NOUN] [punct ./PUNCT]
        mode: default
        gives: AlSHp wzyrp fy twns slmY AlhAny >Elnt Hmlp .
      - gloss: The Foreign Ministry warned of travel to the region (the parser ends the subject too late).
        tree: >-
          H*rt/VERB/H*r [nsubj wzArp/NOUN [nmod AlxArjyp/NOUN] [nmod [case mn/ADP] Alsfr/NOUN [nmod [case <lY/ADP] AlmnTqp/NOUN]]]
          [punct ./PUNCT]
        best: AlxArjyp wzArp H*rt mn Alsfr <lY AlmnTqp .
      - gloss: The rains stopped, and the residents returned (a comma is a wall, wherever the parser hung it).
        tree: >-
          twqft/VERB [nsubj Al>mTAr/NOUN [punct ,/PUNCT]] [conj [cc w/CCONJ] EAd/VERB [nsubj AlskAn/NOUN]] [punct ./PUNCT]
        best: Al>mTAr twqft , w AlskAn EAd .
      - gloss: Egyptian Prime Minister Adel al-Sharif opened the fair (a title and a name).
        tree: >-
          AfttH/VERB [nsubj r}ys/NOUN [nmod AlwzrA'/NOUN] [amod AlmSry/ADJ] [nmod EAdl/PROPN [flat Al$ryf/PROPN]]]
          [obj AlmErD/NOUN] [punct ./PUNCT]
        best: AlmSry r}ys AlwzrA' EAdl Al$ryf AfttH AlmErD .
      - gloss: The bank also lowered its forecasts.
        tree: '[cc kmA/CCONJ] xfD/VERB [nsubj Albnk/NOUN] [obj twqEAt/NOUN [nmod h/PRON]] [punct ./PUNCT]'
        best: Albnk kmA xfD h twqEAt .
      - gloss: The crisis began to threaten them (an object clitic is no subject).
        tree: bd>t/VERB [nsubj Al>zmp/NOUN] [xcomp thdd/VERB [obj hm/PRON]] [punct ./PUNCT]
        best: Al>zmp bd>t thdd hm .

  - name: subject-after-phrase
    group: VP
    why: News names the place or the day first, and then a subject that is long or new. English still opens with it.
    speculative: true
    backs: subject
    parts:
      verb: { head: true, tag: verb, unless: [{ list: [impersonal, passive] }, { has: { role: object } }], with: *verbal }
      phrase: { adjacent: true, role: [pp, adverbial], unless: [{ tag: pronoun }, { last: { tag: pronoun } }] }
      subject: { role: subject, tag: [noun, name, number], unless: { has: { role: [subordinator, subject] } }, fuzzy: true }
    order: [subject, verb]
    probability: 0.9
    eagerness: 4
    examples:
      - gloss: Arab and foreign publishers take part in the international book fair.
        tree: >-
          y$Ark/VERB [obl [case fy/ADP] AlmErD/NOUN [amod Aldwly/ADJ] [nmod [case l/ADP] AlktAb/NOUN]]
          [nsubj nA$rwn/NOUN [amod Erb/ADJ [conj [cc w/CCONJ] >jAnb/ADJ]]] [punct ./PUNCT]
        best: Erb w >jAnb nA$rwn y$Ark fy Aldwly AlmErD l AlktAb .
      - gloss: There was a crowd in the square.
        tree: kAn/VERB [obl [case fy/ADP] AlmydAn/NOUN] [nsubj H$d/NOUN]
        fires: false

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
    eagerness: 2
    examples:
      - gloss: A strong earthquake and floods hit Japan.
        tree: >-
          Drb/VERB [obj AlyAbAn/PROPN] [nsubj zlzAl/NOUN [amod qwy/ADJ] [conj [cc w/CCONJ] fyDAnAt/NOUN]] [punct ./PUNCT]
        best: qwy zlzAl w fyDAnAt Drb AlyAbAn .
      - gloss: The storm hit the coast (a definite subject is left to the rule above).
        tree: Drbt/VERB [obj AlsAHl/NOUN] [nsubj AlEASfp/NOUN]
        fires: false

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
    eagerness: 4
    examples:
      - gloss: The negotiations between the union and the management on wages collapsed.
        tree: >-
          AnhArt/VERB [nsubj AlmfAwDAt/NOUN [nmod [case byn/ADP] AlnqAbp/NOUN [conj [cc w/CCONJ] Al<dArp/NOUN]]
          [nmod [case Hwl/ADP] Al>jwr/NOUN]] [punct ./PUNCT]
        best: AlmfAwDAt byn AlnqAbp w Al<dArp Hwl Al>jwr AnhArt .
      - gloss: The bridge in the city collapsed.
        tree: AnhAr/VERB [nsubj Aljsr/NOUN [nmod [case fy/ADP] Almdynp/NOUN]]
        fires: false

  - name: whole-late-subject
    group: VP
    why: Once the verb's own phrases are past, a phrase with من says who the subject is, as in "a group of traders".
    speculative: true
    backs: subject
    parts:
      verb: { head: true, tag: verb, unless: { list: [impersonal, passive] }, with: *verbal }
      phrase: { adjacent: true, role: [pp, adverbial, object], unless: { last: { tag: pronoun } } }
      subject: { role: subject, length: { max: 12 }, has: { role: pp, first: { word: [من, عن] } } }
    order: [subject, verb]
    probability: 0.9
    eagerness: 3
    examples:
      - gloss: Delegates from Tunisia and from Libya attended the meeting.
        tree: >-
          HDr/VERB [obj AlAjtmAE/NOUN] [nsubj mndwbwn/NOUN [nmod [case mn/ADP] twns/PROPN [conj [cc w/CCONJ] [case mn/ADP] lybyA/PROPN]]]
          [punct ./PUNCT]
        best: mndwbwn mn twns w mn lybyA HDr AlAjtmAE .
      - gloss: The farmers attended the meeting.
        tree: HDr/VERB [obj AlAjtmAE/NOUN] [nsubj AlmzArEwn/NOUN]
        fires: false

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
      - gloss: Prices rose in the city.
        tree: ArtfEt/VERB [obl [case fy/ADP] Almdynp/NOUN] [obj Al>sEAr/NOUN]
        gives: Al>sEAr ArtfEt fy Almdynp
      - gloss: The bank raised prices.
        tree: rfE/VERB [nsubj Albnk/NOUN] [obj Al>sEAr/NOUN]
        fires: false
      - gloss: The Jordanian Planning Minister signed the agreement.
        tree: wqE/VERB [obj wzyr/NOUN [nmod AltxTyT/NOUN] [amod Al>rdny/ADJ]] [obj AlAtfAq/NOUN] [punct ./PUNCT]
        best: Al>rdny AltxTyT wzyr wqE AlAtfAq .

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
      - gloss: The Foreign Minister received a delegation (a marked object stays one by default too).
        tree: Astqbl/VERB [nsubj wzyr/NOUN [nmod AlxArjyp/NOUN]] [obj wfdA/NOUN/Case=Acc] [punct ./PUNCT]
        best: AlxArjyp wzyr Astqbl wfdA .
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
      - gloss: The roads between the villages and the city were closed.
        tree: >-
          [cop kAnt/AUX] [nsubj AlTrq/NOUN [nmod [case byn/ADP] AlqrY/NOUN [conj [cc w/CCONJ] Almdynp/NOUN]]] mglqp/ADJ
          [punct ./PUNCT]
        best: AlTrq byn AlqrY w Almdynp kAnt mglqp .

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
      - gloss: There is a need for more schools and teachers (English too starts with "there").
        tree: >-
          hnAk/ADV [nsubj HAjp/NOUN [nmod [case <lY/ADP] mdArs/NOUN [conj [cc w/CCONJ] mElmyn/NOUN]]] [punct ./PUNCT]
        best: hnAk HAjp <lY mdArs w mElmyn .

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
      - gloss: The leaders of the opposition in parliament described the budget as very weak.
        tree: >-
          wSf/VERB [nsubj qAdp/NOUN [nmod AlmEArDp/NOUN] [nmod [case fy/ADP] AlbrlmAn/NOUN]] [obj AlmwAznp/NOUN]
          [obl [case b/ADP] AlDEyfp/ADJ [advmod jdA/ADV]] [punct ./PUNCT]
        best: AlmEArDp qAdp fy AlbrlmAn wSf AlmwAznp b jdA AlDEyfp .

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
        tree: '[nsubj AldrAsp/NOUN] tZhr/VERB [obl [case b/ADP] wDwH/NOUN]'
        gives: AldrAsp b wDwH tZhr
      - gloss: It shows in the study.
        tree: yZhr/VERB [obl [case fy/ADP] AldrAsp/NOUN]
        fires: false
      - gloss: The parties in parliament strongly condemned the attack (by default the phrase stays).
        tree: >-
          [nsubj Al>HzAb/NOUN [nmod [case fy/ADP] AlbrlmAn/NOUN]] >dAnt/VERB [obl [case b/ADP] $dp/NOUN] [obj Alhjwm/NOUN]
          [punct ./PUNCT]
        best: Al>HzAb fy AlbrlmAn >dAnt b $dp Alhjwm .
        gives: Al>HzAb fy AlbrlmAn b $dp >dAnt Alhjwm .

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
      - gloss: The results of the vote were not a surprise.
        tree: '[advmod lm/PART] [cop tkn/AUX] [nsubj ntA}j/NOUN [nmod AltSwyt/NOUN]] mfAj>p/NOUN [punct ./PUNCT]'
        best: AltSwyt ntA}j tkn lm mfAj>p .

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
      - gloss: The Turkish Foreign Minister discussed the crisis with the king (parsers often misplace such an object, so the move is only offered).
        tree: >-
          bHv/VERB [nsubj wzyr/NOUN [nmod AlxArjyp/NOUN] [amod Altrky/ADJ]] [obl [case mE/ADP] Almlk/NOUN] [obj Al>zmp/NOUN]
          [punct ./PUNCT]
        best: Altrky AlxArjyp wzyr bHv mE Almlk Al>zmp .
        gives: Altrky AlxArjyp wzyr bHv Al>zmp mE Almlk .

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
    eagerness: 0.8
    examples:
      - gloss: They met the ambassador yesterday.
        tree: AltqwA/VERB [obl >ms/NOUN] [obl [case b/ADP] Alsfyr/NOUN]
        gives: AltqwA b Alsfyr >ms
      - gloss: The Syrian Oil Minister arrived in Moscow last week.
        tree: >-
          wSl/VERB [nsubj wzyr/NOUN [nmod AlnfT/NOUN] [amod Alswry/ADJ]] [obl Al>sbwE/NOUN/>sbwE [amod AlmADy/ADJ]]
          [obl [case <lY/ADP] mwskw/PROPN] [punct ./PUNCT]
        best: Alswry AlnfT wzyr wSl <lY mwskw AlmADy Al>sbwE .
      - gloss: They arrived in Moscow yesterday (already in English order).
        tree: wSlwA/VERB [obl [case <lY/ADP] mwskw/PROPN] [advmod >ms/ADV]
        fires: false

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
      - gloss: In Beirut, the Lebanese Finance Minister met the donors (the phrase mostly stays).
        tree: >-
          [obl [case fy/ADP] byrwt/PROPN] AltqY/VERB [nsubj wzyr/NOUN [nmod AlmAl/NOUN] [amod AllbnAny/ADJ]] [obj AlmAnHyn/NOUN]
          [punct ./PUNCT]
        best: fy byrwt AllbnAny AlmAl wzyr AltqY AlmAnHyn .
        gives: AllbnAny AlmAl wzyr AltqY AlmAnHyn fy byrwt .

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
    examples:
      - gloss: The writers' union's new council.
        tree: mjls/NOUN [nmod AtHAd/NOUN [nmod AlktAb/NOUN]] [amod Aljdyd/ADJ]
        gives: AlktAb AtHAd Aljdyd mjls
      - gloss: The council of the union.
        tree: mjls/NOUN [nmod AlAtHAd/NOUN]
        fires: false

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
    examples:
      - gloss: The agency's general director.
        tree: Almdyr/NOUN [amod AlEAm/ADJ] [nmod [case l/ADP] AlwkAlp/NOUN]
        gives: l AlwkAlp AlEAm Almdyr
      - gloss: A director for the agency.
        tree: mdyr/NOUN [nmod [case l/ADP] AlwkAlp/NOUN]
        fires: false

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
      - gloss: Army spokesman Ahmad Ali.
        tree: '>Hmd/PROPN [flat Ely/PROPN] [appos AlmtHdv/NOUN [nmod [case b/ADP] Asm/NOUN [nmod Aljy$/NOUN]]]'
        gives: AlmtHdv b Asm Aljy$ >Hmd Ely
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
      - gloss: The school opened in 1998 (a year stays in Arabic-Indic digits too).
        tree: AfttHt/VERB [nsubj Almdrsp/NOUN] [obl EAm/NOUN [nummod ١٩٩٨/NUM]]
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
      - gloss: '"Blow up the High Dam" (a quotation mark stays at the edge of its quotation).'
        tree: '[punct »/PUNCT] nsf/NOUN [nmod Alsd/NOUN [amod AlEAly/ADJ [punct «/PUNCT]]]'
        gives: » nsf AlEAly Alsd «
        never: » nsf AlEAly « Alsd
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
      - gloss: They inspected the goods imported from China (such a phrase mostly stays).
        tree: fHSwA/VERB [obj AlbDA}E/NOUN [amod Almstwrdp/ADJ [obl [case mn/ADP] AlSyn/PROPN]]] [punct ./PUNCT]
        best: fHSwA AlbDA}E Almstwrdp mn AlSyn .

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
      - gloss: They opened a cement factory.
        tree: AfttHwA/VERB [obj mSnEA/NOUN [nmod [case l/ADP] Al<smnt/NOUN]] [punct ./PUNCT]
        mode: default
        gives: AfttHwA l Al<smnt mSnEA .

  - name: purpose-compound
    group: PP
    why: What a thing is for, as in "a factory for making glass", is often an English compound.
    speculative: true
    backs: phrase-as-compound
    parts:
      noun: { head: true, tag: noun, unless: { has: { role: genitive } } }
      purpose: { role: pp, first: { word: ل }, has: { role: genitive }, length: { max: 4 } }
    order: [purpose, noun]
    probability: 0.3
    eagerness: 2
    examples:
      - gloss: The ministry will build a new grain storage silo.
        tree: >-
          [aux s/PART] tbny/VERB [nsubj AlwzArp/NOUN]
          [obj SwmEp/NOUN [amod jdydp/ADJ] [nmod [case l/ADP] txzyn/NOUN [nmod AlHbwb/NOUN]]] [punct ./PUNCT]
        mode: default
        gives: AlwzArp s tbny jdydp l AlHbwb txzyn SwmEp .
      - gloss: A unit for the army.
        tree: wHdp/NOUN [nmod [case l/ADP] Aljy$/NOUN]
        fires: false

  - name: purpose-object
    group: NP
    why: Within such a compound, the object goes before its verbal noun, as in "glass making".
    speculative: true
    backs: idafa
    node: { role: pp, first: { word: ل }, parent: { tag: noun, unless: { has: { role: genitive } } } }
    parts:
      action: { head: true, tag: noun }
      genitive: { role: genitive, length: { max: 2 } }
    order: [genitive, action]
    probability: 0.3
    eagerness: 2.5
    examples:
      - gloss: The army will open a new pilot training centre.
        tree: >-
          [aux s/PART] yftH/VERB [nsubj Aljy$/NOUN]
          [obj mrkzA/NOUN [amod jdydA/ADJ] [nmod [case l/ADP] tdryb/NOUN [nmod AlTyAryn/NOUN]]] [punct ./PUNCT]
        mode: default
        gives: Aljy$ s yftH jdydA l AlTyAryn tdryb mrkzA .
      - gloss: They came to train the pilots.
        tree: jA'wA/VERB [obl [case l/ADP] tdryb/NOUN [nmod AlTyAryn/NOUN]]
        fires: false

  - name: idafa
    group: NP
    why: A short idafa is either kept, as in "keys of the car", or inverted, as in "car keys".
    parts:
      noun: &annexed { head: true, tag: [noun, name], unless: { list: [quantifier, partitive, action] } }
      genitive: { role: genitive, length: { max: 3 }, unless: &what { form: [ما, من] } }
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
      - gloss: They discussed oil prices.
        tree: bHvwA/VERB [obj >sEAr/NOUN [nmod AlnfT/NOUN]] [punct ./PUNCT]
        best: bHvwA AlnfT >sEAr .
      - gloss: They demanded lifting the siege (a verbal noun keeps its object behind it).
        tree: TAlbwA/VERB [obl [case b/ADP] rfE/NOUN [nmod AlHSAr/NOUN]] [punct ./PUNCT]
        best: TAlbwA b rfE AlHSAr .
        fires: false
      - gloss: The rest of the players.
        tree: bqyp/NOUN [nmod AllAEbyn/NOUN]
        fires: false
      - gloss: Because of what he said (the relative "what" is no owner).
        tree: '[case b/ADP] sbb/NOUN [nmod mA/DET [acl qAl/VERB [obj h/PRON]]]'
        fires: false

  - name: long-idafa
    backs: idafa
    group: NP
    why: A long idafa is inverted too, but seldom.
    speculative: true
    parts:
      noun: *annexed
      genitive: { role: genitive, length: { min: 4, max: 8 }, unless: *what }
    order: [genitive, noun]
    probability: 0.15
    examples:
      - gloss: The oil and gas company workers.
        tree: EmAl/NOUN [nmod $rkp/NOUN [nmod AlnfT/NOUN [conj [cc w/CCONJ] AlgAz/NOUN]]]
        gives: AlnfT w AlgAz $rkp EmAl
      - gloss: The company workers.
        tree: EmAl/NOUN [nmod Al$rkp/NOUN]
        fires: false

  - name: action-compound
    backs: idafa
    group: NP
    why: A verbal noun mostly keeps its object behind it, as in "opening the crossing", but may form a compound.
    speculative: true
    parts:
      noun: { head: true, tag: [noun, name], list: action }
      genitive: { role: genitive, length: { max: 3 }, unless: *what }
    order: [genitive, noun]
    probability: 0.15
    eagerness: -1.5
    examples:
      - gloss: A tax and fee cut.
        tree: xfD/NOUN [nmod AlDrA}b/NOUN [conj [cc w/CCONJ] Alrswm/NOUN]]
        gives: AlDrA}b w Alrswm xfD
      - gloss: Oil prices.
        tree: '>sEAr/NOUN [nmod AlnfT/NOUN]'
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
    examples:
      - gloss: The wounded soldiers were moved to the hospital.
        tree: >-
          tm/VERB [nsubj nql/NOUN [nmod Aljnwd/NOUN [amod AlmSAbyn/ADJ]] [nmod [case <lY/ADP] Almst$fY/NOUN]] [punct ./PUNCT]
        best: AlmSAbyn Aljnwd tm nql <lY Almst$fY .
      - gloss: The meeting took place.
        tree: tm/VERB [nsubj AllqA'/NOUN] [obl [case fy/ADP] jdp/PROPN]
        fires: false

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
    examples:
      - gloss: The Sudanese Foreign Minister is expected to arrive in Cairo.
        tree: >-
          [case mn/ADP] AlmtwqE/ADJ [csubj [mark >n/SCONJ] ySl/VERB [nsubj wzyr/NOUN [nmod AlxArjyp/NOUN] [amod AlswdAny/ADJ]]
          [obl [case <lY/ADP] AlqAhrp/PROPN]] [punct ./PUNCT]
        best: AlswdAny AlxArjyp wzyr mn AlmtwqE >n ySl <lY AlqAhrp .
      - gloss: He asked that the minister come.
        tree: Tlb/VERB [ccomp [mark >n/SCONJ] yHDr/VERB [nsubj Alwzyr/NOUN]]
        fires: false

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
    examples:
      - gloss: On March 15.
        tree: '[case fy/ADP] 15/NUM [nmod mArs/NOUN]'
        gives: fy mArs 15
      - gloss: In 15 cities.
        tree: '[case fy/ADP] 15/NUM [nmod mdynp/NOUN]'
        fires: false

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
      - gloss: He said that the Foreign Minister will leave (the parser hung him on "said", so the move is only offered).
        tree: >-
          qAl/VERB [ccomp [mark <n/SCONJ] [aux s/AUX] ygAdr/VERB] [obj wzyr/NOUN [nmod AlxArjyp/NOUN]] [punct ./PUNCT]
        best: qAl <n s ygAdr AlxArjyp wzyr .
        gives: qAl <n AlxArjyp wzyr s ygAdr .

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
    examples:
      - gloss: The new head of the Security Council (the parser hung "new" on the verb).
        tree: AjtmE/VERB [obl [case mE/ADP] r}ys/NOUN [nmod mjls/NOUN [nmod Al>mn/NOUN]]] [xcomp Aljdyd/ADJ]
        gives: AjtmE mE Aljdyd r}ys mjls Al>mn
      - gloss: The new council.
        tree: Almjls/NOUN [amod Aljdyd/ADJ]
        fires: false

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
    examples:
      - gloss: Oil prices are high (the parser hung the oil on "high").
        tree: '[nsubj >sEAr/NOUN] [obl AlnfT/NOUN] mrtfEp/ADJ'
        gives: AlnfT >sEAr mrtfEp
      - gloss: They gave the players the prizes.
        tree: mnHwA/VERB [iobj AllAEbyn/NOUN] [obj AljwA}z/NOUN]
        fires: false

  - name: stray-idafa-phrase
    group: NP
    why: The second noun of such a compound may bring its own adjective or name along.
    speculative: true
    backs: idafa
    over: words
    parts:
      noun: { tag: [noun, name], unless: [{ prefix: ال }, { list: [quantifier, partitive] }] }
      genitive: { tag: [noun, name], with: { tag: [adjective, name] } }
    order: [genitive, noun]
    probability: 0.1
    examples:
      - gloss: The Dubai city market fell (the parser hung the city on the verb).
        tree: '[nsubj swq/NOUN] [obl mdynp/NOUN [nmod dby/PROPN]] trAjEt/VERB'
        gives: mdynp dby swq trAjEt
      - gloss: They gave the players the big prizes.
        tree: mnHwA/VERB [iobj AllAEbyn/NOUN] [obj AljwA}z/NOUN [amod Alkbyrp/ADJ]]
        fires: false
