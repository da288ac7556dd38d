# yaml-language-server: $schema=grammar.schema.json
# The trees of the examples are model-labelled. Sentences marked "The paper" are from Badr, Zbib and Glass (2009).
version: 1
name: en-ar-badr
description: The four rules of Badr, Zbib and Glass (2009), as the groups NP, PP, the and VP. PP and the edit words.
language: en
keepWhole: [names, quotations, brackets]

lists:
  article: [the, a, an]

rules:
  - name: noun-modifier
    group: NP
    why: Adjectives and the other nouns of a compound follow the head noun, in mirror order.
    parts:
      modifier:
        any: [{ role: [adjective, compound] }, { role: adverb, previous: { role: determiner } }]
        unless: &name-before-noun { role: compound, tag: name, parent: { tag: noun } }
        # What stands between two modifiers stays between them.
        with: { role: [conjunction, punctuation], form: [and, or, but, ',', '-'], previous: { role: [adjective, compound] } }
      noun: { head: true, tag: &nominal [noun, name] }
    order: [noun, modifier]
    mirror: true
    probability: 0.95
    examples:
      - gloss: The paper's NP example.
        tree: (NP (DT the) (JJ blank) (NN computer) (NN screen))
        gives: the screen computer blank
        never: the screen blank computer
      - tree: (NP (DT a) (JJ cheap) (CC and) (JJ fast) (NN train))
        mode: force
        gives: a train fast and cheap
      - gloss: A person's name is no compound.
        tree: (NP (NNP Salma) (NNP Haddad))
        fires: false

  - name: name-modifier
    group: NP
    why: A name that modifies a noun follows it in one piece, though a Penn tree does not bracket it.
    parts:
      name: { any: [*name-before-noun], with: *name-before-noun, unless: { previous: *name-before-noun } }
      noun: { head: true }
    order: [noun, name]
    mirror: true
    probability: 0.95
    examples:
      - tree: (NP (DT a) (JJ new) (NNP Abu) (NNP Dhabi) (NN hotel))
        mode: force
        gives: a hotel Abu Dhabi new
      - tree: (NP (DT a) (NN beach) (NN hotel))
        fires: false

  - name: adjective-modifier
    group: NP
    why: An adverb follows the adjective that it modifies.
    node: { role: adjective }
    parts:
      adverb: { role: adverb }
      adjective: { head: true, adjacent: true }
    order: [adjective, adverb]
    probability: 0.95
    examples:
      - tree: (NP (DT a) (ADJP (RB very) (JJ old)) (NN city))
        mode: force
        gives: a city old very
      - gloss: The adjective is in no noun phrase.
        tree: (S (NP-SBJ (PRP it)) (VP (VBD seemed) (ADJP-PRD (RB very) (JJ old))))
        fires: false

  - name: idafa-adjective
    group: PP
    why: Nothing may break an idafa chain, so the adjectives of its nouns follow the whole of it.
    parts:
      adjective: { role: adjective }
      noun: { head: true, tag: *nominal }
      chain: &of-phrase
        role: pp
        side: after
        tag: *nominal
        first: { word: of }
        previous: { tag: *nominal }
        parent: { tag: *nominal }
    order: [chain, adjective]
    mirror: true
    probability: 0.99
    examples:
      - gloss: The paper's example of NP, PP and the. It prints "Egyptian" before "pound", against its own NP rule.
        tree: (NP (NP (DT the) (JJ real) (NN value)) (PP (IN of) (NP (DT the) (JJ Egyptian) (NN pound))))
        mode: force
        gives: value the pound the Egyptian the real
      - tree: (NP (NP (DT a) (JJ small) (NN house)) (PP (IN in) (NP (NNP Cairo))))
        fires: false

  - name: idafa-first-article
    group: PP
    why: Only the last noun of an idafa chain has an article.
    node: { has: *of-phrase }
    parts:
      article: { role: determiner, list: article, length: 1 }
      noun: { head: true }
    order: [noun]
    delete: article
    probability: 0.99
    examples:
      - tree: (NP (NP (DT the) (NN key)) (PP (IN of) (NP (NP (DT the) (NN door)) (PP (IN of) (NP (DT the) (NN house))))))
        mode: force
        gives: key door the house
      - tree: (NP (NP (DT the) (NN key)) (PP (IN to) (NP (DT the) (NN door))))
        fires: false

  - name: idafa-last-article
    group: PP
    why: A definite chain shows it on its last noun.
    node: &bare-last-noun
      tag: noun
      any: [*of-phrase]
      parent:
        any:
          - &definite { has: { role: determiner, word: the } }
          - { any: [*of-phrase], parent: *definite }
      unless: [{ has: { role: [determiner, demonstrative, possessive, number] } }, { has: *of-phrase }]
    parts:
      of: { role: preposition, word: of }
    order: [of, +the]
    probability: 0.99
    examples:
      - tree: (NP (NP (DT the) (NN price)) (PP (IN of) (NP (NN bread))))
        mode: force
        gives: price the bread
      - gloss: The chain is indefinite.
        tree: (NP (NP (DT a) (NN loaf)) (PP (IN of) (NP (NN bread))))
        mode: force
        gives: loaf bread
        fires: false
      - gloss: A name is definite as it is.
        tree: (NP (NP (DT the) (NN capital)) (PP (IN of) (NP (NNP Egypt))))
        mode: force
        gives: capital Egypt
        fires: false

  - name: idafa-of
    group: PP
    why: The nouns of an idafa chain stand side by side.
    node: *of-phrase
    parts:
      of: { role: preposition, word: of, length: 1 }
      noun: { head: true }
    order: [noun]
    delete: of
    probability: 0.99
    examples:
      - tree: (NP (NP (NNS members)) (PP (IN of) (NP (PRP$ her) (NN family))))
        mode: force
        gives: members her family
      - tree: (ADJP (JJ proud) (PP (IN of) (NP (PRP$ her) (NN family))))
        fires: false

  - name: adjective-article
    group: the
    why: The adjectives of a definite noun are definite too.
    parts:
      adjective: { role: adjective }
      noun: { head: true, tag: *nominal, any: [*definite, *bare-last-noun] }
    order: [+the, adjective]
    probability: 0.95
    examples:
      - tree: (NP (DT the) (JJ big) (JJ red) (NN door))
        mode: force
        gives: the door the red the big
      - tree: (NP (NP (DT the) (NN price)) (PP (IN of) (NP (JJ white) (NN bread))))
        mode: force
        gives: price the bread the white
      - tree: (NP (DT a) (JJ big) (NN door))
        fires: false

  - name: noun-article
    group: the
    why: Where NP is switched off and the adjective stays in front, the noun still keeps its own article.
    node: { unless: { has: { role: [number, possessive] } } }
    parts:
      article: { role: determiner, word: the }
      adjective: { role: adjective, adjacent: true }
      noun: { head: true, tag: *nominal }
    order: [article, noun]
    probability: 0.95
    examples:
      - tree: (NP (DT the) (JJ big) (NN door))
        gives: [the big the door, the door the big]
      - tree: (NP (DT the) (NN door))
        fires: false

  - name: verb-subject
    group: VP
    why: A verb comes before its subject, along with its negation and a pronoun object.
    node: &free-clause
      unless:
        - &after-that { has: { word: that, side: before, role: [subordinator, object] } }
        - { role: conjunct, parent: *after-that }
        - { has: { word: to, role: subordinator } }
    parts:
      subject: &subject
        role: subject
        unless: [{ first: { word: [who, whose, which, what] } }, { word: that, parent: { role: relative } }]
      verb:
        head: true
        tag: [verb, auxiliary]
        unless: &participle { features: { VerbForm: [Part, Ger] } }
        with:
          any:
            - &verb-group { role: [auxiliary, negation, particle] }
            - { role: adverb, side: before, previous: *verb-group }
            - { role: object, side: after, length: 1, any: [{ pos: PRP }, { features: { PronType: Prs } }] }
    order: [verb, subject]
    anchor: subject
    probability: 0.8
    examples:
      - gloss: The paper's example of a pronoun object.
        tree: >-
          (S (NP-SBJ (DT the) (NNS authorities))
          (VP (VBD gave) (NP (PRP us)) (NP (PDT all) (DT the) (JJ necessary) (NN help))))
        gives: gave us the authorities all the necessary help
        never: gave the authorities us all the necessary help
      - gloss: The paper's example of a clause after "that".
        tree: >-
          (S (NP-SBJ (DT the) (NN health) (NN minister))
          (VP (VBD stated) (SBAR (IN that) (S (NP-SBJ (CD 11) (NN police) (NNS officers))
          (VP (VBD were) (VP (VBN wounded) (PP (IN in) (NP (NP (NNS clashes))
          (PP (IN with) (NP (DT the) (NNS demonstrators)))))))))))
        gives: stated the health minister that 11 police officers were wounded in clashes with the demonstrators
        never: stated the health minister that were wounded 11 police officers in clashes with the demonstrators
      - tree: (S (NP (DT the) (NN boy)) (VP (VBD did) (RB not) (VP (VB eat) (NP (DT the) (NN apple)))))
        mode: force
        gives: did not eat the boy the apple
      - tree: (SBAR (IN that) (S (NP-SBJ (DT the) (NN boy)) (VP (VBD ate))))
        fires: false
      - tree: (S (NP-SBJ (DT the) (NN boy)) (VP (VBZ is) (VP (VBG eating))))
        fires: false

  - name: copula-subject
    group: VP
    why: In a Penn tree "be" is a verb like any other, though rules see its predicate as the head.
    node: *free-clause
    parts:
      subject: *subject
      copula: { role: copula, unless: *participle, with: *verb-group }
    order: [copula, subject]
    anchor: subject
    probability: 0.8
    examples:
      - tree: (S (NP-SBJ (DT the) (NN road)) (VP (VBD was) (RB not) (ADJP-PRD (JJ safe))))
        mode: force
        gives: was not the road safe
      - tree: (SBAR (IN that) (S (NP-SBJ (DT the) (NN road)) (VP (VBD was) (ADJP-PRD (JJ safe)))))
        fires: false
