from graphlib import TopologicalSorter

import grimp


def test_no_module_is_in_an_import_circle():
    """The contracts compare siblings, and so miss a circle through a package's own `__init__`."""
    graph = grimp.build_graph("solver", "planner_gui", cache_dir=None)
    imports = {module: graph.find_modules_directly_imported_by(module) for module in graph.modules}
    assert "solver.week" in list(TopologicalSorter(imports).static_order())  # raises on a circle
