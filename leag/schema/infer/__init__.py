"""Writes a schema that given documents satisfy.

summary     notes which names and values a document has, and in what order
models      chooses a model for the layers that were seen under one name
inference   writes the rules, and decides which values make a closed list
"""
