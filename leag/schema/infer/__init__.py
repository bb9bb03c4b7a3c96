"""Writes a schema that given documents satisfy.

summary     notes which names and values a document has, and in what order
models      chooses a model for the layers that were seen under one name
inference   writes the rules, and decides which values make a closed list
speakers    adds up what was seen of `tx@Ana` and `tx@Ben` under `tx@<speaker>`
loose       writes rules that require nothing, for work in progress
"""
