"""Copy the explorer's dist/ to _static/cbc/ in this folder, and run `sphinx-build . _build`."""

project = "Batch codes"
extensions = ["myst_parser"]
exclude_patterns = ["_build", "_static"]

html_static_path = ["_static"]
# Sphinx makes this address right for each page.
html_js_files = [("cbc/cbc-explorer.js", {"type": "module"})]
