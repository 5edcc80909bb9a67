title: Composite car-park floors
author: the composite-calcs contributors
copyright: "2026"

only_build_toc_files: true
# The option above does not look into hidden folders such as .venv.
exclude_patterns: [".*", benchmarks, build, dist, docs, tests, README.md]

execute:
  execute_notebooks: cache # book/_ext/fresh_outputs.py decides when the cache is stale
  timeout: 300
  raise_on_error: true
  show_tb: true
  stderr_output: warn

parse:
  myst_enable_extensions: [amsmath, colon_fence, deflist, dollarmath]

html:
  favicon: book/_static/favicon.svg

sphinx:
  local_extensions:
    fresh_outputs: book/_ext
    shared_kernel: book/_ext
    built_maths: book/_ext
    light_pages: book/_ext
    offline: book/_ext
    live_calculator: book/_ext
    editions: book/_ext
    moved_sections: book/_ext
    step_links: book/_ext
    book_pdf: book/_ext
    notebook_downloads: book/_ext
  recursive_update: true
  config:
    # Listed in full to leave out sphinx_thebe, whose script throws an error on every page.
    extensions:
      - sphinx_togglebutton
      - sphinx_copybutton
      - myst_nb
      - jupyter_book
      - sphinx_comments
      - sphinx_external_toc
      - sphinx_design
      - sphinx_book_theme
      - fresh_outputs
      - shared_kernel
      - built_maths
      - light_pages
      - offline
      - live_calculator
      - editions
      - moved_sections
      - step_links
      - book_pdf
      - notebook_downloads
    language: en
    locale_dirs: [book/locale/theme] # words that the theme and Sphinx lack in Ukrainian
    numfig: false # sections, tables and figures go by the manual's numbers
    html_math_renderer: mathml
    myst_heading_anchors: 3
    nb_render_markdown_format: myst # otherwise maths in Markdown output stays raw
    nb_code_prompt_show: Show code
    nb_code_prompt_hide: Hide code
    html_static_path: [book/_static]
    html_css_files: [book.css]
    html_context:
      default_mode: auto # light or dark as the reader has it; unset, the theme logs an error
    html_theme_options:
      navbar_persistent: [] # otherwise the phone menu does not open and search shows twice
      use_fullscreen_button: false
      article_header_end: [editions.html, article-header-buttons.html]
