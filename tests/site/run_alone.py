"""Run notebooks as a reader would, who has installed only the package and a kernel.

python -I run_alone.py NOTEBOOK..., in a folder that holds a copy of the package and nothing else.
It writes each notebook's last output to outputs.json. One shell runs them all, as in the build.
"""

import gc
import json
import sys
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement


def with_requirements(name):
    wheel = metadata.distribution(name)
    names = {wheel.name}
    for needed in map(Requirement, wheel.requires or ()):
        if not needed.marker or needed.marker.evaluate({"extra": ""}):
            names |= with_requirements(needed.name)
    return names


def hide_other_libraries():
    kept = with_requirements("composite-calcs") | with_requirements("ipykernel")
    for module, owners in metadata.packages_distributions().items():
        if kept.isdisjoint(owners) and module not in sys.stdlib_module_names:
            sys.modules.setdefault(module, None)


def last_output(path):
    from IPython.core.interactiveshell import InteractiveShell

    import composite_calcs

    assert Path(composite_calcs.__file__).is_relative_to(Path.cwd())
    composite_calcs.set_language("en")
    shell = InteractiveShell.instance()
    gc.freeze()  # or each reset would search all the libraries for garbage
    shell.reset()
    shown = None
    for cell in json.loads(Path(path).read_text(encoding="utf-8"))["cells"]:
        if cell["cell_type"] == "code":
            outcome = shell.run_cell("".join(cell["source"]))
            if not outcome.success:
                sys.exit(f"{path}: {outcome.error_before_exec or outcome.error_in_exec!r}")
            shown = outcome.result
    return str(shown)


if __name__ == "__main__":
    sys.path.insert(0, str(Path.cwd()))
    hide_other_libraries()
    outputs = {path: last_output(path) for path in sys.argv[1:]}
    Path("outputs.json").write_text(json.dumps(outputs), encoding="utf-8")
