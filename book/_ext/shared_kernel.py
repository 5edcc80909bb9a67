"""Sphinx extension: one kernel runs all the notebooks that the execution cache lacks.

Starting a kernel and loading the libraries takes longer than most notebooks do. One that fails
here stays out of the cache, so MyST-NB runs it in a kernel of its own, and reports the fault.
"""

from contextlib import ExitStack
from pathlib import Path

import nbformat
from jupyter_cache import get_cache
from jupyter_cache.base import CacheBundleIn
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util import logging
from sphinx.util.typing import ExtensionMetadata

# A notebook inherits the loaded modules, but no names and no `%%hand`.
_AFRESH = """
import gc, os
os.chdir({folder!r})
gc.freeze()  # or each reset would search all the libraries for garbage
get_ipython().magics_manager.magics["cell"].pop("hand", None)
get_ipython().extension_manager.loaded.discard("composite_calcs")
get_ipython().reset(new_session=False)
"""


def _run(client: NotebookClient, notebook: nbformat.NotebookNode, folder: Path) -> None:
    assert client.kc
    client.wait_for_reply(client.kc.execute(_AFRESH.format(folder=str(folder)), silent=True))
    client.nb = notebook
    client.execute(cleanup_kc=False)


def fill_cache(app: Sphinx, env: BuildEnvironment, names: list[str]) -> None:
    cache = get_cache(app.config.nb_execution_cache_path)
    client = None
    with ExitStack() as stack:
        for path in (Path(env.doc2path(name)) for name in names):
            if path.suffix != ".ipynb":
                continue
            notebook = nbformat.read(path, 4)  # type: ignore[no-untyped-call]
            try:
                cache.match_cache_notebook(notebook)
                continue
            except KeyError:
                logging.getLogger(__name__).info(f"Running {path.name}")
            if client is None:
                timeout = app.config.nb_execution_timeout
                client = NotebookClient(notebook, timeout=timeout, record_timing=False)
                stack.enter_context(client.setup_kernel())
            try:
                _run(client, notebook, path.parent)
            except (CellExecutionError, CellTimeoutError, DeadKernelError):
                return
            cache.cache_notebook_bundle(CacheBundleIn(notebook, str(path)), check_validity=False)


def setup(app: Sphinx) -> ExtensionMetadata:
    app.connect("env-before-read-docs", fill_cache)
    return {"parallel_read_safe": True, "parallel_write_safe": True}
