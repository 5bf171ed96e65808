# nbval would otherwise run the stored notebooks, and doctest would import the stored problems.
collect_ignore_glob = ["*.ipynb", "*/studied", "*/teacher"]
