"""make.py's set-up and arguments, with the programs it starts replaced by a recorder."""

import pytest

import make

BOOK = ["venv", "requirements.txt", "first==1", "second==2"]


@pytest.fixture
def unobtainable():
    return set()


@pytest.fixture
def calls(tmp_path, monkeypatch, unobtainable):
    """The modules that make.py runs in an empty project, and for pip what it installs."""
    python = tmp_path / ".venv" / "bin" / "python"
    done = []

    def run(_python, _flag, module, *args, **_variables):
        if module == "venv":
            python.parent.mkdir(parents=True, exist_ok=True)
            for name in ("python", "pip", "pip.exe"):
                (python.parent / name).touch(mode=0o755)
        if module == "pip":
            module = args[args.index("--requirement") + 1 if "--requirement" in args else -1]
        done.append(module)
        return int(module in unobtainable)

    for name in (make.BOOK, make.DEVELOPMENT, make.LAB, "pyproject.toml"):
        (tmp_path / name).touch()
    (tmp_path / make.OPINIONS).write_text("# A comment.\nfirst==1\n\nsecond==2  # another\n")
    monkeypatch.setattr(make, "ROOT", tmp_path)
    monkeypatch.setattr(make, "VENV", tmp_path / ".venv")
    monkeypatch.setattr(make, "PYTHON", python)
    monkeypatch.setattr(make, "run", run)
    return done


def test_installs_once_and_again_after_a_change(calls):
    make.set_up("book")
    make.set_up("book")
    assert calls == BOOK
    (make.ROOT / make.BOOK).write_text("pandas")
    make.set_up("book")
    assert calls == BOOK + BOOK[1:]


@pytest.mark.parametrize(
    ("command", "added"),
    [("test", [make.DEVELOPMENT, "pytest"]), ("lab", [make.LAB, "jupyterlab"])],
)
def test_a_command_adds_only_what_it_needs(calls, command, added):
    make.set_up("book")
    assert make.main([command]) == 0
    assert calls == BOOK + added


def test_failed_installation_is_not_remembered_as_done(calls, unobtainable):
    make.set_up("translate")
    (make.ROOT / make.BOOK).write_text("pandas")
    unobtainable.add(make.BOOK)
    with pytest.raises(SystemExit, match="Could not install requirements.txt"):
        make.set_up("translate")
    unobtainable.clear()
    (make.ROOT / make.BOOK).write_text("")
    make.set_up("translate")
    assert calls.count(make.BOOK) == 3


def test_a_second_opinion_that_cannot_be_had_stops_nothing_and_is_tried_again(
    calls, unobtainable, capsys
):
    unobtainable.add("first==1")
    make.set_up("book")
    assert "Going on without first" in capsys.readouterr().out
    make.set_up("book")
    assert calls == [*BOOK, "first==1"]


def test_old_python_is_told_so(calls, monkeypatch):
    monkeypatch.setattr(make, "OLDEST_PYTHON", (99, 0))
    with pytest.raises(SystemExit, match="Python 99.0 or newer is needed"):
        make.main(["book"])
    assert calls == []


@pytest.mark.parametrize("argv", [[], ["books"], ["book", "extra"]])
def test_wrong_arguments_print_the_usage(calls, capsys, argv):
    assert make.main(argv) == 2
    assert "python make.py book" in capsys.readouterr().err
    assert calls == []
