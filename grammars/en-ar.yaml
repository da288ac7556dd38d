# yaml-language-server: $schema=grammar.schema.json
# The examples are model-labelled. On one node, a rule further up puts its part further from the head.
version: 1
name: en-ar
description: English into Arabic word order, as pure permutations.
language: en
# Fitted on UD's PUD treebanks with the links of Nikolaev et al. and Rafaeli et al.; see docs/evaluation.md.
weights: en-ar.weights.json
keepWhole: [quotations, brackets]

rules:
  # ---- Clauses

  - name: quotation
    group: VP
    why: Arabic names the speaker first, and gives the quotation after.
    parts:
      quotation: { role: [clause, parataxis], unless: { label: [csubj, csubjpass, SBJ] } }
      report: { head: true, tag: verb, with: { side: after, unless: { role: [punctuation, conjunct, parataxis] } } }
    order: [report, quotation]
    probability: 0.9
    examples:
      - tree: '[ccomp [nsubj prices/NOUN] rose/VERB] [nsubj officials/NOUN] said/VERB [obl [case on/ADP] Monday/PROPN]'
        gives: said officials on Monday rose prices
      - tree: '[nsubj officials/NOUN] said/VERB [ccomp [nsubj prices/NOUN] rose/VERB]'
        fires: false

  - name: subject
    group: VP
    why: The subject follows the verb, with its auxiliaries and negation, and follows a pronoun object too.
    parts:
      subject: { role: subject, unless: { word: [who, which, that, what] } }
      verb: { head: true, tag: verb, with: { side: after, length: 1, any: [{ role: particle }, { role: object, tag: pronoun }] } }
    order: [verb, subject]
    probability: 0.7
    examples:
      - tree: '[nsubj [det the/DET] minister/NOUN] [aux did/AUX] [advmod not/PART] sign/VERB [obj treaties/NOUN]'
        gives: did not sign the minister treaties
        never: sign the minister did not treaties
      - tree: '[nsubj police/NOUN] gave/VERB [iobj us/PRON] [obj help/NOUN]'
        gives: gave us police help
      - tree: (S (NP-SBJ (NNS prices)) (VP (VBP have) (VP (VBN risen))))
        gives: have risen prices
      - tree: people/NOUN [acl:relcl [nsubj who/PRON] left/VERB]
        fires: false

  - name: copula-subject
    group: VP
    why: Arabic has a copula only outside the present tense, and it comes before the subject.
    parts:
      subject: { role: subject, unless: { word: [who, which, that, what] } }
      copula: { role: copula, unless: { form: [is, are, am, "'s", "'re", "'m"] } }
    order: [copula, subject]
    probability: 0.7
    examples:
      - tree: '[nsubj [det the/DET] weather/NOUN] [cop was/AUX] cold/ADJ'
        gives: was the weather cold
      - tree: '[nsubj [det the/DET] weather/NOUN] [cop is/AUX] cold/ADJ'
        fires: false

  - name: negation
    group: VP
    why: Arabic negation comes before the copula or the modal.
    speculative: true
    over: words
    parts:
      auxiliary: { role: [auxiliary, copula] }
      negation: { role: negation }
    order: [negation, auxiliary]
    probability: 0.7
    examples:
      - tree: '[nsubj [det the/DET] weather/NOUN] [cop was/AUX] [advmod not/PART] cold/ADJ'
        gives: the weather not was cold
      - tree: '[aux did/AUX] leave/VERB'
        fires: false

  - name: predicate-first
    group: VP
    why: A predicate that is no verb in English may be one in Arabic, or stand first in a verbless clause.
    speculative: true
    parts:
      subject: { role: subject }
      predicate: { head: true, unless: { tag: verb } }
    order: [predicate, subject]
    probability: 0.2
    examples:
      - tree: '[nsubj farmers/NOUN] [cop are/AUX] afraid/ADJ'
        gives: are afraid farmers
      - tree: '[nsubj farmers/NOUN] left/VERB'
        fires: false

  - name: adverb
    group: VP
    why: An adverb follows the verb or adjective that it modifies, unless it opens the clause.
    parts:
      adverb:
        role: adverb
        length: { max: 2 }
        previous: {}
        unless: [{ word: [when, where, how, why, more, most, less, about, nearly, almost, so, then] }, { next: { form: ',' } }]
      head: { head: true }
    order: [head, adverb]
    probability: 0.5
    examples:
      - tree: '[det a/DET] [amod [advmod very/ADV] big/ADJ] house/NOUN'
        gives: a house big very
      - tree: '[advmod however/ADV] [punct ,/PUNCT] [nsubj prices/NOUN] rose/VERB'
        fires: false

  - name: phrase-before-object
    group: PP
    why: Arabic lets a phrase stand between the verb and its object.
    speculative: true
    parts:
      object: { role: object, side: after }
      phrase: { role: [pp, adverb, adverbial] }
    order: [phrase, object]
    probability: 0.05
    examples:
      - tree: received/VERB [obj guests/NOUN] [obl [case in/ADP] Cairo/PROPN]
        gives: received in Cairo guests
      - tree: arrived/VERB [obl [case in/ADP] Cairo/PROPN]
        fires: false

  - name: fronted-phrase
    group: PP
    why: A phrase that opens the English clause may close the Arabic one.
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
      - tree: '[obl [case in/ADP] 1990/NUM] [nsubj fighting/NOUN] ended/VERB'
        gives: ended fighting in 1990
      - tree: '[nsubj fighting/NOUN] ended/VERB [obl [case in/ADP] 1990/NUM]'
        fires: false

  # ---- Noun phrases

  - name: adjective
    group: NP
    why: Adjectives follow the noun and its idafa, in mirror order.
    parts:
      adjective: { role: adjective, unless: { word: [many, several, most, few, such, same] } }
      noun: { head: true }
    order: [noun, adjective]
    mirror: true
    probability: 0.85
    examples:
      - tree: '[det the/DET] [amod new/ADJ] [amod Egyptian/ADJ] government/NOUN'
        gives: the government Egyptian new
        never: the government new Egyptian
      - tree: '[amod many/ADJ] people/NOUN'
        fires: false

  - name: number
    group: NP
    why: A year, or a number in a definite phrase, can follow its noun.
    speculative: true
    parts:
      number: { role: number }
      noun: { head: true }
    order: [noun, number]
    probability: 0.1
    examples:
      - tree: '[det the/DET] [nummod three/NUM] books/NOUN'
        gives: the books three
      - tree: room/NOUN [nummod 3/NUM]
        fires: false

  - name: possessive
    group: NP
    why: A possessor follows the noun, as a suffix or in an idafa, and comes before the adjectives.
    parts:
      possessor: { role: possessive }
      noun: { head: true }
    order: [noun, possessor]
    probability: 0.95
    examples:
      - tree: '[nmod:poss her/PRON] [amod new/ADJ] book/NOUN'
        gives: book her new
        never: book new her
      - tree: keys/NOUN [nmod [case of/ADP] cars/NOUN]
        fires: false

  - name: compound
    group: NP
    why: A compound becomes an idafa, with its head first.
    parts:
      modifier: { role: compound }
      noun: { head: true }
    order: [noun, modifier]
    mirror: true
    probability: 0.85
    examples:
      - tree: (NP (DT the) (JJ blank) (NN computer) (NN screen))
        gives: the screen computer blank
      - tree: Barack/PROPN [flat Obama/PROPN]
        fires: false
