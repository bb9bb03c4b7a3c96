"""The edits that an editor offers: annotating, linking, removing and renaming.

An action finds its place by `selection` and `placing`, gathers its edits in `rewriting`, and has `trial` read
the result before it offers them.
"""
