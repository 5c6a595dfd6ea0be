"""Benchmarks. Each module here that has a `measure` function is one, and yields its figures."""
