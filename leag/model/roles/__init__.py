"""What the names of a document mean, in terms that all formats share.

An ELAN tier `ps@Ana`, FoLiA's `pos` and GrAF's `msd` are all a part of speech. Each format says so in a
`Naming`, and so does leag.toml for a project's own names. A writer asks `Roles`, and never knows another
format's names. Where nothing names the utterances, words and morphemes, `guessing` finds them by their shape.

    naming     the list of roles, and `Naming`
    stated     joins the namings that hold for one document
    guessing   finds the roles that no naming states
    asking     `Roles`, which answers from those two

A role does nothing until a writer asks for it.
docs/reference/roles.md lists what each format does with each role.
"""
