"""What ELAN's loader asks of a vocabulary's languages, beyond the schema of EAF.

ELAN learns the languages of a vocabulary from its DESCRIPTIONs, and drops a LANGUAGE that has no LANG_DEF.
A value in a language that it does not know then stops it from loading the file. So this is the least:

    <LANGUAGE LANG_ID="fin" LANG_DEF="fin"/>
    <CONTROLLED_VOCABULARY CV_ID="pos">
        <DESCRIPTION LANG_REF="fin">pos</DESCRIPTION>
        <CV_ENTRY_ML CVE_ID="c1"><CVE_VALUE LANG_REF="fin">N</CVE_VALUE></CV_ENTRY_ML>
    </CONTROLLED_VOCABULARY>
"""

from collections.abc import Container

from lxml import etree

from leag.formats.shared.xml import XmlElement

UNDETERMINED = "und"
_UNDETERMINED_DEFINITION = "http://cdb.iso.org/lg/CDB-00130975-001"
_VOCABULARY = "CONTROLLED_VOCABULARY"


def _languages_of_values(vocabulary: XmlElement) -> list[str]:
    values = vocabulary.iterfind("*/CVE_VALUE[@LANG_REF]")
    return list(dict.fromkeys(value.get("LANG_REF", "") for value in values))


def _undescribed(vocabulary: XmlElement) -> list[str]:
    described = {description.get("LANG_REF") for description in vocabulary.iterfind("DESCRIPTION")}
    return [language for language in _languages_of_values(vocabulary) if language not in described]


def language_faults(root: XmlElement) -> dict[XmlElement, str]:
    """The vocabularies and languages that keep ELAN from opening a file, each with the cause."""
    causes = {}
    used: set[str] = set()
    for vocabulary in root.iterfind(_VOCABULARY):
        used.update(_languages_of_values(vocabulary))
        if lacking := _undescribed(vocabulary):
            name = vocabulary.get("CV_ID", "")
            causes[vocabulary] = f"the vocabulary `{name}` has no description in the language `{lacking[0]}`"
    for language in root.iterfind("LANGUAGE"):
        name = language.get("LANG_ID", "")
        if name in used and language.get("LANG_DEF") is None:
            causes[language] = f"the language `{name}`, which a vocabulary uses, has no definition"
    return causes


def mend_languages(root: XmlElement, kept: Container[XmlElement]) -> None:
    """Supply the descriptions and definitions that are missing, except in the elements that are `kept`."""
    for element in language_faults(root):
        if element in kept:
            continue
        if element.tag == _VOCABULARY:
            _describe(element)
        else:
            name = element.get("LANG_ID", "")
            element.set("LANG_DEF", _UNDETERMINED_DEFINITION if name == UNDETERMINED else name)


def _describe(vocabulary: XmlElement) -> None:
    """The schema wants all descriptions before the first entry."""
    place = next(index for index, child in enumerate(vocabulary) if child.tag != "DESCRIPTION")
    for language in reversed(_undescribed(vocabulary)):
        description = etree.Element("DESCRIPTION", LANG_REF=language)
        description.text = vocabulary.get("CV_ID") or "vocabulary"
        vocabulary.insert(place, description)
