from hypothesis import settings

# Every run tries the same cases, and a busy machine fails none of them.
settings.register_profile("repeatable", derandomize=True, deadline=None, database=None)
settings.load_profile("repeatable")
