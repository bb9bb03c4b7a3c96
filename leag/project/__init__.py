"""Files on disk: leag.toml, inputs and outputs, corpora, and checking or converting one file.

Reading:
    config         the settings in the nearest leag.toml
    inputs         a file to be read, with its format and its settings
    schema_files   finds and opens a document's schema

The work on one file:
    checking       `leag check`
    dry_run        finds what compiling would warn of, for `checking`
    fixing         applies the fixes of diagnostics
    conversion     `leag convert`

Writing:
    outputs        decides what may be written over, and saves a document's files
    backups        plans copies of the files that hold somebody's work
    authorship     remembers what leag wrote to a file, so that later edits can be told
    saving         replaces files all together or not at all

Many files:
    corpus         finds the documents under folders, and the path of each one's output
    batch          runs a job for each, on all cores
"""
