import pytest

DEEP = {
    "elements": "[n}a" + "[n in n}a" * 500 + "{n]" * 501,
    "comments": "x" + "[n:Att ; a" * 500 + "]" * 500,
}


@pytest.mark.parametrize(
    "command", ["fmt --expand", "graph", "table --comments", "view -o -", "merge a.leag"]
)
@pytest.mark.parametrize("kind", DEEP)
def test_nesting_of_500_works_in_each_command(cli, folder, kind, command):
    (folder / "a.leag").write_text(DEEP[kind])
    assert len(cli(*command.split(), "-", stdin=DEEP[kind]).out) > 4000


@pytest.mark.parametrize("kind", DEEP)
def test_nesting_of_500_has_a_schema(cli, folder, kind):
    (folder / "a.leag").write_text(DEEP[kind])
    cli("infer", "a.leag", "-o", "a.seag")
    cli("check", "--strict", "a.leag")


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("leag.toml", "a = " + "[" * 100_000, "nest too deep"),
        ("leag.toml", "a = " + "1" * 100_000, "too long"),
        ("a.seag", "root = /" + "(" * 20_000 + "/", "nest too deep"),
    ],
    ids=["settings", "number", "pattern"],
)
def test_what_python_cannot_parse_is_refused_with_its_cause(cli, folder, name, text, cause):
    (folder / name).write_text(text)
    (folder / "a.leag").write_text("x")
    result = cli("check", "a.leag", status=2 if name == "leag.toml" else 1)
    assert f"{name}:1:" in result.out + result.err and cause in result.out + result.err
