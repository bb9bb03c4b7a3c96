"""ELAN's annotation format, in both directions. docs/reference/eaf.md describes the mapping.

`read` and `write` list their stages. The writer asks the reader's own `find_parents` and `conventions` what
they would make of its output, and stores a hint only where the document differs. So an imported file goes
back with nothing added.

What both directions share:
    records          a file as tiers, annotations and time slots
    names            what EAF's elements and attributes are called in LeAG, and their default values
    header_entries   the header as a list of entries, and that list as the comment `eaf`
    header_rules     what the schema of EAF asks of a header
    languages        what ELAN asks of a vocabulary's languages
    vocabulary       the references from annotations to vocabulary entries
    speakers         how a tier's id names its speaker
    text_places      where the values of annotations lie in their parent's text
    labels           the values on a tier of labels
    hints            what EAF has no place for
    first_release    tells the files that release 0.1 may have compiled without hints

What the rest of leag asks of the format:
    declaration      the `Format` that the registry lists
    options          its options on the command line
    roles            which tiers are speakers, glosses and so on
    outline          the declared tiers, for selecting, merging and renaming
    template         the tier tree and the vocabularies, for `leag infer`
    pruning          what `--only` and `--without` take out of the header
"""
