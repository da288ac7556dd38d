# yaml-language-server: $schema=grammar.schema.json
# The examples are model-labelled, and written in Buckwalter so that they read from left to right.
version: 1
name: ar-en-subject
description: The one rule of Andreas, Habash and Rambow (2011).
language: ar
# Fitted on news from UD Arabic-PADT (CC BY-NC-SA 3.0) and on UD Arabic-PUD (CC BY-SA 3.0); see docs/evaluation.md.
weights: ar-en-subject.weights.json

rules:
  - name: matrix-subject
    why: A subject that follows its matrix verb stands in front of it in English.
    parts:
      verb: { head: true, tag: verb, clause: matrix, with: { role: [particle, negation, auxiliary] } }
      subject: { role: subject, fuzzy: true }
    order: [subject, verb]
    probability: 0.8
    examples:
      - gloss: Two attacks with two car bombs shook Riyadh this evening (the paper's Figure 1).
        tree: hz/VRB [OBJ AlryAD/PROP] [MOD msA'/NOM [IDF Alywm/NOM]] [SBJ hjwmAn/NOM [MOD b+/PRT [OBJ syArtyn/NOM [MOD mfxxtyn/NOM]]]]
        mode: span
        gives:
          - hz AlryAD msA' Alywm hjwmAn b+ syArtyn mfxxtyn
          - hjwmAn b+ syArtyn mfxxtyn hz AlryAD msA' Alywm
          - hjwmAn b+ syArtyn hz AlryAD msA' Alywm mfxxtyn
          - hjwmAn b+ hz AlryAD msA' Alywm syArtyn mfxxtyn
          - hjwmAn hz AlryAD msA' Alywm b+ syArtyn mfxxtyn
      - gloss: And the minister did not come.
        tree: w/CCONJ [parataxis [advmod lm/PART] yHDr/VERB [nsubj Alwzyr/NOUN]]
        gives: w Alwzyr lm yHDr
        never: [Alwzyr w lm yHDr, w lm Alwzyr yHDr]
      - gloss: The minister came and the meeting will begin.
        tree: HDr/VERB [nsubj Alwzyr/NOUN] [conj [cc w/CCONJ] [aux s/PART] ybd>/VERB [nsubj AlAjtmAE/NOUN]]
        gives: Alwzyr HDr w AlAjtmAE s ybd>
      - gloss: He left when the minister came.
        tree: gAdr/VERB [advcl [mark EndmA/SCONJ] HDr/VERB [nsubj Alwzyr/NOUN]]
        fires: false
