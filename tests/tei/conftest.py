import pytest
from lxml import etree


@pytest.fixture(scope="session")
def tei_all(shared):
    """It takes about ten seconds to load."""
    return etree.RelaxNG(etree.parse(shared / "schemas/tei/tei_all.rng"))


@pytest.fixture
def assert_valid(tei_all):
    def check(xml):
        assert tei_all.validate(etree.fromstring(xml.encode())), f"{tei_all.error_log[0]}\n{xml}"

    return check
