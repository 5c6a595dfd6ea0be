"""Run the named benchmarks, or all of them. The exit status is 1 if any target is missed."""

import sys
from importlib import import_module
from pkgutil import iter_modules

import bench
from bench.figures import UnavailableError


def main(names: list[str]) -> int:
    modules = {m.name: import_module(f"bench.{m.name}") for m in iter_modules(bench.__path__)}
    benchmarks = {name: module for name, module in modules.items() if hasattr(module, "measure")}
    if unknown := set(names) - set(benchmarks):
        sys.exit(f"There is no benchmark {min(unknown)}: try {', '.join(benchmarks)}.")
    missed = False
    for name in names or benchmarks:
        print(f"\n{name}: {(benchmarks[name].__doc__ or '').splitlines()[0]}", flush=True)
        try:
            for figure in benchmarks[name].measure():
                print(f"  {figure}".rstrip(), flush=True)
                missed |= figure.missed
        except UnavailableError as reason:
            print(f"  Skipped: {reason}.")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
