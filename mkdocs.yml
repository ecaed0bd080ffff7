INHERIT: generator/sigsheet/web/site/mkdocs.yml
docs_dir: site
site_dir: build/mkdocs
exclude_docs: |
  /lessons/*/*.md
  /lessons/*/*.yml
  /scripts/
  /desk/
theme:
  custom_dir: generator/sigsheet/web/site/theme
plugins: [sigsheet]
