"""An import-linter contract: its own kinds can forbid only the packages that they are told of."""

import sys

from grimp import ImportGraph
from importlinter import Contract, ContractCheck, fields, output


class NoThirdParty(Contract):
    """Modules in `package` directly import only the standard library and their own project."""

    package = fields.StringField()

    def check(self, graph: ImportGraph, verbose: bool) -> ContractCheck:
        allowed = {*sys.stdlib_module_names, *self.session_options["root_packages"]}
        faults = [
            f"{module} imports {imported}."
            for module in {self.package, *graph.find_descendants(self.package)}
            for imported in graph.find_modules_directly_imported_by(module)
            if imported.partition(".")[0] not in allowed
        ]
        return ContractCheck(kept=not faults, metadata={"faults": sorted(faults)})

    def render_broken_contract(self, check: ContractCheck) -> None:
        for fault in check.metadata["faults"]:
            output.print_error(fault)
