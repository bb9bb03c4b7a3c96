"""From a .seag source to its rules.

Reading, in this order:
    parser      cuts the source into rules, and parses each with Lark
    explain     words Lark's syntax errors
    compiler    turns the parsed rules into `Rules`, and reports those that make no sense
    lint        warns of rules that are legal but probably not meant
    ambiguity   finds a sequence that a model matches in two ways, for `lint`
    formatter   spells a schema canonically

What they work on:
    syntax      the parsed source, with ranges
    labels      a name with its suffix, such as `pos:Att`
    speakers    tables in which `tx@<speaker>` answers for `tx@Ana`
    rules       the compiled schema: for each label, the `Content` that it may hold
    values      the texts that a rule allows
    terms       the graph of one model, made as far as it is walked
    frontiers   one step of simulation along such a graph
"""
