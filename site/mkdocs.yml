# What both languages share. The generator adds the language, the folders and the navigation.
site_name: jpspur
theme:
  name: material
  font: false
  favicon: assets/icon.svg
  logo: assets/icon.svg
  features: [navigation.tabs, navigation.indexes, content.code.copy]
extra:
  generator: false
  # Shows the language switch, whose links overrides/partials/alternate.html makes.
  alternate: true
extra_css: [assets/styles/site.css, assets/styles/charts.css, assets/styles/calculator.css]
plugins: [search]
markdown_extensions:
  - admonition
  - attr_list
  - tables
  - pymdownx.superfences
  - toc:
      permalink: "#"
      toc_depth: 3
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
exclude_docs: |
  /assets/javascripts/lunr/
  /assets/javascripts/workers/
  *.map
not_in_nav: |
  /clauses/
  /systems/
