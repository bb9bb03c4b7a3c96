from graf_files import treebank
from lxml import etree


def test_a_declared_label_that_nothing_has_is_kept(cli, folder):
    treebank(folder / "in")
    path = folder / "in/story-ne.xml"
    declaration = '<labelsDecl><labelUsage label="vessel" occurs="3"/></labelsDecl>'
    path.write_text(path.read_text().replace("<graphHeader>", f"<graphHeader>{declaration}"))
    cli("convert", "in/story.hdr", "-o", "story.leag")
    cli("convert", "story.leag", "-o", "story.hdr")
    usages = etree.parse(folder / "story-ne.xml").iter("{*}labelUsage")
    assert {usage.get("label"): usage.get("occurs") for usage in usages}["vessel"] == "0"
