"""From GrAF files to a document. `reader` runs the stages, in this order.

load_files    finds the text and the stand-off files
parse         makes records of one stand-off file
resolve_ids   joins the files by the ids that they name in each other
from_masc     gives compiled words, tags and speakers their own names back
interpret     says what each record is in LeAG, with the help of:
    infer_rules        what is regular in each file
    nesting            which edges are inclusion
    place_unanchored   where the nodes with no region stand
    naming             the name and the attributes of each
    layers             the layer of each
build         makes the document, once any hints have been applied
"""
