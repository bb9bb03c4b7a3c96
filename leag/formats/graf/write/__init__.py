"""From a document to GrAF files. `writer` runs the stages, in this order.

plan          makes a record of each member, in its file
finish        adds edges, and with the help of these two the rest:
    regions       the regions of each node
    attributes    its annotation
file_names    names the files
diff          gives hints where the reader would make something else of the records
to_masc       gives words, tags and speakers the names that they have in MASC
serialise     writes each stand-off file
"""
