"""The strengthening textbook, with the clauses of SP 427 and SP 349 that bear on its methods."""
