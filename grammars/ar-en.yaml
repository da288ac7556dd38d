version: 1
name: ar-en
language: ar
keepWhole: [names, quotations, brackets]
rules:
  - name: subject
    why: x
    parts:
      verb: { head: true, tag: verb, with: { role: [particle, negation, auxiliary] } }
      subject: { role: subject, fuzzy: true }
    order: [subject, verb]
    probability: 0.8
  - name: adjective
    why: x
    parts:
      noun: { head: true }
      adjective: { role: adjective }
    order: [adjective, noun]
    mirror: true
    probability: 0.9
