"""nbconvert, from a JSON list of notebooks on stdin to a list on stdout of {"html": …} or {"error": …}."""

import json
import sys
from pathlib import Path

import nbformat
from nbconvert import HTMLExporter

exporter = HTMLExporter(
    template_file=str(Path(__file__).with_name("cells.html.j2")),
    exclude_input_prompt=True,
    exclude_output_prompt=True,
    exclude_anchor_links=True,
)


def convert(notebook):
    try:
        html, _ = exporter.from_notebook_node(nbformat.reads(json.dumps(notebook), as_version=4))
        return {"html": html}
    except Exception as error:  # one damaged notebook must not cost the reader the others
        return {"error": str(error).partition("\n")[0] or type(error).__name__}


json.dump([convert(notebook) for notebook in json.load(sys.stdin.buffer)], sys.stdout)
