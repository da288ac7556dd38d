version: 1
name: en-ar
language: en
rules:
  - name: adjective
    why: x
    parts:
      adjective: { role: [adjective, compound] }
      noun: { head: true }
    order: [noun, adjective]
    mirror: true
    probability: 0.9
