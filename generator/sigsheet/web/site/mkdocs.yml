# The settings that `sigsheet site` and a checkout's mkdocs.yml share.
site_name: sigsheet
use_directory_urls: false  # so that the site opens from disk
plugins: []  # the site has its own search, which needs no server
theme:
  name: material
  font: false
  palette: {primary: indigo}
extra_css: [assets/styles/problems.css, assets/styles/site.css]
markdown_extensions: [tables, fenced_code]
