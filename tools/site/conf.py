"""Sphinx's settings. tools/docs.py writes the pages and runs Sphinx."""

from importlib.metadata import version as installed_version
from pathlib import Path

from lapnb.models.keywords import help_sections
from lapnb.models.registry import all_keywords

project = html_title = "lapnb"
author = copyright = "The lapnb developers"
release = installed_version("lapnb")

extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.napoleon",
    "sphinx.ext.mathjax",
    "sphinx-mathjax-offline",
    "sphinx_copybutton",
]

nb_execution_mode = "off"
nb_code_prompt_show = "Show the code"
nb_code_prompt_hide = "Hide the code"
nb_merge_streams = True
nb_render_markdown_format = "myst"
myst_enable_extensions = ["amsmath", "deflist", "dollarmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 3

copybutton_selector = "div.highlight pre:not(.cell_output pre)"

smartquotes_action = "D"  # dashes only, so that quoted values can be copied
default_role = "code"
autodoc_default_options = {"members": True}
autodoc_member_order = "bysource"
autodoc_typehints = "none"  # the lists of parameters give the types in words
SECTIONS = ["Attributes", "Placement", "Appearance", *help_sections(all_keywords())]
napoleon_custom_sections = [(title, "params_style") for title in SECTIONS]
napoleon_use_rtype = False
toc_object_entries_show_parents = "hide"

html_theme = "furo"
html_static_path = ["static"]
html_css_files = ["lapnb.css"]
html_search_scorer = str(Path(__file__).with_name("scorer.js"))
html_copy_source = False
html_theme_options = {
    "light_css_variables": {"color-brand-primary": "#0065A0", "color-brand-content": "#0065A0"},
    "dark_css_variables": {"color-brand-primary": "#56B4E9", "color-brand-content": "#56B4E9"},
}
