"""A document as one self-contained HTML page.

Python decides what there is to show (`items`) and in which band (`bands`). The scripts in `assets` lay it
out, since only the browser knows how wide a word is and which way it runs. `annotators` adds what a page
of several annotators needs.
"""

from leag.view.page import to_frame, to_html

__all__ = ["to_frame", "to_html"]
