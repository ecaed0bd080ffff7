# What the desk runs on, which is in neither the repository nor the wheel. Each is checked by its hash.

# From npm. `files` says where each goes in the desk; one that ends in .bin is gzipped there.
npm:
  "pyodide":
    version: 314.0.8
    sha256: 9a52704e0ae5b07aaacb8e4fed9f1658e8024694a078695ea45ac79dee4cefcb
    files:
      pyodide.mjs: engine/pyodide.mjs
      pyodide.asm.mjs: engine/pyodide.asm.mjs
      pyodide-lock.json: engine/pyodide-lock.json
      pyodide.asm.wasm: engine/pyodide.asm.wasm.bin
      python_stdlib.zip: engine/python_stdlib.zip
  "@myriaddreamin/typst-ts-web-compiler":
    version: 0.7.0
    sha256: 07aa4e9a92632eba4898df1e09c9b91456e3c0c6e0ac8d44375979f2375e4cca
    files:
      pkg/typst_ts_web_compiler.mjs: typesetter/typst.js
      pkg/typst_ts_web_compiler_bg.wasm: typesetter/typst.wasm.bin
  "preact":
    version: 11.3.0
    sha256: 71d9220b2cab59f8c3a67dda7eca0329206a16b417cd50a1a06974a32bd09a71
    files:
      dist/preact.mjs: vendor/preact.js
      hooks/dist/hooks.mjs: vendor/hooks.js
      LICENSE: licences/preact.txt
  "htm":
    version: 3.1.1
    sha256: 2425b9bee11409177bcabc7f32e319926fc6690c1701c0b257c88bdff2d5ba90
    files:
      dist/htm.module.js: vendor/htm.js
      LICENSE: licences/htm.txt
  "pdfjs-dist":
    version: 6.5.438
    sha256: 7461aefcd27c4ef0dd76f9ca5760f09466eb6b3f934432670c12132e7b3d6faa
    files:
      legacy/build/pdf.min.mjs: vendor/pdf.js
      legacy/build/pdf.worker.min.mjs: vendor/pdf.worker.js
      wasm/jbig2.wasm: vendor/jbig2.wasm
      wasm/openjpeg.wasm: vendor/openjpeg.wasm
      wasm/qcms_bg.wasm: vendor/qcms_bg.wasm
      wasm/LICENSE_JBIG2: licences/jbig2.txt
      wasm/LICENSE_OPENJPEG: licences/openjpeg.txt
      wasm/LICENSE_QCMS: licences/qcms.txt
  "zxing-wasm":
    version: 3.1.8
    sha256: 065e4b2a8130ea520428ca08510ca8ef48acb84d7900a64cfc1cf3909ed3695a
    files:
      dist/iife/reader/index.js: vendor/zxing.js
      dist/reader/zxing_reader.wasm: vendor/zxing_reader.wasm
      LICENSE: licences/zxing-wasm.txt

# Wheels for the browser's Python. PyYAML and MarkupSafe have none, and work without their C parts.
python: 3.14
platforms: [pyemscripten_2026_0_wasm32, manylinux2014_x86_64]
wheels:
  annotated_types: {version: 0.8.0, sha256: f072f4d804ea359e4eaf198b1af7a8b0943881a87f31bb764f8bf219bb9419e0}
  babel: {version: 2.19.0, sha256: 6d49734aed1d595b2c065d012174df8c83964692f26fc461702281634dd7555b}
  et_xmlfile: {version: 2.0.0, sha256: 7a91720bc756843502c3b7504c77b8fe44217c85c537d85037f0f536151b2caa}
  jinja2: {version: 3.1.6, sha256: 85ece4451f492d0c13c5dd7c13a64681a86afae63a5f347908daf103ce6d2f67}
  markupsafe: {version: 3.0.4, sha256: a8e9f292fcda89b324f2f5c91d13f1424a153e40fc2756f38ee23b15835ff300}
  mpmath: {version: 1.4.1, sha256: dc4f0ea2304480d4a9a48a94c1020571558ade522b44a6912efac63a586e140f}
  openpyxl: {version: 3.1.5, sha256: 5282c12b107bffeef825f4617dc029afaf41d0ea60823bbb665ef3079dc79de2}
  pydantic: {version: 2.14.4, sha256: 653a2ad9f6d8858529c77c72717d0ea991d6c6837fe683246b2f4b2bbfc3fadc}
  pydantic_core: {version: 2.50.5, sha256: b2910ec0fa5aeb9bef70156f2b79f4783978fdcfaa7b2f1b5d1814458d2e79a1}
  pypdf: {version: 7.4.1, sha256: 0704ea479dc0c794e559dfc90fa0855abf13b92dc3a8c67ceef09b77b822391a}
  pyyaml: {version: 6.0.5, sha256: 33a42822785818bfb7622680a044ac602ff6552c4fd42b126d6ffeee0829e041}
  segno: {version: 1.6.6, sha256: 28c7d081ed0cf935e0411293a465efd4d500704072cdb039778a2ab8736190c7}
  typing_extensions: {version: 4.16.0, sha256: 481caa481374e813c1b176ada14e97f1f67a4539ce9cfeb3f350d78d6370c2e8}
  typing_inspection: {version: 0.4.5, sha256: bc210535442b39e1bf2805e0c7a17dfd6a4ace760c84c7f7d16245d23a6b1c39}
