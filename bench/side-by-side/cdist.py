"""Prints the seconds that rapidfuzz takes for all pairs of two lists, and the sum of the similarities."""
import json
import sys
import time

from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

queries, lines = json.load(sys.stdin)
start = time.perf_counter()
table = cdist(queries, lines, scorer=Levenshtein.normalized_similarity, workers=1)
print(json.dumps({"seconds": time.perf_counter() - start, "sum": float(table.sum(dtype="float64"))}))
