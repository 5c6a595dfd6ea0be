/**
 * Pyodide brings Python's library as source, and would compile 150 modules at every start, which
 * takes two seconds. Only Pyodide's own Python can compile them ahead, so the build hook runs this.
 *
 * Usage: node compile-stdlib.js PYODIDE_FOLDER OUT.zip
 */

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const PROGRAM = `
import csv, fractions, gzip, hashlib, html, io, marshal, sys, tomllib, unicodedata, zipfile
from importlib.util import MAGIC_NUMBER

UNUSED = ("_pydatetime", "_pyio", "_pyrepl", "bdb", "cProfile", "configparser", "doctest", "ftplib",
          "imaplib", "mailbox", "multiprocessing", "optparse", "pdb", "pickletools", "plistlib",
          "poplib", "profile", "pstats", "pydoc", "smtplib", "trace.py", "unittest", "webbrowser",
          "wsgiref", "xmlrpc", "zoneinfo")
UNCHECKED = (1).to_bytes(4, "little") + bytes(8)  # PEP 552: there is no source to check against.

library = next(path for path in sys.path if path.endswith(".zip"))
loaded = {getattr(module, "__file__", None) for module in sys.modules.values()}
packed = io.BytesIO()
with zipfile.ZipFile(library) as old, zipfile.ZipFile(packed, "w") as new:
    for name in old.namelist():
        data = old.read(name)
        if name.startswith(UNUSED):
            continue
        if f"{library}/{name}" in loaded:
            # Pyodide reads its own docstrings.
            code = compile(data, name, "exec", optimize=0 if "pyodide" in name else 2)
            name, data = f"{name}c", MAGIC_NUMBER + UNCHECKED + marshal.dumps(code)
        new.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, 9)
packed.getvalue()
`;

const [folder, out] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(`${folder}/pyodide.mjs`).href);
const pyodide = await loadPyodide();
writeFileSync(out, pyodide.runPython(PROGRAM).toJs());
