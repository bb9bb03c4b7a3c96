"""Checks a long document after an edit by reading an abridged copy, in the usual way.

Somebody types a mistake into the fourth of a thousand sentences:

    the whole source                                the abridged copy
    [text}                                          [text}
    [s in text}[w in s}Owls{w] hunt.{s]       A     [s in text}[w in s}Owls{w] hunt.{s]
    [s in text}[w in s}Mice{w] hide.{s]       B
    [s in text}[w in s}Cats{w] wait.{s]       C     [s in text}[w in s}Cats{w] wait.{s]
    [s in text}[w in z}Dogs{w] bark.{s]             [s in text}[w in z}Dogs{w] bark.{s]
    [s in text}[w in s}Hens{w] peck.{s]       D     [s in text}[w in s}Hens{w] peck.{s]
    ... 995 more of the kind                        ... the last of them
    {text]                                          {text]

The reading before the edit found that each sentence is a *block*: a stretch of source that closes all that
it opens, and in which nothing is wrong. (Real blocks are some hundred characters long.) The fourth has been
edited, so it is a block no longer. A, B and C follow each other, which makes them a *run*.

A block's *features* are its kinds of tag, each with what it was found to mean, such as "`w in s`, a child
of an `s` in this block". B has no feature that A and C lack. So they stay as the *samples* of the run, and
B is left out, which leaves a *seam* in the copy. If the samples have the same features in the copy as they
had before, and still nothing wrong, then the same holds for B. The copy's diagnostics are then those of the
whole source. If the edit had removed `[text}`, the samples would have changed, and the whole source would
be read.

Once the typist has moved on, the fourth sentence is a *faulty block*: it closes all that it opens, and its
diagnostic points to nothing outside it. It stays in every copy, but A to D and the rest are one run again,
so C and D are no longer needed as samples.

`leag.ide.analysis` takes these steps for each edit:

1. `blocks` drops the blocks that the edit touched, and chooses which of the others to leave out.
2. `abridgement` makes the copy, and converts between its offsets and those of the whole.
3. `attempt` reads and checks the copy, and compares the samples. `validity` does that for the schema.
4. `survey` finds the blocks for the next edit, in what was read. `boundaries` says where one may start and
   end, `always_read` and `backslashes` what may not be left out, and `summaries` what is remembered of it.
5. `bundles` ties the blocks that are left out together, so that the next edit has few to go through.
"""
