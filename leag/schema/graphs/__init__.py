"""Schemas as plain graphs, and simulation between graphs, as the paper defines them.

    drawing      makes the whole graph of a schema's rules
    plain        that graph, `SchemaGraph`, with its JSON and DOT
    expansion    adds to a document's eAG the ε edges that such a graph asks for
    epsilon      checks a document, whose markup shows no ε edges, against such a graph
    simulation   the simulation of one graph by another

Imports point down this list.
"""
