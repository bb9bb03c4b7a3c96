"""What everything else stands on: diagnostics, names, decoding and limits. It knows no document.

diagnostics   a source, a finding about it with its fix, and the errors that carry findings
codes         the list of diagnostic codes
origins       leads from a member of a document to the place in a file that it was read from
names         how names and values compare, how they are spelt, and which are alike
files         finds files, and decodes text as people save it
trimming      narrows a difference between two texts or lists
json_text     reads JSON that comes from outside
runtime       the limits of size and nesting, and `bulk_work`
memory        ends work cleanly under a limit on memory
"""
