"""The document: text, elements, layers, inserts and links. It knows no syntax and no file format.

What a document is:
    parts            elements, inserts, layers and bodies. Read this first
    document         the class `Document`, as scripts see and build it
    pairs            shorthand attributes, and the attribute insert that they stand for
    attributes       a holder's attributes, whichever of those two ways it stores them
    attribute_dict   the dictionary `element.attributes`
    times            the values of `start` and `end`
    paths            a layer as a path of nodes, and the rules for their IDs
    order            the order of what shares a position
    fingerprints     strings that stand for content, by which parts are ordered and compared
    roles/           which names are words, speakers, parts of speech and so on

Changing it for a script, which is refused what would make the document unsound:
    changes          removes, renames and moves members
    retyping         replaces text, so that each annotation keeps its words

Changing it from within leag:
    edit             which members a layer has
    removal          takes members out, and moves their children up
    text_edit        replaces text, and moves the annotations along
    ids              mends the IDs after an edit
    rearrangement    changes that last as long as a `with` block
    copying          a copy that shares nothing changeable

Small tools:
    read_only        fields that scripts may read and not assign
    sequences        sequences that never change, and yet grow in constant time
    surrogates       the code points that a string may hold and no file can
"""
