"""SeAG: schemas, validation by simulation, and inference. It does not know XML.

    schema      the public class `Schema`, which calls on the four folders
    infer/      from documents to a schema that they satisfy
    graphs/     a schema as a plain graph, and simulation between any two graphs
    check/      from rules and a document to violations, and those to diagnostics
    language/   from a .seag source to its rules

Imports point down this list. In all of them, a *model* is what stands after the `=` of a rule, such as
`Det?, Noun`, and a *step* is a member of a layer that a model must match: an element, a comment or a quote.
"""
